// What a sweep can show of its instances, and how it sums up each point.
import { type Batch, solvedCount } from '../experiments/batch.ts';
import { HEURISTIC, NO_SUBSET, OUTCOME_BITS, type Result, UNCOUNTED } from '../experiments/result.ts';
import { outcomeCount, type Spread, spreadOf } from '../experiments/summary.ts';
import { absolute, firstIndex, sortDescending, sumOf } from '../integers.ts';
import { type Instance, pick } from '../search/instance.ts';
import { BEYOND_REACH, EXACT } from '../search/outcome.ts';

/** `share` is the recursions as a share of 2^(n−1). */
export const MEASURES = ['recursions', 'share', 'perfect', 'exact', 'difference', 'solutions'] as const;
export type Measure = (typeof MEASURES)[number];

/** What takes the place of a result's work, for a measure that is not about work. */
export type Observable = 'difference' | 'solutions';

export const observableFor = (measure: Measure): Observable | undefined =>
  measure === 'solutions'
    ? measure
    : measure === 'perfect' || measure === 'difference'
      ? 'difference'
      : undefined;

export const isShare = (measure: Measure): boolean => measure === 'perfect' || measure === 'exact';

/** The optimal difference between the piles; with a target of its own, twice the miss. Undefined unless proven. */
export function differenceOf({ numbers, target }: Instance, { status, chosen }: Result): bigint | undefined {
  if (status & (HEURISTIC | NO_SUBSET)) return undefined;
  const best = sumOf(pick(sortDescending(numbers), BigInt(chosen)));
  return absolute(2n * best - (target === undefined ? sumOf(numbers) : 2n * target));
}

/** The result with an observed value for its work. It keeps its outcome, and is uncounted if the value is unknown. */
export const observed = ({ status }: Result, value: bigint | undefined): Result => ({
  work: value ?? 0,
  status: (status & OUTCOME_BITS) | (value === undefined ? UNCOUNTED : 0),
  chosen: 0,
});

export interface Proportion {
  readonly hits: number;
  readonly count: number;
  /** Wilson's 95% interval. */
  readonly interval: readonly [number, number];
}

export function proportionOf(hits: number, count: number): Proportion {
  const z = 1.959964;
  const middle = (hits + z ** 2 / 2) / (count + z ** 2);
  const half = (z * Math.sqrt((hits * (count - hits)) / count + z ** 2 / 4)) / (count + z ** 2);
  return { hits, count, interval: [Math.max(0, middle - half), Math.min(1, middle + half)] };
}

export type Estimate = (Spread | Proportion) & {
  /** Instances whose value is not known, and which the estimate leaves out. */
  readonly unknown: number;
};

/** Of all the batches' instances, or for a median those of one outcome. Undefined where no value is known. */
export function estimateOf(
  batches: readonly Batch[],
  measure: Measure,
  outcome?: number,
): Estimate | undefined {
  const solved = solvedCount(batches);
  const known =
    measure === 'exact'
      ? solved - outcomeCount(batches, BEYOND_REACH)
      : batches.reduce((sum, { sortedWork }) => sum + sortedWork.length, 0);
  if (known === 0) return undefined;
  const unknown = solved - known;
  if (measure === 'exact') return { ...proportionOf(outcomeCount(batches, EXACT), known), unknown };
  if (measure === 'perfect') {
    const hits = batches.reduce(
      (sum, { sortedWork }) => sum + firstIndex(0, sortedWork.length, (at) => sortedWork[at] > 1),
      0,
    );
    return { ...proportionOf(hits, known), unknown };
  }
  const spread = spreadOf(batches, outcome);
  return spread && { ...spread, unknown };
}

/** The share of n numbers, uniform on so many bits, that split perfectly (after Borgs, Chayes and Pittel, 2001). */
export function perfectByLaw(n: number, bits: number): number {
  const rate = 2 ** (n - bits) * Math.sqrt(3 / (2 * Math.PI * n));
  return 1 - (Math.exp(-rate) + Math.exp(-2 * rate)) / 2;
}
