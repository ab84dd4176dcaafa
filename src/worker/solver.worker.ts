import { type Miniature, miniatureOf } from '../charts/tree/miniature.ts';
import { type Batch, solveBatch } from '../core/experiments/batch.ts';
import { cohortSolver } from '../core/experiments/cohortSolver.ts';
import { countSolutions, sharedWorkspace } from '../core/count/counter.ts';
import { unlessBeyondReach } from '../core/count/effort.ts';
import { advance, answerShare } from '../core/count/shared/questions.ts';
import { type Cohort, instanceAt } from '../core/experiments/experiment.ts';
import type { Instance, Problem } from '../core/search/instance.ts';
import { resultOf, solutionsGiven } from '../core/experiments/measure.ts';
import type { Method, Result } from '../core/experiments/result.ts';
import type { Rules } from '../core/search/rules.ts';
import { differenceOf, type Observable, observed } from '../core/sweeps/measures.ts';
import { Explorer } from '../core/tree/explorer.ts';
import { exposeWorker } from './expose.ts';

const SLICE_MILLISECONDS = 35;

const api = {
  /** Solves from `start` until `end` or until its time is up, so that the page can always change its mind. */
  solveSlice(cohort: Cohort, method: Method, start: number, end: number, observable?: Observable): Batch {
    const deadline = performance.now() + SLICE_MILLISECONDS;
    const solve = cohortSolver(cohort, method);
    const observe = (index: number): Result => {
      const [result, instance] = [solve(index), instanceAt(cohort, index)];
      return observed(
        result,
        observable === 'solutions'
          ? solutionsGiven(result, instance, method)
          : differenceOf(instance, result),
      );
    };
    return solveBatch(observable ? observe : solve, start, end, () => performance.now() > deadline);
  },
  advance,
  answerShare,
  resultOf,
  solutions: (instance: Instance, rules: Rules): bigint | null =>
    unlessBeyondReach(() => countSolutions(instance, rules)) ?? null,
  /** Null where the instance is beyond reach. */
  miniature: (problem: Problem): Miniature | null =>
    unlessBeyondReach(() => miniatureOf(new Explorer(problem, sharedWorkspace))) ?? null,
};

export type SolverApi = typeof api;
exposeWorker(api);
