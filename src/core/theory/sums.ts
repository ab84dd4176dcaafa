// The mathematics of the Theory view, after section 4 of the paper. This file: how many subsets make each sum.
// A *hole* is a sum that none makes, and a *double* one that several do.
import { firstIndex, powerOfTwo, smaller, sumOf } from '../integers.ts';
import { scaleOf } from './information.ts';

export const MOST_THEORY_NUMBERS = 32;
export const MOST_DISTINCT_SUMS = 2 ** 18;

export interface SumRange {
  readonly from: bigint;
  /** Included. */
  readonly to: bigint;
}

export interface SumBin extends SumRange {
  readonly holes: bigint;
  readonly singles: number;
  readonly doubles: number;
  /** The most subsets that any one sum here has. */
  readonly most: number;
}

export interface Landscape {
  readonly range: SumRange;
  readonly bins: readonly SumBin[];
  /** One bin for each scale from 0, over the sums from 1 to the total. */
  readonly scales: readonly SumBin[];
}

interface Distribution {
  readonly sums: readonly bigint[];
  readonly subsets: readonly number[];
}

function distributionOf(numbers: readonly bigint[]): Distribution | undefined {
  let [sums, subsets] = [[0n], [1]];
  for (const number of numbers) {
    const merged = { sums: [] as bigint[], subsets: [] as number[] };
    const add = (sum: bigint, count: number): void => {
      if (merged.sums.at(-1) === sum) merged.subsets[merged.subsets.length - 1] += count;
      else merged.subsets[merged.sums.push(sum) - 1] = count;
    };
    let plain = 0;
    sums.forEach((sum, shifted) => {
      for (; plain < sums.length && sums[plain] <= sum + number; plain++) add(sums[plain], subsets[plain]);
      add(sum + number, subsets[shifted]);
    });
    if (merged.sums.length > MOST_DISTINCT_SUMS) return undefined;
    ({ sums, subsets } = merged);
  }
  return { sums, subsets };
}

function binOf({ sums, subsets }: Distribution, from: bigint, to: bigint): SumBin {
  const [start, end] = [from - 1n, to].map((limit) => firstIndex(0, sums.length, (at) => sums[at] > limit));
  let [singles, most] = [0, 0];
  for (let at = start; at < end; at++) {
    if (subsets[at] === 1) singles++;
    most = Math.max(most, subsets[at]);
  }
  return {
    from,
    to,
    holes: to - from + 1n - BigInt(end - start),
    singles,
    doubles: end - start - singles,
    most,
  };
}

/** Up to `mostBins` bins of equal width over `range`. Null where the numbers make too many different sums to list. */
export function sumLandscape(
  numbers: readonly bigint[],
  range: SumRange,
  mostBins: number,
): Landscape | null {
  const distribution = numbers.length <= MOST_THEORY_NUMBERS ? distributionOf(numbers) : undefined;
  if (!distribution) return null;
  const width = (range.to - range.from) / BigInt(mostBins) + 1n;
  const bins: SumBin[] = [];
  for (let from = range.from; from <= range.to; from += width)
    bins.push(binOf(distribution, from, smaller(range.to, from + width - 1n)));
  const total = sumOf(numbers);
  const scales = Array.from({ length: total === 0n ? 0 : scaleOf(total) + 1 }, (_, scale) =>
    binOf(distribution, powerOfTwo(scale) / 2n + 1n, smaller(total, powerOfTwo(scale))),
  );
  return { range, bins, scales };
}
