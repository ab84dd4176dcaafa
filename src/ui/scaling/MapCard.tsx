import { type KeyboardEvent, type ReactNode, useMemo, useState } from 'react';
import type { Surface } from '../../charts/figure.ts';
import { drawHardnessMap } from '../../charts/hardnessMap.ts';
import type { Batch } from '../../core/experiments/batch.ts';
import type { DrawnCohort } from '../../core/experiments/experiment.ts';
import { spreadOf } from '../../core/experiments/summary.ts';
import { clamp } from '../../core/integers.ts';
import { totalBits } from '../../core/templates/template.ts';
import type { Table } from '../../formats/encoding/csv.ts';
import { setView, useView } from '../../state/view.ts';
import { Chart } from '../common/Chart.tsx';
import { Segmented } from '../common/choices.tsx';
import { useNarrow } from '../common/screen.ts';
import { ExportButtons } from '../export/ExportButtons.tsx';
import { NumbersButton } from '../export/NumbersButton.tsx';
import { ECCENTRICITIES, type MapPlan, NUMBERS_WHEN_BITS_VARY } from './plan.ts';
import { SPREAD_COLUMNS, spreadCells, SpreadTip } from './SpreadTip.tsx';

interface MapCardProps {
  readonly plan: MapPlan;
  readonly notes: string;
  batchesOf(cohort: DrawnCohort): readonly Batch[];
  open(cohorts: readonly DrawnCohort[], selected: DrawnCohort): void;
}

const STEPS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  ArrowUp: ECCENTRICITIES.length,
  ArrowDown: -ECCENTRICITIES.length,
};

const titleOf = ({ name, widths }: DrawnCohort): string =>
  `${name.replace('-', '−')}, n = ${widths.length}, m = ${totalBits(widths)}`;

export function MapCard({ plan, notes, batchesOf, open }: MapCardProps): ReactNode {
  const axis = useView((view) => view.map);
  const [place, setPlace] = useState<number>();
  const cells = useMemo(
    () => plan.cells.map((cell) => ({ ...cell, spread: spreadOf(batchesOf(cell.cohort)) })),
    [plan, batchesOf],
  );
  const focused = cells[place ?? -1] as (typeof cells)[number] | undefined;
  const draw = useMemo(() => {
    const rowLabel = axis === 'n' ? 'Numbers, n' : `Bits, m (n = ${NUMBERS_WHEN_BITS_VARY})`;
    return (surface: Surface) =>
      drawHardnessMap(
        { eccentricities: ECCENTRICITIES, rows: plan.rows, rowLabel, cells, notes, focused },
        surface,
      );
  }, [axis, plan, cells, notes, focused]);
  const table = (): Table => [
    ['eccentricity', 'n', 'm', ...SPREAD_COLUMNS],
    ...cells.flatMap(({ column, n, cohort, spread }) =>
      spread ? [[ECCENTRICITIES[column], n, totalBits(cohort.widths), ...spreadCells(spread)]] : [],
    ),
  ];
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Enter' && focused) open([focused.cohort], focused.cohort);
    if (!(event.key in STEPS)) return;
    event.preventDefault();
    setPlace(place === undefined ? 0 : clamp(place + STEPS[event.key], 0, cells.length - 1));
  };
  return (
    <section className="card">
      <div className="card-head">
        <h2>Hardness map</h2>
        <ExportButtons name="hardness-map" draw={draw}>
          <NumbersButton name="hardness-map" table={table} />
        </ExportButtons>
      </div>
      <div className="row">
        <Segmented
          label="Rows of the map"
          value={axis}
          options={{ n: 'Over numbers, n', m: 'Over bits, m' }}
          onChange={(chosen) => setView({ map: chosen })}
        />
      </div>
      <div
        role="group"
        aria-label="Map cells: the arrow keys choose one, and Enter opens it"
        tabIndex={0}
        onKeyDown={onKeyDown}
        onBlur={() => setPlace(undefined)}
      >
        <Chart
          draw={draw}
          height={useNarrow() ? 340 : 420}
          tooltip={({ cellAt }, { x, y }) => {
            const cell = cellAt(x, y);
            return cell && <SpreadTip title={titleOf(cell.cohort)} spread={cell.spread} />;
          }}
          onPick={({ cellAt }, { x, y }) => {
            const cell = cellAt(x, y);
            if (cell) open([cell.cohort], cell.cohort);
          }}
        />
      </div>
      <p aria-live="polite">
        {focused
          ? `${titleOf(focused.cohort)}. Enter opens it.`
          : 'Each cell is a template, with its hardest instance in the upper left half and its easiest in the lower right. Click one to open it as an experiment.'}
      </p>
    </section>
  );
}
