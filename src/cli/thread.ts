import { parentPort, workerData } from 'node:worker_threads';
import { advance, answerShare } from '../core/count/shared/questions.ts';
import { rowMaker, type RowRange, type Rows } from './runRows.ts';

let makeRows: ReturnType<typeof rowMaker> | undefined;

const api = {
  rows: (range: RowRange): Rows => (makeRows ??= rowMaker(workerData))(range),
  advance,
  answerShare,
};

export type ThreadApi = typeof api;

parentPort?.on('message', ([name, ...given]: [keyof ThreadApi, ...never[]]) =>
  parentPort?.postMessage((api[name] as (...given: never[]) => unknown)(...given)),
);
