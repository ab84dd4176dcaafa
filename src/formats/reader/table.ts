import { dsvFormat } from 'd3';
import { errorAt } from '../inputError.ts';
import { checkNumberCount, linesOf } from './reading.ts';
import { wholeNumber } from './wholeNumber.ts';

/** Delimited text whose header has a `numbers` column. */
export interface NamedTable {
  /** Lower case. */
  readonly columns: readonly string[];
  forEachRow(use: (cell: (column: string) => string, line: number) => void): void;
}

/** The numbers in one cell of a table, as a row's text. */
export function cellNumbers(cell: string, line: number): string {
  const words = cell.split(/[\s,;|"'[\]{}()]+/).filter(Boolean);
  if (words.length === 0) throw errorAt(line, 'the numbers column is empty here.');
  checkNumberCount(words.length, line);
  return words.map((word) => wholeNumber(word, line)).join(' ');
}

const HEADER_WITHIN = 50;
const nameOf = (cell: string): string =>
  cell
    .trim()
    .replace(/^["']|["']$/g, '')
    .trim()
    .toLowerCase();

function tableOf(
  text: string,
  headerLine: number,
  delimiter: string,
  columns: string[],
  firstLine: number,
): NamedTable {
  const numbersAt = columns.indexOf('numbers');
  const places = new Map(columns.map((name, place) => [name, place]));
  return {
    columns,
    forEachRow(use) {
      let start = 0;
      for (let skipped = 0; skipped < headerLine && start >= 0; skipped++)
        start = text.indexOf('\n', start) + 1 || -1;
      let nextLine = headerLine + firstLine;
      // Padding before an opening quote would hide the quote from the parser.
      const padding = new RegExp(`(?<=[${delimiter}]) (?="[^"${delimiter}])`, 'g');
      const body = start < 0 ? '' : text.slice(start).replace(padding, '');
      dsvFormat(delimiter).parseRows(body, (cells) => {
        const line = nextLine++;
        for (const cell of cells) if (cell.includes('\n')) nextLine += cell.split('\n').length - 1;
        const blank = cells.every((cell) => /^[-:\s]*$/.test(cell));
        const comment = /^\s*(#|\/\/)/.test(cells[0]) && cells.length < columns.length;
        // Files joined with `cat` repeat their header.
        if (blank || comment || nameOf(cells[numbersAt] ?? '') === 'numbers') return null;
        if (cells.slice(columns.length).some((cell) => cell.trim() !== '')) {
          if (numbersAt !== columns.length - 1)
            throw errorAt(line, 'this row has more cells than the header. Put quotes round the numbers.');
          cells[numbersAt] = cells.slice(numbersAt).join(' ');
        }
        use((column) => cells[places.get(column) ?? -1] ?? '', line);
        return null;
      });
    },
  };
}

/** `firstLine` is the number that messages give to the first line of `text`. */
export function findNamedTable(text: string, firstLine = 1): NamedTable | undefined {
  let seen = 0;
  for (const [line, number] of linesOf(text)) {
    if (++seen > HEADER_WITHIN) break;
    if (line.length > 5000 || !/numbers/i.test(line) || /^\s*(#\s|\/\/)/.test(line)) continue;
    for (const delimiter of ',;\t|') {
      const columns = line.split(delimiter).map(nameOf);
      const isData = columns.some((name) => /^\d+$/.test(name));
      if (!isData && columns.includes('numbers') && columns.filter(Boolean).length > 1)
        return tableOf(text, number, delimiter, columns, firstLine);
    }
  }
  return undefined;
}
