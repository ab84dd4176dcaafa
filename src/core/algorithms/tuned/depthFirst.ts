// The steps of search/search.ts in doubles. A property test holds the two equal.
import { DOUBLE_LIMIT, sumOf } from '../../integers.ts';
import type { Cut } from '../../search/cuts.ts';
import { rowNumbers } from '../../search/instance.ts';
import { PAPER_STEPS, seeksNearest } from '../../search/rules.ts';
import { stoppingDistance } from '../../search/search.ts';
import { mostHeld, type Walked } from '../../search/walk.ts';
import type { Definition } from '../definition.ts';
import { restOf, Tally } from './tally.ts';

const TUNED_CUTS: readonly Cut[] = ['over', 'short', 'ahead', 'repeat'];

export function tunedDepthFirst(
  definition: Definition,
  budget: number,
  onProgress?: (visits: number) => void,
): Walked | undefined {
  const { problem } = definition;
  const { twiceTarget, goal, cut = PAPER_STEPS.cut } = problem;
  // Everything is doubled, and t plus its distance from a sum must be exact too.
  if (2n * (sumOf(problem.numbers) + twiceTarget) >= DOUBLE_LIMIT) return undefined;
  if (!cut.every((each) => TUNED_CUTS.includes(each))) return undefined;

  const numbers = Float64Array.from(rowNumbers(problem), (number) => 2 * Number(number));
  const last = numbers.length - 1;
  const target = Number(twiceTarget);
  // A cut that is off gets a bound that never applies, so the loop need not ask which are on.
  const ceiling = cut.includes('over') ? target : Infinity;
  const rest = cut.includes('short') ? restOf(numbers) : numbers.map(() => Infinity);
  const smallest = numbers.map((number) => (cut.includes('ahead') ? number : -Infinity));
  for (let row = last - 1; row >= 0; row--) smallest[row] = Math.min(smallest[row], smallest[row + 1]);
  const seen = cut.includes('repeat') ? Array.from(numbers, () => new Set<number>()) : undefined;
  let room = seen ? mostHeld(problem) : 0;

  const nearest = seeksNearest(goal);
  const stop = Number(stoppingDistance(goal));
  const includeFirst = problem.order === 'include';
  const tally = new Tally(definition, budget, onProgress);
  const { sides } = tally;
  /** The sum of the second branch into each row. */
  const seconds = new Float64Array(numbers.length);
  let best = target;
  let margin = nearest ? Math.max(1, best) : 1;
  let depth = 0;
  let cur = 0;
  for (let granted = 0; ;) {
    if (granted === 0 && (granted = tally.grant() | 0) === 0) return tally.end('budget', 0);
    if (seen) {
      if (room-- === 0) return tally.end('memory', granted);
      seen[depth].add(cur);
    }
    granted--;
    const withNumber = cur + numbers[depth];
    const distance = Math.abs(withNumber - target);
    if (distance < best) {
      best = distance;
      if (nearest) margin = Math.max(1, best);
      tally.noteBest(depth);
    }
    if (distance <= 1) {
      if (distance === 0) tally.noteHit(depth);
      if (distance <= stop) return tally.end('halted', granted);
    }

    let hasBranch = depth < last;
    if (hasBranch) {
      sides[++depth] = 0;
      seconds[depth] = includeFirst ? cur : withNumber;
      if (includeFirst) cur = withNumber;
    }
    // Turn back until a box passes every cut.
    while (
      !hasBranch ||
      cur >= ceiling ||
      cur + rest[depth] <= target - margin ||
      cur + smallest[depth] >= target + margin ||
      (seen !== undefined && seen[depth].has(cur))
    ) {
      while (sides[depth] === 1) depth--;
      if (depth === 0) return tally.end('exhausted', granted);
      sides[depth] = 1;
      cur = seconds[depth];
      hasBranch = true;
    }
  }
}
