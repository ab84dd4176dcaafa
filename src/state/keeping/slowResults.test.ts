import { beforeEach, expect, test, vi } from 'vitest';
import { resultAt, solveBatch, solvedCount } from '../../core/experiments/batch.ts';
import { cohortSolver } from '../../core/experiments/cohortSolver.ts';
import { DEFAULT_METHOD } from '../../core/experiments/result.ts';
import { PAPER_TEMPLATES } from '../../core/templates/presets.ts';
import { jobKey } from '../../worker/resultCache.ts';
import { Runner } from '../../worker/runner.ts';
import { fakeTab } from '../browser.testing.ts';

const JOB = { cohort: { ...PAPER_TEMPLATES[6], seed: 1, size: 5 }, method: DEFAULT_METHOD };
const HUGE = { work: 2n ** 60n + 1n, status: 2, chosen: 2n ** 63n + 1n };

let tab;
beforeEach(() => void (tab = fakeTab()));

/** Solves the job in a fresh page, one instance a batch, where instance `slow` takes a minute. */
async function solveAfterReload(job, slow) {
  tab.load();
  const { slowResults } = await import('./slowResults.ts');
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => now);
  const solved = [];
  const solveSlice = ({ cohort, method }, start) => {
    solved.push(start);
    if (start === slow) now += 60_000;
    return solveBatch(cohortSolver(cohort, method), start, start + 1);
  };
  const runner = new Runner(
    { size: 1, run: async (task) => task({ solveSlice }) },
    vi.fn(),
    vi.fn(),
    slowResults,
  );
  runner.solve([job]);
  await new Promise(setImmediate);
  vi.restoreAllMocks();
  return { runner, solved, batches: runner.cache.get(jobKey(job)) };
}

test('after a reload only the quick instances are solved again, and only for the same job', async () => {
  const first = await solveAfterReload(JOB, 2);
  const second = await solveAfterReload(JOB);
  expect([second.solved, solvedCount(second.batches)]).toEqual([[0, 1, 3, 4], 5]);
  expect(resultAt(second.batches, 2)).toEqual(resultAt(first.batches, 2));
  const other = await solveAfterReload({ ...JOB, method: { ...DEFAULT_METHOD, order: 'include' } });
  expect(other.solved).toEqual([0, 1, 2, 3, 4]);
  const smaller = await solveAfterReload({ ...JOB, cohort: { ...JOB.cohort, size: 2 } });
  expect(solvedCount(smaller.batches)).toBe(2);
});

test('a count made on request is kept to its last digit', async () => {
  (await solveAfterReload(JOB)).runner.amend(JOB, 4, HUGE, 1);
  expect(resultAt((await solveAfterReload(JOB)).batches, 4)).toEqual(HUGE);
});

test('a stored result of version 1 is found', async () => {
  tab.localStorage.setItem(
    'subset-sum-explorer:result:sample',
    '{"version":1,"job":"exclude fraction paper /undefined/1 ST-3 true 6,6,6,6,6,6,7,7,7,7,7,7 undefined","index":3,"work":"1152921504606846977","status":2,"chosen":"9223372036854775809","seconds":61}',
  );
  expect(resultAt((await solveAfterReload(JOB)).batches, 3)).toEqual(HUGE);
});

test('beyond the limit, the quickest result goes', { tags: ['slow'] }, async () => {
  const { MOST_SLOW_RESULTS, slowResults } = await import('./slowResults.ts');
  for (let index = 0; index <= MOST_SLOW_RESULTS; index++)
    slowResults.add('job', index, HUGE, index === 7 ? 5 : 60);
  const keys = Object.keys(tab.localStorage);
  expect([keys.length, keys.some((key) => key.endsWith('/7'))]).toEqual([MOST_SLOW_RESULTS, false]);
});
