// Lines are named at their ends, in a margin where nothing can strike the names.
import type { Box } from '../figure.ts';
import { type Child, el, polyline, text } from '../svg.ts';
import type { Theme } from '../theme.ts';
import { fitText, wrapText } from '../type.ts';

export interface LineEnd {
  readonly name: string;
  readonly x: number;
  readonly y: number;
  readonly colour: string;
}

export const LABEL_SIZE = 11;
const LEADING = 12;
export const LEADER = 12;

/** Neighbours of one name, and lines that end in one place, share a label. Where the labels cannot all fit, more of them share. */
export function endLabels(ends: readonly LineEnd[], box: Box, width: number, theme: Theme): Child {
  const sorted = ends.toSorted((a, b) => a.y - b.y);
  let labels: { ends: LineEnd[]; rows: string[]; top: number }[];
  for (let [near, mostRows] = [1.5, 6]; ; [near, mostRows] = [2 * near, Math.max(1, mostRows - 1)]) {
    const groups: LineEnd[][] = [];
    for (const end of sorted) {
      const group = groups.at(-1);
      if (group && (end.y - group[0].y < near || group.every(({ name }) => name === end.name)))
        group.push(end);
      else groups.push([end]);
    }
    labels = groups.map((group) => {
      const all = wrapText([...new Set(group.map(({ name }) => name))].join('; '), width, LABEL_SIZE);
      const rows =
        all.length > mostRows ? [...all.slice(0, mostRows - 1), all.slice(mostRows - 1).join(' ')] : all;
      return { ends: group, rows, top: (group[0].y + group.at(-1)!.y) / 2 - (LEADING * rows.length) / 2 };
    });
    if (
      labels.length < 2 ||
      labels.reduce((sum, { rows }) => sum + LEADING * rows.length + 2, 0) <= box.bottom - box.top + 16
    )
      break;
  }
  let floor = box.top - 8;
  for (const label of labels)
    floor = (label.top = Math.max(label.top, floor)) + LEADING * label.rows.length + 2;
  let ceiling = box.bottom + 8;
  for (const label of labels.toReversed())
    ceiling = (label.top = Math.min(label.top, ceiling - LEADING * label.rows.length)) - 2;

  return el(
    'g',
    { key: 'labels', class: 'end-labels', 'font-size': LABEL_SIZE },
    labels.map(({ ends: own, rows, top }) => [
      own.map(({ x, y, colour }) =>
        el('path', {
          d: polyline([
            [x, y],
            [box.right, y],
            [box.right + LEADER - 3, top + (LEADING * rows.length) / 2],
          ]),
          fill: 'none',
          stroke: theme.isGrey ? theme.line : colour,
          'stroke-width': 0.6,
          'stroke-dasharray': x < box.right - 30 ? '1 2' : undefined,
        }),
      ),
      rows.map((row, at) =>
        text(box.right + LEADER, top + LEADING * at + 9.5, fitText(row, width, LABEL_SIZE)),
      ),
    ]),
  );
}
