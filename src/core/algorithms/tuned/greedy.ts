// Complete greedy in doubles. A property test holds it equal to the definition.
import { DOUBLE_LIMIT, sumOf } from '../../integers.ts';
import type { Walked } from '../../search/walk.ts';
import type { Definition } from '../definition.ts';
import { toPartition } from '../partition.ts';
import { restOf, Tally } from './tally.ts';

export function tunedGreedy(
  definition: Definition,
  budget: number,
  onProgress?: (visits: number) => void,
): Walked | undefined {
  const { items, distanceAt } = toPartition(definition.problem);
  if (sumOf(items.map(({ value }) => value)) >= DOUBLE_LIMIT) return undefined;
  const numbers = Float64Array.from(items, ({ value }) => Number(value));
  const rest = restOf(numbers);
  const tally = new Tally(definition, budget, onProgress);
  const { sides, best } = tally;
  /** The gap between the piles on the second branch into each row; −1 where there is none, or none left. */
  const seconds = new Float64Array(numbers.length + 1);
  /** The gap in each row on the current path. */
  const gaps = new Float64Array(numbers.length + 1);
  let depth = 0;
  for (let granted = 0; ;) {
    if (granted === 0 && (granted = tally.grant() | 0) === 0) return tally.end('budget', 0);
    granted--;
    const gap = gaps[depth];
    const difference = gap - rest[depth];
    if (difference < 0) {
      const number = numbers[depth++];
      sides[depth] = 0;
      seconds[depth] = gap === 0 ? -1 : gap + number;
      gaps[depth] = Math.abs(gap - number);
      continue;
    }
    if (difference < best[0]) {
      best[0] = difference;
      tally.noteBest(depth);
      if (distanceAt(BigInt(difference)) === 0n) tally.noteHit(depth);
      if (difference <= 1) return tally.end('halted', granted);
    }
    while (seconds[depth] < 0) depth--;
    if (depth === 0) return tally.end('exhausted', granted);
    sides[depth] = 1;
    gaps[depth] = seconds[depth];
    seconds[depth] = -1;
  }
}
