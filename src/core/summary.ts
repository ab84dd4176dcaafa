import { type Batch, type Column, solvedCount } from './batch.ts';
import { firstIndex, type Whole } from './integers.ts';
import { BEYOND_REACH, EXACT } from './outcome.ts';

export interface Summary {
  readonly solved: number;
  readonly counted: number;
  readonly exactCount: number;
  readonly beyondReach: number;
  /** Absent until something is counted. */
  readonly spread?: {
    readonly min: bigint;
    readonly twiceMedian: bigint;
    readonly upperMedian: bigint;
    readonly max: bigint;
  };
  /** Figures from this up are only lower bounds, because a node budget ran out. */
  readonly leastBound?: bigint;
}

/** The value of the given rank (from 0) among several ascending columns, without merging them. */
function valueOfRank(columns: readonly Column[], rank: number): bigint {
  let ranges = columns.map((column) => ({ column, low: 0, high: column.length }));
  for (;;) {
    ranges = ranges.filter(({ low, high }) => low < high);
    const { column, low, high } = ranges[ranges.length >> 1];
    const pivot: Whole = column[(low + high) >> 1];
    const cuts = ranges.map((range) => ({
      below: firstIndex(range.low, range.high, (index) => range.column[index] >= pivot),
      through: firstIndex(range.low, range.high, (index) => range.column[index] > pivot),
    }));
    const tally = (side: 'below' | 'through'): number =>
      cuts.reduce((sum, cut, at) => sum + cut[side] - ranges[at].low, 0);
    if (rank < tally('below')) ranges.forEach((range, at) => (range.high = cuts[at].below));
    else if (rank < tally('through')) return BigInt(pivot);
    else {
      rank -= tally('through');
      ranges.forEach((range, at) => (range.low = cuts[at].through));
    }
  }
}

export function summarise(batches: readonly Batch[]): Summary {
  const columns = batches.map((batch) => batch.sortedWork).filter((column) => column.length > 0);
  const counted = columns.reduce((sum, column) => sum + column.length, 0);
  const tally = (outcome: number): number => batches.reduce((sum, batch) => sum + batch.outcomes[outcome], 0);
  const counts = {
    solved: solvedCount(batches),
    counted,
    exactCount: tally(EXACT),
    beyondReach: tally(BEYOND_REACH),
  };
  if (counted === 0) return counts;
  const least = (values: Whole[]): bigint => BigInt(values.reduce((a, b) => (b < a ? b : a)));
  const bounds = batches.flatMap((batch) => batch.leastBound ?? []);
  const upperMedian = valueOfRank(columns, counted >> 1);
  return {
    ...counts,
    spread: {
      min: least(columns.map((column) => column[0])),
      twiceMedian: valueOfRank(columns, (counted - 1) >> 1) + upperMedian,
      upperMedian,
      max: -least(columns.map((column) => -column[column.length - 1])),
    },
    leastBound: bounds.length > 0 ? least(bounds) : undefined,
  };
}
