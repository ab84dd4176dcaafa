// What follows from the size of a subset: k numbers add up to no less than the k smallest, and no more than the
// k largest. For nearly equal numbers those ranges lie far apart.
import { absolute, greatestCommonDivisor, suffixSums } from '../integers.ts';
import { type SplitTask, leastMiss, PERFECT, type Restated } from './task.ts';

/** The subsets of one size, and the range of their sums. */
interface Size {
  readonly size: number;
  readonly least: bigint;
  readonly most: bigint;
  /** No subset of this size misses by less. */
  readonly lowerBound: bigint;
}

/** The size with the lowest bound; of several, the one whose range has its middle nearest to t. */
export function likeliestSize({ numbers, quarters }: SplitTask): Size {
  const n = numbers.length;
  const rest = suffixSums(numbers);
  // Sums of one size differ by multiples of this.
  const step = numbers.reduce((divisor, x) => greatestCommonDivisor(x - numbers[n - 1], divisor), 0n);
  const offCentre = ({ least, most }: Size): bigint => absolute(2n * (least + most) - quarters);
  return rest
    .map((_, size): Size => {
      const [least, most] = [rest[n - size], rest[0] - rest[size]];
      const miss = leastMiss(quarters, least, step, most);
      return { size, least, most, lowerBound: miss < PERFECT ? PERFECT : miss };
    })
    .reduce((a, b) =>
      b.lowerBound < a.lowerBound || (b.lowerBound === a.lowerBound && offCentre(b) < offCentre(a)) ? b : a,
    );
}

/**
 * Where t lies in the range of one size and no other range touches it, the optimum has that size. The same amount
 * can then be taken off every number, as long as the ranges stay apart. Their leading bits then tell them apart.
 */
export function withLowerBase(task: SplitTask): Restated | undefined {
  const { numbers, quarters } = task;
  const smallest = numbers.at(-1);
  if (smallest === undefined || numbers[0] > 2n * smallest) return undefined;
  const { size, least, most } = likeliestSize(task);
  const excess = smallest - (most - least + 1n);
  if (excess <= 0n || quarters < 4n * least || quarters > 4n * most) return undefined;
  return {
    task: { numbers: numbers.map((x) => x - excess), quarters: quarters - 4n * BigInt(size) * excess },
    restore: (subset) => subset,
  };
}
