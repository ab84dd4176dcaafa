import fc from 'fast-check';
import { expect, test } from 'vitest';
import { spreadInPlace } from './merge.ts';
import { countNegativePairs, nearestPair } from './pairs.ts';

// Long enough for the three-stretch loops, and often narrow enough to tie.
const sorted = (longest) =>
  fc
    .tuple(
      fc.constantFrom(2, 40, 1e4, 2 ** 51),
      fc.integer({ min: -1, max: 1 }),
      fc.array(fc.nat(2 ** 20), { minLength: 1, maxLength: longest, size: 'max' }),
    )
    .map(([range, side, draws]) =>
      Float64Array.from(draws, (draw) => Math.floor(range * (draw / 2 ** 20 - 0.5 + side / 2)) + 0).sort(),
    );

test('spreading in place gives the sorted union of a list and its shifted copy', () =>
  fc.assert(
    fc.property(sorted(1500), fc.constantFrom(0, 1, 17, 3000, 2 ** 49, 2 ** 52), (values, shift) => {
      const buffer = new Float64Array(2 * values.length);
      buffer.set(values);
      spreadInPlace(buffer, values.length, shift);
      expect(buffer.join()).toBe(
        Float64Array.from([...values, ...values.map((value) => value + shift)])
          .sort()
          .join(),
      );
    }),
  ));

test('the two-pointer loops agree with trying every pair', () =>
  fc.assert(
    fc.property(fc.oneof(sorted(3), sorted(100)), sorted(100), (left, right) => {
      const sums = [...left].flatMap((a) => [...right].map((b) => a + b));
      expect(countNegativePairs(left, right)).toBe(sums.filter((sum) => sum < 0).length);
      expect(nearestPair(left, right)).toBe(sums.sort((a, b) => Math.abs(a) - Math.abs(b) || a - b)[0]);
    }),
  ));
