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

/** A target that ends a cell, perhaps after the row's last number, as in "35 t = 60". */
const INLINE_TARGET =
  /^(?:"?([^\p{L}"]{0,3000}\d)"? +(?:with )?)?((?:t|target|capacity|sum) ?[=:]|target ) ?(.*\d)$/iu;
const TARGET_NAME = /^(?:(?:target(?: sum| value)?|capacity|budget) ?[=:]?|t ?[=:])$/i;

/** Takes a target out of the cells that give it: as "t = 60", as "target" and "60", or as "t", "=" and "60". */
export function takeTarget({ cells, line }: GridRow): Target | undefined {
  const last = cells.findLastIndex(Boolean);
  for (let at = 0; at < cells.length; at++) {
    if (!/[tcsb]/i.test(cells[at])) continue;
    const inline = at === last ? INLINE_TARGET.exec(cells[at]) : null;
    const hasSign = cells[at + 1] === '=';
    if (!inline && !TARGET_NAME.test(cells[at] + (hasSign ? '=' : ''))) continue;
    const place = inline ? at : cells.findIndex((cell, after) => after > at + Number(hasSign) && cell !== '');
    const word = inline?.[3] ?? cells[place] ?? '';
    if (kindOf(word) !== 'number') continue;
    cells.fill('', at, place + 1);
    cells[at] = inline?.[1] ?? '';
    return { word, line, mayBeTotal: /^sum/i.test(inline?.[2] ?? '') };
  }
  return undefined;
}
