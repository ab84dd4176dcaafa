// A sweep's results, whether they were solved just now or read from files.
import { ALGORITHM_FACTS } from '../algorithms/catalogue.ts';
import type { Batch } from '../experiments/batch.ts';
import type { Method } from '../experiments/result.ts';
import type { Template } from '../templates/template.ts';
import type { Statistics, Variable, VariableValues } from './sweep.ts';

/** A program that is not ours, of which only the counts are known. */
export interface OtherSolver {
  readonly name: string;
  /** What it counts, as an axis would say it. */
  readonly unit: string;
  /** Its file says how each instance ended. */
  readonly hasOutcomes: boolean;
}

export type Solver = Method | OtherSolver;

export const isOurs = (solver: Solver): solver is Method => 'algorithm' in solver;

export const factsOf = (solver: Solver): Pick<OtherSolver, 'name' | 'unit'> =>
  isOurs(solver) ? ALGORITHM_FACTS[solver.algorithm] : solver;

export interface SweptPoint {
  /** What the sweep set, whether varied or held, and n wherever that is known. */
  readonly values: VariableValues;
  /** How the numbers were drawn. A file tells this only if it has enough rows. */
  readonly shape?: Pick<Template, 'widths' | 'strict'>;
  /** Their work is the measure's observable. */
  readonly batches: readonly Batch[];
}

export interface SweptSeries {
  /** What tells it from the other series. */
  readonly name: string;
  /** The template's name, or the group's in another solver's file. */
  readonly template: string;
  readonly solver: Solver;
  readonly seeds: readonly number[];
  /** Ascending in y, then in x. */
  readonly points: readonly SweptPoint[];
  /** It comes from a file, and lies over a sweep of the page. */
  readonly isOverlaid?: boolean;
}

export interface Swept extends Statistics {
  readonly x: Variable;
  /** Makes it a map. */
  readonly y?: Variable;
  readonly series: readonly SweptSeries[];
}

export const ownSeries = ({ series }: Pick<Swept, 'series'>): SweptSeries[] =>
  series.filter(({ isOverlaid }) => !isOverlaid);
