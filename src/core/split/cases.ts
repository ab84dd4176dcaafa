// Solving by cases: each way to choose among a few unusual numbers leaves a simpler task for the others.
import type { Effort } from '../count/effort.ts';
import { ascending, bitWidth, greatestCommonDivisor, smaller, suffixSums, sumOf } from '../integers.ts';
import { passCost, stepsLeft } from './steps.ts';
import {
  type Found,
  type Incumbent,
  leastMiss,
  othersThan,
  placesBetween,
  remainderOf,
  type Subset,
  type SplitTask,
} from './task.ts';

/** There are at most 2^this cases. */
const FEW = 14;
/** Charged for each case, however simple. It also bounds how deep cases can lie within cases. */
const CASE_STEPS = 2 ** 19;
/** The divisors that are tried are those of a few short runs of the numbers. */
const [SAMPLES, SAMPLE_SIZE] = [24, 5];
/** A number that is this many times the total of all smaller ones is on another scale. */
const SCALE_GAP = 16n;

/** Where all numbers but a few are multiples of one divisor, as with round sums of money: those few. */
export function exceptionsIn({ numbers }: SplitTask, effort: Effort): Subset | undefined {
  const n = numbers.length;
  let exceptions: Subset | undefined;
  const tried = new Set([1n]);
  for (let sample = 0; sample < SAMPLES; sample++) {
    const start = Math.floor((sample * n) / SAMPLES);
    // Euclid's algorithm takes about one division for each bit.
    effort.spend(bitWidth(numbers[start]) * passCost([numbers[start]]));
    const divisor = numbers.slice(start, start + SAMPLE_SIZE).reduce(greatestCommonDivisor);
    if (tried.has(divisor)) continue;
    tried.add(divisor);
    effort.spend(4 * passCost(numbers));
    const places = placesBetween(0, n).filter((place) => numbers[place] % divisor !== 0n);
    if (places.length > 0 && places.length < (exceptions?.length ?? n / 3)) exceptions = places;
  }
  return exceptions;
}

/** Where a few numbers are far larger than all the others together: those few. */
export function outliersIn({ numbers }: SplitTask): Subset | undefined {
  const rest = suffixSums(numbers);
  const count = placesBetween(1, Math.min(FEW + 1, numbers.length)).findLast(
    (place) => numbers[place - 1] >= SCALE_GAP * rest[place],
  );
  return count === undefined ? undefined : placesBetween(0, count);
}

/** One subset of `few` for each of their sums. Undefined if those are too many. */
function choicesAmong({ numbers }: SplitTask, few: Subset, effort: Effort): Map<bigint, Subset> | undefined {
  const choices = new Map<bigint, Subset>([[0n, []]]);
  for (const place of few) {
    effort.spend(4 * choices.size * passCost([numbers[0]]));
    for (const [sum, subset] of [...choices])
      if (!choices.has(sum + numbers[place])) choices.set(sum + numbers[place], [...subset, place]);
    if (choices.size > 2 ** FEW) return undefined;
  }
  return choices;
}

/** Takes the cases in the order of their lower bounds, until those that are left cannot beat `best`. */
export function solveByCases(
  best: Incumbent,
  few: Subset,
  effort: Effort,
  solve: (task: SplitTask) => Found,
): void {
  const { task } = best;
  const choices = choicesAmong(task, few, effort);
  if (!choices) return;
  const others = othersThan(few, task.numbers.length);
  const values = others.map((place) => task.numbers[place]);
  const [divisor, total] = [values.reduce(greatestCommonDivisor, 0n), sumOf(values)];
  const cases = [...choices]
    .map(([sum, subset]) => ({ subset, lowerBound: leastMiss(task.quarters, sum, divisor, sum + total) }))
    .sort((a, b) => ascending(a.lowerBound, b.lowerBound));
  best.raiseBound(cases[0].lowerBound);
  // The least lower bound of a case whose answer is not proven.
  let unsettled = best.miss;
  for (const { subset, lowerBound } of cases) {
    if (best.proven || lowerBound >= best.miss) break;
    if (stepsLeft(effort) < CASE_STEPS) return;
    effort.spend(CASE_STEPS);
    const left = remainderOf(task, subset, others);
    const answer = solve(left.task);
    best.offer(left.restore(answer.subset));
    if (!answer.proven) unsettled = smaller(unsettled, lowerBound);
  }
  best.raiseBound(smaller(unsettled, best.miss));
}
