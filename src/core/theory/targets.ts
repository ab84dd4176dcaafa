// Lemma 4.5: the same numbers under every target.
import { solve } from '../count/counter.ts';
import { ascending } from '../integers.ts';
import type { Rules } from '../search/rules.ts';
import type { SumRange } from './sums.ts';

export interface TargetSweep {
  readonly range: SumRange;
  readonly points: readonly {
    readonly target: bigint;
    readonly recursions: bigint;
    readonly exact: boolean;
  }[];
  /** False where the range was sampled. */
  readonly complete: boolean;
}

/**
 * Every target in the range, or where there are too many, evenly spaced ones and the subset sum nearest to each.
 * Without those, a set with sparse sums would seem to have no yes-targets at all.
 */
export function sweepTargets(numbers: readonly bigint[], range: SumRange, rules: Rules): TargetSweep {
  const most = numbers.length <= 14 ? 2100n : numbers.length <= 22 ? 500n : 100n;
  const span = range.to - range.from;
  const complete = span <= most;
  const steps = complete ? span : most / 2n;
  const found = new Map<bigint, TargetSweep['points'][number]>();
  const add = (target: bigint): bigint => {
    const { recursions, exact, best } = solve({ numbers, target }, rules);
    found.set(target, { target, recursions, exact });
    return best;
  };
  for (let step = 0n; step <= steps; step++) {
    const nearest = add(range.from + (complete ? step : (span * step) / steps));
    if (!complete && nearest >= range.from && nearest <= range.to && !found.has(nearest)) add(nearest);
  }
  return { range, complete, points: [...found.values()].sort((a, b) => ascending(a.target, b.target)) };
}
