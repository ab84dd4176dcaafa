import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyInstance, anyRules } from '../../arbitraries.testing.ts';
import { drawInstance } from '../../templates/draw.ts';
import { toProblem, toSolution } from '../../search/instance.ts';
import { DOUBLE_LIMIT, sumOf } from '../../integers.ts';
import { search } from '../../search/search.ts';
import { solve } from '../../solve.ts';
import { countTogether } from './countTogether.ts';
import { advance, answerShare } from './questions.ts';

async function solveTogether(problem, size, smallLevels, onProgress = () => undefined) {
  const threads = {
    size,
    advance: async (...given) => advance(...given, smallLevels),
    answerShare: async (...given) => answerShare(...given),
  };
  const { recursions, chosen } = await countTogether(problem, threads, onProgress);
  return toSolution(problem, recursions, chosen);
}

test('a count that threads share equals the walk', () =>
  fc.assert(
    fc.asyncProperty(
      anyInstance(11),
      anyRules,
      fc.integer({ min: 1, max: 4 }),
      async (instance, rules, size) => {
        fc.pre(sumOf(instance.numbers) < DOUBLE_LIMIT);
        const problem = toProblem(instance, rules);
        expect(await solveTogether(problem, size, 3)).toEqual(search(problem));
      },
    ),
    { numRuns: 400 },
  ));

test('where the shares are windows, it equals the count on one thread, and its progress reaches the end', () =>
  fc.assert(
    fc.asyncProperty(fc.integer({ min: 20, max: 40 }), fc.nat(), anyRules, async (bits, index, rules) => {
      const numbers = drawInstance({ id: 'flat', widths: Array(36).fill(bits), strict: true }, 1, index);
      let last = { done: 1 };
      expect(
        await solveTogether(toProblem({ numbers }, rules), 3, 30, (progress) => (last = progress)),
      ).toEqual(solve({ numbers }, rules));
      expect(last.done).toBeCloseTo(1);
    }),
    { numRuns: 25 },
  ));
