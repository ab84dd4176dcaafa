// Meet in the middle (Horowitz and Sahni, 1974), with the top half pruned as it grows.
import { bitWidth, DOUBLE_LIMIT, powerOfTwo } from '../integers.ts';
import { BeyondReachError, type Effort, wideStepCost } from './effort.ts';
import { NarrowSums } from './narrowSums.ts';
import { countBelow, type SortedSums } from './sortedSums.ts';
import { nearerMiss, type Subtrees, suffixSums } from './subtrees.ts';
import { type TailKind, Tails } from './tails.ts';
import { WideSums } from './wideSums.ts';

/** The large buffers, kept between instances. One `Halves` may use a workspace at a time. */
export class Workspace {
  readonly frontier = new NarrowSums();
  readonly subsets = new NarrowSums();
  readonly visits = new NarrowSums();
}

/** Everything that differs between doubles and BigInts. */
interface Arithmetic {
  readonly frontier: SortedSums;
  readonly tails: Record<TailKind, Tails<SortedSums>>;
  readonly mostLevels: number;
  readonly stepCost: number;
}

/** What a sweep reports on its way down. The frontier holds cur − ⌈t⌉ for the open visits at one depth. */
interface Sweep {
  /** frontier[0…count) cannot reach t with all that remains: their subtrees are full. */
  full(frontier: SortedSums, count: number, depth: number): void;
  /** The frontier's visits are about to branch. */
  branching?(frontier: SortedSums): void;
  /** The lowest sum that this level's bound cuts off. */
  cut?(miss: bigint): void;
  meet(frontier: SortedSums, tail: SortedSums): void;
}

export class Halves implements Subtrees {
  private readonly rest: bigint[];
  private readonly narrow: Arithmetic;
  private readonly wide: Arithmetic;
  private readonly wideFrontier = new WideSums();

  constructor(
    private readonly numbers: readonly bigint[],
    private readonly effort: Effort,
    workspace: Workspace,
  ) {
    this.rest = suffixSums(numbers);
    const bits = bitWidth(this.rest[0]);
    const tails = (
      subsets: SortedSums,
      visits: SortedSums,
      create: () => SortedSums,
    ): Arithmetic['tails'] => ({
      subsets: new Tails(numbers, 'subsets', subsets, create),
      visits: new Tails(numbers, 'visits', visits, create),
    });
    this.narrow = {
      frontier: workspace.frontier,
      tails: tails(workspace.subsets, workspace.visits, () => new NarrowSums()),
      mostLevels: NarrowSums.MOST_LEVELS,
      stepCost: 1,
    };
    this.wide = {
      frontier: this.wideFrontier,
      tails: tails(new WideSums(), new WideSums(), () => new WideSums()),
      mostLevels: WideSums.mostLevels(bits),
      stepCost: wideStepCost(bits),
    };
  }

  size(depth: number, room: bigint): bigint {
    let visits = 0n;
    this.sweep(depth, room, 'visits', {
      full: (_, count, level) => (visits += BigInt(count) * (powerOfTwo(this.numbers.length - level) - 1n)),
      branching: (frontier) => (visits += BigInt(frontier.length)),
      meet: (frontier, tail) => (visits += BigInt(frontier.countNegativePairs(tail))),
    });
    return visits;
  }

  nearestMiss(depth: number, room: bigint): bigint {
    let nearest = -room;
    const consider = (miss: bigint): void => {
      nearest = nearerMiss(nearest, miss);
    };
    this.sweep(depth, room, 'subsets', {
      full: (frontier, count, level) => consider(frontier.at(count - 1) + this.rest[level]),
      cut: consider,
      meet: (frontier, tail) => consider(frontier.nearestPair(tail)),
    });
    return nearest;
  }

  /** Goes down level by level until the frontier is empty, or as long as the tail that is left. */
  private sweep(depth: number, room: bigint, kind: TailKind, report: Sweep): void {
    let arithmetic = this.wide;
    arithmetic.frontier.reset([-room]);
    for (; ; depth++) {
      const full = countBelow(arithmetic.frontier, -this.rest[depth]);
      if (full > 0) report.full(arithmetic.frontier, full, depth);
      arithmetic.frontier.keep(full, arithmetic.frontier.length);
      if (arithmetic.frontier.length === 0) return;

      // What is left lies within rest[depth] of t, so even a wide instance ends in doubles.
      if (arithmetic === this.wide && this.rest[depth] < DOUBLE_LIMIT) {
        this.narrow.frontier.reset(this.wideFrontier.values);
        arithmetic = this.narrow;
      }
      const { frontier, tails, mostLevels, stepCost } = arithmetic;
      const levels = this.numbers.length - depth;
      const crowded = 2 * frontier.length > 2 ** mostLevels;
      this.effort.spend(4 * this.wide.stepCost + 2 * frontier.length * stepCost);
      if (tails[kind].has(levels) || crowded || 2 ** levels <= 2 * frontier.length) {
        if (levels > mostLevels) throw new BeyondReachError();
        if (!tails[kind].has(levels)) this.effort.spend(2 * 2 ** levels * stepCost);
        return report.meet(frontier, tails[kind].get(levels));
      }

      report.branching?.(frontier);
      frontier.spread(this.numbers[depth]);
      const open = countBelow(frontier, 0n);
      if (open < frontier.length) report.cut?.(frontier.at(open));
      frontier.keep(0, open);
    }
  }
}
