// The one reader behind paste, files and the command line. It decides once what the input is, and reads it as that.
import { type Content, normalise } from '../encoding/decode.ts';
import type { Sheet } from '../encoding/workbook.ts';
import { errorAt, InputError, LineError, quote, TYPED_TARGET } from '../inputError.ts';
import { EXPERIMENT_FORMAT } from '../work/experimentFile.ts';
import { declaresFormat } from '../work/schema.ts';
import { hasJsonObjects, readJson } from './layouts/json.ts';
import { isPisinger, readPisinger } from './layouts/pisinger.ts';
import { isBenchmark, readRunningText } from './layouts/runningText.ts';
import { readTable } from './layouts/table.ts';
import { pack } from './numbers/pack.ts';
import { numbersIn, type Preview, previewOf, type Seen } from './preview.ts';
import { type Choices, type Notice, Reading } from './reading.ts';
import { type Row, sizeOf, type Target } from './rows.ts';
import { asTable, findTable } from './table/findTable.ts';
import { type Grid, gridOfCells, gridOfText, headOf, sampleOf } from './table/grid.ts';
import { isTall, ROWS_OR_COLUMNS } from './table/plan.ts';
import { type Survey, survey } from './table/survey.ts';
import { linesOf, refuseEndlessLists } from './text/lines.ts';
import { withoutComments } from './text/listings.ts';

/** In a table a label may start with #, so a comment is a whole line that starts with "# " or the like. */
const TABLE_COMMENT = /^ {0,20}(?:#+(?: |$)|\/\/|% )/m;

export class Reader {
  private readonly reading: Reading;
  private seen: Seen = { rows: [] };
  /** The target that the user pointed at. */
  private pointed?: Target;

  constructor(choices: Choices = {}, mostInstances = Infinity) {
    this.reading = new Reading(choices, mostInstances);
  }

  /** The instances as `packInstance` writes them. Throws InputError for what it cannot be sure of. */
  read(content: Content): string[] {
    const { reading } = this;
    const { target } = reading.choices;
    try {
      const rows =
        'sheets' in content ? this.readWorkbook(content.sheets) : this.readText(normalise(content.text));
      if (rows.length === 0)
        throw new InputError(
          ['There are no numbers in this input.', ...this.notices().map(({ text }) => text)].join(' '),
        );
      reading.checkInstanceCount(rows.length);
      return pack(
        rows,
        target === undefined ? this.pointed : { word: target.trim(), line: TYPED_TARGET },
        reading,
      );
    } catch (error) {
      if (error instanceof LineError && error.line !== TYPED_TARGET)
        error.message = `${reading.lineWord} ${error.line}: ${error.fault}`;
      throw error;
    }
  }

  notices(): Notice[] {
    return this.reading.notices();
  }

  /** Also after a refusal, since that is when the user has to choose. */
  preview(): Preview {
    return previewOf(this.seen, this.reading);
  }

  private readText(text: string): Row[] {
    const { reading } = this;
    if (declaresFormat(text, EXPERIMENT_FORMAT))
      throw new InputError(
        'This is an experiment, not a list of instances. Open it in the page, or give it to `subset-sum run`.',
      );
    refuseEndlessLists(text);
    this.seen = {
      rows: [...linesOf(headOf(text))].map(([cell, line]) => ({ line, lastLine: line, cells: [cell] })),
    };
    const rows = this.readLayout(text);
    for (const [content, line] of linesOf(text))
      if (reading.roleOf(line) === 'none' && /\d/.test(content))
        throw errorAt(line, `${quote(content)} fits nothing else in this input.`);
    return rows;
  }

  private readLayout(text: string): Row[] {
    const { reading } = this;
    const { column, targetAt } = reading.choices;
    if (hasJsonObjects(text)) return this.withoutColumn(readJson(this.withoutPointedLine(text), reading));
    if (isPisinger(text)) return this.withoutColumn(readPisinger(text, reading));
    const uncommented = withoutComments(text, reading, TABLE_COMMENT);
    const table = findTable(uncommented);
    if (table) return this.readGrid(gridOfText(uncommented, table.delimiter), table.survey);

    // Bare numbers are a table only once the user picks a column, and not if they are a benchmark file.
    const picksColumn = column !== undefined || targetAt?.column !== undefined;
    const bare = picksColumn && !isBenchmark(text, reading.choices) && asTable(uncommented);
    if (bare) return this.readGrid(gridOfText(uncommented, bare.delimiter), bare.survey);
    const rows = readRunningText(this.withoutPointedLine(text), reading);
    if (rows.length > 1) this.offerColumns(rows, uncommented);
    else if (reading.columnRoles.length > 0) this.showAsGrid(uncommented, true);
    return reading.isBenchmark ? rows : this.withoutColumn(rows);
  }

  private withoutColumn(rows: Row[]): Row[] {
    const { column } = this.reading.choices;
    if (column !== undefined)
      throw new InputError(`This input is not a table, so it has no column ${quote(column)}.`);
    return rows;
  }

  /** Many short rows of one length may be meant to be read downwards. */
  private offerColumns(rows: readonly Row[], text: string): void {
    const width = sizeOf(rows[0]);
    if (
      !isTall(rows.length, width) ||
      !rows.every((row) => !row.bracketed && !row.target && sizeOf(row) === width)
    )
      return;
    const table = this.showAsGrid(text);
    if (!table || table.columns.length < width) return;
    const columns = table.columns.filter(({ kind }) => kind === 'number').map(({ place }) => `${place + 1}`);
    this.reading.report('rows', rows[0].line, () => ROWS_OR_COLUMNS, { columns });
  }

  private showAsGrid(text: string, hasCapacity = false): Survey | undefined {
    const head = headOf(text);
    const rows = sampleOf(gridOfText(head, /(?<=\d)[,;]/.exec(head)?.[0] ?? ' '));
    const table = survey(rows);
    if (table) this.seen = { rows, table, hasCapacity };
    return table;
  }

  private readGrid(grid: Grid, table: Survey): Row[] {
    const { targetAt } = this.reading.choices;
    this.seen = { rows: sampleOf(grid), table };
    const withoutPointedCell: Grid = (use) =>
      grid((row) => {
        const { line, cells } = row;
        if (line !== targetAt?.line || !cells[targetAt.column ?? 0]) return use(row);
        this.pointed = { line, word: cells[targetAt.column ?? 0] };
        const rest = cells.with(targetAt.column ?? 0, '');
        const isUsed = (cell: string, place: number): boolean =>
          cell !== '' && this.reading.columnRoles[place] === 'used';
        if (line >= table.firstLine && rest.some(isUsed)) use({ ...row, cells: rest });
        else this.reading.mark(line, 'target');
      });
    return readTable(withoutPointedCell, table, this.reading);
  }

  private withoutPointedLine(text: string): string {
    const line = this.reading.choices.targetAt?.line;
    if (line === undefined) return text;
    const lines = text.split('\n');
    const [word] = numbersIn(lines[line - 1] ?? '');
    if (word === undefined) return text;
    this.pointed = { line, word };
    this.reading.mark(line, 'target');
    return hasJsonObjects(text) ? text : lines.with(line - 1, '').join('\n');
  }

  private readWorkbook(sheets: readonly Sheet[]): Row[] {
    const { reading } = this;
    const { sheet: choice } = reading.choices;
    const tables = sheets.map(({ name, rows, isHidden }) => ({
      name,
      isHidden,
      grid: gridOfCells(rows),
      table: survey(sampleOf(gridOfCells(rows))),
    }));
    const chosen =
      choice === undefined
        ? (tables.find(({ table, isHidden }) => table && !isHidden) ?? tables.find(({ table }) => table))
        : (tables.find(({ name }) => name.toLowerCase() === choice.toLowerCase()) ??
          tables[Number(choice) - 1]);
    if (!chosen && choice !== undefined)
      throw new InputError(
        `There is no sheet ${quote(choice)}; the sheets are ${sheets.map(({ name }) => quote(name)).join(', ')}.`,
      );
    if (!chosen?.table) return [];
    const others = tables.filter((other) => other !== chosen && other.table).map(({ name }) => name);
    const rest = others.length > 0 ? `, and not ${others.map(quote).join(', ')}` : '';
    reading.report(
      'sheet',
      undefined,
      () => `Read the sheet ${quote(chosen.name)}${rest}.`,
      others.length > 0 ? { sheets: others } : undefined,
    );
    reading.lineWord = `Sheet ${quote(chosen.name)}, row`;
    return this.readGrid(chosen.grid, chosen.table);
  }
}
