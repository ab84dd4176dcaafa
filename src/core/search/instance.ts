import { sortDescending, sumOf } from '../integers.ts';
import { oddTotalCorrection, type Order, type Rules } from './rules.ts';

/** Whole numbers ≥ 0 and, unless the target is half their total, a target. */
export interface Instance {
  readonly numbers: readonly bigint[];
  readonly target?: bigint;
}

/** An instance as the search sees it. The target is doubled so that one ending in .5 stays exact. */
export interface Problem {
  /** Descending. */
  readonly numbers: readonly bigint[];
  readonly twiceTarget: bigint;
  readonly order: Order;
}

export interface Solution {
  readonly recursions: bigint;
  readonly best: bigint;
  /** Descending. */
  readonly subset: readonly bigint[];
  readonly exact: boolean;
}

export function twiceTargetOf({ numbers, target }: Instance, { half }: Rules): bigint {
  if (target !== undefined) return 2n * target;
  const total = sumOf(numbers);
  return total % 2n === 0n ? total : total + BigInt(oddTotalCorrection(half, Number(total % 4n)));
}

export function toProblem(instance: Instance, rules: Rules): Problem {
  const { numbers, target = 0n } = instance;
  if (numbers.length === 0) throw new RangeError('An instance needs at least one number.');
  if ([...numbers, target].some((x) => typeof x !== 'bigint' || x < 0n))
    throw new RangeError('Numbers and target must be BigInts of 0 or more.');
  return {
    numbers: sortDescending(numbers),
    twiceTarget: twiceTargetOf(instance, rules),
    order: rules.order,
  };
}

/** The numbers that `chosen` picks: its bit i stands for numbers[i]. */
export function pick(numbers: readonly bigint[], chosen: bigint): bigint[] {
  const bits = chosen.toString(2);
  return numbers.filter((_, index) => bits[bits.length - 1 - index] === '1');
}

/** What is left of descending `numbers` once the descending `subset` is taken out. */
export function complement(numbers: readonly bigint[], subset: readonly bigint[]): bigint[] {
  let taken = 0;
  return numbers.filter((x) => {
    if (x !== subset[taken]) return true;
    taken++;
    return false;
  });
}

export function toSolution(problem: Problem, recursions: bigint, chosen: bigint): Solution {
  const subset = pick(problem.numbers, chosen);
  const best = sumOf(subset);
  return { recursions, best, subset, exact: 2n * best === problem.twiceTarget };
}
