// Differencing (Karmarkar and Karp, 1982) and its complete form (Korf, 1998):
// the two largest numbers are replaced by their difference or, on backtracking, by their sum.
import type { Problem } from '../search/instance.ts';
import { firstIndex, powerOfTwo, sumOf } from '../integers.ts';
import { type Item, toPartition } from './partition.ts';

interface Attempt {
  readonly chosen: bigint;
  readonly nodes: number;
  readonly finished: boolean;
}

interface Join {
  readonly value: bigint;
  readonly larger: Term;
  readonly smaller: Term;
  readonly samePile: boolean;
}
export type Term = Item | Join;

/** The places that end up in one pile, given which of the terms do. */
export function pileOf(terms: readonly Term[], isInside: (index: number) => boolean): bigint {
  let pile = 0n;
  const open = terms.map((term, index) => ({ term, inside: isInside(index) }));
  for (let next = open.pop(); next; next = open.pop()) {
    const { term, inside } = next;
    if ('larger' in term)
      open.push({ term: term.larger, inside }, { term: term.smaller, inside: inside === term.samePile });
    else if (inside) pile |= powerOfTwo(term.place);
  }
  return pile;
}

/** Replaces the two largest of ascending terms by their difference or their sum, and says where that went. */
export function joinLargestOf(terms: Term[], samePile: boolean): { join: Join; index: number } {
  const [smaller, larger] = terms.splice(-2);
  const value = samePile ? larger.value + smaller.value : larger.value - smaller.value;
  const join = { value, larger, smaller, samePile };
  const index = firstIndex(0, terms.length, (at) => terms[at].value > value);
  terms.splice(index, 0, join);
  return { join, index };
}

/** A node is one list of numbers. The first leaf reached is the plain Karmarkar–Karp answer. */
export function completeKarmarkarKarp(problem: Problem, budget: number, firstLeafOnly = false): Attempt {
  const { items, subsetFrom } = toPartition(problem);
  // Ascending, and edited in place: a copy for each level would be quadratic in memory.
  const terms: Term[] = items.toReversed();
  const joins: { join: Join; index: number }[] = [];
  let total = sumOf(items.map(({ value }) => value));
  let best = { difference: total + 1n, pile: 0n };

  const joinLargest = (samePile: boolean): void => {
    const joined = joinLargestOf(terms, samePile);
    joins.push(joined);
    if (!samePile) total -= 2n * joined.join.smaller.value;
  };
  const backtrack = (): boolean => {
    for (let last = joins.pop(); last; last = joins.pop()) {
      terms.splice(last.index, 1);
      terms.push(last.join.smaller, last.join.larger);
      if (last.join.samePile) continue;
      total += 2n * last.join.smaller.value;
      joinLargest(true);
      return true;
    }
    return false;
  };

  let nodes = 0;
  let finished = false;
  while (!finished && nodes < budget) {
    nodes++;
    const difference = 2n * terms[terms.length - 1].value - total;
    if (difference < 0n) {
      joinLargest(false);
      continue;
    }
    if (difference < best.difference)
      best = { difference, pile: pileOf(terms, (index) => index === terms.length - 1) };
    finished = difference <= 1n || firstLeafOnly || !backtrack();
  }
  return { chosen: subsetFrom(best.pile), nodes, finished };
}

export const karmarkarKarp = (problem: Problem): Attempt => completeKarmarkarKarp(problem, Infinity, true);
