import { useMemo } from 'react';
import { larger, smaller } from '../../core/integers.ts';
import type { SumRange } from '../../core/theory/sums.ts';
import { setView, useView } from '../../state/view.ts';

const FEWEST_SUMS = 24n;

export interface Zoomable {
  readonly range: SumRange;
  readonly isWhole: boolean;
  readonly isClosest: boolean;
  zoomIn(about?: bigint): void;
  zoomOut(): void;
  pan(direction: -1n | 1n): void;
  reset(): void;
}

const setZoom = (middle: bigint, span: bigint): void => setView({ sums: `${larger(0n, middle)}.${span}` });
const reset = (): void => setView({ sums: '' });

/** A window on the sums from 0 to `total`. It keeps its place when a flipped bit changes the total. */
export function useSumRange(total: bigint): Zoomable {
  const sums = useView((view) => view.sums);
  const [wantedMiddle, wantedSpan] = sums ? sums.split('.').map(BigInt) : [0n, total];
  const span = smaller(wantedSpan, total);
  const from = larger(0n, smaller(wantedMiddle - span / 2n, total - span));
  const middle = from + span / 2n;
  return {
    range: useMemo(() => ({ from, to: from + span }), [from, span]),
    isWhole: span === total,
    isClosest: span <= FEWEST_SUMS,
    zoomIn: (about = middle) => setZoom(about, larger(FEWEST_SUMS, span / 4n)),
    zoomOut: () => (span * 4n + 4n >= total ? reset() : setZoom(middle, span * 4n)),
    pan: (direction) => setZoom(middle + (direction * span) / 2n, span),
    reset,
  };
}
