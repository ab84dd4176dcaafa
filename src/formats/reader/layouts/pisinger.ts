// Pisinger's knapsack files: blocks of a name, "n 50", "c 995", "z …", "time …", and then index, profit, weight, solution.
import { errorAt, quote } from '../../inputError.ts';
import type { Reading } from '../reading.ts';
import type { Row, Target } from '../rows.ts';
import { linesOf } from '../text/lines.ts';
import { reportKnapsack } from './benchmark.ts';

const ITEM = /^\d+,(\d+),(\d+),[01]$/;

export const isPisinger = (text: string): boolean => /^n \d+\nc \d+\nz \d+\n/m.test(text.slice(0, 1000));

export function readPisinger(text: string, reading: Reading): Row[] {
  const blocks: { line: number; count: number; target?: Target; weights: string[] }[] = [];
  for (const [whole, line] of linesOf(text)) {
    const content = whole.trim();
    const block = blocks.at(-1);
    const [, profit, weight] = ITEM.exec(content) ?? [];
    const isOpen = block && block.weights.length < block.count;
    if (weight && isOpen) {
      reading.mark(line, 'used');
      block.weights.push(reading.numeral(weight, line));
      if (profit !== weight && block.weights.length === 1) reportKnapsack(line, 'the profits', reading);
    } else if (/^c \d+$/.test(content) && isOpen) {
      reading.mark(line, 'target');
      block.target = { word: content.slice(2), line };
    } else if (/^\d/.test(content) || (isOpen && block.weights.length > 0))
      throw errorAt(
        line,
        `${quote(content)} does not fit: the count above is ${block?.count ?? 'missing'}, and an item is four numbers.`,
      );
    else if (/\d/.test(content)) {
      if (/^n \d+$/.test(content)) blocks.push({ line, count: Number(content.slice(2)), weights: [] });
      reading.setAside(
        'head',
        line,
        () => `set aside ${quote(content)}, with the other names, counts and best values.`,
      );
    }
  }
  return blocks.map(({ line, count, target, weights }) => {
    if (weights.length < Math.max(1, count))
      throw errorAt(line, `${count} items should follow, but ${weights.length} do. Is the file cut off?`);
    return { line, text: weights.join(' '), target };
  });
}
