// Each cell shows two instances, because a flat template's median would hide that it holds both extremes.
import { color, scaleLinear } from 'd3';
import { powerOfTwo, ratio } from '../core/integers.ts';
import type { Spread } from '../core/experiments/summary.ts';
import { namedAxis } from './axes.ts';
import type { Drawing, LegendEntry, Surface } from './figure.ts';
import { plotFrame } from './plotFrame.ts';
import { el, line, polyline, rect, text } from './svg.ts';

export interface MapCell {
  readonly column: number;
  readonly row: number;
  readonly n: number;
  readonly spread: Spread | undefined;
}

export interface MapModel {
  readonly eccentricities: readonly number[];
  readonly rowLabel: string;
  readonly rows: readonly number[];
  readonly cells: readonly MapCell[];
  readonly notes: string;
  readonly focused?: MapCell;
}

/** Shares of 2^(n−1) that the legend shows. */
const KEY = [0.001, 0.03, 0.5, 1, 1.1, 1.25];

export function drawHardnessMap<Cell extends MapCell>(
  model: MapModel & { cells: readonly Cell[] },
  surface: Surface,
): Drawing & { cellAt(x: number, y: number): Cell | undefined } {
  const { eccentricities, rows, focused } = model;
  const cells: readonly Cell[] = model.cells;
  const { theme } = surface;
  const blend = (to: string): ((amount: number) => string) =>
    scaleLinear([0, 1], [theme.grid, to]).clamp(true);
  const [easier, harder] = [blend(theme.green), blend(theme.red)];
  const colourOf = (share: number): string =>
    color(
      share < 1 ? easier(Math.sqrt(-Math.log2(share) / 10)) : harder(Math.sqrt((share - 1) / 0.25)),
    )!.formatHex();
  const legend = KEY.map((share, place): LegendEntry => ({
    label: `${place === 0 ? '≤ ' : place === KEY.length - 1 ? '≥ ' : ''}${share}${place === KEY.length - 1 ? ' × 2ⁿ⁻¹' : ''}`,
    shape: 'block',
    style: { fill: colourOf(share) },
  }));
  const across = namedAxis(
    'Eccentricity, from flat to eccentric',
    eccentricities.map((value) => String(value).replace('-', '−')),
  );
  const plot = plotFrame(surface, {
    ...{
      chart: 'hardness-map',
      title: 'The hardest and the easiest instance of each template',
      legend,
      headroom: 14,
    },
    notes: `Recursions as a share of 2ⁿ⁻¹: the hardest in a cell’s upper left half, the easiest in its lower right. ${model.notes}`,
    x: across,
    y: namedAxis(model.rowLabel, rows.map(String)),
  });
  const { x, y, box } = plot;
  const cornersOf = ({ column, row }: MapCell): number[] => [
    x(column) + 0.5,
    x(column + 1) - 0.5,
    y(row + 1) + 0.5,
    y(row) - 0.5,
  ];
  const tiles = cells.map((cell) => {
    const [left, right, top, bottom] = cornersOf(cell);
    const { spread, n } = cell;
    if (!spread)
      return rect(left, top, right - left, bottom - top, {
        fill: 'none',
        stroke: theme.grid,
        'stroke-dasharray': '2 2',
      });
    const fillOf = (count: bigint): string => colourOf(ratio(count, powerOfTwo(n - 1)));
    return el(
      'g',
      { 'data-cell': `${eccentricities[cell.column]} ${rows[cell.row]}` },
      rect(left, top, right - left, bottom - top, { fill: fillOf(spread.min) }),
      el('path', {
        d: `${polyline([
          [left, bottom],
          [left, top],
          [right, top],
        ])}z`,
        fill: fillOf(spread.max),
      }),
    );
  });
  const middle = x(eccentricities.indexOf(0) + 0.5);
  const [left, right, top, bottom] = focused && !surface.paper ? cornersOf(focused) : [];
  const svg = plot.finish([
    tiles,
    line(middle, box.top - 3, middle, box.bottom, { stroke: theme.ink, 'stroke-dasharray': '4 3' }),
    text(middle, box.top - 8, 'scale-free', { 'text-anchor': 'middle' }),
    left !== undefined &&
      rect(left, top, right - left, bottom - top, { fill: 'none', stroke: theme.ink, 'stroke-width': 2 }),
  ]);
  return {
    svg,
    cellAt: (atX, atY) =>
      cells.find(
        ({ column, row }) => column === Math.floor(x.invert(atX)) && row === Math.floor(y.invert(atY)),
      ),
  };
}
