import { useEffect } from 'react';
import type { Batch } from '../../core/experiments/batch.ts';
import { EXACT } from '../../core/search/outcome.ts';
import { OUTCOME_BITS } from '../../core/experiments/result.ts';
import { useExperimentRun } from '../../state/experimentRun.ts';
import { setView } from '../../state/view.ts';
import { useBatches, useSelection } from '../common/hooks.ts';

/** Of a cohort's first few, the longest search that halts: it shows improvements, cuts and the halt. */
function instructiveIndex({ work, status }: Batch): number {
  const halting = [...status.slice(0, 20).keys()].filter((index) => (status[index] & OUTCOME_BITS) === EXACT);
  return halting.reduce((best, index) => (work[index] > work[best] ? index : best), halting[0] ?? 0);
}

/** With no instance selected, it selects one worth looking at. True until then. */
export function useOpeningSelection(): boolean {
  const { cohort, index } = useSelection();
  const choosing = index === undefined ? cohort : undefined;
  const firstBatch = useBatches(choosing)?.find(({ start }) => start === 0);
  const awaited = useExperimentRun((run) => choosing !== undefined && run.busy) && !firstBatch;
  useEffect(() => {
    if (choosing && !awaited)
      setView({ cohort: choosing.id, instance: 1 + (firstBatch ? instructiveIndex(firstBatch) : 0) });
  }, [choosing, awaited, firstBatch]);
  return choosing !== undefined;
}
