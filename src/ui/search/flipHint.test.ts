import { expect, test } from 'vitest';
import { flipHint } from './flipHint.ts';

test.each([
  [undefined, 'fraction', 0, /never be hit/],
  [undefined, 'even', 0, /may still be hit/],
  [undefined, 'fraction', 1, /as it was/],
  [9n, 'fraction', 0, /your own/],
])('the hint follows target %s, half %s and bit %i', (target, half, bit, hint) =>
  expect(
    flipHint({ instance: { numbers: [3n, 4n], target }, method: { order: 'exclude', half } }, bit),
  ).toMatch(hint),
);
