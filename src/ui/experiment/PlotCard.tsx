import type { MouseEvent, ReactNode } from 'react';
import type { Scatter } from '../../charts/scatter/scatter.ts';
import { ALGORITHM_FACTS } from '../../core/algorithms/catalogue.ts';
import { resultAt } from '../../core/batch.ts';
import { instanceNumber } from '../../core/experiment.ts';
import { displayName, grouped } from '../../formats/numberText.ts';
import { useExperimentRun } from '../../state/experimentRun.ts';
import { select, setView, useView, watchInstance } from '../../state/view.ts';
import { Chart, type Point } from '../common/Chart.tsx';
import { Segmented, Select } from '../common/choices.tsx';
import { Failure } from '../common/Failure.tsx';
import { useCurrentExperiment, useNarrow } from '../common/hooks.ts';
import { OutcomeLabel } from '../common/OutcomeLabel.tsx';
import { workText } from '../common/workText.ts';
import { ExportButtons } from '../export/ExportButtons.tsx';
import { useCohortResults } from './useResults.ts';
import { useScatter } from './useScatter.ts';

function RunFailure(): ReactNode {
  return (
    <Failure failure={useExperimentRun((run) => run.failure)} retry={useExperimentRun((run) => run.resume)} />
  );
}

export function PlotCard(): ReactNode {
  const { method } = useCurrentExperiment();
  const { cohorts, batches } = useCohortResults();
  const { draw, correlation, failure, retry } = useScatter();
  const scale = useView((view) => view.scale);
  const colour = useView((view) => view.colour);
  const { unit, name, meaning } = ALGORITHM_FACTS[method.algorithm];

  const tooltip = (scatter: Scatter, { x, y }: Point): ReactNode => {
    const spot = scatter.pick(x, y);
    const result = spot && resultAt(batches[spot.band], spot.index);
    if (!spot || !result) return undefined;
    const cohort = cohorts[spot.band];
    return (
      <>
        <b>
          {displayName(cohort.name)}, instance {grouped(instanceNumber(cohort, spot.index))}
        </b>
        <span>
          {unit}: {workText(result)}
        </span>
        <OutcomeLabel status={result.status} />
        <span className="note">Click to select, double-click to watch</span>
      </>
    );
  };
  const onPick = (scatter: Scatter, { x, y }: Point, { detail: clicks }: MouseEvent): void => {
    const spot = scatter.pick(x, y);
    const cohort = cohorts[spot?.band ?? scatter.bandAt(x) ?? -1];
    if (spot && clicks > 1) watchInstance(cohort.id, spot.index);
    else if (cohort) select(cohort.id, spot?.index);
  };

  return (
    <section className="card plot">
      <div className="card-head">
        <h2>
          {unit} per instance{method.algorithm !== 'paper' && `: ${name}`}
        </h2>
        <div className="row">
          <Segmented
            label="Scale"
            value={scale}
            options={{ linear: 'Linear', log: 'Log' }}
            onChange={(chosen) => setView({ scale: chosen })}
          />
          <Select
            label="Colour by"
            value={colour}
            options={{ outcome: 'outcome', template: 'template' }}
            onChange={(chosen) => setView({ colour: chosen })}
          />
          <ExportButtons main name="hardness" draw={draw} />
        </div>
      </div>
      <RunFailure />
      <Failure failure={failure} retry={retry} />
      <Chart draw={draw} height={useNarrow() ? 290 : 370} tooltip={tooltip} onPick={onPick} />
      <p>
        Each mark is a set of numbers to split into two equal sums. {meaning} <b>{correlation}</b>
      </p>
    </section>
  );
}
