// Meet in the middle (Horowitz and Sahni, 1974), with the top half pruned as it grows.
// Halves that would be long are not built, but met through windows.
import { absolute, bitWidth, clamp, DOUBLE_LIMIT, powerOfTwo, smaller } from '../integers.ts';
import { BeyondReachError, type Effort, wideStepCost } from './effort.ts';
import { NarrowSums } from './narrowSums.ts';
import { countBelow, type SortedSums } from './sortedSums.ts';
import { nearerMiss, type Subtrees, suffixSums, type Survey } from './subtrees.ts';
import { type TailKind, Tails } from './tails.ts';
import { WideSums } from './wideSums.ts';
import { Meeting } from './windows/meeting.ts';
import { Nearest } from './windows/nearest.ts';
import { type Share, WHOLE } from './windows/pairUp.ts';

/** The large buffers, kept between instances. One `Halves` may use a workspace at a time. */
export class Workspace {
  readonly frontier = new NarrowSums();
  readonly subsets = new NarrowSums();
  readonly visits = new NarrowSums();
  readonly list = new NarrowSums();

  /** `forBrowsing` spends memory on whole halves, which make many questions about one tree quick. */
  constructor(readonly forBrowsing = false) {}
}

export interface HalvesOptions {
  /** Windows may be used, however long they take. Without them, halves of over 24 numbers are beyond reach. */
  readonly windows: boolean;
  /** The answers cover this share of the windows, and the first share all else too. */
  readonly share?: Share;
  /** Numbers in the longest sorted list. Tests lower it, to meet windows in small trees. */
  readonly listLevels?: number;
}

/** 8 MB. A frontier that pruning keeps from doubling may grow to this, whatever the list's length. */
const MOST_LIST_LEVELS = 20;
/** The length from which a frontier's future can be counted cheaply. */
const LOOK_AHEAD = 2 ** 12;
/** Short lists stay in the cache, but each halving doubles the offsets, which every window must go through. */
const listLevelsFor = (n: number): number => clamp(Math.ceil(n / 2) - 7, 16, MOST_LIST_LEVELS);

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
  /** Left out, short halves are met through windows too. */
  meet?(frontier: SortedSums, tail: SortedSums): void;
  meetInWindows(meeting: Meeting, depth: number): void;
}

export class Halves implements Subtrees {
  private readonly rest: bigint[];
  private readonly narrow: Arithmetic;
  private readonly wide: Arithmetic;
  private readonly wideFrontier = new WideSums();
  private readonly listLevels: number;
  readonly survey?: () => Survey;

  constructor(
    private readonly numbers: readonly bigint[],
    private readonly effort: Effort,
    private readonly workspace: Workspace,
    private readonly options: HalvesOptions,
  ) {
    this.rest = suffixSums(numbers);
    const hasShortLists = options.windows && !workspace.forBrowsing;
    this.listLevels = options.listLevels ?? listLevelsFor(numbers.length);
    if (hasShortLists && this.rest[0] < DOUBLE_LIMIT) this.survey = () => this.surveyAll();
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
      mostLevels: hasShortLists ? this.listLevels : NarrowSums.MOST_LEVELS,
      stepCost: 1,
    };
    this.wide = {
      frontier: this.wideFrontier,
      tails: tails(new WideSums(), new WideSums(), () => new WideSums()),
      mostLevels: WideSums.mostLevels(bits),
      stepCost: wideStepCost(bits),
    };
  }

  private get isFirstShare(): boolean {
    return (this.options.share ?? WHOLE).part === 0;
  }

  private fullSize(count: number, depth: number): bigint {
    return BigInt(count) * (powerOfTwo(this.numbers.length - depth) - 1n);
  }

  size(depth: number, room: bigint): bigint {
    let [above, inWindows] = [0n, 0n];
    this.sweep(depth, room, 'visits', {
      full: (_, count, level) => (above += this.fullSize(count, level)),
      branching: (frontier) => (above += BigInt(frontier.length)),
      meet: (frontier, tail) => (above += BigInt(frontier.countNegativePairs(tail))),
      meetInWindows: (meeting) => (inWindows = meeting.countVisits()),
    });
    return inWindows + (this.isFirstShare ? above : 0n);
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
      meetInWindows: (meeting) => consider(meeting.nearestMiss() ?? nearest),
    });
    return nearest;
  }

  /** The subsets, the empty one included, whose sum is below `room`. */
  subsetsBelow(room: bigint): bigint {
    let subsets = 0n;
    this.sweep(0, room, 'subsets', {
      full: (_, count, level) => (subsets += this.fullSize(count, level) + BigInt(count)),
      meet: (frontier, tail) => (subsets += BigInt(frontier.countNegativePairs(tail))),
      meetInWindows: (meeting) => (subsets += meeting.countSubsets()),
    });
    return subsets;
  }

  /** The visits' sums are the subsets without the last number, and every split has one such pile. */
  private surveyAll(): Survey {
    const total = this.rest[0];
    const [room, odd] = [(total + 1n) / 2n, total % 2n];
    let [above, inWindows, pruned] = [0n, 0n, total];
    let met: Omit<Survey, 'size'> | undefined;
    const consider = (miss: bigint): void => void (pruned = smaller(pruned, absolute(2n * miss + odd)));
    this.sweep(0, room, 'visits', {
      full: (frontier, count, level) => {
        above += this.fullSize(count, level);
        consider(frontier.at(count - 1) + this.rest[level]);
      },
      branching: (frontier) => (above += BigInt(frontier.length)),
      cut: consider,
      meetInWindows: (meeting, depth) => {
        const nearest = new Nearest(odd === 1n ? 1 : 0, true);
        inWindows = meeting.countVisits(nearest);
        if (nearest.miss === Infinity) return;
        const optimum = absolute(2n * BigInt(nearest.miss) + odd);
        met = {
          optimum,
          subsets:
            optimum < pruned
              ? meeting.subsetsOf(nearest, this.numbers.slice(0, depth).map(Number), Number(room))
              : undefined,
        };
      },
    });
    const size = inWindows + (this.isFirstShare ? above : 0n);
    return met && met.optimum < pruned ? { size, ...met } : { size, optimum: pruned, subsets: undefined };
  }

  /** Goes down level by level until the frontier is empty, or as long as the tail that is left, or too long. */
  private sweep(depth: number, room: bigint, kind: TailKind, report: Sweep): void {
    let arithmetic = this.wide;
    arithmetic.frontier.reset([-room]);
    for (let before = 1; ; depth++) {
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
      const hasWindows = this.options.windows && arithmetic === this.narrow;
      const isPruned = hasWindows && frontier.length < 1.8 * before;
      const crowded = 2 * frontier.length > 2 ** Math.max(mostLevels, isPruned ? MOST_LIST_LEVELS : 0);
      this.effort.spend(4 * this.wide.stepCost + 2 * frontier.length * stepCost);
      if (tails[kind].has(levels) || crowded || 2 ** levels <= 2 * frontier.length) {
        if (hasWindows && (levels > mostLevels || !report.meet))
          return report.meetInWindows(this.meetingAt(depth), depth);
        if (levels > mostLevels) throw new BeyondReachError();
        if (!tails[kind].has(levels)) this.effort.spend(2 * 2 ** levels * stepCost);
        return report.meet!(frontier, tails[kind].get(levels));
      }

      if (!this.options.windows && before < LOOK_AHEAD && frontier.length >= LOOK_AHEAD)
        this.refuseIfHopeless(frontier, depth);
      report.branching?.(frontier);
      before = frontier.length;
      frontier.spread(this.numbers[depth]);
      const open = countBelow(frontier, 0n);
      if (open < frontier.length) report.cut?.(frontier.at(open));
      frontier.keep(0, open);
    }
  }

  /** Counts what the frontier will grow to, rather than spend time and memory on finding that it is too long. */
  private refuseIfHopeless(frontier: SortedSums, depth: number): void {
    const most = NarrowSums.MOST_LEVELS;
    const end = Math.min(
      depth + most + 2 - Math.floor(Math.log2(frontier.length)),
      this.numbers.length - most - 1,
    );
    if (end <= depth) return;
    const pairsBelow = (start: bigint): number => {
      const sums: SortedSums = frontier instanceof NarrowSums ? new NarrowSums() : new WideSums();
      sums.reset([start]);
      for (const number of this.numbers.slice(depth, end)) sums.spread(number);
      return frontier.countNegativePairs(sums);
    };
    if (2 * (pairsBelow(0n) - pairsBelow(this.rest[end])) > 2 ** most) throw new BeyondReachError();
  }

  private meetingAt(depth: number): Meeting {
    const { workspace, effort, listLevels } = this;
    const below = this.numbers.slice(depth).map(Number);
    return new Meeting(workspace.frontier.filled(), below, {
      effort,
      listLevels,
      buffer: workspace.list,
      share: this.options.share ?? WHOLE,
    });
  }
}
