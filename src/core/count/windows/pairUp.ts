// Pairs two streams of sums by moving a window over their values. Windows are independent: any stretch of values
// can be done by itself, which gives progress, a place to stop, and work for several threads.
import { clamp } from '../../integers.ts';
import type { Effort } from '../effort.ts';
import type { Nearest } from './nearest.ts';
import type { Stream } from './stream.ts';
import { Window } from './window.ts';

/** The `part`th of so many, from 0. */
export interface Share {
  readonly part: number;
  readonly parts: number;
}

export const WHOLE: Share = { part: 0, parts: 1 };

export interface Pairing {
  readonly effort: Effort;
  readonly nearest?: Nearest;
  /** Only `nearest` is wanted, so the pass may end once nothing can improve it. */
  readonly stopsEarly?: boolean;
  /** The right sums to take; all of them by default. */
  readonly range?: readonly [from: number, to: number];
}

/** Small enough for the fastest caches, yet with some dozen sums for each offset. */
const bucketsFor = (left: Stream, right: Stream): number =>
  Math.min(
    2 ** Math.ceil(Math.log2(left.size)),
    clamp(32 * Math.max(left.offsets.length, right.offsets.length), 2 ** 13, 2 ** 17),
  );

let spare: Window | undefined;

function windowFor(left: Stream, right: Stream): Window {
  const buckets = bucketsFor(left, right);
  if (spare?.buckets !== buckets || spare.mostOffsets < left.offsets.length)
    spare = new Window(buckets, left.offsets.length);
  return spare;
}

/** The stretch of values that holds a share of the work. */
export function rangeOf(left: Stream, right: Stream, { part, parts }: Share): [number, number] {
  if (parts === 1) return [-Infinity, Infinity];
  const workBelow = (value: number): number => left.countBelow(value) + right.countBelow(value);
  const [start, end] = [Math.max(left.lowest, right.lowest), Math.min(left.highest, right.highest)];
  const [before, all] = [workBelow(start), workBelow(end)];
  const boundary = (at: number): number => {
    if (at === 0 || at === parts) return at === 0 ? -Infinity : Infinity;
    let [low, high] = [start, Math.max(start, end)];
    // Shares need only be about equal, but neighbours must agree on their boundary.
    for (let step = 0; step < 16; step++) {
      const middle = Math.floor(low / 2 + high / 2);
      if (workBelow(middle) < before + ((all - before) * at) / parts) low = middle;
      else high = middle;
    }
    return low;
  };
  return [boundary(part), boundary(part + 1)];
}

/** The pairs in which the left sum is below the right one. The streams must not have passed the range's start. */
export function pairUp(left: Stream, right: Stream, { effort, nearest, stopsEarly, range }: Pairing): bigint {
  const [from, to] = range ?? [-Infinity, Infinity];
  const end = Math.min(to, Math.min(left.highest, right.highest) + 1);
  const window = windowFor(left, right);
  left.passed.fill(0);
  right.passed.fill(0);
  right.skipTo(from);
  let below = left.skipTo(from);
  let pairs = 0n;

  /** The nearest pair with a sum on each side of where the streams stand. */
  const lookAcross = (): void => {
    if (!nearest || nearest.bound < 0) return;
    nearest.offer(left.last(), right.next());
    nearest.offer(left.next(), right.last());
  };
  /** Over a stretch in which no left sum is below a right one. */
  const leapTo = (limit: number): void => {
    effort.spend(16 * (left.offsets.length + right.offsets.length));
    pairs += BigInt(below) * BigInt(right.skipTo(limit));
    below += left.skipTo(limit);
    lookAcross();
  };

  lookAcross();
  let at = from;
  let width = (left.highest - left.lowest) * Math.min(1, window.buckets / left.size);
  for (let isSparse = true; at < end && !(stopsEarly && nearest!.bound < 0);) {
    if (isSparse) {
      const start = Math.min(end, Math.max(left.next(), right.next()));
      if (start > at) leapTo((at = start));
      if (at === end) break;
    }
    const high = Math.min(end, at + Math.max(1, Math.floor(width)));
    if (window.fill(left, at, high)) {
      window.pairWith(right, nearest);
      effort.spend(window.buckets / 2 + window.count + window.met);
      pairs += BigInt(below) * BigInt(window.met) + BigInt(window.pairs);
      below += window.count;
      lookAcross();
      isSparse = window.count === 0 || window.met === 0;
      width = (high - at) * Math.min(2, window.buckets / window.count);
      at = high;
    } else if (high - at > 1) {
      effort.spend(2 * window.buckets);
      width = (high - at) / 4;
    } else {
      // They are all equal, which no narrowing splits.
      nearest?.offer(at, right.next());
      leapTo((at = high));
      isSparse = true;
    }
  }
  // One stream has ended, so what is left of the other needs no window.
  if (end < to) leapTo(to);
  return pairs;
}
