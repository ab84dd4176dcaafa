// The lesson runs on the paper's experiment, whatever the user's own has become. At this size the page can solve it itself.
import type { ScatterModel } from '../../charts/scatter/model.ts';
import { drawScatter, type Scatter } from '../../charts/scatter/scatter.ts';
import { type Batch, solveBatch } from '../../core/experiments/batch.ts';
import { cohortSolver } from '../../core/experiments/cohortSolver.ts';
import {
  type Cohort,
  cohortsOf,
  type DrawnCohort,
  PAPER_EXPERIMENT,
  sizeOf,
} from '../../core/experiments/experiment.ts';
import { type Extremes, extremesOf } from '../../core/experiments/extremes.ts';
import type { Draw } from '../common/Chart.tsx';
import { bandOf } from '../instances/bands.ts';

export const { method: METHOD } = PAPER_EXPERIMENT;

export const solveFirst = (cohort: Cohort, count = sizeOf(cohort)): Batch[] =>
  count === 0 ? [] : [solveBatch(cohortSolver(cohort, METHOD), 0, count)];

export const COHORTS = cohortsOf(PAPER_EXPERIMENT) as DrawnCohort[];
const BATCHES = COHORTS.map((cohort) => solveFirst(cohort));

/** Places in the plot. */
export const BANDS = { eccentric: 0, 'scale-free': 3, flat: COHORTS.length - 1 };

export const OVERALL = extremesOf(BATCHES)!;
export const extremesIn = (band: number): Extremes => extremesOf([BATCHES[band]])!;

export const plot =
  (model: Pick<ScatterModel, 'bands'> & Partial<ScatterModel>): Draw<Scatter> =>
  (surface) =>
    drawScatter({ algorithm: METHOD.algorithm, log: false, colour: 'outcome', notes: '', ...model }, surface);

/** Until it is `revealed`, the marks hold their places unseen. */
export const figureOne = (revealed: boolean, selectedBand?: number): Draw<Scatter> =>
  plot({
    bands: COHORTS.map((cohort, band) => ({
      ...bandOf(cohort, revealed ? BATCHES[band] : []),
      previous: BATCHES[band],
    })),
    selectedBand,
  });
