// The depth-first branch and bound of van den Berg and Adriaans (2021), section 2.1.
// This is the definition: every faster method in count/ is tested against it.
import { type Problem, type Solution, toSolution } from './instance.ts';
import { absolute } from '../integers.ts';

/** One visit is one recursion: it looks at numbers[depth], having gathered the sum `cur`. */
export interface Visit {
  readonly depth: number;
  readonly cur: bigint;
  /** Bit i is set when numbers[i] is part of `cur`. */
  readonly chosen: bigint;
}

export const ROOT: Visit = { depth: 0, cur: 0n, chosen: 0n };

/** Twice the distance from `sum` to the target t. */
export const twiceDistance = (problem: Problem, sum: bigint): bigint =>
  absolute(2n * sum - problem.twiceTarget);

/** Takes this visit's number: the new `cur` is the paper's cur1, called `with` on the page. */
export function including(problem: Problem, { depth, cur, chosen }: Visit): Visit {
  return { depth: depth + 1, cur: cur + problem.numbers[depth], chosen: chosen | (1n << BigInt(depth)) };
}

/** Steps 3 and 4. The bound: a sum that has reached t is not extended. */
export function nextVisits(problem: Problem, visit: Visit): Visit[] {
  if (visit.depth === problem.numbers.length - 1) return [];
  const include = including(problem, visit);
  const exclude = { ...visit, depth: visit.depth + 1 };
  const branches = problem.order === 'include' ? [include, exclude] : [exclude, include];
  return branches.filter(({ cur }) => 2n * cur < problem.twiceTarget);
}

/** Walks the tree visit by visit. Step 1, sorting and choosing t, is `toProblem`. */
export function search(problem: Problem, onVisit?: (visit: Visit, best: bigint) => void): Solution {
  let recursions = 0n;
  let best = ROOT;
  const stack = [ROOT];
  for (let visit = stack.pop(); visit; visit = stack.pop()) {
    recursions++;
    // Step 2: keep a strictly nearer sum, and halt on the target.
    const withNumber = including(problem, visit);
    const distance = twiceDistance(problem, withNumber.cur);
    if (distance < twiceDistance(problem, best.cur)) best = withNumber;
    onVisit?.(visit, best.cur);
    if (distance === 0n) break;
    stack.push(...nextVisits(problem, visit).reverse());
  }
  return toSolution(problem, recursions, best.chosen);
}
