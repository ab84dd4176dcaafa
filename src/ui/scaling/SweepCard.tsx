import { type KeyboardEvent, type ReactNode, useMemo, useState } from 'react';
import type { Surface } from '../../charts/figure.ts';
import { drawSweep } from '../../charts/sweep/sweep.ts';
import { type DrawnCohort, instanceAt, packInstance } from '../../core/experiments/experiment.ts';
import { toImports } from '../../core/experiments/imports.ts';
import { clamp } from '../../core/integers.ts';
import { type Dot, linesOf, type Swept, type SweptSeries } from '../../core/sweeps/lines.ts';
import { isShare } from '../../core/sweeps/measures.ts';
import { CLASSICAL } from '../../core/sweeps/plan.ts';
import { totalBits } from '../../core/templates/template.ts';
import { sweepTable } from '../../formats/results/sweepTable.ts';
import { methodsText, seedText } from '../../formats/text/captionText.ts';
import { displayName, plural } from '../../formats/text/numberText.ts';
import { estimateLines, lineName, settingText, sweepFinding } from '../../formats/text/sweepText.ts';
import { batchesOf } from '../../state/runs.ts';
import { openExperiment } from '../../state/work.ts';
import { Chart } from '../common/Chart.tsx';
import { ExportButtons } from '../export/ExportButtons.tsx';
import { NumbersButton } from '../export/NumbersButton.tsx';
import { jobAt, type Planned, useSweepResults } from './useSweepRun.ts';

/** The templates at one point, under the method of the line that was clicked. Targets of their own make them imports. */
function openPoint({ series }: Planned, dot: Dot): void {
  if (!series[dot.series]) return;
  const { variant, template } = series[dot.series];
  const cohorts = series
    .filter((other) => other.variant.label === variant.label)
    .map(({ points }) => points[dot.point].cohort);
  const [{ size, targetMillionths }] = cohorts;
  const { method } = variant;
  if (targetMillionths === undefined) {
    const templates = cohorts.map(({ id, name, widths, strict }) => ({ id, name, widths, strict }));
    return openExperiment({ templates, imports: [], instances: size, method }, { cohort: template.id });
  }
  const rowsOf = (cohort: DrawnCohort): string[] =>
    Array.from({ length: size }, (_, index) => packInstance(instanceAt(cohort, index)));
  const imports = toImports(cohorts.map((cohort) => ({ name: cohort.name, rows: rowsOf(cohort) })));
  openExperiment(
    { templates: [], imports, method },
    { cohort: imports[cohorts.findIndex(({ id }) => id === template.id)].id },
  );
}

const titleOf = (swept: Swept, dot: Dot): string =>
  [
    lineName(swept, dot),
    settingText(swept.x, dot.x),
    ...(swept.y ? [settingText(swept.y, dot.y!)] : []),
  ].join(', ');

interface SweepCardProps {
  readonly plan: Planned;
  readonly overlaid?: readonly SweptSeries[];
  /** Scripts find its button as "Export SVG". */
  readonly main: boolean;
}

export function SweepCard({ plan, overlaid, main }: SweepCardProps): ReactNode {
  const { results, solved, planned } = useSweepResults();
  const model = useMemo(() => {
    const { sweep, series } = plan;
    const [x, y] = sweep.ranges.map(({ variable }) => variable);
    const [
      {
        template: first,
        points: [{ cohort }],
      },
    ] = series;
    const hasOneTemplate = series.every(({ template }) => template === first);
    const own = series.map(({ template, variant, points }, place): SweptSeries => ({
      name: variant.label
        ? hasOneTemplate
          ? variant.label
          : `${displayName(template.name)}, ${variant.label}`
        : template.name,
      algorithm: variant.method.algorithm,
      // The law is for numbers of one whole width.
      isClassical: template === CLASSICAL && points.every((point) => Number.isInteger(point.x)),
      points: points.map((point, at) => ({
        x: point.x,
        y: point.y,
        n: point.cohort.widths.length,
        m: totalBits(point.cohort.widths),
        batches: batchesOf(results, jobAt(plan, place, at)),
      })),
    }));
    const methods = methodsText(series.map(({ variant }) => variant.method));
    const size = sweep.ranges.some(({ variable }) => variable === 'n')
      ? ', stretched to each n'
      : typeof sweep.compare === 'object' || !hasOneTemplate
        ? ''
        : `, n = ${cohort.widths.length}`;
    const about = `${hasOneTemplate ? `Template ${displayName(first.name)}` : plural(new Set(series.map(({ template }) => template)).size, 'template')}${size}`;
    const notes = `${about}; ${solved < planned ? 'up to ' : ''}${plural(sweep.instances, 'instance')} a point. ${seedText([cohort.seed])}${methods}`;
    return {
      swept: {
        x,
        y,
        measure: sweep.measure,
        byOutcome: sweep.byOutcome,
        band: sweep.band,
        series: [...own, ...(overlaid ?? [])],
      },
      notes,
    };
  }, [plan, overlaid, results, solved, planned]);
  const { swept } = model;
  const lines = useMemo(() => linesOf(swept), [swept]);
  const draw = useMemo(() => (surface: Surface) => drawSweep(model, surface), [model]);
  const dots = lines.flat();

  const [place, setPlace] = useState<number>();
  const focused = dots[place ?? -1] as Dot | undefined;
  const onKeyDown = ({ key, nativeEvent }: KeyboardEvent): void => {
    if (key === 'Enter' && focused) openPoint(plan, focused);
    const row = plan.sweep.ranges[0].values.length;
    const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: row, ArrowDown: -row }[key];
    if (!step) return;
    nativeEvent.preventDefault();
    setPlace(place === undefined ? 0 : clamp(place + step, 0, dots.length - 1));
  };
  const name = swept.y ? 'hardness-map' : 'scaling';
  const spread = isShare(swept.measure)
    ? swept.y
      ? 'Cells are shares.'
      : 'Shares, with 95% intervals.'
    : swept.y
      ? swept.measure === 'share'
        ? 'Each cell’s hardest instance upper left, its easiest lower right.'
        : 'Cells are medians.'
      : `Medians, with ${swept.band === 'range' ? 'the least and the most' : 'quartiles'}.`;
  return (
    <section className="card sweep">
      <p className="answer" data-finding aria-live={solved < planned ? 'off' : 'polite'}>
        {focused
          ? `${titleOf(swept, focused)}: ${estimateLines(focused.estimate).join('; ')}. Enter opens it.`
          : sweepFinding(swept, lines)}
      </p>
      <div
        className="picture"
        role="group"
        aria-label="Points: the arrow keys choose one, and Enter opens it"
        tabIndex={0}
        onKeyDown={onKeyDown}
        onBlur={() => setPlace(undefined)}
      >
        <Chart
          draw={draw}
          tooltip={({ pick }, { x, y }) => {
            const dot = pick(x, y);
            return (
              dot && (
                <>
                  <b>{titleOf(swept, dot)}</b>
                  {estimateLines(dot.estimate).map((text) => (
                    <span key={text}>{text}</span>
                  ))}
                </>
              )
            );
          }}
          onPick={({ pick }, { x, y }) => void (pick(x, y) && openPoint(plan, pick(x, y)!))}
        />
      </div>
      <div className="row spread">
        <p className="note">
          {spread} {swept.measure === 'perfect' && 'A split is perfect if its piles differ by at most 1. '}
          {dots.some(({ estimate }) => estimate.unknown > 0) &&
            'Rings mark points that leave out instances with no known value. '}
          <span className="hide-when-presenting">Click a point to open it as an experiment.</span>
        </p>
        <ExportButtons main={main} name={name} draw={draw}>
          <NumbersButton name={name} table={() => sweepTable(swept, dots)} />
        </ExportButtons>
      </div>
    </section>
  );
}
