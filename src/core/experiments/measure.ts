import { ALGORITHM_FACTS, type Algorithm } from '../algorithms/catalogue.ts';
import { findSplit, type Split } from '../algorithms/bestSplit.ts';
import { completeGreedy, greedy } from '../algorithms/greedy.ts';
import { completeKarmarkarKarp, karmarkarKarp } from '../algorithms/karmarkarKarp.ts';
import { type Attempt, isProvablyOptimal } from '../algorithms/partition.ts';
import { priorityQueueSearch } from '../algorithms/priorityQueue.ts';
import { type Count, count, countSolutions } from '../count/counter.ts';
import { unlessBeyondReach } from '../count/effort.ts';
import { type Instance, pick, type Problem, toProblem } from '../search/instance.ts';
import { sumOf } from '../integers.ts';
import { BEYOND_REACH, outcomeOf, OUTCOMES } from '../search/outcome.ts';
import { AT_LEAST, HEURISTIC, type Method, outcomeIn, type Result, UNCOUNTED } from './result.ts';
import type { Rules } from '../search/rules.ts';
import { twiceDistance } from '../search/search.ts';

const RUN: Record<Exclude<Algorithm, 'paper'>, (problem: Problem, budget: number) => Attempt> = {
  queue: priorityQueueSearch,
  'complete-greedy': completeGreedy,
  'complete-kk': completeKarmarkarKarp,
  greedy,
  kk: karmarkarKarp,
};

/** The result of the paper's search, given its count. */
export function resultOf(problem: Problem, { recursions, chosen }: Count): Result {
  return { work: recursions, status: outcomeGiven(problem, chosen), chosen };
}

const missOf = (problem: Problem, chosen: bigint): bigint =>
  twiceDistance(problem, sumOf(pick(problem.numbers, chosen)));
const outcomeGiven = (problem: Problem, optimal: bigint): number =>
  OUTCOMES.indexOf(outcomeOf(problem, missOf(problem, optimal) === 0n));

function optimumOf(problem: Problem): bigint | undefined {
  const { chosen, proven = true } =
    unlessBeyondReach((): Count & Partial<Split> => count(problem)) ?? findSplit(problem);
  return proven ? chosen : undefined;
}

/** Runs the method's algorithm on an instance. One beyond `reach` is flagged, and gets the best split that is found. */
export function measure(instance: Instance, method: Method, reach?: number): Result {
  const problem = toProblem(instance, method);
  if (method.algorithm === 'paper') {
    const counted = unlessBeyondReach(() => count(problem, reach));
    if (counted) return resultOf(problem, counted);
    const { chosen, proven } = findSplit(problem);
    return { work: 0, status: BEYOND_REACH | UNCOUNTED | (proven ? 0 : HEURISTIC), chosen };
  }

  const { chosen, nodes, finished } = RUN[method.algorithm](problem, method.budget);
  const { exact } = ALGORITHM_FACTS[method.algorithm];
  const proven = (exact && finished) || isProvablyOptimal(problem, sumOf(pick(problem.numbers, chosen)));
  const optimal = proven ? chosen : optimumOf(problem);
  const excess = optimal === undefined ? undefined : missOf(problem, chosen) - missOf(problem, optimal);
  const status =
    (optimal === undefined ? BEYOND_REACH : outcomeGiven(problem, optimal)) | (excess === 0n ? 0 : HEURISTIC);
  if (exact) return { work: nodes, status: status | (finished ? 0 : AT_LEAST), chosen };
  return { work: excess ?? 0, status: status | (excess === undefined ? UNCOUNTED : 0), chosen };
}

/** How many subsets hit t; undefined beyond reach. Any outcome but an exact hit says that none does. */
export function solutionsGiven({ status }: Result, instance: Instance, rules: Rules): bigint | undefined {
  const outcome = outcomeIn(status);
  return outcome === 'exact' || outcome === 'beyond reach'
    ? unlessBeyondReach(() => countSolutions(instance, rules))
    : 0n;
}
