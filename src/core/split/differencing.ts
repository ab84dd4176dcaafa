// Differencing (Karmarkar and Karp, 1982): the two largest numbers go to different piles, so their difference
// can stand for both. A term is one of the numbers, or such a difference.
import { absolute, firstIndex, sumOf } from '../integers.ts';
import { nearerOf, othersThan, type Restated, type Subset, type SplitTask } from './task.ts';

type Term =
  | { readonly value: bigint; readonly place?: number }
  | { readonly value: bigint; readonly larger: Term; readonly smaller: Term };

/** The places that end up in one pile, given which of the terms do. */
function pileOf(terms: readonly Term[], chosen: Subset): Subset {
  const pile: number[] = [];
  const open = terms.map((term, index) => ({ term, inside: chosen.includes(index) }));
  for (let next = open.pop(); next; next = open.pop()) {
    const { term, inside } = next;
    if ('larger' in term) open.push({ term: term.larger, inside }, { term: term.smaller, inside: !inside });
    else if (inside && term.place !== undefined) pile.push(term.place);
  }
  return pile;
}

function insert(ascendingTerms: Term[], term: Term): void {
  const index = firstIndex(0, ascendingTerms.length, (at) => ascendingTerms[at].value > term.value);
  ascendingTerms.splice(index, 0, term);
}

/**
 * The task of making two equal piles of the terms that are left, once they are at most `mostTerms` and their total is
 * below `totalLimit`. Its optimum need not be the original's.
 */
export function differenced(task: SplitTask, mostTerms: number, totalLimit?: bigint): Restated {
  const { numbers, quarters } = task;
  const terms: Term[] = numbers.map((value, place) => ({ value, place })).reverse();
  // An extra number of |total − 2t| makes equal piles of a subset that hits t. A t in quarters is rounded first.
  const twiceTarget = quarters % 2n === 0n ? quarters / 2n : 2n * ((quarters + 1n) / 4n);
  const makeweight = absolute(sumOf(numbers) - twiceTarget);
  if (makeweight > 1n) insert(terms, { value: makeweight });

  let total = sumOf(terms.map(({ value }) => value));
  while (terms.length > mostTerms || (totalLimit && total >= totalLimit && terms.length > 1)) {
    const [smaller, larger] = terms.splice(-2);
    insert(terms, { value: larger.value - smaller.value, larger, smaller });
    total -= 2n * smaller.value;
  }
  terms.reverse();
  return {
    task: { numbers: terms.map(({ value }) => value), quarters: 2n * total },
    restore(subset) {
      const pile = pileOf(terms, subset);
      return nearerOf(task, pile, othersThan(pile, numbers.length));
    },
  };
}

/** The plain heuristic: differencing down to one term. */
export const karmarkarKarp = (task: SplitTask): Subset => differenced(task, 1).restore([0]);
