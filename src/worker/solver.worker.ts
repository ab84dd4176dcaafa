import { type Miniature, miniatureOf } from '../charts/tree/miniature.ts';
import { type Batch, solveBatch } from '../core/batch.ts';
import { cohortSolver } from '../core/cohortSolver.ts';
import { sharedWorkspace } from '../core/count/counter.ts';
import { unlessBeyondReach } from '../core/count/effort.ts';
import type { Cohort } from '../core/experiment.ts';
import type { Problem } from '../core/instance.ts';
import type { Method } from '../core/result.ts';
import { Explorer } from '../core/tree/explorer.ts';
import { exposeWorker } from './expose.ts';

const SLICE_MILLISECONDS = 35;

const api = {
  /** Solves from `start` until `end` or until its time is up, so that the page can always change its mind. */
  solveSlice(cohort: Cohort, method: Method, start: number, end: number): Batch {
    const deadline = performance.now() + SLICE_MILLISECONDS;
    return solveBatch(cohortSolver(cohort, method), start, end, () => performance.now() > deadline);
  },
  /** Null where the instance is beyond reach. */
  miniature: (problem: Problem): Miniature | null =>
    unlessBeyondReach(() => miniatureOf(new Explorer(problem, sharedWorkspace))) ?? null,
};

export type SolverApi = typeof api;
exposeWorker(api);
