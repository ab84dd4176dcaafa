// A sweep over one variable: a line of estimates for each series, with its spread round it.
import { range, scaleLinear, sum } from 'd3';
import { type Dot, linesOf, type Swept } from '../../core/sweeps/lines.ts';
import { isShare, perfectByLaw } from '../../core/sweeps/measures.ts';
import { lineName, measureName, mixesUnits, VARIABLE_NAMES } from '../../formats/text/sweepText.ts';
import { ALGORITHM_FACTS } from '../../core/algorithms/catalogue.ts';
import { linearAxis } from '../axes.ts';
import {
  atLeastLegend,
  dashedLegend,
  type LegendEntry,
  outcomeLegend,
  outcomeLook,
  type Surface,
} from '../figure.ts';
import { nearestWithin } from '../nearest.ts';
import { plotFrame } from '../plotFrame.ts';
import { OUTCOME_SHAPES, shapePath } from '../shapes.ts';
import { type Attributes, el, polyline } from '../svg.ts';
import { templateColour, type Theme } from '../theme.ts';
import { textWidth } from '../type.ts';
import { endLabels, LABEL_SIZE, LEADER, type LineEnd } from './endLabels.ts';
import type { SweepDrawing, SweepModel } from './model.ts';
import { scaleFor } from './scale.ts';

const DASHES = [undefined, '7 3', '2 2.5', '8 2.5 2 2.5', '4 4', '12 3', '1 4'];

/** In grey the dashes are taken by the series. */
const lawLook = ({ isGrey, ink }: Theme): Attributes =>
  isGrey
    ? { fill: 'none', stroke: '#aaaaaa', 'stroke-width': 3 }
    : { fill: 'none', stroke: ink, 'stroke-width': 1.2, 'stroke-dasharray': '1 2.5' };

const isBound = ({ estimate }: Dot): boolean => 'atLeast' in estimate && estimate.atLeast.median;

function notesOf(swept: Swept, lines: readonly Dot[][]): string {
  const spread = isShare(swept.measure)
    ? 'Shading shows 95% intervals (Wilson).'
    : `Lines join medians; shading ${swept.band === 'range' ? 'runs from the least to the most' : 'spans the quartiles'}.`;
  const units = new Map(
    swept.series.map(({ algorithm }) => [
      algorithm,
      `${ALGORITHM_FACTS[algorithm].name} counts ${ALGORITHM_FACTS[algorithm].unit.toLowerCase()}`,
    ]),
  );
  const mixed = mixesUnits(swept) ? ` The units differ: ${[...units.values()].join('; ')}.` : '';
  const leavesOut = lines.flat().some(({ estimate }) => estimate.unknown > 0);
  const isCut = lines.flat().some(({ estimate }) => 'atLeast' in estimate && estimate.atLeast.max);
  return (
    spread +
    (isCut ? ' Points at which a run used up its budget are not shaded.' : '') +
    mixed +
    (leavesOut ? ' Ringed points leave out instances whose value is not known.' : '')
  );
}

export function drawSweepLines({ swept, notes }: SweepModel, surface: Surface): SweepDrawing {
  const { theme } = surface;
  const { series, measure } = swept;
  const lines = linesOf(swept);
  const dots = lines.flat();
  const scale = scaleFor(swept, dots);
  const values = series.flatMap(({ points }) => points.map((point) => point.x));
  const [first, last] = [Math.min(...values), Math.max(...values)];
  const classical =
    measure === 'perfect' && swept.x === 'bits' ? series.filter(({ isClassical }) => isClassical) : [];
  const hasReference = measure === 'share' || (measure === 'recursions' && swept.x === 'n');
  // An outcome that dies out early is named in the legend: at the margin it would seem to go on.
  const named = lines.filter(
    (line) =>
      line[0].outcome === undefined ||
      !dots.some((dot) => dot.series === line[0].series && dot.x - line.at(-1)!.x > (last - first) / 4),
  );
  const keyed = series.length > 1 ? lines : lines.filter((line) => !named.includes(line));
  const outcomes = [...new Set(keyed.flatMap(([{ outcome }]) => outcome ?? []))].sort();
  const legend: LegendEntry[] = [
    ...outcomes.map((outcome) =>
      outcomeLegend(theme, outcome, theme.isGrey || series.length === 1 ? undefined : theme.muted),
    ),
    ...(hasReference ? [dashedLegend(theme.muted, '2ⁿ⁻¹')] : []),
    ...(classical.length > 0
      ? [{ ...dashedLegend(theme.ink, 'the law (after Borgs, Chayes and Pittel)'), style: lawLook(theme) }]
      : []),
    ...(dots.some(isBound) ? [atLeastLegend(theme, 'at least')] : []),
  ];
  // Among several series the legend tells the outcomes apart.
  const names = named.map(([dot]) =>
    lineName(swept, series.length > 1 ? { ...dot, outcome: undefined } : dot),
  );
  const widthOf = (name: string): number => 1.1 * textWidth(`${name};`, LABEL_SIZE);
  const labelWidth = Math.max(
    Math.min(0.22 * surface.width, Math.max(30, ...names.map(widthOf))),
    Math.min(0.3 * surface.width, Math.max(0, ...names.flatMap((name) => name.split(' ')).map(widthOf))),
  );
  const margin = (last - first) / 60;
  const plot = plotFrame(surface, {
    chart: 'scaling',
    title: `${measureName(swept)} against ${swept.x === 'target' ? 'the target' : swept.x}`,
    notes: `${notesOf(swept, lines)} ${notes}`,
    legend,
    x: linearAxis(VARIABLE_NAMES[swept.x], first - margin, last + margin, swept.x === 'n'),
    y: scale.axis,
    rightRoom: labelWidth + LEADER + 2,
  });
  const { x, y, box } = plot;
  const at = (dot: Dot): [number, number] => [x(dot.x), y(scale.middle(dot))];
  const colourOf = ({ series: place, outcome }: Dot): string =>
    theme.isGrey
      ? theme.ink
      : series.length > 1
        ? templateColour(theme, place, series.length)
        : outcome === undefined
          ? theme.blue
          : theme.outcomes[outcome];

  const bands = lines.map((line) => {
    const known = line.flatMap(
      (dot) => scale.band(dot)?.map((end): [number, number] => [x(dot.x), y(end)]) ?? [],
    );
    const outline = [
      ...known.filter((_, place) => place % 2 === 0),
      ...known.filter((_, place) => place % 2 === 1).reverse(),
    ];
    return (
      known.length > 0 &&
      el('path', { d: `${polyline(outline)}z`, fill: colourOf(line[0]), 'fill-opacity': 0.12 })
    );
  });
  const strokes = lines.map((line) => {
    const { series: place, outcome } = line[0];
    const colour = colourOf(line[0]);
    const shape = outcome ?? (theme.isGrey ? place % OUTCOME_SHAPES.length : 0);
    const radius = line.length > 30 ? 1.6 : outcome === undefined && !theme.isGrey ? 2.2 : 2.8;
    const shapes = (
      kind: Parameters<typeof shapePath>[0],
      size: number,
      passes: (dot: Dot) => boolean,
    ): string =>
      line
        .filter(passes)
        .map((dot) => shapePath(kind, size, ...at(dot)))
        .join('');
    const remarks =
      shapes('arrow', 3, isBound) + shapes('circle', 5.5, ({ estimate }) => estimate.unknown > 0);
    const dashes = theme.isGrey
      ? DASHES[(series.length > 1 ? place : (outcome ?? 0)) % DASHES.length]
      : series[place].isOverlaid
        ? DASHES[1]
        : undefined;
    return el(
      'g',
      { 'data-series': series[place].name },
      el('path', {
        d: polyline(line.map(at)),
        fill: 'none',
        stroke: colour,
        'stroke-width': (theme.isGrey ? 1.1 : 1.6) * theme.weight,
        'stroke-dasharray': dashes,
      }),
      el('path', {
        d: shapes(OUTCOME_SHAPES[shape], radius, () => true),
        ...outcomeLook(theme, shape, colour),
      }),
      remarks && el('path', { d: remarks, fill: 'none', stroke: colour }),
    );
  });

  const [low, high] = scale.axis.domain;
  const curve = (level: (value: number) => number): string =>
    polyline(
      range(201)
        .map((step) => first + ((last - first) * step) / 200)
        .filter((value) => level(value) >= low && level(value) <= high)
        .map((value) => [x(value), y(level(value))]),
    );
  const reference =
    hasReference &&
    el('path', {
      d: curve((n) => (measure === 'share' ? 0 : (n - 1) * Math.log10(2))),
      fill: 'none',
      stroke: theme.muted,
      'stroke-dasharray': '4 3',
    });
  const laws = classical.map(({ points: [{ n }] }) =>
    el('path', {
      'data-law': n,
      d: curve((bits) => perfectByLaw(n, bits)),
      ...lawLook(theme),
    }),
  );
  // Lines that all sink to nothing would end in one place, so each is named on its way down, at a height of its own.
  const sinking = named
    .filter((line) => isShare(measure) && named.length > 1 && scale.middle(line.at(-1)!) < 0.1)
    .sort((a, b) => sum(a, scale.middle) - sum(b, scale.middle));
  const ends = named.map((line, place): LineEnd => {
    const level = 0.12 + (0.7 * (sinking.indexOf(line) + 0.5)) / sinking.length;
    const above = sinking.includes(line) ? line.findLastIndex((dot) => scale.middle(dot) > level) : -1;
    const [from, to] = above < 0 ? [] : line.slice(above);
    const [endX, endY] = from
      ? [scaleLinear([scale.middle(from), scale.middle(to)], [x(from.x), x(to.x)])(level), y(level)]
      : at(line.at(-1)!);
    return { name: names[place], x: endX, y: endY, colour: colourOf(line[0]) };
  });
  return {
    svg: plot.finish([bands, reference, laws, strokes, endLabels(ends, box, labelWidth, theme)]),
    pick: (atX, atY) => nearestWithin(dots, 20, (dot) => Math.hypot(at(dot)[0] - atX, at(dot)[1] - atY)),
  };
}
