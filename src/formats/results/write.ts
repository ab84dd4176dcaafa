import { textCell } from '../encoding/csv.ts';
import { resultColumns, type ResultRecord, RESULTS_FORMAT } from './record.ts';

export interface ResultWriter {
  head(version: number): string;
  row(record: ResultRecord, isFirst: boolean): string;
  readonly foot: string;
}

const listOf = (cell: string): string[] => (cell === '' ? [] : cell.split(' '));

export const RESULT_WRITERS = {
  csv: {
    head: (version) => `${resultColumns(version).join()}\n`,
    row: (record) =>
      `${resultColumns(Number(record.version))
        .map((column) => (column === 'template' ? textCell(record.template) : record[column]))
        .join()}\n`,
    foot: '',
  },
  json: {
    head: (version) => `{"format":"${RESULTS_FORMAT}","version":${version},"results":[\n`,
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
