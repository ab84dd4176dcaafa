import { type Batch, solveBatch } from '../core/batch.ts';
import { cohortSolver } from '../core/cohortSolver.ts';
import type { Cohort } from '../core/experiment.ts';
import type { Method } from '../core/result.ts';
import { exposeWorker } from './expose.ts';

const SLICE_MILLISECONDS = 35;

const api = {
  /** Solves from `start` until `end` or until its time is up, so that the page can always change its mind. */
  solveSlice(cohort: Cohort, method: Method, start: number, end: number): Batch {
    const deadline = performance.now() + SLICE_MILLISECONDS;
    return solveBatch(cohortSolver(cohort, method), start, end, () => performance.now() > deadline);
  },
};

export type SolverApi = typeof api;
exposeWorker(api);
