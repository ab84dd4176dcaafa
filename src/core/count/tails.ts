import type { SortedSums } from './sortedSums.ts';

/** Tails up to this many numbers are all kept; of the longer ones, only the latest. */
const SHORT_TAIL = 12;

/** `subsets`: the sum of every subset. `visits`: the `cur` of every visit in a full tree. */
export type TailKind = 'subsets' | 'visits';

/** A tail is the sorted sums of the last `levels` numbers. Each is made from the next shorter one by a merge. */
export class Tails<Sums extends SortedSums> {
  private readonly short = new Map<number, Sums>();
  private longLevels = 0;

  constructor(
    private readonly numbers: readonly bigint[],
    private readonly kind: TailKind,
    private readonly long: Sums,
    private readonly create: () => Sums,
  ) {}

  has(levels: number): boolean {
    return levels === this.longLevels || this.short.has(levels);
  }

  get(levels: number): Sums {
    if (levels <= SHORT_TAIL) {
      const tail = this.short.get(levels) ?? this.grow(this.create(), 0, levels);
      this.short.set(levels, tail);
      return tail;
    }
    this.grow(this.long, this.longLevels <= levels ? this.longLevels : 0, levels);
    this.longLevels = levels;
    return this.long;
  }

  private grow(tail: Sums, from: number, to: number): Sums {
    if (from === 0) tail.reset(this.kind === 'subsets' ? [0n] : []);
    for (let level = from + 1; level <= to; level++) {
      // A tree one level taller is its root, the old tree without the new number, and the old tree with it.
      tail.spread(this.numbers[this.numbers.length - level]);
      if (this.kind === 'visits') tail.prependZero();
    }
    return tail;
  }
}
