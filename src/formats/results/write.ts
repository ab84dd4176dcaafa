import { textCell } from '../encoding/csv.ts';
import { COLUMNS, type ResultRecord, RESULTS_FORMAT, RESULTS_VERSION } from './record.ts';

export interface ResultWriter {
  readonly head: string;
  row(record: ResultRecord, isFirst: boolean): string;
  readonly foot: string;
}

const listOf = (cell: string): string[] => (cell === '' ? [] : cell.split(' '));

export const RESULT_WRITERS = {
  csv: {
    head: `${COLUMNS.join()}\n`,
    row: (record) =>
      `${COLUMNS.map((column) => (column === 'template' ? textCell(record.template) : record[column])).join()}\n`,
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
