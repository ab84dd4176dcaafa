import { ALGORITHM_FACTS, type Algorithm } from './algorithms/catalogue.ts';
import { completeGreedy, greedy } from './algorithms/greedy.ts';
import { completeKarmarkarKarp, karmarkarKarp } from './algorithms/karmarkarKarp.ts';
import { type Attempt, isProvablyOptimal } from './algorithms/partition.ts';
import { priorityQueueSearch } from './algorithms/priorityQueue.ts';
import { type Count, count } from './count/counter.ts';
import { unlessBeyondReach } from './count/effort.ts';
import { type Instance, pick, type Problem, toProblem } from './instance.ts';
import { sumOf } from './integers.ts';
import { BEYOND_REACH, outcomeOf, OUTCOMES } from './outcome.ts';
import { AT_LEAST, HEURISTIC, type Method, type Result, UNCOUNTED } from './result.ts';
import { twiceDistance } from './search.ts';

const RUN: Record<Exclude<Algorithm, 'paper'>, (problem: Problem, budget: number) => Attempt> = {
  queue: priorityQueueSearch,
  'complete-greedy': completeGreedy,
  'complete-kk': completeKarmarkarKarp,
  greedy,
  kk: karmarkarKarp,
};

const countIfReachable = (problem: Problem): Count | undefined => unlessBeyondReach(() => count(problem));

/** Runs the method's algorithm on an instance. One beyond reach is flagged, and gets the Karmarkar–Karp split. */
export function measure(instance: Instance, method: Method): Result {
  const problem = toProblem(instance, method);
  const bestOf = (chosen: bigint): bigint => sumOf(pick(problem.numbers, chosen));
  const missOf = (chosen: bigint): bigint => twiceDistance(problem, bestOf(chosen));
  const outcomeGiven = (optimal: bigint): number =>
    OUTCOMES.indexOf(outcomeOf(problem, missOf(optimal) === 0n));

  if (method.algorithm === 'paper') {
    const counted = countIfReachable(problem);
    if (counted)
      return { work: counted.recursions, status: outcomeGiven(counted.chosen), chosen: counted.chosen };
    const { chosen } = karmarkarKarp(problem);
    const doubt = isProvablyOptimal(problem, bestOf(chosen)) ? 0 : HEURISTIC;
    return { work: 0, status: BEYOND_REACH | UNCOUNTED | doubt, chosen };
  }

  const { chosen, nodes, finished } = RUN[method.algorithm](problem, method.budget);
  const { exact } = ALGORITHM_FACTS[method.algorithm];
  const proven = (exact && finished) || isProvablyOptimal(problem, bestOf(chosen));
  const optimal = proven ? chosen : countIfReachable(problem)?.chosen;
  const excess = optimal === undefined ? undefined : missOf(chosen) - missOf(optimal);
  const status =
    (optimal === undefined ? BEYOND_REACH : outcomeGiven(optimal)) | (excess === 0n ? 0 : HEURISTIC);
  if (exact) return { work: nodes, status: status | (finished ? 0 : AT_LEAST), chosen };
  return { work: excess ?? 0, status: status | (excess === undefined ? UNCOUNTED : 0), chosen };
}
