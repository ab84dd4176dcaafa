// Why an instance cost what it did, in a sentence or two.
import type { Algorithm } from '../../core/algorithms/catalogue.ts';
import { toPartition } from '../../core/algorithms/partition.ts';
import { type Instance, pick, type Problem, toProblem } from '../../core/search/instance.ts';
import { absolute, greatestCommonDivisor, ratio, sumOf } from '../../core/integers.ts';
import { hasDominantNumber } from '../../core/search/outcome.ts';
import {
  AT_LEAST,
  HEURISTIC,
  type Method,
  NO_SUBSET,
  outcomeIn,
  type Result,
  UNCOUNTED,
} from '../../core/experiments/result.ts';
import { twiceDistance } from '../../core/search/search.ts';
import { fullSize } from '../../core/tree/layout.ts';
import { abridged, abridgedPlural, halfText, percent } from './numberText.ts';

const targetOf = ({ twiceTarget }: Problem): string => abridged(halfText(twiceTarget));
/** Of a tree whose size may be far beyond a double, and never 0% or 100% unless it is. */
const shareOf = (part: bigint, whole: bigint): string =>
  part === 0n || part === whole
    ? percent(Number(part > 0n), 1)
    : percent(Math.min(0.999, Math.max(0.001, ratio(part, whole))), 1);

function haltReason(instance: Instance, problem: Problem, visits: bigint): string {
  const { numbers, twiceTarget } = problem;
  const total = sumOf(numbers);
  if (twiceTarget === 0n)
    return 'The target is 0, which the empty pile already hits, so one visit ends the search.';
  if (visits === 1n)
    return `The largest number is the target, ${targetOf(problem)}, so the search halts at its first visit.`;
  const full = fullSize(numbers.length, 0);
  const when = `at visit ${abridged(visits)}, and the search halts there${visits < full ? `, with ${shareOf(full - visits, full)} of its tree never visited` : ''}.`;
  if (total === twiceTarget) return `An equal split, ${targetOf(problem)} on each side, turns up ${when}`;
  if (instance.target !== undefined) return `A pile of exactly ${targetOf(problem)} turns up ${when}`;
  return `These rules round half of the odd total ${abridged(total)} to ${targetOf(problem)}. Such a pile turns up ${when}`;
}

/** Why a search that never halts makes as many visits as it does. */
function fullRunReason(instance: Instance, problem: Problem, visits: bigint): string {
  const { numbers, twiceTarget } = problem;
  const [total, t] = [sumOf(numbers), targetOf(problem)];
  const full = fullSize(numbers.length, 0);
  const half = (full + 1n) / 2n;
  if (numbers.length === 1) return `There is one number and it is not ${t}, so one visit settles it.`;
  if (hasDominantNumber(problem)) {
    const why = instance.target === undefined ? 'outweighs all the others' : `is above the target, ${t}`;
    const more = visits < half ? `, after ${abridged(half - visits)} more are saved by later cuts` : '';
    return `${abridged(numbers[0])} ${why}, so half the tree is cut at once and the other half holds no answer: ${abridgedPlural(visits, 'visit')}${more}.`;
  }
  const divisor = numbers.reduce(greatestCommonDivisor);
  const cause =
    twiceTarget % 2n === 1n
      ? `The total, ${abridged(total)}, is odd, so no pile can weigh ${t}`
      : twiceTarget > 2n * total
        ? `All the numbers together fall short of ${t}`
        : divisor > 1n && (twiceTarget / 2n) % divisor !== 0n
          ? `Every number is a multiple of ${abridged(divisor)} and ${t} is not`
          : `No pile weighs exactly ${t}`;
  const cuts =
    visits < full
      ? `No number passes the target alone, and the later cuts save ${shareOf(full - visits, full)} of the tree`
      : 'No branch is cut either';
  return `${cause}, and the search cannot halt early. ${cuts}: ${abridgedPlural(visits, 'visit')}.`;
}

/** For the paper's search, which ended on the sum `best`. */
export const searchReason = (instance: Instance, problem: Problem, visits: bigint, best: bigint): string =>
  (2n * best === problem.twiceTarget ? haltReason : fullRunReason)(instance, problem, visits);

const MOVES: Record<Exclude<Algorithm, 'paper'>, string> = {
  queue: 'Always going on from the sum nearest to the target',
  'complete-greedy': 'Trying each number on the lighter pile first',
  'complete-kk': 'Setting the two largest numbers against each other first',
  greedy: 'Greedy puts each number on the lighter pile',
  kk: 'Karmarkar–Karp sets the two largest numbers against each other, again and again,',
};

/** `perfect`: no split could be nearer, as far as that is known. */
function completeReason(move: string, problem: Problem, nodes: bigint, perfect: boolean | undefined): string {
  const [largest, ...others] = toPartition(problem).items;
  const cost = abridgedPlural(nodes, 'node');
  if (largest.value >= sumOf(others.map(({ value }) => value)))
    return largest.place < problem.numbers.length
      ? `${abridged(largest.value)} weighs at least as much as all the others, so they all go on the other pile and nothing is left to try: ${cost}.`
      : `The target, ${targetOf(problem)}, asks for all of the numbers or none, so nothing is left to try: ${cost}.`;
  if (perfect === undefined)
    return `${move}, it stops at a split that cannot be bettered, or when none is left to try: ${cost}.`;
  if (!perfect)
    return `No pile comes within a half of ${targetOf(problem)}, so this search cannot stop early, and must rule out every better split: ${cost}.`;
  return problem.twiceTarget % 2n === 1n
    ? `${move}, it finds piles that differ by 1 after ${cost}. With an odd total none can be closer, so it stops there.`
    : `${move}, it finds a pile of exactly ${targetOf(problem)} after ${cost}, and stops there.`;
}

function heuristicReason(
  move: string,
  problem: Problem,
  { work, status }: Result,
  best: bigint | undefined,
): string {
  const start = `${move} and never goes back.`;
  const excess = BigInt(work);
  const unknown = 'The best split is beyond exact reach, so the excess is not known.';
  if (best === undefined)
    return `${start} ${status & UNCOUNTED ? unknown : `Its excess over the best split is ${abridged(excess)}.`}`;
  const miss = twiceDistance(problem, best);
  const gap = absolute(2n * best - sumOf(problem.numbers));
  // A miss is doubled, so with the target in the very middle it is the gap between the piles.
  const found =
    gap === miss
      ? `Its piles differ by ${abridged(gap)}`
      : `It misses ${targetOf(problem)} by ${abridged(halfText(miss))}`;
  if (status & UNCOUNTED) return `${start} ${found}. ${unknown}`;
  if (excess === 0n) return `${start} ${found}, and no split does better: an excess of 0.`;
  const optimum = gap === miss ? abridged(miss - excess) : abridged(halfText(miss - excess));
  return `${start} ${found} and the best split by ${optimum}, an excess of ${abridged(excess)}${gap === miss ? '' : ' in the difference between the piles'}.`;
}

export function reasonText(instance: Instance, method: Method, result: Result): string {
  const { algorithm } = method;
  const { status } = result;
  const problem = toProblem(instance, method);
  const work = BigInt(result.work);
  const exact = outcomeIn(status) === 'exact';
  const best = status & NO_SUBSET ? undefined : sumOf(pick(problem.numbers, BigInt(result.chosen)));
  if (algorithm === 'greedy' || algorithm === 'kk')
    return heuristicReason(MOVES[algorithm], problem, result, best);
  if (status & UNCOUNTED) {
    const split =
      status & HEURISTIC
        ? 'This is the best split found, a heuristic: a better one may exist.'
        : 'This split is proven to be the best.';
    return `These ${abridged(problem.numbers.length)} numbers are beyond exact reach, so the search has no count.${best === undefined ? '' : ` ${split}`}`;
  }
  if (algorithm === 'paper') return (exact ? haltReason : fullRunReason)(instance, problem, work);
  const move = MOVES[algorithm];
  if (status & AT_LEAST)
    return `${move}, the search used up its budget of ${abridged(work)} before it could be sure of its best split. The true cost is at least that.`;
  if (algorithm !== 'queue')
    return completeReason(
      move,
      problem,
      work,
      exact || (best === undefined ? undefined : twiceDistance(problem, best) <= 1n),
    );
  if (!exact) return `${fullRunReason(instance, problem, work)} The order of visits cannot change that.`;
  if (work === 1n) return haltReason(instance, problem, work);
  return `${move}, the search hits ${targetOf(problem)} at visit ${abridged(work)} and halts there.`;
}

export const solutionsText = (solutions: bigint): string =>
  solutions === 1n
    ? 'It is the only subset that hits the target.'
    : `In all, ${abridged(solutions)} subsets hit the target.`;
