import { WorkerPool } from './pool.ts';
import type { TreeApi } from './tree.worker.ts';
import { spawn } from './spawn.ts';

/** A tree worker is kept through two idle minutes, since a new one must count or record its tree again. */
const IDLE_MILLISECONDS = 120_000;

const treePool = (): WorkerPool<TreeApi> => new WorkerPool(() => spawn('tree'), 1, IDLE_MILLISECONDS);

/** A worker for each of the two searches that can be compared: each keeps its tree's sums at hand. */
export const treeWorkers = [treePool(), treePool()];

/** Curves are slow on large trees, and must not hold up scrubbing. */
export const curveWorker = treePool();
