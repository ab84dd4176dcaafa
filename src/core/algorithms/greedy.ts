// Greedy and complete greedy (Korf, 1998): the largest number left goes to the lighter pile first.
import { suffixSums } from '../count/subtrees.ts';
import type { Problem } from '../search/instance.ts';
import { absolute, powerOfTwo } from '../integers.ts';
import { type Attempt, toPartition } from './partition.ts';

/** A node is one partial assignment. The first leaf reached is the plain greedy answer. */
export function completeGreedy(problem: Problem, budget: number, firstLeafOnly = false): Attempt {
  const { items, subsetFrom } = toPartition(problem);
  const rest = suffixSums(items.map(({ value }) => value));
  let best = { difference: rest[0] + 1n, depth: 0, lead: 0n, pile: 0n };
  let nodes = 0;
  const stack = [{ depth: 0, lead: 0n, pile: 0n }];
  while (stack.length > 0 && nodes < budget) {
    const node = stack.pop()!;
    const { depth, lead, pile } = node;
    nodes++;
    const difference = absolute(lead) - rest[depth];
    // Once the rest cannot close the gap, it all goes to the lighter pile.
    if (difference >= 0n) {
      if (difference < best.difference) best = { ...node, difference };
      if (difference <= 1n || firstLeafOnly) stack.length = 0;
      continue;
    }
    const { value, place } = items[depth];
    const joins = { depth: depth + 1, lead: lead + value, pile: pile | powerOfTwo(place) };
    const opposes = { depth: depth + 1, lead: lead - value, pile };
    // With equal piles the two branches are mirror images.
    stack.push(...(lead === 0n ? [joins] : lead < 0n ? [opposes, joins] : [joins, opposes]));
  }
  const remainder = best.lead < 0n ? items.slice(best.depth) : [];
  const pile = remainder.reduce((bits, { place }) => bits | powerOfTwo(place), best.pile);
  return { chosen: subsetFrom(pile), nodes, finished: stack.length === 0 };
}

export const greedy = (problem: Problem): Attempt => completeGreedy(problem, Infinity, true);
