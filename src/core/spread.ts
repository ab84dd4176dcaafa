import type { Batch } from './batch.ts';
import { ascending, type Whole } from './integers.ts';
import { AT_LEAST, OUTCOME_BITS, UNCOUNTED } from './result.ts';

export interface Spread {
  readonly count: number;
  readonly min: bigint;
  readonly twiceMedian: bigint;
  readonly max: bigint;
  /** The median rests on runs that a node budget cut short. */
  readonly atLeast: boolean;
}

/** Over the counted results, or those of one outcome; undefined where there are none. For small cohorts. */
export function spreadOf(batches: readonly Batch[], outcome?: number): Spread | undefined {
  const values: Whole[] = [];
  let leastBound: Whole = Infinity;
  for (const { work, status } of batches)
    status.forEach((flags, at) => {
      if (flags & UNCOUNTED || (outcome !== undefined && (flags & OUTCOME_BITS) !== outcome)) return;
      values.push(work[at]);
      if (flags & AT_LEAST && work[at] < leastBound) leastBound = work[at];
    });
  if (values.length === 0) return undefined;
  values.sort(ascending);
  const last = values.length - 1;
  const at = (rank: number): bigint => BigInt(values[rank]);
  return {
    count: values.length,
    min: at(0),
    twiceMedian: at(Math.floor(last / 2)) + at(Math.ceil(last / 2)),
    max: at(last),
    atLeast: at(Math.ceil(last / 2)) >= leastBound,
  };
}
