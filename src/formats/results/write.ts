import { csvFormatValue } from 'd3';
import { COLUMNS, type ResultRecord, RESULTS_FORMAT, RESULTS_VERSION } from './record.ts';

/** A spreadsheet runs a cell that starts with one of these; a leading apostrophe makes it text. */
export const NEEDS_APOSTROPHE = /^'*[=+\-@#]/;

export interface ResultWriter {
  readonly head: string;
  row(record: ResultRecord, isFirst: boolean): string;
  readonly foot: string;
}

function nameCell(name: string): string {
  const cell = csvFormatValue(NEEDS_APOSTROPHE.test(name) ? `'${name}` : name);
  // Some locales split unquoted cells at semicolons.
  return cell.includes(';') && !cell.startsWith('"') ? `"${cell}"` : cell;
}

const listOf = (cell: string): string[] => (cell === '' ? [] : cell.split(' '));

export const RESULT_WRITERS = {
  csv: {
    head: `${COLUMNS.join()}\n`,
    row: (record) =>
      `${COLUMNS.map((column) => (column === 'template' ? nameCell(record.template) : record[column])).join()}\n`,
    foot: '',
  },
  json: {
    head: `{"format":"${RESULTS_FORMAT}","version":${RESULTS_VERSION},"results":[\n`,
    row: (record, isFirst) => {
      const fields = {
        ...record,
        numbers: listOf(record.numbers),
        subset: listOf(record.subset),
        version: undefined,
      };
      return (
        (isFirst ? '' : ',\n') +
        JSON.stringify(fields, (_, value: unknown) => (value === '' ? undefined : value))
      );
    },
    foot: '\n]}\n',
  },
} satisfies Record<string, ResultWriter>;

export type ResultFormat = keyof typeof RESULT_WRITERS;
