// A thread takes one call at a time, so the next message from it is the answer. The page's comlink is no help here:
// it is no faster, and would need more code than this to notice a thread's death and to let the process end.
import { once } from 'node:events';
import { availableParallelism, totalmem } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { workerCount } from '../core/limits.ts';
import type { ThreadApi, ThreadData } from './thread.ts';

export const defaultThreads = (): number =>
  workerCount(availableParallelism(), Math.min(totalmem(), process.constrainedMemory() || Infinity));

export type Call = <Name extends keyof ThreadApi>(
  name: Name,
  ...given: Parameters<ThreadApi[Name]>
) => Promise<ReturnType<ThreadApi[Name]>>;

/** Calls thread.ts in up to `size` threads, started as they are needed and each given `workerData` once. */
export function threadPool(size: number, workerData: ThreadData): Call {
  const idle: (Worker | undefined)[] = Array.from({ length: size });
  const waiting: ((worker: Worker) => void)[] = [];
  return async (name, ...given) => {
    const free = idle.length > 0 ? idle.pop() : await new Promise<Worker>((lend) => waiting.push(lend));
    const worker = free ?? new Worker(join(__dirname, 'thread.cjs'), { workerData });
    worker.postMessage([name, ...given]);
    const [answer] = await once(worker, 'message');
    worker.unref();
    if (waiting.length > 0) waiting.shift()!(worker);
    else idle.push(worker);
    return answer;
  };
}
