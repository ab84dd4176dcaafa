// A sweep over two variables: a cell for each point of its first series.
import { color, scaleLinear } from 'd3';
import type { Spread } from '../../core/experiments/summary.ts';
import { powerOfTwo, ratio } from '../../core/integers.ts';
import { type Dot, linesOf, type Swept } from '../../core/sweeps/lines.ts';
import { isShare } from '../../core/sweeps/measures.ts';
import type { Variable } from '../../core/sweeps/sweep.ts';
import { measureName, valueText, VARIABLE_NAMES } from '../../formats/text/sweepText.ts';
import { type Axis, namedAxis } from '../axes.ts';
import { atLeastLegend, type LegendEntry, type Surface } from '../figure.ts';
import { plotFrame } from '../plotFrame.ts';
import { shapePath } from '../shapes.ts';
import { el, polyline, rect } from '../svg.ts';
import type { Theme } from '../theme.ts';
import type { SweepDrawing, SweepModel } from './model.ts';
import { scaleFor } from './scale.ts';

interface Colouring {
  readonly key: readonly (readonly [label: string, colour: string])[];
  readonly note: string;
  /** A second colour is for the cell's upper left half. */
  coloursOf(dot: Dot): readonly string[];
}

const blend = (from: string, to: string, amount: number): string =>
  color(scaleLinear([0, 1], [from, to]).clamp(true)(amount))!.formatHex();

/** A flat template's median would hide that it holds both extremes, so a cell shows them both. */
function byExtremes(theme: Theme): Colouring {
  const level = (share: number): number =>
    share < 1 ? -Math.sqrt(-Math.log2(share) / 10) : Math.sqrt((share - 1) / 0.25);
  const colourOf = (share: number): string =>
    theme.isGrey
      ? blend(theme.surface, theme.ink, 0.42 + level(share) * (share < 1 ? 0.4 : 0.58))
      : blend(theme.grid, share < 1 ? theme.green : theme.red, Math.abs(level(share)));
  return {
    key: [0.001, 0.03, 0.5, 1, 1.1, 1.25].map((share) => [
      share < 0.01 ? `≤ ${share}` : share > 1.2 ? `≥ ${share} × 2ⁿ⁻¹` : `${share}`,
      colourOf(share),
    ]),
    note: 'A cell’s upper left half shows its hardest instance, and its lower right its easiest.',
    coloursOf: ({ estimate, n }) =>
      [(estimate as Spread).min, (estimate as Spread).max].map((count) =>
        colourOf(ratio(count, powerOfTwo(n - 1))),
      ),
  };
}

function byMiddle(swept: Swept, dots: readonly Dot[], theme: Theme): Colouring {
  const { axis, middle } = scaleFor(swept, dots);
  const [low, high] = axis.domain;
  const colourOf = (level: number): string => blend(theme.wash, theme.blue, (level - low) / (high - low));
  return {
    key: axis.ticks(4).map(({ value, label }) => [label, colourOf(value)]),
    note: isShare(swept.measure) ? 'Each cell shows a share of its instances.' : 'Each cell shows a median.',
    coloursOf: (dot) => [colourOf(middle(dot))],
  };
}

/** Of many values, only every so many is named. */
function cellAxis(variable: Variable, values: readonly number[], most: number): Axis {
  const axis = namedAxis(VARIABLE_NAMES[variable], values.map(valueText));
  return {
    ...axis,
    ticks: (count) => axis.ticks(count).filter((_, at) => at % Math.ceil(values.length / most) === 0),
  };
}

export function drawSweepMap({ swept, notes }: SweepModel, surface: Surface): SweepDrawing {
  const { theme } = surface;
  const [{ points }] = swept.series;
  const [dots = []] = linesOf({ ...swept, series: swept.series.slice(0, 1) });
  const [columns, rows] = (['x', 'y'] as const).map((side) =>
    [...new Set(points.map((point) => point[side]!))].sort((a, b) => a - b),
  );
  const { key, note, coloursOf } =
    swept.measure === 'share' ? byExtremes(theme) : byMiddle(swept, dots, theme);
  const isBound = ({ estimate }: Dot): boolean =>
    'atLeast' in estimate && estimate.atLeast[swept.measure === 'share' ? 'max' : 'median'];
  const leavesOut = dots.some(({ estimate }) => estimate.unknown > 0);
  const plot = plotFrame(surface, {
    chart: 'hardness-map',
    title: `${measureName(swept)} by ${swept.x} and ${swept.y}`,
    notes: `${note}${leavesOut ? ' Ringed cells leave out instances whose value is not known.' : ''} ${notes}`,
    legend: [
      ...key.map(([label, fill]): LegendEntry => ({
        label,
        shape: 'block',
        style: { fill, stroke: theme.line, 'stroke-width': 0.5 },
      })),
      ...(dots.some(isBound) ? [atLeastLegend(theme, 'at least')] : []),
    ],
    x: cellAxis(swept.x, columns, surface.width / 42),
    y: cellAxis(swept.y!, rows, surface.height / 26),
  });
  const { x, y } = plot;
  const dotAt = new Map(dots.map((dot) => [dot.point, dot]));
  const cells = points.map((point, place) => {
    const [column, row] = [columns.indexOf(point.x), rows.indexOf(point.y!)];
    const [left, right, top, bottom] = [x(column) + 0.5, x(column + 1) - 0.5, y(row + 1) + 0.5, y(row) - 0.5];
    const dot = dotAt.get(place);
    if (!dot)
      return rect(left, top, right - left, bottom - top, {
        fill: 'none',
        stroke: theme.grid,
        'stroke-dasharray': '2 2',
      });
    const [fill, corner] = coloursOf(dot);
    const middle = [(left + right) / 2, (top + bottom) / 2] as const;
    const remarks =
      (isBound(dot) ? shapePath('arrow', 3, middle[0], middle[1] + 6) : '') +
      (dot.estimate.unknown > 0 ? shapePath('circle', 4, ...middle) : '');
    return el(
      'g',
      { 'data-cell': `${point.x} ${point.y}` },
      rect(left, top, right - left, bottom - top, { fill }),
      corner &&
        el('path', {
          d: `${polyline([
            [left, bottom],
            [left, top],
            [right, top],
          ])}z`,
          fill: corner,
        }),
      remarks &&
        [theme.surface, theme.ink].map((stroke, layer) =>
          el('path', { d: remarks, fill: 'none', stroke, 'stroke-width': 3 - 2 * layer }),
        ),
    );
  });
  return {
    svg: plot.finish(cells),
    pick: (atX, atY) =>
      dots.find(
        (dot) => dot.x === columns[Math.floor(x.invert(atX))] && dot.y === rows[Math.floor(y.invert(atY))],
      ),
  };
}
