// What one cell of a table looks like.
import { isGrouped } from '../numbers/cells.ts';
import type { Target } from '../rows.ts';
import { isMissing } from '../text/entries.ts';
import type { GridRow } from './grid.ts';

/** A number includes what was meant for one and will be refused, such as -5 or 5O. */
export type Kind = 'empty' | 'number' | 'missing' | 'list' | 'text';

const NUMBER = /^[-−–+]?(?:[\dOol]+|\d*[.,]\d+|\d+\.)(?:e[+-]?\d+)?L?$/i;
const UNIT = /^(\p{Sc} ?)?(.*?\d)( ?[\p{Sc}%]| \p{L}{1,12}|[,.]-)?$/u;

/** What spreadsheets, R and pandas show for an empty cell. */
export const isPlaceholder = (cell: string): boolean => /^(?:\p{Sc}? *[-–—] *\p{Sc}?|NA|NaN)$/u.test(cell);

/** Splits "$5" or "58 kg" into its number and its unit. */
export function splitUnit(cell: string): [number: string, unit: string] {
  const [, before = '', number = cell, after = ''] = (cell.length < 3000 && UNIT.exec(cell)) || [];
  return [number, (before + after).trim()];
}

export const listedIn = (cell: string): string[] => cell.split(/[\s,;|"'[\]{}()]+/).filter(Boolean);

export function kindOf(cell: string): Kind {
  if (cell === '') return 'empty';
  if (isPlaceholder(cell)) return 'missing';
  if (/^#(?:[A-Z/0]{3,6}[!?]|N\/A)$/.test(cell)) return 'missing';
  if (!/\d/.test(cell)) return isMissing(cell) && cell[0] !== '#' ? 'missing' : 'text';
  if (NUMBER.test(cell) || isGrouped(cell.replace(/^[-−]/, ''))) return 'number';
  const words = listedIn(cell.slice(0, 500));
  const isList =
    (words.length > 1 || /^[[{]/.test(cell)) && words.every((word) => /^-?\d+(\.\d+)?L?$/.test(word));
  return isList ? 'list' : 'text';
}

/** Empties the cells that give a target, as "t = 60" or as "target" and then "60", and returns it. */
export function takeTarget({ cells, line }: GridRow): Target | undefined {
  for (let at = 0; at < cells.length; at++) {
    if (!/^[tcsb]/i.test(cells[at])) continue;
    const inline = /^(?:(?:t|target|capacity|sum) ?[=:]|target ) ?(.*\d)$/i.exec(cells[at])?.[1];
    const isNamed = /^(?:(?:target(?: sum| value)?|capacity|budget) ?[=:]?|t ?[=:])$/i.test(cells[at]);
    const place = isNamed ? cells.findIndex((cell, after) => after > at && cell !== '') : at;
    const word = inline ?? cells[place] ?? '';
    if (kindOf(word) !== 'number' || (inline && cells.some((cell, other) => other > at && cell !== '')))
      continue;
    const mayBeTotal = /^sum/i.test(cells[at]);
    cells[at] = cells[place] = '';
    return { word, line, mayBeTotal };
  }
  return undefined;
}
