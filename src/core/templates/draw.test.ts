import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyWidths } from '../arbitraries.testing.ts';
import { drawInstance, drawNarrow, templateKey } from './draw.ts';
import { bitWidth } from '../integers.ts';
import { PAPER_TEMPLATES } from './presets.ts';

const anySeed = fc.maxSafeNat();
const template = (widths, strict = true) => ({ id: 'mine', name: 'Mine', widths, strict });

test('a seed gives the same instances for ever', () => {
  expect(drawInstance(PAPER_TEMPLATES[6], 1, 0).join(' ')).toMatchInlineSnapshot(
    `"52 51 42 46 35 50 124 86 121 92 65 81"`,
  );
  expect(drawInstance(template([1, 33, 100], false), 2 ** 53 - 1, 2 ** 40).join(' ')).toMatchInlineSnapshot(
    `"0 8373330100 382489306515311619598534486585"`,
  );
});

test('strict numbers fill their widths', () => {
  fc.assert(
    fc.property(anyWidths(4096), anySeed, (widths, seed) => {
      expect(drawInstance(template(widths), seed, 0).map(bitWidth)).toEqual(widths);
    }),
  );
});

test('widening one stack appends a bit to that number alone', () => {
  fc.assert(
    fc.property(anyWidths(), anySeed, (widths, seed) => {
      const [first, ...others] = drawInstance(template(widths.with(0, widths[0] + 1)), seed, 3);
      const [wider, ...same] = drawInstance(template(widths.with(0, widths[0] + 2)), seed, 3);
      expect([wider >> 1n, same]).toEqual([first, others]);
    }),
  );
});

test('the narrow path draws the same numbers', () => {
  fc.assert(
    fc.property(anyWidths(31), fc.boolean(), anySeed, anySeed, (widths, strict, seed, index) => {
      const shape = template(widths, strict);
      const into = new Float64Array(widths.length);
      drawNarrow(shape, templateKey(seed, shape), index, into);
      expect(Array.from(into, BigInt)).toEqual(drawInstance(shape, seed, index));
    }),
  );
});

test.each([
  ['instances', (step) => [1, step]],
  ['small seeds', (step) => [step, 0]],
])('pairs of numbers are uniform across %s', (_, seedAndIndex) => {
  const cells = Array(64).fill(0);
  for (let step = 0; step < 32_000; step++) {
    const [a, b] = drawInstance(template([3, 3], false), ...seedAndIndex(step));
    cells[Number(8n * a + b)]++;
  }
  // The 99.9th percentile of chi-squared with 63 degrees of freedom.
  expect(cells.reduce((sum, seen) => sum + (seen - 500) ** 2 / 500, 0)).toBeLessThan(103.4);
});
