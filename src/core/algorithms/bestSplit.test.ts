import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyInstance, anyRules } from '../arbitraries.testing.ts';
import { solve } from '../solve.ts';
import { drawInstance } from '../templates/draw.ts';
import { pick, toProblem } from '../search/instance.ts';
import { DOUBLE_LIMIT, sumOf } from '../integers.ts';
import { DEFAULT_RULES } from '../search/rules.ts';
import { search, twiceDistance } from '../search/search.ts';
import { bestSplit, findSplit } from './bestSplit.ts';
import { karmarkarKarp } from './differencing.ts';

const random = (n, bits, index = 0) =>
  drawInstance({ id: 'random', widths: Array(n).fill(bits), strict: false }, 1, index);
const missOf = (problem, { chosen }) => twiceDistance(problem, sumOf(pick(problem.numbers, chosen)));

test.each([63, 5])(
  'with %i terms, what is called proven is the optimum, and the rest is no worse than differencing',
  (terms) =>
    fc.assert(
      fc.property(anyInstance(12), anyRules, (instance, rules) => {
        const problem = toProblem(instance, rules);
        const split = findSplit(problem, terms);
        if (terms === 63 && sumOf(problem.numbers) < DOUBLE_LIMIT) expect(split.proven).toBe(true);
        if (split.proven) expect(missOf(problem, split)).toBe(twiceDistance(problem, search(problem).best));
        expect(missOf(problem, split)).toBeLessThanOrEqual(missOf(problem, karmarkarKarp(problem)));
      }),
      { numRuns: 1500 },
    ),
);

test('on 36 numbers whose total passes 2^53, it finds the counter’s optimum', () => {
  for (let index = 0; index < 3; index++) {
    const numbers = random(36, 48, index).map((x) => x / 2n + 2n ** 48n);
    const problem = toProblem({ numbers }, DEFAULT_RULES);
    const { best, proven } = bestSplit({ numbers });
    expect([twiceDistance(problem, best), proven]).toEqual([
      twiceDistance(problem, solve({ numbers }).best),
      true,
    ]);
  }
});

test.each([58, 63, 64, 80, 100, 500])(
  '%i numbers of 48 bits split perfectly, also with a target of their own',
  (n) => {
    const numbers = random(n, 48);
    const total = sumOf(numbers);
    for (const target of [undefined, (total * 49n) / 100n]) {
      const { best, proven } = bestSplit({ numbers, target });
      expect(proven).toBe(true);
      expect(twiceDistance(toProblem({ numbers, target }, DEFAULT_RULES), best)).toBeLessThanOrEqual(1n);
    }
  },
);

test('a search that cannot be completed proves nothing', () =>
  expect(bestSplit({ numbers: random(70, 100) }).proven).toBe(false));
