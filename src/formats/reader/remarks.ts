import { quote } from '../inputError.ts';
import type { Reading } from './reading.ts';
import { isMissing } from './rows.ts';

const isRemark = (cell: string): boolean => !/\d/.test(cell) && !isMissing(cell.trim());

/** Empties each column that has a heading and only words under it. One word among numbers stays, and is refused. */
export function withoutRemarkColumns(text: string, reading: Reading): string {
  const header = /^[^\n#]*?([,;\t]) ?"?\p{L}[^\n]*\n(?=\s*"?\d[^\n]*\p{L})/mu.exec(text.slice(0, 4000));
  if (!header || /^\W*\d/.test(header[0])) return text;
  const delimiter = header[1];
  const bodyAt = header.index + header[0].length;
  const rows = text
    .slice(bodyAt)
    .split('\n')
    .map((line) => line.split(delimiter));
  const filled = rows.filter((cells) => cells.join('').trim() !== '');
  const names = header[0].trimEnd().split(delimiter);
  const remarks = [...names.keys()].filter((column) =>
    filled.every((cells) => cells.length === names.length && isRemark(cells[column])),
  );
  if (remarks.length === 0 || filled.length < 2) return text;
  reading.notice(
    'remarks',
    () => `Set aside the column ${quote(names[remarks[0]])}, which holds only words.`,
  );
  const kept = (cells: string[]): string =>
    cells.filter((_, column) => !remarks.includes(column)).join(delimiter);
  return text.slice(0, header.index) + [names, ...rows].map(kept).join('\n');
}
