import { type Instance, type Problem, toProblem } from '../search/instance.ts';
import { DOUBLE_LIMIT, sumOf } from '../integers.ts';
import { LIMITS } from '../limits.ts';
import { DEFAULT_RULES, type Rules } from '../search/rules.ts';
import { including, ROOT, type Visit } from '../search/search.ts';
import { ceilingTarget, Descent } from './descent.ts';
import { BeyondReachError, Effort, isWithin } from './effort.ts';
import { Halves, Workspace } from './halves.ts';
import { LeapWalk, MOST_LEAP_NUMBERS } from './leapWalk.ts';
import { findBest } from './optimum.ts';
import type { Subtrees } from './subtrees.ts';
import { Table } from './table.ts';

/** Beyond the reach, steps are rationed. */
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
  const { visit: bestVisit, size } = findBest(descent, subtrees, effort);
  // The root can halt without beating the empty subset, when t is 0 or ½.
  const last = [ROOT, bestVisit].find((visit) => visit && descent.halts(visit));
  const recursions = last ? descent.indexOf(last) : (size ?? descent.size(ROOT));
  // Having reached the count, later questions about the same tree are not rationed.
  effort.allowed = Infinity;
  return { recursions, chosen: bestVisit ? including(problem, bestVisit).chosen : 0n, subtrees, bestVisit };
}

/**
 * By the halves, or else by the table if that fits.
 * Pruning makes the cost of the halves unknown beforehand, so they get a share of what the table would cost.
 */
function byCheapest<Answer>(
  { numbers }: Problem,
  room: bigint,
  { workspace, reach }: { workspace: Workspace; reach: number },
  ask: (subtrees: Halves | Table, effort: Effort) => Answer,
): Answer {
  const tableCost = Table.cost(numbers, room);
  const hasTable = tableCost <= MOST_STEPS;
  const windows = isWithin(numbers, reach);
  const effort = new Effort(hasTable ? tableCost / 2 : windows ? Infinity : MOST_STEPS);
  try {
    return ask(new Halves(numbers, effort, workspace, { windows }), effort);
  } catch (error) {
    if (!(error instanceof BeyondReachError && hasTable)) throw error;
    return ask(new Table(numbers, room), new Effort(Infinity));
  }
}

export const countTree = (
  problem: Problem,
  workspace: Workspace,
  reach: number = LIMITS.defaultReach,
): CountedTree =>
  byCheapest(problem, ceilingTarget(problem), { workspace, reach }, (subtrees, effort) =>
    countWith(problem, subtrees, effort),
  );

export const tableFits = (problem: Problem): boolean =>
  Table.cost(problem.numbers, ceilingTarget(problem)) <= MOST_STEPS;

/** For whoever is done with one tree before counting the next. */
export const sharedWorkspace = new Workspace();
const leapWalk = new LeapWalk();

/** What the walk would find, by the cheapest method. Throws BeyondReachError rather than guess. */
export function count(problem: Problem, reach?: number): Count {
  const { numbers, twiceTarget, order } = problem;
  if (numbers.length <= MOST_LEAP_NUMBERS && sumOf(numbers) < DOUBLE_LIMIT && twiceTarget < DOUBLE_LIMIT) {
    numbers.forEach((number, index) => (leapWalk.numbers[index] = Number(number)));
    if (
      leapWalk.run(numbers.length, Number(twiceTarget) / 2, order === 'include', problem.goal === 'perfect')
    )
      return { recursions: BigInt(leapWalk.recursions), chosen: BigInt(leapWalk.chosen) };
  }
  return countTree(problem, sharedWorkspace, reach);
}

/** How many subsets, told apart by position, hit t. Throws BeyondReachError rather than guess. */
export function countSolutions(instance: Instance, rules: Rules = DEFAULT_RULES): bigint {
  const problem = toProblem(instance, rules);
  const t = problem.twiceTarget / 2n;
  if (problem.twiceTarget % 2n === 1n || t > sumOf(problem.numbers)) return 0n;
  return byCheapest(
    problem,
    t + 1n,
    { workspace: sharedWorkspace, reach: LIMITS.defaultReach },
    (subtrees) =>
      subtrees instanceof Table
        ? subtrees.subsetsHitting(t)
        : subtrees.subsetsBelow(t + 1n) - (t > 0n ? subtrees.subsetsBelow(t) : 0n),
  );
}
