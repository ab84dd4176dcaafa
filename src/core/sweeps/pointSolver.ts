import { cohortSolver } from '../experiments/cohortSolver.ts';
import { type Cohort, instanceAt } from '../experiments/experiment.ts';
import { solutionsGiven } from '../experiments/measure.ts';
import type { Method, Result } from '../experiments/result.ts';
import { type Observable, observe } from './measures.ts';

/** As `cohortSolver`, with the observable, if there is one, in place of each result's work. */
export function pointSolver(
  cohort: Cohort,
  method: Method,
  observable?: Observable,
  onProgress?: (visits: number) => void,
): (index: number) => Result {
  const solve = cohortSolver(cohort, method, undefined, onProgress);
  if (!observable) return solve;
  return (index) => {
    const [result, instance] = [solve(index), instanceAt(cohort, index)];
    return observe(observable, instance, method, result, () => solutionsGiven(result, instance, method));
  };
}
