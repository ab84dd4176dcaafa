import { firstIndex } from '../integers.ts';

/** An ascending list of sums, repeats kept. It can be paired only with a list of the same class. */
export interface SortedSums {
  readonly length: number;
  at(index: number): bigint;
  /** Replaces the contents with ascending `values`. */
  reset(values: readonly bigint[]): void;
  /** Merges in a copy of the list that is larger by `shift`. */
  spread(shift: bigint): void;
  prependZero(): void;
  keep(start: number, end: number): void;
  /** The pairs, one sum from each list, that add up to less than 0. */
  countNegativePairs(other: this): number;
  /** The pair sum nearest to 0; of two, the lower. */
  nearestPair(other: this): bigint;
}

export const countBelow = (sums: SortedSums, limit: bigint): number =>
  firstIndex(0, sums.length, (index) => sums.at(index) >= limit);
