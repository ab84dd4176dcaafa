import { type ReactNode, useCallback, useEffect, useMemo } from 'react';
import type { DrawnCohort } from '../../core/experiments/experiment.ts';
import { DEFAULT_METHOD } from '../../core/experiments/result.ts';
import { methodText, seedText } from '../../formats/text/captionText.ts';
import { plural } from '../../formats/text/numberText.ts';
import { LARGEST_SCALING_SIZE, MOST_SCALING_INSTANCES } from '../../formats/work/view.ts';
import { batchesOf, createRun } from '../../state/runs.ts';
import { setView, useView } from '../../state/view.ts';
import { openExperiment } from '../../state/work.ts';
import { solvers } from '../../worker/pools.ts';
import { Failure } from '../common/Failure.tsx';
import { NumberField } from '../common/fields.tsx';
import { useCurrentExperiment } from '../common/hooks.ts';
import { Progress } from '../common/Progress.tsx';
import { RulePicker } from '../common/RulePicker.tsx';
import { GrowthCard } from './GrowthCard.tsx';
import { MapCard } from './MapCard.tsx';
import { mapPlan, seriesCohorts } from './plan.ts';
import './scaling.css';

const useScalingRun = createRun('in order');

export default function ScalingView(): ReactNode {
  const {
    seed,
    method: { order, half },
  } = useCurrentExperiment();
  const upTo = useView((view) => view.upTo);
  const each = useView((view) => view.each);
  const axis = useView((view) => view.map);
  const { results, failure, solved, planned, solve, stop, resume } = useScalingRun();
  const method = useMemo(() => ({ ...DEFAULT_METHOD, order, half }), [order, half]);
  const series = useMemo(() => seriesCohorts(upTo, each, seed), [upTo, each, seed]);
  const plan = useMemo(() => mapPlan(axis, upTo, each, seed), [axis, upTo, each, seed]);

  useEffect(() => {
    const cohorts = [...series.flat(), ...plan.cells.map(({ cohort }) => cohort)];
    solve(cohorts.sort((a, b) => a.widths.length - b.widths.length).map((cohort) => ({ cohort, method })));
  }, [series, plan, method, solve]);
  useEffect(
    () => () => {
      stop();
      // Workers that counted 48 numbers hold hundreds of megabytes.
      solvers.release();
    },
    [stop],
  );

  const shared = {
    notes: `${solved < planned ? 'Up to ' : ''}${plural(each, 'instance')} of each template and size. ${seedText([seed])}${methodText(method)}`,
    batchesOf: useCallback(
      (cohort: DrawnCohort) => batchesOf(results, { cohort, method }),
      [results, method],
    ),
    open: (cohorts: readonly DrawnCohort[], selected: DrawnCohort): void =>
      openExperiment(
        {
          templates: cohorts.map(({ id, name, widths, strict }) => ({ id, name, widths, strict })),
          imports: [],
          instances: each,
          method,
        },
        { cohort: selected.id },
      ),
  };
  return (
    <div className="scaling">
      <section className="card" aria-label="Settings">
        <div className="row spread">
          <div className="row">
            <NumberField
              label="Up to n"
              what="The largest n"
              value={upTo}
              range={[8, LARGEST_SCALING_SIZE]}
              size={2}
              onCommit={(n) => setView({ upTo: n })}
            />
            <NumberField
              label="Instances each"
              value={each}
              range={[1, MOST_SCALING_INSTANCES]}
              size={4}
              onCommit={(count) => setView({ each: count })}
            />
            <RulePicker />
          </div>
          <Progress useRun={useScalingRun} />
        </div>
        <Failure failure={failure} retry={resume} />
      </section>
      <GrowthCard series={series} {...shared} />
      <MapCard plan={plan} {...shared} />
    </div>
  );
}
