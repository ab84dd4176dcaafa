// The experiment and its results, as the views read them.
import { useMemo } from 'react';
import type { Batch } from '../../core/experiments/batch.ts';
import { type Cohort, cohortsOf, type Experiment } from '../../core/experiments/experiment.ts';
import { useExperiment } from '../../state/experiment.ts';
import { useExperimentRun } from '../../state/experimentRun.ts';
import { batchesOf } from '../../state/runs.ts';
import { type Selection, selectionIn, useView } from '../../state/view.ts';
import { type Pace, usePaced } from './pace.ts';

export const useCurrentExperiment = (pace: Pace = 'calm'): Experiment =>
  usePaced(useExperiment, (state) => state.experiment, pace);

export function useSelection(pace: Pace = 'calm'): Selection {
  const experiment = useCurrentExperiment(pace);
  const cohort = useView((view) => view.cohort);
  const instance = useView((view) => view.instance);
  return useMemo(() => selectionIn(experiment, cohort, instance), [experiment, cohort, instance]);
}

export function useBatches(cohort: Cohort | undefined, pace: Pace = 'calm'): readonly Batch[] | undefined {
  const { method } = useCurrentExperiment(pace);
  return usePaced(useExperimentRun, ({ results }) => cohort && batchesOf(results, { cohort, method }), pace);
}

export interface CohortResults {
  readonly cohorts: readonly Cohort[];
  /** Beside each cohort, what has been solved of it. */
  readonly batches: readonly (readonly Batch[])[];
}

export function useCohortResults(pace: Pace = 'calm'): CohortResults {
  const experiment = useCurrentExperiment(pace);
  const results = usePaced(useExperimentRun, (run) => run.results, pace);
  const cohorts = useMemo(() => cohortsOf(experiment), [experiment]);
  const batches = useMemo(
    () => cohorts.map((cohort) => batchesOf(results, { cohort, method: experiment.method })),
    [cohorts, results, experiment],
  );
  return { cohorts, batches };
}
