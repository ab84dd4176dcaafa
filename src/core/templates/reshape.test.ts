import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyWidths } from '../arbitraries.testing.ts';
import { PAPER_TEMPLATES } from './presets.ts';
import { eccentricityOf, morph, setKeepingTotal, stretch } from './reshape.ts';
import { scaleFreeBits, sortWidths, totalBits } from './template.ts';

const ramp = (n) => Array.from({ length: n }, (_, index) => index + 1);
const withinLimits = (widths) =>
  widths.every((width) => Number.isInteger(width) && width >= 1 && width <= 4096);

test('keeping the total sets the stack as far as the others can give', () => {
  fc.assert(
    fc.property(anyWidths(4096), fc.nat(), fc.integer({ min: 1, max: 4096 }), (widths, place, width) => {
      const next = setKeepingTotal(widths, place % widths.length, width, [0]);
      expect(totalBits(next)).toBe(totalBits(widths));
      expect(withinLimits(next)).toBe(true);
    }),
  );
  expect(setKeepingTotal(ramp(12), 11, 99)).toEqual([...Array(11).fill(1), 67]);
});

test('a drag leaves the stacks it has painted alone while others can give', () => {
  expect(setKeepingTotal([9, 5, 5, 5], 1, 9, [0])).toEqual([9, 9, 3, 3]);
});

test("the eccentricity axis runs through the paper's three landmarks", () => {
  expect(morph(12, 78, -1)).toEqual(PAPER_TEMPLATES[6].widths);
  expect(morph(12, 78, 0)).toEqual(ramp(12));
  expect(morph(12, 78, 1)).toEqual([...Array(11).fill(1), 67]);
  expect([-1, 0, 1].map((end) => eccentricityOf(morph(12, 78, end)))).toEqual([-1, 0, 1]);
});

test("the paper's templates are ordered by eccentricity", () => {
  const places = PAPER_TEMPLATES.map(({ widths }) => eccentricityOf(widths));
  expect(places).toEqual(places.toSorted((a, b) => b - a));
});

test('morphing keeps n and m, and ascends', () => {
  fc.assert(
    fc.property(anyWidths(4096), fc.double({ min: -1, max: 1, noNaN: true }), (widths, eccentricity) => {
      const next = morph(widths.length, totalBits(widths), eccentricity);
      expect([next.length, totalBits(next), withinLimits(next)]).toEqual([
        widths.length,
        totalBits(widths),
        true,
      ]);
      expect(next).toEqual(sortWidths(next));
      expect(Math.abs(eccentricityOf(widths))).toBeLessThanOrEqual(1);
    }),
  );
});

test('stretching gives Table 1 at n = 12, and m = n(n+1)/2 at every n', () => {
  for (const { widths } of PAPER_TEMPLATES) {
    expect(stretch(widths, 12)).toEqual(widths);
    for (let n = 2; n <= 64; n++) expect(totalBits(stretch(widths, n))).toBe(scaleFreeBits(n));
  }
  for (let n = 2; n <= 64; n++) expect(stretch(ramp(12), n)).toEqual(ramp(n));
  expect(new Set(stretch(PAPER_TEMPLATES[6].widths, 48))).toEqual(new Set([24, 25]));
});

const steepest = (widths) => Math.max(...widths.slice(1).map((width, at) => Math.abs(width - widths[at])));

test('rounding gives no template a step of two bits that it did not have', () => {
  for (const { widths } of PAPER_TEMPLATES.slice(3))
    for (let n = 2; n <= 64; n++) expect(steepest(stretch(widths, n))).toBeLessThanOrEqual(1);
  expect(stretch(PAPER_TEMPLATES[4].widths, 20).slice(-7)).toEqual([13, 14, 14, 15, 16, 17, 18]);
});

test('a flat template stays flat at any size and any number of bits', () => {
  expect(stretch(PAPER_TEMPLATES[6].widths, 12, 240)).toEqual(Array(12).fill(20));
  const size = fc.integer({ min: 2, max: 64 });
  fc.assert(
    fc.property(size, fc.nat(900), fc.option(size), fc.nat(900), (own, ownSpare, other, spare) => {
      const n = other ?? own;
      const widths = stretch(morph(own, own + ownSpare, -1), n, n + spare);
      expect(totalBits(widths)).toBe(n + spare);
      expect(Math.max(...widths) - Math.min(...widths)).toBeLessThanOrEqual(1);
    }),
  );
});
