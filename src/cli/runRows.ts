// A run's rows are numbered: instance 1 of every template, then instance 2 …, then the imported ones.
// Any stretch of them is an even share of the work, which is all that shards and threads need.
import { cohortSolver } from '../core/experiments/cohortSolver.ts';
import { cohortsOf, type Experiment, instanceAt } from '../core/experiments/experiment.ts';
import { solutionsGiven } from '../core/experiments/measure.ts';
import { BEYOND_REACH } from '../core/search/outcome.ts';
import { OUTCOME_BITS } from '../core/experiments/result.ts';
import { InputError, quote } from '../formats/inputError.ts';
import { toRecord } from '../formats/results/record.ts';
import { RESULT_WRITERS } from '../formats/results/write.ts';

/** Everything that decides a run's rows. */
export interface RunJob {
  readonly experiment: Experiment;
  readonly reach?: number;
  /** Adds a last column. */
  readonly solutions?: boolean;
}

const withCell = (line: string, cell: string): string => `${line.slice(0, -1)},${cell}\n`;

export const headerOf = ({ solutions }: RunJob): string =>
  solutions ? withCell(RESULT_WRITERS.csv.head, 'solutions') : RESULT_WRITERS.csv.head;

export interface RowRange {
  readonly start: number;
  readonly end: number;
}

export interface Rows {
  readonly text: string;
  readonly beyondReach: number;
  readonly milliseconds: number;
}

export function shardRange(shard: string, rows: number): RowRange {
  const [part, parts] = (/^(\d{1,15})\/(\d{1,15})$/.exec(shard)?.slice(1) ?? ['0', '0']).map(BigInt);
  if (part < 1n || part > parts)
    throw new InputError(`--shard is I/N with I from 1 to N, such as 2/8; ${quote(shard)} is not.`);
  const boundary = (before: bigint): number => Number((before * BigInt(rows)) / parts);
  return { start: boundary(part - 1n), end: boundary(part) };
}

export function locateRow(
  { templates, imports, instances }: Experiment,
  row: number,
): [band: number, index: number] {
  let index = row - templates.length * instances;
  if (index < 0) return [row % templates.length, Math.floor(row / templates.length)];
  let place = 0;
  while (index >= imports[place].rows.length) index -= imports[place++].rows.length;
  return [templates.length + place, index];
}

export function rowMaker({ experiment, reach, solutions }: RunJob): (range: RowRange) => Rows {
  const { method } = experiment;
  const cohorts = cohortsOf(experiment);
  const solvers = cohorts.map((cohort) => cohortSolver(cohort, method, reach));
  return ({ start, end }) => {
    const began = performance.now();
    let text = '';
    let beyondReach = 0;
    for (let row = start; row < end; row++) {
      const [band, index] = locateRow(experiment, row);
      const result = solvers[band](index);
      if ((result.status & OUTCOME_BITS) === BEYOND_REACH) beyondReach++;
      const line = RESULT_WRITERS.csv.row(toRecord(cohorts[band], band, index, method, result));
      text += solutions
        ? withCell(line, `${solutionsGiven(result, instanceAt(cohorts[band], index), method) ?? ''}`)
        : line;
    }
    return { text, beyondReach, milliseconds: performance.now() - began };
  };
}
