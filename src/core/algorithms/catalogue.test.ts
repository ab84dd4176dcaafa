import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyCountableRules, anyInstance, anyMethod } from '../arbitraries.testing.ts';
import { count } from '../count/counter.ts';
import { sumOf } from '../integers.ts';
import { pick, toProblem } from '../search/instance.ts';
import { seeksNearest } from '../search/rules.ts';
import { depthFirst, twiceDistance } from '../search/search.ts';
import { walk } from '../search/walk.ts';
import { solve } from '../solve.ts';
import { ALGORITHM_FACTS, runAlgorithm } from './catalogue.ts';

test('a tuned loop gives what its definition gives, also where the budget runs out', () =>
  fc.assert(
    fc.property(anyInstance(11), anyMethod, (instance, method) => {
      const problem = toProblem(instance, method);
      const { define, exact } = ALGORITHM_FACTS[method.algorithm];
      expect(runAlgorithm(method.algorithm, problem, method.budget)).toEqual(
        walk(define(problem), exact ? method.budget : Infinity),
      );
    }),
    { numRuns: 1500 },
  ));

test('the counter gives what the walk gives, under each goal that it counts', () =>
  fc.assert(
    fc.property(anyInstance(11), anyCountableRules, (instance, rules) => {
      const problem = toProblem(instance, rules);
      const { visits, chosen } = walk(depthFirst(problem), Infinity);
      expect(count(problem)).toMatchObject({ recursions: BigInt(visits), chosen });
    }),
    { numRuns: 1000 },
  ));

test('every complete search finds the optimum if it seeks one, and otherwise a hit if there is one', () =>
  fc.assert(
    fc.property(anyInstance(8), anyMethod, (instance, method) => {
      fc.pre(ALGORITHM_FACTS[method.algorithm].exact);
      const problem = toProblem(instance, method);
      const missOf = (chosen) => twiceDistance(problem, sumOf(pick(problem.numbers, chosen)));
      const misses = Array.from({ length: 2 ** problem.numbers.length }, (_, chosen) =>
        missOf(BigInt(chosen)),
      );
      const least = misses.reduce((a, b) => (a < b ? a : b));
      const { chosen, hitCount } = runAlgorithm(method.algorithm, problem, 10_000);
      if (seeksNearest(method.goal) || least === 0n) expect(missOf(chosen)).toBe(least);
      if (method.goal === 'all' && !problem.numbers.includes(0n) && problem.twiceTarget > 0n)
        expect(hitCount).toBe(misses.filter((miss) => miss === 0n).length);
    }),
    { numRuns: 600 },
  ));

test.each([
  [{ order: 'Exclude' }, /“order” is one of exclude, include; "Exclude" is not/],
  [{ cut: ['shrot'] }, /A cut is one of/],
  [{ cuts: ['short'] }, /A rule is one of/],
  [{ cut: ['repeat'], goal: 'all' }, /would lose hits/],
])('the library refuses the rules %o', (rules, reason) =>
  expect(() => solve({ numbers: [3n, 2n] }, { order: 'exclude', half: 'fraction', ...rules })).toThrow(
    reason,
  ),
);
