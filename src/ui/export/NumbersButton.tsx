import type { ReactNode } from 'react';
import { type Table, writeCsv } from '../../formats/encoding/csv.ts';
import { download } from './download.ts';

/** Saves the numbers behind a chart. */
export function NumbersButton({
  name,
  table,
}: {
  name: string;
  table: (() => Table) | undefined;
}): ReactNode {
  return (
    <button
      disabled={!table}
      aria-label={`CSV of ${name.replaceAll('-', ' ')}`}
      onClick={() => download(`${name}.csv`, writeCsv(table!()), 'text/csv')}
    >
      CSV
    </button>
  );
}
