import fc from 'fast-check';
import { expect, test } from 'vitest';
import { solveBatch } from '../experiments/batch.ts';
import { instanceAt } from '../experiments/experiment.ts';
import { AT_LEAST, DEFAULT_METHOD, UNCOUNTED } from '../experiments/result.ts';
import { sumOf } from '../integers.ts';
import { totalBits } from '../templates/template.ts';
import { estimateOf, perfectByLaw, proportionOf } from './measures.ts';
import { CLASSICAL, finenessOf } from './plan.ts';
import { pointSolver } from './pointSolver.ts';
import { cohortAt } from './sweep.ts';

const at = (setting, size) => cohortAt({ ...CLASSICAL, seed: 1, size }, setting);
const solved = (cohort, observable) => [
  solveBatch(pointSolver(cohort, DEFAULT_METHOD, observable), 0, cohort.size),
];

// The law is a limit, so it gets 0.02; three standard errors of 2,000 instances add 0.033.
test.each([10, 13, 16, 18, 19, 20, 22, 25])(
  '20 random numbers of %i bits split perfectly as often as the law says',
  (bits) => {
    const { hits, count } = estimateOf(solved(at({ n: 20, bits }, 2000), 'difference'), 'perfect');
    expect(count).toBe(2000);
    expect(Math.abs(hits / count - perfectByLaw(20, bits))).toBeLessThan(0.053);
  },
);

test('differences and solutions are those of brute force, with or without a target', () => {
  const settings = fc.record(
    {
      n: fc.integer({ min: 2, max: 8 }),
      bits: fc.integer({ min: 1, max: 7 }),
      target: fc.constantFrom(0.2, 0.5, 0.9),
    },
    { requiredKeys: ['n', 'bits'] },
  );
  fc.assert(
    fc.property(settings, fc.nat(50), (setting, index) => {
      const cohort = at(setting, 51);
      const { numbers, target } = instanceAt(cohort, index);
      const twice = target === undefined ? sumOf(numbers) : 2n * target;
      const sums = numbers.reduce((all, number) => all.flatMap((sum) => [sum, sum + number]), [0n]);
      const misses = sums.map((sum) => Math.abs(Number(2n * sum - twice)));
      const seen = (observable) => Number(pointSolver(cohort, DEFAULT_METHOD, observable)(index).work);
      expect(seen('difference')).toBe(Math.min(...misses));
      expect(seen('solutions')).toBe(misses.filter((miss) => miss === 0).length);
    }),
  );
});

test('a point has the numbers and bits that were asked for', () => {
  const { widths } = at({ n: 10, bits: 7.5, eccentricity: 0.5 }, 1);
  expect([widths.length, totalBits(widths)]).toEqual([10, 75]);
});

test('Wilson’s interval has its textbook values', () => {
  const ends = (hits, count) => proportionOf(hits, count).interval.map((end) => end.toFixed(4));
  expect([ends(0, 10), ends(50, 100)]).toEqual([
    ['0.0000', '0.2775'],
    ['0.4038', '0.5962'],
  ]);
});

test('uncounted instances are left out and told, and a median that rests on a bound says so', () => {
  const estimate = (statuses) =>
    estimateOf(
      [solveBatch((place) => ({ work: 10 + place, status: statuses[place], chosen: 0 }), 0, 4)],
      'recursions',
    );
  expect(estimate([0, 0, 0, UNCOUNTED])).toMatchObject({
    twiceMedian: 22n,
    count: 3,
    unknown: 1,
    atLeast: { median: false },
  });
  expect(estimate([0, AT_LEAST, AT_LEAST, AT_LEAST]).atLeast.median).toBe(true);
  expect(estimate(Array(4).fill(UNCOUNTED))).toBeUndefined();
});

test('points fill in from the ends, by halves', () => {
  expect(Array.from({ length: 9 }, (_, place) => finenessOf(place, 9))).toEqual([0, 3, 2, 3, 1, 3, 2, 3, 0]);
});
