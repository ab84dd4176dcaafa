// The question that every method in this folder answers, the best answer so far, and ways to restate the question.
import { absolute, larger, sumOf } from '../integers.ts';

/** Asks for a subset whose sum is nearest to t. */
export interface SplitTask {
  /** Descending. */
  readonly numbers: readonly bigint[];
  /** 4t. After division by a common divisor t may be any fraction; quarters still say which whole number is nearer. */
  readonly quarters: bigint;
}

/** Places in the numbers, in any order. */
export type Subset = readonly number[];

export interface Found {
  readonly subset: Subset;
  /** No subset is nearer to t. */
  readonly proven: boolean;
}

/** No whole number is nearer to t than one that misses by this many quarters or fewer. */
export const PERFECT = 2n;

export const sumAt = (numbers: readonly bigint[], subset: Subset): bigint =>
  sumOf(subset.map((place) => numbers[place]));

/** The distance from the subset's sum to t. In quarters, as is every miss in this folder. */
export const missOf = ({ numbers, quarters }: SplitTask, subset: Subset): bigint =>
  absolute(4n * sumAt(numbers, subset) - quarters);

export const nearerOf = (task: SplitTask, a: Subset, b: Subset): Subset =>
  missOf(task, b) < missOf(task, a) ? b : a;

export const placesBetween = (start: number, end: number): number[] =>
  Array.from({ length: end - start }, (_, at) => start + at);

export function othersThan(subset: Subset, count: number): Subset {
  const taken = new Set(subset);
  return placesBetween(0, count).filter((place) => !taken.has(place));
}

/** The least miss of a sum that is `start` plus a multiple of `step`, and at most `end`. */
export function leastMiss(quarters: bigint, start: bigint, step: bigint, end: bigint): bigint {
  if (quarters <= 4n * start) return 4n * start - quarters;
  if (quarters >= 4n * end) return quarters - 4n * end;
  const over = (quarters - 4n * start) % (4n * step);
  return over <= 2n * step ? over : 4n * step - over;
}

/** The nearest subset so far, and a miss that no subset can beat. Where the two meet, the subset is proven. */
export class Incumbent implements Found {
  subset: Subset = [];
  miss: bigint;
  lowerBound = PERFECT;

  constructor(readonly task: SplitTask) {
    this.miss = absolute(task.quarters);
  }

  get proven(): boolean {
    return this.miss <= this.lowerBound;
  }

  offer(subset: Subset): void {
    const miss = missOf(this.task, subset);
    if (miss < this.miss) [this.subset, this.miss] = [subset, miss];
  }

  raiseBound(miss: bigint): void {
    this.lowerBound = larger(this.lowerBound, miss);
  }

  /** Takes the answer to a task that has the same misses. */
  accept({ subset, proven }: Found): void {
    this.offer(subset);
    if (proven) this.raiseBound(this.miss);
  }
}

/** Another task, and the way back from its subsets. */
export interface Restated {
  readonly task: SplitTask;
  restore(subset: Subset): Subset;
}

/** The task that is left once `taken` is in the subset and only `open` may join it. The misses stay the same. */
export function remainderOf({ numbers, quarters }: SplitTask, taken: Subset, open: Subset): Restated {
  const places = open.filter((place) => numbers[place] > 0n).sort((a, b) => a - b);
  return {
    task: { numbers: places.map((place) => numbers[place]), quarters: quarters - 4n * sumAt(numbers, taken) },
    restore: (subset) => [...taken, ...subset.map((at) => places[at])],
  };
}
