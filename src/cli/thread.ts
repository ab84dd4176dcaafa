import { parentPort, workerData } from 'node:worker_threads';
import { advance, answerShare } from '../core/count/shared/questions.ts';
import { measure, type Measured } from '../core/experiments/measure.ts';
import type { Method } from '../core/experiments/result.ts';
import type { Instance } from '../core/search/instance.ts';
import { rowMaker, type RowRange, type RunRows, type RunJob } from './runRows.ts';
import { reportWalked } from './walkProgress.ts';

/** What each thread is given when it starts. */
export interface ThreadData {
  readonly job?: RunJob;
  readonly walked: Float64Array;
}

const { job, walked } = (workerData ?? {}) as ThreadData;
const onProgress = (visits: number): void => reportWalked(walked, visits);
let makeRows: ReturnType<typeof rowMaker> | undefined;

const api = {
  rows: (range: RowRange): RunRows => (makeRows ??= rowMaker(job!, onProgress))(range),
  measure: (instance: Instance, method: Method): Measured => measure(instance, method, undefined, onProgress),
  advance,
  answerShare,
};

export type ThreadApi = typeof api;

parentPort?.on('message', ([name, ...given]: [keyof ThreadApi, ...never[]]) => {
  const answer = (api[name] as (...given: never[]) => unknown)(...given);
  onProgress(0);
  parentPort?.postMessage(answer);
});
