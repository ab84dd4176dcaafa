import type { ReactNode } from 'react';
import type { Spread } from '../../core/experiments/summary.ts';
import { grouped, halfText, plural } from '../../formats/text/numberText.ts';

export const SPREAD_COLUMNS = ['instances', 'min', 'median', 'max'];
export const spreadCells = ({ count, min, twiceMedian, max }: Spread): (string | number | bigint)[] => [
  count,
  min,
  halfText(twiceMedian),
  max,
];

export function SpreadTip({ title, spread }: { title: string; spread: Spread | undefined }): ReactNode {
  return (
    <>
      <b>{title}</b>
      {spread && <span>most {grouped(spread.max)}</span>}
      {spread && <span>median {grouped(halfText(spread.twiceMedian))}</span>}
      {spread && <span>least {grouped(spread.min)}</span>}
      <span className="note">
        {spread ? plural(spread.count, 'instance') : 'Nothing counted yet'}. Click to open.
      </span>
    </>
  );
}
