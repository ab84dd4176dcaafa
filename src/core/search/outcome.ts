import type { Problem } from './instance.ts';

/** In the order they are tested. `beyond reach` stands for an instance that could not be counted. */
export const OUTCOMES = ['exact', 'dominant', 'odd total', 'no exact subset', 'beyond reach'] as const;
export type Outcome = (typeof OUTCOMES)[number];

export const EXACT = OUTCOMES.indexOf('exact');
export const BEYOND_REACH = OUTCOMES.indexOf('beyond reach');

/** An index into OUTCOMES. */
export function outcomeCode(exact: boolean, dominant: boolean, fractionalTarget: boolean): number {
  return exact ? 0 : dominant ? 1 : fractionalTarget ? 2 : 3;
}

export const hasDominantNumber = ({ numbers, twiceTarget }: Problem): boolean =>
  2n * numbers[0] > twiceTarget;

export function outcomeOf(problem: Problem, exact: boolean): Outcome {
  return OUTCOMES[outcomeCode(exact, hasDominantNumber(problem), problem.twiceTarget % 2n === 1n)];
}
