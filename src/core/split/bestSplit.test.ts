import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyInstance, anyRules } from '../arbitraries.testing.ts';
import { solve } from '../solve.ts';
import { Effort } from '../count/effort.ts';
import { absolute, smaller, sortDescending, sumOf } from '../integers.ts';
import { pick, toProblem } from '../search/instance.ts';
import { DEFAULT_RULES } from '../search/rules.ts';
import { search, twiceDistance } from '../search/search.ts';
import { drawInstance } from '../templates/draw.ts';
import { bestSplit, findSplit } from './bestSplit.ts';
import { karmarkarKarp } from './differencing.ts';
import { Incumbent, missOf } from './task.ts';
import { HalfSearch } from './halfSearch.ts';
import { METHODS, nearestSubset } from './methods.ts';

const random = (n, bits, index = 0) =>
  drawInstance({ id: 'random', widths: Array(n).fill(bits), strict: false }, 1, index);
const everyNth = (numbers, step) => sumOf(numbers.filter((_, place) => place % step === 0));
const distanceOf = (problem, { chosen }) => twiceDistance(problem, sumOf(pick(problem.numbers, chosen)));
const allSums = (numbers) => numbers.reduce((sums, x) => [...sums, ...sums.map((sum) => sum + x)], [0n]);

/** Numbers with the kinds of structure that the methods look for, and that defeat rounding. */
const structured = (least, most) =>
  fc
    .record({
      n: fc.integer({ min: least, max: most }),
      bits: fc.constantFrom(2, 5, 10, 20, 49, 50, 51, 54, 70),
      index: fc.nat(),
      few: fc.integer({ min: 1, max: 5 }),
      factor: fc.constantFrom(2n, 6n, 1000n, 2n ** 44n, 10n ** 17n, 3n ** 70n),
      kind: fc.nat(7),
    })
    .map(({ n, bits, index, few, factor, kind }) =>
      random(n, bits, index).map(
        (x, place, all) =>
          [
            x,
            x + factor,
            x * factor + BigInt(few),
            place < few ? x : x * factor,
            place < few ? x * factor : x,
            all[place % few],
            x + factor * BigInt(place % (few + 1)),
            x << BigInt(few * place),
          ][kind],
      ),
    );

const withTarget = (numbers) =>
  fc.oneof(
    fc.constant({ numbers }),
    fc.bigInt(0n, sumOf(numbers) + 3n).map((target) => ({ numbers, target })),
    fc
      .tuple(fc.subarray(numbers), fc.bigInt(-3n, 3n))
      .map(([subset, off]) => ({ numbers, target: absolute(sumOf(subset) + off) })),
  );
const small = fc.oneof(anyInstance(12), structured(2, 12).chain(withTarget));
const anyTask = fc.tuple(small, fc.bigInt(-2n, 2n)).map(([{ numbers, target }, off]) => ({
  numbers: sortDescending(numbers),
  quarters: (target === undefined ? 2n * sumOf(numbers) : 4n * target) + off,
}));
const optimumOf = ({ numbers, quarters }) =>
  allSums(numbers)
    .map((sum) => absolute(4n * sum - quarters))
    .reduce(smaller);

describe('what is called proven is the optimum', () => {
  test('of the plain search, and every small instance is proven', () =>
    fc.assert(
      fc.property(small, anyRules, (instance, rules) => {
        const problem = toProblem(instance, rules);
        const split = findSplit(problem);
        expect(split.proven).toBe(true);
        expect(distanceOf(problem, split)).toBe(twiceDistance(problem, search(problem).best));
      }),
      { numRuns: 1500 },
    ));

  test('wherever the effort runs out, and the rest is no worse than differencing', () =>
    fc.assert(
      fc.property(small, anyRules, fc.integer({ min: 24, max: 44 }), (instance, rules, level) => {
        const problem = toProblem(instance, rules);
        const task = { numbers: problem.numbers, quarters: 2n * problem.twiceTarget };
        const split = findSplit(problem, 2 ** (level / 2));
        const miss = 2n * distanceOf(problem, split);
        if (split.proven) expect(miss).toBe(optimumOf(task));
        expect(miss).toBeLessThanOrEqual(missOf(task, karmarkarKarp(task)));
      }),
      { numRuns: 1000 },
    ));

  test.each(Object.keys(METHODS))('%s alone', (name) =>
    fc.assert(
      fc.property(anyTask, (task) => {
        const { subset, proven } = nearestSubset(task, new Effort(2 ** 26), [METHODS[name]]);
        expect(new Set(subset).size).toBe(subset.length);
        if (proven) expect(missOf(task, subset)).toBe(optimumOf(task));
      }),
      { numRuns: 600 },
    ),
  );

  test('of solve, on instances that fill many windows', () =>
    fc.assert(
      fc.property(
        structured(22, 30).chain(withTarget),
        anyRules,
        fc.constantFrom('byHalves', 'byOutliers', 'byExceptions', 'byBitset'),
        (instance, rules, name) => {
          const problem = toProblem(instance, rules);
          const optimum = twiceDistance(problem, solve(instance, rules).best);
          const task = { numbers: problem.numbers, quarters: 2n * problem.twiceTarget };
          const { subset, proven } = nearestSubset(task, new Effort(2 ** 23), [METHODS[name]]);
          if (proven) expect(missOf(task, subset)).toBe(2n * optimum);
          const split = findSplit(problem, 2 ** 24);
          if (split.proven) expect(distanceOf(problem, split)).toBe(optimum);
        },
      ),
      { numRuns: 100 },
    ));
});

test('meeting on the leading bits proves the optimum, even where those bits mislead', () =>
  fc.assert(
    fc.property(
      // The low bits are about as large as the unit of rounding, and the high bits make many sums nearly equal.
      fc.array(fc.tuple(fc.bigInt(1n, 6n), fc.bigInt(0n, 2n ** 32n)), { minLength: 2, maxLength: 13 }),
      fc.integer({ min: 76, max: 86 }),
      fc.nat(100),
      fc.bigInt(0n, 2n ** 35n),
      (parts, shift, percent, off) => {
        const numbers = sortDescending(parts.map(([high, low]) => (high << BigInt(shift)) + low));
        const high = (sumOf(parts.map(([x]) => x)) * BigInt(percent)) / 200n;
        const task = { numbers, quarters: 4n * (high << BigInt(shift)) + off };
        const [best, effort] = [new Incumbent(task), new Effort(Infinity)];
        HalfSearch.prepare(best, effort).run(effort);
        expect([missOf(task, best.subset), best.proven]).toEqual([optimumOf(task), true]);
      },
    ),
    { numRuns: 500 },
  ));

describe('bestSplit is never worse than solve', { tags: 'slow' }, () => {
  test('on five numbers that differencing gets wrong', () => {
    const numbers = [8n, 7n, 6n, 5n, 4n].map((x) => x * 10n ** 17n).with(0, 8n * 10n ** 17n + 1n);
    const { best, proven } = bestSplit({ numbers });
    expect([absolute(2n * best - sumOf(numbers)), proven]).toEqual([1n, true]);
  });

  test('where the rules lead the search straight to a hit', () => {
    const numbers = random(100, 200);
    const instance = { numbers, target: sumOf(numbers.slice(0, 40)) };
    const rules = { ...DEFAULT_RULES, sort: 'given', order: 'include' };
    expect(solve(instance, rules).recursions).toBe(40n);
    expect(bestSplit(instance, rules)).toMatchObject({ best: instance.target, exact: true, proven: true });
  });

  test('on wide numbers in three clusters, whose leading bits tell few sums apart', () => {
    const numbers = random(30, 40).map((x, place) => x + 3n ** 70n * BigInt(5 + (place % 3)));
    const problem = toProblem({ numbers }, DEFAULT_RULES);
    const { best, proven } = bestSplit({ numbers });
    expect([twiceDistance(problem, best), proven]).toEqual([
      twiceDistance(problem, solve({ numbers }).best),
      true,
    ]);
  });
});

describe('beyond the counter', { tags: 'slow' }, () => {
  const expectProven = (instance, distance) => {
    const problem = toProblem(instance, DEFAULT_RULES);
    const split = findSplit(problem);
    expect([distanceOf(problem, split), split.proven]).toEqual([distance, true]);
  };

  test.each([58, 63, 64, 80, 100, 500])(
    '%i numbers of 48 bits split perfectly, also with a target of their own',
    (n) => {
      const numbers = random(n, 48);
      const total = sumOf(numbers);
      expectProven({ numbers }, total % 2n);
      expectProven({ numbers, target: (total * 49n) / 100n }, 0n);
    },
  );

  test.each([12_000n, 10n ** 40n])('91 numbers just above %i: the 46 smallest against the rest', (base) => {
    const numbers = sortDescending(random(91, 7).map((x) => base + x));
    expectProven({ numbers }, sumOf(numbers.slice(45)) - sumOf(numbers.slice(0, 45)));
  });

  test.each([
    ['50 numbers of 56 bits', random(50, 56), 2],
    ['44 numbers of 1,000 bits', random(44, 1000), 3],
    ['a few of 80 wide numbers', random(80, 200).map((x) => x + 2n ** 200n), 20],
    ['nearly equal wide numbers', random(44, 80).map((x) => x + 2n ** 200n), 3],
    ['numbers on three scales', [...random(12, 300), ...random(12, 150), ...random(40, 60)], 2],
    ['1,000 numbers of three values', Array.from({ length: 1000 }, (_, at) => random(3, 90)[at % 3]), 7],
  ])('a planted subset is found among %s', (_, numbers, step) =>
    expectProven({ numbers, target: everyNth(numbers, step) }, 0n),
  );

  test.each([10, 30, 45])('100 multiples of 1,000 from %i bits, and a 7', (bits) => {
    const multiples = random(100, bits);
    const numbers = [...multiples.map((x) => 1000n * x), 7n];
    expectProven({ numbers }, sumOf(multiples) % 2n === 0n ? 7n : 993n);
  });

  test('the bitset proves a miss that no bound explains', () => {
    // Each sum is a multiple of 10,000 plus at most 1,400, and the remainders have no divisor in common.
    const numbers = random(200, 5).map((x, place) => 10_000n * (x + 1n) + BigInt(place % 8));
    const target = 10_000n * (sumOf(numbers) / 30_000n) - 2000n;
    const { subset, proven } = nearestSubset(
      { numbers: sortDescending(numbers), quarters: 4n * target },
      new Effort(2 ** 29),
      [METHODS.byBitset],
    );
    const miss = sumOf(subset.map((place) => sortDescending(numbers)[place])) - target;
    expect(proven).toBe(true);
    expect(miss >= 2000n && miss < 2200n).toBe(true);
    expectProven({ numbers, target }, 2n * miss);
  });

  test('a search that cannot be completed proves nothing', () =>
    expect(bestSplit({ numbers: random(70, 100) }).proven).toBe(false));
});
