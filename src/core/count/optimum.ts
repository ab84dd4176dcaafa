import { bitWidth, sumOf } from '../integers.ts';
import { nextVisits, ROOT, type Visit } from '../search.ts';
import type { Descent } from './descent.ts';
import type { Effort } from './effort.ts';
import { suffixSums } from './subtrees.ts';

/** What handling one visit in BigInt costs, in the steps of `Effort`. */
const VISIT_COST = 150;

/**
 * Where many subsets hit t, or miss it by the unavoidable half, the first comes early.
 * This looks for it through small subtrees in visit order, for a fraction of the cost of the whole.
 */
function probe(descent: Descent, effort: Effort): Visit | undefined {
  const { problem } = descent;
  const n = problem.numbers.length;
  if (bitWidth(problem.numbers[0]) + 4 > n) return undefined;
  const unbeatable = problem.twiceTarget % 2n;
  const rest = suffixSums(problem.numbers);
  const smallFrom = n - Math.min(34, Math.floor(0.75 * n));
  const giveUpAt = effort.spent + Math.min(2 ** 24, 2 ** (n / 2));
  const stack = [ROOT];
  for (let visit = stack.pop(); visit && effort.spent < giveUpAt; visit = stack.pop()) {
    effort.spend(VISIT_COST);
    if (2n * (visit.cur + rest[visit.depth]) < problem.twiceTarget - unbeatable) continue;
    if (descent.distance(visit) === unbeatable) return visit;
    if (visit.depth < smallFrom) stack.push(...nextVisits(problem, visit).reverse());
    else if (descent.nearest(visit) === unbeatable) return descent.firstWithin(visit, unbeatable);
  }
  return undefined;
}

/** The visit that sets the final best; undefined where nothing beats the empty subset. */
export function findBestVisit(descent: Descent, effort: Effort): Visit | undefined {
  const { numbers, twiceTarget } = descent.problem;
  if (twiceTarget <= 1n) return undefined;
  const early = probe(descent, effort);
  if (early) return early;
  const [first, second] = nextVisits(descent.problem, ROOT);
  // When t is exactly half the total, a subset and its complement miss it alike, so one branch holds an optimum.
  if (second && sumOf(numbers) === twiceTarget) {
    const optimum = descent.nearest(first);
    return descent.distance(ROOT) === optimum ? ROOT : descent.firstWithin(first, optimum);
  }
  const optimum = descent.nearest(ROOT);
  return optimum < twiceTarget ? descent.firstWithin(ROOT, optimum) : undefined;
}
