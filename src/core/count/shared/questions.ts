// A long count as work for several threads. The count is run again and again, with the answers to its large
// questions as they come in; each of those is answered in shares. Both steps keep no state, so any thread can do them.
import type { Problem } from '../../search/instance.ts';
import { LIMITS } from '../../limits.ts';
import { type Count, count, countWith, sharedWorkspace, tableFits } from '../counter.ts';
import { Effort, unlessBeyondReach } from '../effort.ts';
import { Halves } from '../halves.ts';
import type { Subtrees, Survey } from '../subtrees.ts';
import type { Share } from '../windows/pairUp.ts';

export interface Question {
  readonly kind: 'size' | 'nearestMiss' | 'survey';
  readonly depth: number;
  readonly room: bigint;
}

export type Answer = bigint | Survey;
export type Answered = readonly (readonly [Question, Answer])[];

/** A subtree of up to so many numbers is counted in milliseconds. */
const SMALL_LEVELS = 40;
/** Eccentric instances need no sharing. */
const QUICK_STEPS = 2 ** 23;

class Unanswered extends Error {}

const halvesOf = ({ numbers }: Problem, effort: Effort, share?: Share): Halves =>
  new Halves(numbers, effort, sharedWorkspace, { windows: true, share });

export function answerShare(problem: Problem, { kind, depth, room }: Question, share: Share): Answer {
  const halves = halvesOf(problem, new Effort(Infinity), share);
  return kind === 'survey' ? halves.survey!() : halves[kind](depth, room);
}

/** The count, or the questions that it needs answered next. `smallLevels` is for tests. */
export function advance(
  problem: Problem,
  answered: Answered,
  smallLevels = SMALL_LEVELS,
): Count | Question[] {
  if (answered.length === 0 && smallLevels === SMALL_LEVELS) {
    const effort = new Effort(QUICK_STEPS);
    const quick = tableFits(problem)
      ? count(problem, LIMITS.greatestReach)
      : unlessBeyondReach(() => countWith(problem, halvesOf(problem, effort), effort));
    if (quick) return { recursions: quick.recursions, chosen: quick.chosen };
  }
  const effort = new Effort(Infinity);
  const halves = halvesOf(problem, effort);
  const open: Question[] = [];
  const ask = (question: Question): Answer => {
    const { kind, depth, room } = question;
    if (problem.numbers.length - depth <= smallLevels)
      return kind === 'survey' ? halves.survey!() : halves[kind](depth, room);
    const found = answered.find(
      ([known]) => known.kind === kind && known.depth === depth && known.room === room,
    );
    if (found) return found[1];
    open.push(question);
    // Sizes are only added up, so all of them can be asked for at once.
    if (kind === 'size') return 0n;
    throw new Unanswered();
  };
  const subtrees: Subtrees = {
    size: (depth, room) => ask({ kind: 'size', depth, room }) as bigint,
    nearestMiss: (depth, room) => ask({ kind: 'nearestMiss', depth, room }) as bigint,
    survey: () => ask({ kind: 'survey', depth: 0, room: 0n }) as Survey,
  };
  try {
    const { recursions, chosen } = countWith(problem, subtrees, effort);
    return open.length > 0 ? open : { recursions, chosen };
  } catch (error) {
    if (error instanceof Unanswered) return open;
    throw error;
  }
}
