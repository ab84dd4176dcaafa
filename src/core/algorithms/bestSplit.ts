// The optimum without the count. A difference of at most 1 proves itself, and so does a search that is complete.
// Two halves meet through windows, from the middle outwards; beyond what that holds, differencing shortens the list first.
import { Effort, unlessBeyondReach } from '../count/effort.ts';
import { NarrowSums } from '../count/narrowSums.ts';
import { Nearest } from '../count/windows/nearest.ts';
import { pairUp } from '../count/windows/pairUp.ts';
import { subsetFinder } from '../count/windows/sides.ts';
import { Stream, subsetSums } from '../count/windows/stream.ts';
import { type Instance, pick, type Problem, toProblem } from '../search/instance.ts';
import { clamp, DOUBLE_LIMIT, powerOfTwo, sumOf } from '../integers.ts';
import { DEFAULT_RULES, type Rules } from '../search/rules.ts';
import { twiceDistance } from '../search/search.ts';
import { joinLargestOf, karmarkarKarp, pileOf, type Term } from './differencing.ts';
import { isProvablyOptimal, toPartition } from './partition.ts';

const MOST_TERMS = 63;
/** Enough for a complete search of 57 numbers, and a few seconds. */
const MOST_STEPS = 2 ** 30;
/** For a search that can neither be completed nor expect a perfect split. */
const TOKEN_STEPS = 2 ** 22;

/** Each of the numbers' subsets, times `sign`, plus `start`. */
function streamOf(numbers: readonly number[], sign: 1 | -1, start: number): Stream {
  const listed = Math.min(numbers.length, clamp(numbers.length - 8, 14, 20));
  const list = new NarrowSums();
  list.reset([sign > 0 ? 0n : -sumOf(numbers.slice(0, listed).map(BigInt))]);
  for (const number of numbers.slice(0, listed)) list.spread(number);
  return new Stream(
    subsetSums(
      numbers.slice(listed).map((number) => sign * number),
      start,
    ),
    list.filled(),
  );
}

function stepsFor(values: readonly number[]): number {
  const sums = 2 ** (values.length / 2);
  // The sums of a half spread over about this many whole numbers.
  const spread = 2 * Math.hypot(...values);
  return Math.min(3 * sums, (20 * spread) / sums) <= MOST_STEPS ? MOST_STEPS : TOKEN_STEPS;
}

/** The pile of the last and largest of ascending values, whose total is below 2^54. */
function searchPile(values: readonly bigint[]): { inside: Set<number>; isComplete: boolean } {
  const last = values.length - 1;
  const total = sumOf(values);
  const places = [0, 1].map((side) =>
    [...values.keys()].filter((place) => place < last && place % 2 === side),
  );
  const [leftNumbers, rightNumbers] = places.map((side) => side.map((place) => Number(values[place])));
  // Both sides are moved to lie round 0, where doubles hold them exactly.
  const middle = sumOf(places[0].map((place) => values[place])) / 2n;
  const [leftStart, rightStart] = [Number(-middle), Number((total + 1n) / 2n - values[last] - middle)];
  const [left, right] = [streamOf(leftNumbers, 1, leftStart), streamOf(rightNumbers, -1, rightStart)];

  const nearest = new Nearest(total % 2n === 1n ? 1 : 0, false);
  const effort = new Effort(stepsFor([...leftNumbers, ...rightNumbers]));
  const densest = Math.round((right.lowest + right.highest) / 4);
  const isComplete = unlessBeyondReach(() => {
    for (const range of [
      [densest, Infinity],
      [-Infinity, densest],
    ] as const)
      if (nearest.bound >= 0) pairUp(left, right, { effort, nearest, stopsEarly: true, range });
    return true;
  });
  const [[x, y]] = nearest.pairs!;
  const subsets = [
    subsetFinder(leftNumbers)(x - leftStart, 1)[0],
    subsetFinder(rightNumbers)(rightStart - y, 1)[0],
  ];
  const inside = places.flatMap((side, at) => side.filter((_, bit) => subsets[at] & powerOfTwo(bit)));
  return { inside: new Set([last, ...inside]), isComplete: isComplete ?? false };
}

export interface Split {
  /** Bit i is set when numbers[i] is in the subset. */
  readonly chosen: bigint;
  readonly proven: boolean;
}

/** The effort is bounded in steps, so the answer is the same on every machine. `mostTerms` is for tests. */
export function findSplit(problem: Problem, mostTerms = MOST_TERMS): Split {
  const sumFor = (chosen: bigint): bigint => sumOf(pick(problem.numbers, chosen));
  const { chosen: quick } = karmarkarKarp(problem);
  if (isProvablyOptimal(problem, sumFor(quick))) return { chosen: quick, proven: true };

  const { items, subsetFrom } = toPartition(problem);
  const terms: Term[] = items.toReversed();
  let total = sumOf(items.map(({ value }) => value));
  while (terms.length > 1 && (terms.length > mostTerms || total >= 2n * DOUBLE_LIMIT))
    total -= 2n * joinLargestOf(terms, false).join.smaller.value;
  // With a term that outweighs the others, differencing has nothing left to choose.
  if (2n * terms[terms.length - 1].value >= total) return { chosen: quick, proven: false };

  const { inside, isComplete } = searchPile(terms.map(({ value }) => value));
  const found = subsetFrom(pileOf(terms, (place) => inside.has(place)));
  const chosen =
    twiceDistance(problem, sumFor(found)) < twiceDistance(problem, sumFor(quick)) ? found : quick;
  return {
    chosen,
    proven: (isComplete && terms.length === items.length) || isProvablyOptimal(problem, sumFor(chosen)),
  };
}

export interface BestSplit {
  readonly best: bigint;
  /** Descending. */
  readonly subset: readonly bigint[];
  readonly exact: boolean;
  /** No subset is nearer to t. Otherwise this is the best that was found. */
  readonly proven: boolean;
}

/** A subset whose sum is nearest to t, for instances too large to count. Of several, it need not be the search's own. */
export function bestSplit(instance: Instance, rules: Rules = DEFAULT_RULES): BestSplit {
  const problem = toProblem(instance, rules);
  const { chosen, proven } = findSplit(problem);
  const subset = pick(problem.numbers, chosen);
  const best = sumOf(subset);
  return { best, subset, exact: 2n * best === problem.twiceTarget, proven };
}
