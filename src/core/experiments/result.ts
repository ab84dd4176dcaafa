import { type Algorithm, DEFAULT_BUDGET } from '../algorithms/catalogue.ts';
import type { Whole } from '../integers.ts';
import { type Outcome, OUTCOMES } from '../search/outcome.ts';
import { DEFAULT_RULES, type Rules } from '../search/rules.ts';

/** Everything besides the instance that decides a result. */
export interface Method extends Rules {
  readonly algorithm: Algorithm;
  /** Nodes after which a comparison algorithm stops. The paper's search is counted, and needs none. */
  readonly budget: number;
}

export const DEFAULT_METHOD: Method = { ...DEFAULT_RULES, algorithm: 'paper', budget: DEFAULT_BUDGET };

export const methodKey = ({ order, half, algorithm, budget }: Method): string =>
  `${order} ${half} ${algorithm} ${algorithm === 'paper' ? '' : budget}`;

/** One instance, measured. Small enough to pack a million of. */
export interface Result {
  /** In the algorithm's unit; 0 and meaningless under UNCOUNTED. */
  readonly work: Whole;
  /** An index into OUTCOMES, plus any of the flags below. */
  readonly status: number;
  /** Bit i is set when the ith largest number is in the subset. */
  readonly chosen: Whole;
}

export const OUTCOME_BITS = 7;
/** The node budget ran out: the true work is at least this. */
export const AT_LEAST = 8;
/** No work figure is known. */
export const UNCOUNTED = 16;
/** The subset is not known to be optimal. */
export const HEURISTIC = 32;
/** Read from a file that gave no subset. */
export const NO_SUBSET = 64;

export const outcomeIn = (status: number): Outcome => OUTCOMES[status & OUTCOME_BITS];
