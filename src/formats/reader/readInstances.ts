import { sumOf } from '../../core/integers.ts';
import { InputError, quote } from '../inputError.ts';
import { declaresFormat, EXPERIMENT_FORMAT, normalise } from '../encoding/decode.ts';
import { hasJsonObjects, readJsonRows } from './json.ts';
import { arrange, columnAsInstance, packRows } from './layout.ts';
import { withoutListingMarks } from './listings.ts';
import { type Choices, type Notice, Reading } from './reading.ts';
import { withoutRemarkColumns } from './remarks.ts';
import { type Row, scanRows } from './rows.ts';
import { cellNumbers, findNamedTable, type NamedTable } from './table.ts';
import { withoutThousandsMarks } from './thousands.ts';
import { wholeNumber } from './wholeNumber.ts';

export interface ReadInstances {
  /** As `packInstance` writes them. */
  readonly rows: string[];
  readonly notices: Notice[];
}

function readTableRows(table: NamedTable, reading: Reading): Row[] {
  const cells: { line: number; numbers: string; target: string }[] = [];
  table.forEachRow((cell, line) => {
    const target = table.columns.includes('target') ? cell('target') : cell('t');
    reading.checkInstanceCount(
      cells.push({ line, numbers: cell('numbers').replaceAll('\n', ' '), target: target.trim() }),
    );
  });
  // Set on their own lines, the cells are judged for thousands marks like any other input.
  const column = cells
    .map(({ line, numbers }, at) => '\n'.repeat(line - (cells[at - 1]?.line ?? 1)) + numbers)
    .join('');
  const lines = withoutThousandsMarks(column, reading).split('\n');
  return columnAsInstance(
    cells.map(({ line, target }) => ({
      line,
      text: cellNumbers(lines[line - 1], line),
      target: target === '' ? undefined : wholeNumber(target, line),
    })),
  );
}

/** Repairs two print-outs whose line breaks mean nothing, keeping the line count. */
function rejoin(text: string): string {
  // Table 1 copied from the paper's PDF has each subscript on a line of its own.
  const table = text.replace(/^ST\n[-−]?\d\n/gm, '\n\n');
  // R prints a vector with each line's first position in brackets.
  return /^\s{0,20}\[1\] +\d/.test(table) ? `[${table.replace(/^ {0,20}\[\d+\]/gm, '')}]` : table;
}

/** `sum = 9` is the target, unless it is just what the numbers add up to. */
function settleSum(row: Row, reading: Reading): void {
  const { target, text, line } = row;
  if (target === undefined || !reading.sums.has(target)) return;
  const role = sumOf(text.split(' ').map(BigInt)) === BigInt(target) ? 'total' : 'target';
  reading.notice(`sum as ${role}`, () => `Line ${line}: took the sum ${quote(target)} for the ${role}.`);
  if (role === 'total') row.target = undefined;
}

function readFreeRows(text: string, reading: Reading): Row[] {
  const bare = withoutRemarkColumns(withoutListingMarks(rejoin(text), reading), reading);
  const rows = arrange(scanRows(withoutThousandsMarks(bare, reading), reading), reading);
  for (const row of rows) settleSum(row, reading);
  return rows;
}

/** A spreadsheet keeps 15 digits and writes zeros for the rest. */
function noticeLostDigits(rows: readonly Row[], reading: Reading): void {
  let example: [string, number] | undefined;
  for (const row of rows)
    for (const [digits] of row.text.matchAll(/\d{16,}/g)) {
      if (!/^\d{15}0+$/.test(digits)) return;
      if (/[1-9]/.test(digits.slice(12, 15))) example ??= [digits, row.line];
    }
  if (example) {
    const [digits, line] = example;
    reading.notice(
      'rounded',
      () =>
        `Line ${line}: ${quote(digits)} ends in zeros after 15 digits, as numbers rounded by a spreadsheet do. Check it.`,
    );
  }
}

/** The one reader behind paste, files and the command line. Throws InputError for what it cannot be sure of. */
export function readInstances(raw: string, choices: Choices = {}, mostInstances = Infinity): ReadInstances {
  const text = normalise(raw);
  if (declaresFormat(text, EXPERIMENT_FORMAT))
    throw new InputError(
      'This is an experiment, not a list of instances. Open it in the page, or give it to `subset-sum run`.',
    );
  const reading = new Reading(choices, mostInstances);
  const table = hasJsonObjects(text) ? undefined : findNamedTable(text);
  let rows: Row[];
  if (table) rows = readTableRows(table, reading);
  else if (hasJsonObjects(text)) rows = readJsonRows(text, reading);
  else rows = readFreeRows(text, reading);
  if (rows.length === 0)
    throw new InputError(
      ['There are no numbers in this input.', ...reading.notices().map(({ text }) => text)].join(' '),
    );
  reading.checkInstanceCount(rows.length);
  noticeLostDigits(rows, reading);
  return { rows: packRows(rows), notices: reading.notices() };
}
