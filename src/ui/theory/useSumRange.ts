import { useMemo, useState } from 'react';
import { larger, smaller } from '../../core/integers.ts';
import type { SumRange } from '../../core/theory/sums.ts';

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

/** A window on the sums from 0 to `total`. It keeps its place when a flipped bit changes the total. */
export function useSumRange(total: bigint): Zoomable {
  const [zoom, setZoom] = useState<{ middle: bigint; span: bigint }>();
  const span = smaller(zoom?.span ?? total, total);
  const from = larger(0n, smaller((zoom?.middle ?? 0n) - span / 2n, total - span));
  const middle = from + span / 2n;
  return {
    range: useMemo(() => ({ from, to: from + span }), [from, span]),
    isWhole: span === total,
    isClosest: span <= FEWEST_SUMS,
    zoomIn: (about = middle) => setZoom({ middle: about, span: larger(FEWEST_SUMS, span / 4n) }),
    zoomOut: () => setZoom(span * 4n + 4n >= total ? undefined : { middle, span: span * 4n }),
    pan: (direction) => setZoom({ middle: middle + (direction * span) / 2n, span }),
    reset: () => setZoom(undefined),
  };
}
