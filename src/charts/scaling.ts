// Work against n: a median line and the spread round it for each template.
import { ALGORITHM_FACTS, type Algorithm } from '../core/algorithms/catalogue.ts';
import type { Batch } from '../core/experiments/batch.ts';
import { BEYOND_REACH, OUTCOMES } from '../core/search/outcome.ts';
import { type Spread, spreadOf } from '../core/experiments/summary.ts';
import { displayName } from '../formats/text/numberText.ts';
import { linearAxis, log10, logAxis } from './axes.ts';
import { atLeastLegend, type Drawing, type LegendEntry, outcomeLegend, type Surface } from './figure.ts';
import { nearestWithin } from './nearest.ts';
import { plotFrame } from './plotFrame.ts';
import { OUTCOME_SHAPES, shapePath } from './shapes.ts';
import { el, polyline, text } from './svg.ts';
import { templateColour } from './theme.ts';
import { fitText } from './type.ts';

export interface ScalingSeries {
  readonly name: string;
  /** Ascending in n. */
  readonly points: readonly { readonly n: number; readonly batches: readonly Batch[] }[];
}

export interface ScalingModel {
  readonly series: readonly ScalingSeries[];
  readonly algorithm: Algorithm;
  /** As a share of 2^(n−1). */
  readonly share: boolean;
  readonly byOutcome: boolean;
  readonly notes: string;
  /** The one series to draw in full colour. */
  readonly emphasis?: number;
}

export interface ScalingPoint extends Spread {
  readonly series: number;
  readonly outcome: number | undefined;
  readonly n: number;
}

/** One list of points for each line of the chart. */
export function scalingLines({ series, byOutcome }: ScalingModel): ScalingPoint[][] {
  const outcomes = byOutcome
    ? [...OUTCOMES.keys()].filter((outcome) => outcome !== BEYOND_REACH)
    : [undefined];
  return series
    .flatMap(({ points }, place) =>
      outcomes.map((outcome) =>
        points.flatMap(({ n, batches }) => {
          const spread = spreadOf(batches, outcome);
          return spread ? [{ ...spread, series: place, outcome, n }] : [];
        }),
      ),
    )
    .filter((points) => points.length > 0);
}

export function drawScaling(
  model: ScalingModel,
  surface: Surface,
): Drawing & { pick(x: number, y: number): ScalingPoint | undefined } {
  const { series, share, byOutcome, emphasis } = model;
  const { theme } = surface;
  const { unit } = ALGORITHM_FACTS[model.algorithm];
  const lines = scalingLines(model);
  const points = lines.flat();
  const LOG_TWO = Math.log10(2);
  const height = (count: bigint, n: number): number => log10(count || 1n) - (share ? (n - 1) * LOG_TWO : 0);
  const middle = ({ twiceMedian, n }: ScalingPoint): number =>
    height(twiceMedian, n) - (twiceMedian > 0n ? LOG_TWO : 0);
  const sizes = series.flatMap((each) => each.points.map(({ n }) => n));
  const [fewest, most] = [Math.min(...sizes), Math.max(...sizes)];
  const reference = (n: number): number => (share ? 0 : (n - 1) * LOG_TWO);
  const low = Math.min(share ? -1 : 0, ...points.map(({ min, n }) => height(min, n)));
  const high = Math.max(reference(most), ...points.map(({ max, n }) => height(max, n)));

  const colourOf = (place: number): string => templateColour(theme, place, series.length);
  const outcomes = [...new Set(points.flatMap(({ outcome }) => outcome ?? []))].sort();
  const legend: LegendEntry[] = [
    ...series.map(({ name }, place): LegendEntry => ({
      label: displayName(name),
      shape: 'dash',
      style: { fill: colourOf(place) },
    })),
    ...outcomes.map((outcome) => outcomeLegend(theme, outcome)),
    ...(points.some(({ atLeast }) => atLeast.median) ? [atLeastLegend(theme, 'at least')] : []),
  ];
  const labelRoom = byOutcome ? 50 : 40;
  const plot = plotFrame(surface, {
    chart: 'scaling',
    title: `${unit} against n${share ? ', as a share of 2ⁿ⁻¹' : ''}`,
    notes: `Lines join medians; shading runs from the least to the most. ${model.notes}`,
    legend,
    x: linearAxis('Numbers in an instance, n', fewest - 0.5, most + 0.5, true),
    y: logAxis(`${unit}${share ? ' / 2ⁿ⁻¹' : ''} (log scale)`, low - 0.1, high + (high - low) / 12),
    rightRoom: labelRoom + 4,
  });
  const { x, y } = plot;
  const faded = ({ series: place }: ScalingPoint): number | undefined =>
    emphasis === undefined || emphasis === place ? undefined : 0.12;
  const spreads = lines.map((each) => {
    const edge = (side: 'min' | 'max'): [number, number][] =>
      each.map((point) => [x(point.n), y(height(point[side], point.n))]);
    const d = `${polyline([...edge('min'), ...edge('max').reverse()])}z`;
    return el('path', { d, fill: colourOf(each[0].series), 'fill-opacity': 0.1, opacity: faded(each[0]) });
  });
  const medians = lines.map((each) => {
    const { series: place, outcome } = each[0];
    const marks = each.map((point) =>
      shapePath(OUTCOME_SHAPES[outcome ?? 0], byOutcome ? 3 : 2.2, x(point.n), y(middle(point))),
    );
    const arrows = each
      .filter(({ atLeast }) => atLeast.median)
      .map((point) => shapePath('arrow', 3, x(point.n), y(middle(point))));
    return el(
      'g',
      { opacity: faded(each[0]), 'data-series': series[place].name },
      el('path', {
        d: polyline(each.map((point) => [x(point.n), y(middle(point))])) + arrows.join(''),
        fill: 'none',
        stroke: colourOf(place),
        'stroke-width': 1.6,
      }),
      el('path', {
        d: marks.join(''),
        fill: outcome === undefined ? colourOf(place) : theme.outcomes[outcome],
      }),
    );
  });
  const ends = lines.map((each) => each[each.length - 1]).filter(({ n }) => n === most);
  const standsApart = (end: ScalingPoint): boolean =>
    [reference(most + 0.5), ...ends.filter((other) => other !== end).map(middle)].every(
      (level) => y(level) < y(middle(end)) - 11 || y(level) > y(middle(end)) + (byOutcome ? 22 : 11),
    );
  // A template's other outcomes may end elsewhere, so its name alone would mislead.
  const endLabels = ends.filter(standsApart).map((end) => [
    text(plot.box.right + 4, y(middle(end)) + 4, fitText(displayName(series[end.series].name), labelRoom)),
    end.outcome !== undefined &&
      text(plot.box.right + 4, y(middle(end)) + 15, fitText(OUTCOMES[end.outcome], labelRoom + 4), {
        'font-size': 11,
        fill: theme.muted,
      }),
  ]);
  const referenceLine = polyline([fewest, most + 0.5].map((n) => [x(n), y(reference(n))]));
  const svg = plot.finish([
    spreads,
    el('path', { d: referenceLine, stroke: theme.muted, 'stroke-dasharray': '4 3' }),
    text(plot.box.right + 4, y(reference(most + 0.5)) + 4, '2ⁿ⁻¹', { fill: theme.muted }),
    medians,
    endLabels,
  ]);
  const pick = (atX: number, atY: number): ScalingPoint | undefined =>
    nearestWithin(
      points.filter((point) => !faded(point)),
      20,
      (point) => Math.hypot(x(point.n) - atX, y(middle(point)) - atY),
    );
  return { svg, pick };
}
