import { cohortSolver } from '../experiments/cohortSolver.ts';
import { EXACT } from '../search/outcome.ts';
import { AT_LEAST, type Method, OUTCOME_BITS } from '../experiments/result.ts';
import type { Template } from '../templates/template.ts';

export interface Sample {
  readonly recursions: readonly number[];
  readonly exactShare: number;
  /** The counts that are only lower bounds, because the budget ran out. */
  readonly bounds: readonly number[];
}

export const shareOf = <Item>(items: readonly Item[], passes: (item: Item) => boolean): number =>
  items.filter(passes).length / items.length;

export const quantile = (values: readonly number[], share: number): number =>
  values.toSorted((a, b) => a - b)[Math.round(share * (values.length - 1))];

/** For templates of up to 53 numbers, whose counts are exact in a double. */
export function drawSample(template: Template, seed: number, size: number, method: Method): Sample {
  const solveAt = cohortSolver({ ...template, seed, size }, method);
  const results = Array.from({ length: size }, (_, index) => solveAt(index));
  return {
    recursions: results.map(({ work }) => Number(work)),
    exactShare: shareOf(results, ({ status }) => (status & OUTCOME_BITS) === EXACT),
    bounds: results.filter(({ status }) => status & AT_LEAST).map(({ work }) => Number(work)),
  };
}
