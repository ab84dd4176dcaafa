import { expect, test } from 'vitest';
import { solveBatch } from '../../core/experiments/batch.ts';
import { DEFAULT_METHOD } from '../../core/experiments/result.ts';
import { linesOf } from '../../core/sweeps/lines.ts';
import { methodsText } from './captionText.ts';
import { sweepFinding } from './sweepText.ts';

function findingFor(measure) {
  const points = [
    [12, 4094],
    [24, 25],
  ].map(([n, work]) => ({ x: n, n, batches: [solveBatch(() => ({ work, status: 0, chosen: 0 }), 0, 1)] }));
  const swept = {
    x: 'n',
    measure,
    byOutcome: false,
    band: 'quartiles',
    series: [{ name: 'A', algorithm: 'paper', points }],
  };
  return sweepFinding(swept, linesOf(swept));
}

test('the sentence gives its extremes in the unit of the axis', () => {
  expect(findingFor('recursions')).toMatch(/n = 12 \(4094\).*n = 24 \(25\)/);
  expect(findingFor('share')).toMatch(/n = 12 \(about 2\.0\).*n = 24 \(about 3\.0×10⁻⁶\)/);
});

test('several algorithms name their budget and their rules once', () =>
  expect(
    methodsText(
      ['paper', 'complete-greedy', 'complete-kk'].map((algorithm) => ({ ...DEFAULT_METHOD, algorithm })),
    ),
  ).toBe('Budget 100,000 nodes. Rules: Figure 1 (order = exclude, half = fraction).'));
