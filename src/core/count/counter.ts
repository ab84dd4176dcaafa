import { type Instance, type Problem, type Solution, toProblem, toSolution } from '../instance.ts';
import { DOUBLE_LIMIT, sumOf } from '../integers.ts';
import { DEFAULT_RULES, type Rules } from '../rules.ts';
import { including, ROOT, type Visit } from '../search.ts';
import { ceilingTarget, Descent } from './descent.ts';
import { BeyondReachError, Effort } from './effort.ts';
import { Halves, Workspace } from './halves.ts';
import { LeapWalk, MOST_LEAP_NUMBERS } from './leapWalk.ts';
import { findBestVisit } from './optimum.ts';
import type { Subtrees } from './subtrees.ts';
import { Table } from './table.ts';

/** Up to here the size of the lists alone bounds the work. Beyond, steps are rationed too. */
const ALWAYS_AFFORDABLE = 48;
const MOST_STEPS = 2 ** 28;

export interface Count {
  readonly recursions: bigint;
  /** Bit i is set when numbers[i] is in the best subset. */
  readonly chosen: bigint;
}

export interface CountedTree extends Count {
  readonly subtrees: Subtrees;
  readonly bestVisit: Visit | undefined;
}

export function countWith(problem: Problem, subtrees: Subtrees, effort: Effort): CountedTree {
  const descent = new Descent(problem, subtrees);
  const bestVisit = findBestVisit(descent, effort);
  const halted = bestVisit && descent.distance(bestVisit) === 0n;
  const recursions = halted ? descent.indexOf(bestVisit) : descent.size(ROOT);
  // Having reached the count, later questions about the same tree are not rationed.
  effort.allowed = Infinity;
  return { recursions, chosen: bestVisit ? including(problem, bestVisit).chosen : 0n, subtrees, bestVisit };
}

/** Pruning makes the cost of the halves unknown beforehand, so they get a share of what the table would cost. */
export function countTree(problem: Problem, workspace: Workspace): CountedTree {
  const { numbers } = problem;
  const room = ceilingTarget(problem);
  const tableCost = Table.cost(numbers, room);
  const tableFits = tableCost <= MOST_STEPS;
  const effort = new Effort(
    tableFits ? tableCost / 2 : numbers.length <= ALWAYS_AFFORDABLE ? Infinity : MOST_STEPS,
  );
  try {
    return countWith(problem, new Halves(numbers, effort, workspace), effort);
  } catch (error) {
    if (!(error instanceof BeyondReachError && tableFits)) throw error;
    return countWith(problem, new Table(numbers, room), new Effort(Infinity));
  }
}

/** For whoever is done with one tree before counting the next. */
export const sharedWorkspace = new Workspace();
const leapWalk = new LeapWalk();

/** What the walk would find, by the cheapest method. Throws BeyondReachError rather than guess. */
export function count(problem: Problem): Count {
  const { numbers, twiceTarget, order } = problem;
  if (numbers.length <= MOST_LEAP_NUMBERS && sumOf(numbers) < DOUBLE_LIMIT && twiceTarget < DOUBLE_LIMIT) {
    numbers.forEach((number, index) => (leapWalk.numbers[index] = Number(number)));
    if (leapWalk.run(numbers.length, Number(twiceTarget) / 2, order === 'include'))
      return { recursions: BigInt(leapWalk.recursions), chosen: BigInt(leapWalk.chosen) };
  }
  return countTree(problem, sharedWorkspace);
}

/** The result of the paper's search on an instance. Throws BeyondReachError rather than guess. */
export function solve(instance: Instance, rules: Rules = DEFAULT_RULES): Solution {
  const problem = toProblem(instance, rules);
  const { recursions, chosen } = count(problem);
  return toSolution(problem, recursions, chosen);
}
