import { useMemo, useState } from 'react';
import { DensityGrid } from '../../charts/scatter/density.ts';
import { drawScatter, type Scatter } from '../../charts/scatter/scatter.ts';
import { numbersPerInstance, seedOf, sizeOf } from '../../core/experiment.ts';
import type { FeatureColumns } from '../../core/features.ts';
import { methodText, reshapedText, seedText } from '../../formats/captionText.ts';
import { useExperimentRun } from '../../state/experimentRun.ts';
import { useView } from '../../state/view.ts';
import type { Draw } from '../common/Chart.tsx';
import { useCurrentExperiment, useSelection } from '../common/hooks.ts';
import { type Task, useComputed } from '../common/useComputed.ts';
import { useCohortResults } from './useResults.ts';

export interface ScatterState {
  readonly draw: Draw<Scatter> | undefined;
  /** A sentence, while the x axis is a feature. */
  readonly correlation: string | undefined;
  readonly failure: string | undefined;
  retry(): void;
}

function correlationText(rho: number | null): string {
  if (rho === null) return 'There is no rank correlation: one of the two never varies.';
  return `Rank correlation (Spearman’s ρ): ${rho.toFixed(2).replace('-0.00', '0.00').replace('-', '−')}.`;
}

export function useScatter(): ScatterState {
  const { method, templates } = useCurrentExperiment();
  const { cohorts, batches } = useCohortResults();
  const previous = useExperimentRun((run) => run.previous);
  const busy = useExperimentRun((run) => run.busy);
  const { band, index } = useSelection();
  const scale = useView((view) => view.scale);
  const colour = useView((view) => view.colour);
  const x = useView((view) => view.x);
  const [grid] = useState(() => new DensityGrid());

  const measured = useComputed(
    useMemo(
      (): Task<FeatureColumns> | undefined =>
        x === 'template' ? undefined : (api) => api.measureFeature(cohorts, x),
      [cohorts, x],
    ),
  );
  const { value: features, latest: earlier } = measured;
  const correlated = useComputed(
    useMemo(
      (): Task<number | null> | undefined =>
        features && !busy ? (api) => api.correlateWithWork(features, batches) : undefined,
      [features, batches, busy],
    ),
  );
  const correlation = correlated.value === undefined ? undefined : correlationText(correlated.value);

  const draw = useMemo((): Draw<Scatter> | undefined => {
    // While an edit's features are measured, the old axis stays and its marks wait unseen.
    const waiting = x !== 'template' && !features;
    const fits = cohorts.every((cohort, place) => earlier?.values[place]?.length === sizeOf(cohort));
    if (waiting && !(fits && earlier?.feature === x)) return undefined;
    const seeds = seedText(cohorts.map(seedOf));
    const bands = cohorts.map((cohort, place) => ({
      ...{ id: cohort.id, name: cohort.name, size: sizeOf(cohort), n: numbersPerInstance(cohort) },
      ...(waiting
        ? { batches: [], previous: previous.get(cohort.id) ?? batches[place] }
        : { batches: batches[place], previous: previous.get(cohort.id) }),
    }));
    const notes = [reshapedText(templates) + seeds + methodText(method), correlation ?? []].flat().join(' ');
    const model = {
      bands,
      notes,
      features: waiting ? earlier : features,
      colour,
      algorithm: method.algorithm,
      log: scale === 'log',
      selectedBand: band < 0 ? undefined : band,
      selectedIndex: index,
    };
    return (surface) => drawScatter(model, surface, surface.paper ? undefined : grid);
  }, [
    cohorts,
    batches,
    previous,
    method,
    templates,
    features,
    earlier,
    correlation,
    colour,
    scale,
    x,
    band,
    index,
    grid,
  ]);

  const failed = measured.failure ? measured : correlated;
  return { draw, correlation, failure: failed.failure, retry: failed.retry };
}
