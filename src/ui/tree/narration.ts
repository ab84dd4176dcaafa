import type { Problem } from '../../core/search/instance.ts';
import type { Frame } from '../../core/tree/frame.ts';
import { fullSize } from '../../core/tree/layout.ts';
import { abridged, abridgedPlural, halfText } from '../../formats/text/numberText.ts';

/** One plain sentence on what a visit did, and a second where it is the last. */
export function narrate({ numbers, twiceTarget, order }: Problem, frame: Frame, recursions: bigint): string {
  const { depth, cur, improves } = frame;
  const sum = cur + numbers[depth];
  const t = abridged(halfText(twiceTarget));
  const formed = `${abridged(cur)} + ${abridged(numbers[depth])} = ${abridged(sum)}`;
  if (frame.hits) return `${formed} hits the target, so the whole search halts.`;

  const best = improves ? 'is the nearest sum yet' : 'is no nearer than the best so far';
  const saved = fullSize(numbers.length, depth + 1);
  const next = frame.cuts
    ? `being above ${t}, it is not extended: this cut saves ${abridgedPlural(saved, 'visit')}`
    : depth === numbers.length - 1
      ? 'no numbers are left, so the search turns back'
      : `next the search goes on ${order === 'include' ? 'with' : 'without'} ${abridged(numbers[depth])}`;
  if (frame.index < recursions) return `${formed} ${best}; ${next}.`;
  const verdict =
    2n * frame.best === twiceTarget
      ? 'the empty subset already hits 0'
      : twiceTarget % 2n === 1n
        ? `no sum can hit ${t}, so it never halted`
        : `no subset hits ${t}`;
  return `${formed} ${best}. That was the last visit: ${verdict}.`;
}
