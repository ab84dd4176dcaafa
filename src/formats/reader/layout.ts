// Rows to instances: which numbers are counts, indices or targets, and whether a column is one instance.
import { countNumbers } from '../../core/experiment.ts';
import { errorAt, quote } from '../inputError.ts';
import { AmbiguityError, checkNumberCount, type Reading } from './reading.ts';
import type { Row, Rows } from './rows.ts';

/** In a shorter lone line, such as the textbook 4 5 6 7 8, a first number that fits is taken for chance. */
const SHORTEST_COUNTED_LINE = 8;

const sizeOf = (row: Row): number => countNumbers(row.text);
/** NaN for a number too long to be a count or an index, which a double would make equal to its neighbours. */
const firstOf = (row: Row): number => Number(/^\d{1,15}\b/.exec(row.text)?.[0]);
const withoutFirst = (row: Row): Row => ({ ...row, text: row.text.slice(row.text.indexOf(' ') + 1) });
const allPlainLists = (rows: readonly Row[]): boolean =>
  rows.every((row) => !row.bracketed && sizeOf(row) > 1);

function joined(rows: readonly Row[]): Row {
  const [target, second] = new Set(rows.flatMap((row) => row.target ?? []));
  if (second !== undefined)
    throw errorAt(rows[0].line, 'the numbers from here on make one instance, but have two targets.');
  return { line: rows[0].line, text: rows.map((row) => row.text).join(' '), target };
}

/** Reports a guess either way, and says which way it went. */
function decide(
  reading: Reading,
  guess: 'count' | 'index',
  likely: boolean,
  line: number,
  what: string,
  role: string,
): boolean {
  const assumed = reading.choices[guess] ?? likely;
  const text = assumed
    ? `Line ${line}: set aside ${what} as ${role}.`
    : `Line ${line}: kept ${what} among the numbers, though it could be ${role}.`;
  reading.notice(role, () => ({ guess, assumed, text }));
  return assumed;
}

/** Columns that the header calls an index, a target or a total hold none of the instance's numbers. */
function applyHeader(rows: Row[], header: readonly string[], reading: Reading): Row[] {
  const names = header.filter((name, place) => name !== '' || place === 0);
  const extra = names.length - (rows.length > 0 ? sizeOf(rows[0]) : 0);
  // One name too many: the first column held labels, which are gone already.
  const columns = extra === 1 ? names.slice(1) : names;
  if (rows.length === 0 || columns.length < 2 || !rows.every((row) => sizeOf(row) === columns.length))
    return rows;
  const roles = columns.map((name, place) => {
    if (/^(t|target)$/i.test(name)) return 'target';
    const isIndex = place === 0 && /^(|id|index|idx|instance|no\.?|nr\.?|row|item)$/i.test(name);
    if (isIndex)
      return decide(reading, 'index', true, rows[0].line, 'the first column', 'an index')
        ? 'aside'
        : 'number';
    if (!/^(total|sum|n|count|seed)$/i.test(name)) return 'number';
    reading.notice(`column ${name}`, () => `Set aside the column ${quote(name)}.`);
    return 'aside';
  });
  if (!roles.includes('number') || roles.every((role) => role === 'number')) return rows;
  if (roles[0] === 'aside') reading.settled.add('index');
  return rows.map((row) => {
    const cells = row.text.split(' ');
    const text = cells.filter((_, place) => roles[place] === 'number').join(' ');
    return { ...row, text, target: cells[roles.indexOf('target')] ?? row.target };
  });
}

/** Data frames are saved with their columns numbered 0, 1, 2 … on top. */
function withoutNumberedHeader(rows: Row[], reading: Reading): Row[] {
  const [top, next] = rows;
  if (!next || top.bracketed || sizeOf(top) < 3 || ![0, 1].includes(sizeOf(next) - sizeOf(top))) return rows;
  if (!top.text.split(' ').every((cell, place) => Number(cell) === place)) return rows;
  return decide(reading, 'index', true, top.line, 'the row 0, 1, 2 …', 'an index of columns')
    ? rows.slice(1)
    : rows;
}

function withoutIndex(rows: Row[], reading: Reading): Row[] {
  if (reading.settled.has('index') || rows.length === 0 || !allPlainLists(rows)) return rows;
  const start = firstOf(rows[0]);
  const running = rows.length > 1 && rows.every((row, place) => firstOf(row) === start + place);
  if (!running && !reading.choices.index) return rows;
  const likely = start <= 1 || rows.length >= 4;
  return decide(reading, 'index', likely, rows[0].line, 'the first column', 'a running index')
    ? rows.map(withoutFirst)
    : rows;
}

/** Instances that each follow a line with their count, and may run over several lines. */
function countedBlocks(rows: readonly Row[]): Row[] | undefined {
  const blocks: Row[] = [];
  for (let at = 0; at < rows.length;) {
    if (sizeOf(rows[at]) !== 1 || rows[at].bracketed) return undefined;
    let missing = firstOf(rows[at++]);
    const start = at;
    while (missing > 0 && at < rows.length) missing -= sizeOf(rows[at++]);
    if (missing !== 0 || at - start < 1) return undefined;
    blocks.push(joined(rows.slice(start, at)));
  }
  // A plain column can fall into several blocks by chance.
  return blocks.length > 1 &&
    rows.every((row) => sizeOf(row) === 1) &&
    blocks.some((block) => sizeOf(block) < 4)
    ? undefined
    : blocks;
}

function withoutCounts(rows: Row[], reading: Reading): Row[] {
  const [top] = rows;
  if (!top || top.bracketed) return rows;
  const rest = rows.slice(1);
  const isCount = (likely: boolean, role = 'a count'): boolean =>
    decide(
      reading,
      'count',
      likely,
      top.line,
      `the leading ${quote(top.text.split(' ')[0]).slice(1, -1)}`,
      role,
    );

  if (sizeOf(top) === 1 && rest.length > 0) {
    const blocks = countedBlocks(rows);
    if (blocks) return isCount(true) ? blocks : rows;
    const lists = rest.every((row) => sizeOf(row) > 1);
    const fits = firstOf(top) === rest.length || rest.every((row) => sizeOf(row) === firstOf(top));
    if (fits || lists || reading.choices.count) {
      if (!fits && reading.choices.count === undefined)
        throw new AmbiguityError(
          top.line,
          `${quote(top.text)} stands alone: it could be a count, though it matches nothing below, or an instance of one number.`,
          'count',
        );
      return isCount(true) ? rest : rows;
    }
    const nested = firstOf(top) > 1 ? countedBlocks(rest) : undefined;
    return nested?.length === firstOf(top) && isCount(true) ? nested : rows;
  }
  const below = rest.reduce((sum, row) => sum + sizeOf(row), 0);
  if (sizeOf(top) === 2 && below === firstOf(top) && below > 2 && rest.every((row) => sizeOf(row) !== 2))
    return isCount(true, 'a count, and the number after it as the target')
      ? [{ ...joined(rest), target: withoutFirst(top).text }]
      : rows;
  if (allPlainLists(rows) && (reading.choices.count || rows.every((row) => firstOf(row) === sizeOf(row) - 1)))
    return isCount(rest.length > 0 || firstOf(top) >= SHORTEST_COUNTED_LINE) ? rows.map(withoutFirst) : rows;
  return rows;
}

/** A single column is one instance. */
export function columnAsInstance(rows: Row[]): Row[] {
  return rows.length > 1 && rows.every((row) => sizeOf(row) === 1) ? [joined(rows)] : rows;
}

export function packRows(rows: readonly Row[]): string[] {
  return rows.map((row) => {
    checkNumberCount(sizeOf(row), row.line);
    return row.target === undefined ? row.text : `${row.text}=${row.target}`;
  });
}

export function arrange({ rows, header, interruption }: Rows, reading: Reading): Row[] {
  if (interruption && rows.every((row) => sizeOf(row) === 1))
    throw errorAt(
      interruption.line,
      `${quote(interruption.text)} stands in a column of numbers, and is not a whole number.`,
    );
  const unindexed = withoutIndex(withoutNumberedHeader(applyHeader(rows, header, reading), reading), reading);
  const uncounted = withoutCounts(unindexed, reading);
  const instances = columnAsInstance(
    uncounted === unindexed || uncounted.length < 2 ? uncounted : withoutIndex(uncounted, reading),
  );
  const lone = instances.length > 1 && instances.find((row) => sizeOf(row) === 1);
  if (lone)
    reading.notice('lone', () => `Line ${lone.line}: read ${quote(lone.text)} as an instance of one number.`);
  return instances;
}
