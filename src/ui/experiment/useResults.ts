import { useMemo } from 'react';
import type { Batch } from '../../core/batch.ts';
import { type Cohort, cohortsOf } from '../../core/experiment.ts';
import { useExperimentRun } from '../../state/experimentRun.ts';
import { batchesOf } from '../../state/runs.ts';
import { useCurrentExperiment } from '../common/hooks.ts';

export function useBatches(cohort: Cohort): readonly Batch[] {
  const { method } = useCurrentExperiment();
  return useExperimentRun(({ results }) => batchesOf(results, { cohort, method }));
}

/** Every cohort, and beside it what has been solved of it. */
export function useCohortResults(): { cohorts: readonly Cohort[]; batches: readonly (readonly Batch[])[] } {
  const experiment = useCurrentExperiment();
  const results = useExperimentRun((run) => run.results);
  const cohorts = useMemo(() => cohortsOf(experiment), [experiment]);
  const batches = useMemo(
    () => cohorts.map((cohort) => batchesOf(results, { cohort, method: experiment.method })),
    [cohorts, results, experiment],
  );
  return { cohorts, batches };
}
