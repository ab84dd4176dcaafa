// The hot loops, for sums below 2^53. Which list comes next is a coin toss, so the loops
// turn comparisons into arithmetic (`+(a < b)`) where a branch would be mispredicted half the time.
import type { SortedSums } from './sortedSums.ts';

/** Beyond this ratio of lengths, searching the longer list beats stepping through it. */
const SPARSE_RATIO = 8;

/** Merges from the top down, which needs no second buffer. */
function spreadInPlace(values: Float64Array, length: number, shift: number): void {
  let plain = length - 1;
  let shifted = length - 1;
  // The shifted copy is the larger, so it runs out first and leaves the rest in place.
  while (shifted >= 0) {
    const a = values[plain];
    const b = values[shifted] + shift;
    const takePlain = +(a > b);
    values[plain + shifted + 1] = a * takePlain + b * (1 - takePlain);
    plain -= takePlain;
    shifted -= 1 - takePlain;
  }
}

/** How many of values[0…end) are below `limit`, galloping down from `end`. */
function countBelowFrom(values: Float64Array, end: number, limit: number): number {
  let step = 1;
  while (step <= end && values[end - step] >= limit) {
    end -= step;
    step *= 2;
  }
  let low = Math.max(0, end - step);
  while (low < end) {
    const middle = (low + end) >>> 1;
    if (values[middle] < limit) low = middle + 1;
    else end = middle;
  }
  return low;
}

function countNegativePairs(left: Float64Array, right: Float64Array): number {
  let pairs = 0;
  let below = right.length;
  if (left.length * SPARSE_RATIO < right.length) {
    for (let index = 0; index < left.length; index++)
      pairs += below = countBelowFrom(right, below, -left[index]);
    return pairs;
  }
  for (let index = 0; index < left.length && below > 0;) {
    const negative = +(left[index] + right[below - 1] < 0);
    pairs += below & -negative;
    index += negative;
    below -= 1 - negative;
  }
  return pairs;
}

const nearer = (a: number, b: number): number => (Math.abs(b) < Math.abs(a) || (b === -a && b < a) ? b : a);

function nearestPair(left: Float64Array, right: Float64Array): number {
  let nearest = Infinity;
  let below = right.length;
  if (left.length * SPARSE_RATIO < right.length) {
    for (let index = 0; index < left.length; index++) {
      below = countBelowFrom(right, below, -left[index]);
      if (below > 0) nearest = nearer(nearest, left[index] + right[below - 1]);
      if (below < right.length) nearest = nearer(nearest, left[index] + right[below]);
    }
    return nearest;
  }
  for (let index = 0; index < left.length && below > 0;) {
    const sum = left[index] + right[below - 1];
    if (Math.abs(sum) <= Math.abs(nearest)) nearest = nearer(nearest, sum);
    const negative = +(sum < 0);
    index += negative;
    below -= 1 - negative;
  }
  return nearest;
}

export class NarrowSums implements SortedSums {
  static readonly MOST_LEVELS = 24;
  length = 0;
  private values = new Float64Array(64);

  /** Pages that are never written cost nothing, so a few large steps leave less garbage than doubling. */
  private reserve(length: number): void {
    if (length <= this.values.length) return;
    const levels = [12, 16, NarrowSums.MOST_LEVELS].find((size) => length <= 2 ** size);
    const grown = new Float64Array(2 ** (levels ?? NarrowSums.MOST_LEVELS));
    grown.set(this.filled());
    this.values = grown;
  }

  private filled(): Float64Array {
    return this.values.subarray(0, this.length);
  }

  at(index: number): bigint {
    return BigInt(this.values[index]);
  }

  reset(values: readonly bigint[]): void {
    this.reserve(values.length);
    values.forEach((value, index) => (this.values[index] = Number(value)));
    this.length = values.length;
  }

  spread(shift: bigint): void {
    this.reserve(2 * this.length);
    spreadInPlace(this.values, this.length, Number(shift));
    this.length *= 2;
  }

  prependZero(): void {
    this.reserve(this.length + 1);
    this.values.copyWithin(1, 0, this.length++);
    this.values[0] = 0;
  }

  keep(start: number, end: number): void {
    if (start > 0) this.values.copyWithin(0, start, end);
    this.length = end - start;
  }

  countNegativePairs(other: NarrowSums): number {
    return countNegativePairs(this.filled(), other.filled());
  }

  nearestPair(other: NarrowSums): bigint {
    return BigInt(nearestPair(this.filled(), other.filled()));
  }
}
