import { type ReactNode, useMemo, useState } from 'react';
import type { Surface } from '../../charts/figure.ts';
import { drawScaling, scalingLines } from '../../charts/scaling.ts';
import type { Batch } from '../../core/experiments/batch.ts';
import type { DrawnCohort } from '../../core/experiments/experiment.ts';
import { OUTCOMES } from '../../core/search/outcome.ts';
import type { Table } from '../../formats/encoding/csv.ts';
import { displayName } from '../../formats/text/numberText.ts';
import { setView, useView } from '../../state/view.ts';
import { Chart } from '../common/Chart.tsx';
import { Check, Segmented, Select } from '../common/choices.tsx';
import { useNarrow } from '../common/screen.ts';
import { ExportButtons } from '../export/ExportButtons.tsx';
import { NumbersButton } from '../export/NumbersButton.tsx';
import { SPREAD_COLUMNS, spreadCells, SpreadTip } from './SpreadTip.tsx';

interface GrowthCardProps {
  readonly series: readonly (readonly DrawnCohort[])[];
  readonly notes: string;
  batchesOf(cohort: DrawnCohort): readonly Batch[];
  open(cohorts: readonly DrawnCohort[], selected: DrawnCohort): void;
}

export function GrowthCard({ series, notes, batchesOf, open }: GrowthCardProps): ReactNode {
  const measure = useView((view) => view.measure);
  const split = useView((view) => view.split);
  const [emphasised, setEmphasised] = useState('all');
  const model = useMemo(() => {
    const lines = series.map((cohorts) => ({
      name: cohorts[0].name,
      points: cohorts.map((cohort) => ({ n: cohort.widths.length, batches: batchesOf(cohort) })),
    }));
    const emphasis = lines.findIndex(({ name }) => name === emphasised);
    return {
      series: lines,
      notes,
      algorithm: 'paper',
      share: measure === 'share',
      byOutcome: split === 'outcome',
      emphasis: emphasis < 0 ? undefined : emphasis,
    } as const;
  }, [series, notes, batchesOf, measure, split, emphasised]);
  const draw = useMemo(() => (surface: Surface) => drawScaling(model, surface), [model]);
  const table = (): Table => [
    ['template', 'n', 'outcome', ...SPREAD_COLUMNS],
    ...scalingLines(model)
      .flat()
      .map((point) => [
        model.series[point.series].name,
        point.n,
        OUTCOMES[point.outcome ?? -1] ?? 'all',
        ...spreadCells(point),
      ]),
  ];
  return (
    <section className="card">
      <div className="card-head">
        <h2>Recursions as n grows</h2>
        <ExportButtons main name="scaling" draw={draw}>
          <NumbersButton name="scaling" table={table} />
        </ExportButtons>
      </div>
      <div className="row">
        <Segmented
          label="Measure"
          value={measure}
          options={{ raw: 'Count', share: 'Share of 2ⁿ⁻¹' }}
          onChange={(chosen) => setView({ measure: chosen })}
        />
        <Check
          label="Split by outcome"
          checked={split === 'outcome'}
          onChange={(checked) => setView({ split: checked ? 'outcome' : 'none' })}
        />
        <Select<string>
          label="Highlight"
          value={emphasised}
          options={Object.fromEntries([
            ['all', 'all'],
            ...model.series.map(({ name }) => [name, displayName(name)]),
          ])}
          onChange={setEmphasised}
        />
      </div>
      <Chart
        draw={draw}
        height={useNarrow() ? 340 : 420}
        tooltip={({ pick }, { x, y }) => {
          const point = pick(x, y);
          return (
            point && (
              <SpreadTip
                spread={point}
                title={[
                  displayName(model.series[point.series].name),
                  `n = ${point.n}`,
                  OUTCOMES[point.outcome ?? -1] ?? [],
                ]
                  .flat()
                  .join(', ')}
              />
            )
          );
        }}
        onPick={({ pick }, { x, y }) => {
          const point = pick(x, y);
          const cohorts = series.flat().filter(({ widths }) => widths.length === point?.n);
          if (point) open(cohorts, cohorts[point.series]);
        }}
      />
      <p>
        The paper’s seven shapes, stretched to n numbers and n(n+1)/2 bits: lines join the medians, and the
        shading runs from the easiest instance to the hardest. Every count is exact.
      </p>
    </section>
  );
}
