import type { Whole } from '../integers.ts';
import { spreadInPlace } from './merge.ts';
import { countNegativePairs, nearestPair } from './pairs.ts';
import type { SortedSums } from './sortedSums.ts';

/** Sums below 2^53, in doubles. */
export class NarrowSums implements SortedSums {
  static readonly MOST_LEVELS = 24;
  length = 0;
  private values = new Float64Array(64);

  /** Pages that are never written cost nothing, so a few large steps leave less garbage than doubling. */
  private reserve(length: number): void {
    if (length <= this.values.length) return;
    const levels = [12, 16, 20, NarrowSums.MOST_LEVELS].find((size) => length <= 2 ** size);
    const grown = new Float64Array(2 ** (levels ?? NarrowSums.MOST_LEVELS));
    grown.set(this.filled());
    this.values = grown;
  }

  filled(): Float64Array {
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

  spread(shift: Whole): void {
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
