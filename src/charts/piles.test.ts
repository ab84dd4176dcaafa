import { expect, test } from 'vitest';
import { big } from '../core/arbitraries.testing.ts';
import { drawPiles } from './piles.ts';
import { toSvgText } from './svg.ts';
import { LIGHT } from './theme.ts';

const SURFACE = { width: 300, height: 434, theme: LIGHT, paper: false };

test.each([1n, 2n ** 2000n])('blocks and target are drawn to one scale (times %#)', (factor) => {
  const numbers = big('50 30 15 5').map((number) => number * factor);
  const svg = toSvgText(drawPiles({ numbers, chosen: 0b0011n, twiceTarget: 100n * factor }, SURFACE).svg);
  const blocks = [...svg.matchAll(/translate\(([\d.]+)[ ,]([\d.]+)\).*?height="([\d.]+)"/gs)].map((found) =>
    found.slice(1).map(Number),
  );
  const unit = blocks[0][2] / 50;
  expect(blocks.map(([, , height]) => Math.round(height / unit))).toEqual([50, 30, 15, 5]);
  expect(blocks.map(([left]) => left === blocks[0][0])).toEqual([true, true, false, false]);
  const [target] = svg.match(/<line[^>]*data-part="target"[^>]*>/);
  expect(Number(/y1="([\d.]+)"/.exec(target)[1])).toBeCloseTo(blocks[0][1], 0);
});

test('numbers that are all zero draw without dividing by their total', () => {
  const { svg } = drawPiles({ numbers: big('0 0'), chosen: 0n, twiceTarget: 0n }, SURFACE);
  expect(toSvgText(svg)).not.toMatch(/NaN|Infinity/);
});
