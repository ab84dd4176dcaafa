import { parentPort, workerData } from 'node:worker_threads';
import { rowMaker, type RowRange } from './runRows.ts';

const makeRows = rowMaker(workerData);
parentPort?.on('message', (range: RowRange) => parentPort?.postMessage(makeRows(range)));
