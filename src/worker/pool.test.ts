import { expose } from 'comlink';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { WorkerFailure } from './handle.ts';
import { WorkerPool } from './pool.ts';

/** Real comlink over a pair of event targets. Each call to `work` ends when the test says so. */
function setUp(size) {
  const workers = [];
  const calls = [];
  const spawn = vi.fn(() => {
    const [worker, inside] = [new EventTarget(), new EventTarget()];
    const sendTo = (target) => (data) =>
      worker.isEnded || queueMicrotask(() => target.dispatchEvent(new MessageEvent('message', { data })));
    Object.assign(worker, {
      isEnded: false,
      postMessage: sendTo(inside),
      terminate: () => (worker.isEnded = true),
    });
    inside.postMessage = sendTo(worker);
    const work = (name) => new Promise((finish, fail) => calls.push({ name, finish, fail }));
    expose({ work, holdLock: () => undefined }, inside);
    workers.push(worker);
    return worker;
  });
  const pool = new WorkerPool(spawn, size);
  /** Gives the answer, or the error. */
  const run = (name, signal) => pool.run((api) => api.work(name), signal).catch((error) => error);
  const runFor = async (milliseconds) => {
    const answer = run('timed');
    await wait(milliseconds);
    calls.at(-1).finish('done');
    return answer;
  };
  return { pool, spawn, workers, calls, run, runFor };
}

const wait = (milliseconds = 0) => vi.advanceTimersByTimeAsync(milliseconds);
const namesOf = (calls) => calls.map(({ name }) => name);
/** For each worker, what the browser calls once that worker's lock is free. */
let lockRequests;

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
  lockRequests = [];
  vi.stubGlobal('navigator', { locks: { request: (_, granted) => void lockRequests.push(granted) } });
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test('workers start when needed, no more than the size, and further calls wait their turn', async () => {
  const { workers, calls, run } = setUp(2);
  expect(workers).toHaveLength(0);
  const answers = ['a', 'b', 'c', 'd'].map((name) => run(name));
  await wait();
  expect(namesOf(calls)).toEqual(['a', 'b']);
  calls[1].finish('B');
  await wait();
  expect(namesOf(calls)).toEqual(['a', 'b', 'c']);
  calls[2].finish('C');
  await wait();
  calls[3].finish('D');
  calls[0].finish('A');
  expect(await Promise.all(answers)).toEqual(['A', 'B', 'C', 'D']);
  expect(workers).toHaveLength(2);
});

test('an error in a call reaches its caller, and the worker is used again', async () => {
  const { workers, calls, run, runFor } = setUp(1);
  const answer = run('a');
  await wait();
  calls[0].fail(new Error('No such sheet.'));
  expect((await answer).message).toBe('No such sheet.');
  expect(await runFor(0)).toBe('done');
  expect(workers).toHaveLength(1);
});

test('a call that is cancelled while it waits never starts, and holds up no other', async () => {
  const { calls, run } = setUp(1);
  const controller = new AbortController();
  const [, cancelled] = [run('a'), run('b', controller.signal), run('c')];
  controller.abort('cancelled');
  await wait();
  calls[0].finish();
  expect(await cancelled).toBe('cancelled');
  await wait();
  expect(namesOf(calls)).toEqual(['a', 'c']);
});

test('a cancelled call that ends soon delivers no answer, and keeps its worker', async () => {
  const { workers, calls, run } = setUp(1);
  const controller = new AbortController();
  const answer = run('a', controller.signal);
  controller.abort('cancelled');
  await wait(10);
  calls[0].finish('stale');
  expect(await answer).toBe('cancelled');
  await wait(1000);
  expect(workers[0].isEnded).toBe(false);
});

test.each([
  ['goes on after being cancelled', ({ controller }) => controller.abort()],
  ['reports an error', ({ worker }) => worker.dispatchEvent(new Event('error'))],
  ['dies without an event', () => lockRequests[0]()],
])('a worker that %s is ended, its call fails, and the next gets a new one', async (_, harm) => {
  const { workers, calls, run } = setUp(1);
  const controller = new AbortController();
  const [first, second] = [run('a', controller.signal), run('b')];
  await wait();
  harm({ controller, worker: workers[0] });
  await wait(100);
  expect(await first).toBeInstanceOf(WorkerFailure);
  calls[1].finish('B');
  expect(await second).toBe('B');
  expect(workers.map(({ isEnded }) => isEnded)).toEqual([true, false]);
});

test('a worker that cannot be started fails the call, and frees its place', async () => {
  const { spawn, run, runFor } = setUp(1);
  spawn.mockImplementationOnce(() => {
    throw new Error('Blocked by a content security policy.');
  });
  expect(await run('a')).toBeInstanceOf(WorkerFailure);
  expect(await runFor(0)).toBe('done');
});

test('only a worker that has done heavy work is ended when idle, and never during a later call', async () => {
  const { workers, runFor } = setUp(1);
  // The first call includes loading, so this one is not heavy.
  await runFor(300);
  await wait(60_000);
  expect(workers[0].isEnded).toBe(false);
  await runFor(300);
  await wait(4000);
  expect(await runFor(4000)).toBe('done');
  await wait(5000);
  expect(workers.map(({ isEnded }) => isEnded)).toEqual([true]);
});

test('release ends the idle workers and leaves the busy ones', async () => {
  const { pool, workers, run, runFor } = setUp(2);
  run('busy');
  await runFor(0);
  pool.release();
  expect(workers.map(({ isEnded }) => isEnded)).toEqual([false, true]);
});
