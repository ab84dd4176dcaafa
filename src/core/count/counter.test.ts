import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyInstance, anyRules } from '../arbitraries.testing.ts';
import { drawInstance } from '../templates/draw.ts';
import { toProblem, toSolution } from '../search/instance.ts';
import { DEFAULT_RULES } from '../search/rules.ts';
import { search } from '../search/search.ts';
import { countSolutions, countWith } from './counter.ts';
import { solve } from '../solve.ts';
import { ceilingTarget } from './descent.ts';
import { BeyondReachError, Effort } from './effort.ts';
import { Halves, Workspace } from './halves.ts';
import { SumTable } from './table.ts';

const workspace = new Workspace();
const METHODS = {
  halves: (problem, effort) => new Halves(problem.numbers, effort, workspace, { windows: false }),
  windows: (problem, effort) =>
    new Halves(problem.numbers, effort, workspace, { windows: true, listLevels: 2 }),
  table: (problem) => new SumTable(problem.numbers, ceilingTarget(problem)),
};

function solveBy(method, problem) {
  const effort = new Effort(Infinity);
  const { recursions, chosen } = countWith(problem, METHODS[method](problem, effort), effort);
  return toSolution(problem, recursions, chosen);
}

const flat = (n, width, index = 0) => ({
  numbers: drawInstance({ id: 'flat', widths: Array(n).fill(width), strict: true }, 1, index),
});

describe('equals the walk on zeros, repeats, ties and totals around 2^52, 2^53 and 2^64', () => {
  const holdsFor = (check) => fc.assert(fc.property(anyInstance(12), anyRules, check), { numRuns: 1500 });

  test('by the method it picks', () => {
    holdsFor(
      (instance, rules) => void expect(solve(instance, rules)).toEqual(search(toProblem(instance, rules))),
    );
  });

  test.each(['halves', 'windows'])('by %s', (method) => {
    holdsFor((instance, rules) => {
      const problem = toProblem(instance, rules);
      expect(solveBy(method, problem)).toEqual(search(problem));
    });
  });

  test('by table', () => {
    holdsFor((instance, rules) => {
      const problem = toProblem(instance, rules);
      fc.pre(SumTable.cost(problem.numbers, ceilingTarget(problem)) < 1e6);
      expect(solveBy('table', problem)).toEqual(search(problem));
    });
  });
});

test('halves and table agree on trees too large to walk', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 24, max: 34 }),
      fc.integer({ min: 2, max: 12 }),
      fc.nat(),
      anyRules,
      (n, width, index, rules) => {
        const problem = toProblem(flat(n, width, index), rules);
        expect(solveBy('halves', problem)).toEqual(solveBy('table', problem));
      },
    ),
    { numRuns: 60 },
  );
});

test('scaling an instance past 2^53 leaves its count alone', () => {
  const { numbers } = flat(30, 30);
  const factor = 3n ** 50n;
  const target = 13_000_000_000n;
  const narrow = solve({ numbers, target });
  const wide = solve({ numbers: numbers.map((x) => x * factor), target: target * factor });
  expect([wide.recursions, wide.best]).toEqual([narrow.recursions, narrow.best * factor]);
});

test.each([41, 65, 301])('%i equal numbers cost a sum of binomial coefficients', (n) => {
  let expected = 0n;
  for (let depth = 0, row = [1n]; depth < n; depth++) {
    row.forEach((ways, taken) => (expected += 2 * taken < n ? ways : 0n));
    row = [...row, 0n].map((ways, taken) => ways + (row[taken - 1] ?? 0n));
  }
  expect(solve({ numbers: Array(n).fill(2n ** 70n + 1n) }).recursions).toBe(expected);
});

test('the most eccentric template of 64 numbers costs 2^63', () => {
  expect(solve({ numbers: [2n ** 4095n, ...Array(63).fill(1n)] }).recursions).toBe(2n ** 63n);
});

test('an instance beyond reach is refused, and the next is still right', () => {
  expect(() => solve(flat(64, 40))).toThrow(BeyondReachError);
  expect(() => solve(flat(1000, 300))).toThrow(BeyondReachError);
  expect(solve(flat(16, 60))).toEqual(search(toProblem(flat(16, 60), DEFAULT_RULES)));
});

test('windows agree with whole halves on trees too large to walk', () =>
  fc.assert(
    fc.property(
      fc.integer({ min: 26, max: 36 }),
      fc.integer({ min: 8, max: 44 }),
      fc.nat(),
      anyRules,
      fc.constantFrom(1n, 6n),
      (n, width, index, rules, factor) => {
        const problem = toProblem({ numbers: flat(n, width, index).numbers.map((x) => x * factor) }, rules);
        const effort = new Effort(Infinity);
        const { recursions, chosen } = countWith(
          problem,
          new Halves(problem.numbers, effort, workspace, { windows: true, listLevels: 9 }),
          effort,
        );
        expect(toSolution(problem, recursions, chosen)).toEqual(solveBy('halves', problem));
      },
    ),
    { numRuns: 60 },
  ));

test('the reach is 48 unless more is asked for, and 64 at most', { tags: 'slow' }, () => {
  const instance = { numbers: flat(49, 40).numbers.with(0, 2n ** 39n + 1n) };
  expect(() => solve(instance)).toThrow(BeyondReachError);
  expect(solve(instance, DEFAULT_RULES, { reach: 49 }).recursions).toBeGreaterThan(2n ** 30n);
  expect(() => solve(instance, DEFAULT_RULES, { reach: 65 })).toThrow(RangeError);
});

describe('the number of solutions', () => {
  test('is that of brute force, by every method', () =>
    fc.assert(
      fc.property(anyInstance(11), anyRules, (instance, rules) => {
        const { numbers, twiceTarget } = toProblem(instance, rules);
        const sums = numbers.reduce((all, x) => [...all, ...all.map((sum) => sum + x)], [0n]);
        expect(countSolutions(instance, rules)).toBe(
          BigInt(sums.filter((sum) => 2n * sum === twiceTarget).length),
        );
        const room = twiceTarget / 2n + 1n;
        for (const method of ['halves', 'windows'])
          expect(METHODS[method]({ numbers }, new Effort(Infinity)).subsetsBelow(room)).toBe(
            BigInt(sums.filter((sum) => sum < room).length),
          );
      }),
      { numRuns: 1000 },
    ));

  test('is 46 for Hayes’s example, and exact past 2^53', () => {
    expect(countSolutions({ numbers: [2, 10, 3, 8, 5, 7, 9, 5, 3, 2].map(BigInt) })).toBe(46n);
    expect(countSolutions({ numbers: [...Array(70).fill(3n), 0n] })).toBe(2n * 112_186_277_816_662_845_432n);
  });
});
