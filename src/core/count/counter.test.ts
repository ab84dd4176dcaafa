import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyInstance, anyRules } from '../arbitraries.testing.ts';
import { drawInstance } from '../draw.ts';
import { toProblem, toSolution } from '../instance.ts';
import { DEFAULT_RULES } from '../rules.ts';
import { search } from '../search.ts';
import { countWith, solve } from './counter.ts';
import { ceilingTarget } from './descent.ts';
import { BeyondReachError, Effort } from './effort.ts';
import { Halves, Workspace } from './halves.ts';
import { Table } from './table.ts';

const workspace = new Workspace();
const METHODS = {
  halves: (problem, effort) => new Halves(problem.numbers, effort, workspace),
  table: (problem) => new Table(problem.numbers, ceilingTarget(problem)),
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

  test('by halves', () => {
    holdsFor((instance, rules) => {
      const problem = toProblem(instance, rules);
      expect(solveBy('halves', problem)).toEqual(search(problem));
    });
  });

  test('by table', () => {
    holdsFor((instance, rules) => {
      const problem = toProblem(instance, rules);
      fc.pre(Table.cost(problem.numbers, ceilingTarget(problem)) < 1e6);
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
