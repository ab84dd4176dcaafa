// The library's way to a count: by the counter where the rules allow, and otherwise by a walk.
import { DEFAULT_BUDGET, runAlgorithm } from './algorithms/catalogue.ts';
import { count } from './count/counter.ts';
import { LIMITS } from './limits.ts';
import { type Instance, type Solution, toProblem, toSolution } from './search/instance.ts';
import { DEFAULT_RULES, isCountable, type Rules } from './search/rules.ts';
import { solutionOf } from './search/search.ts';

export interface CountOptions {
  /** Count up to so many numbers however long it takes, if their total is below 2^53. From 48, the default, to 64. */
  readonly reach?: number;
  /** For rules that are walked and not counted: the most recursions to make. 100,000 by default, and at most 10^12. */
  readonly budget?: number;
}

function checkRange(what: string, value: number, least: number, most: number): void {
  if (!Number.isInteger(value) || value < least || value > most)
    throw new RangeError(`The ${what} is a whole number from ${least} to ${most}.`);
}

/** The result of the paper's search. Rather than guess, it throws BeyondReachError, or RangeError past the budget. */
export function solve(
  instance: Instance,
  rules: Rules = DEFAULT_RULES,
  { reach = LIMITS.defaultReach, budget = DEFAULT_BUDGET }: CountOptions = {},
): Solution {
  const problem = toProblem(instance, rules);
  checkRange('reach', reach, LIMITS.defaultReach, LIMITS.greatestReach);
  checkRange('budget', budget, 1, LIMITS.budget);
  if (!isCountable(problem)) return solutionOf(problem, runAlgorithm('paper', problem, budget));
  const { recursions, chosen } = count(problem, reach);
  return toSolution(problem, recursions, chosen);
}
