// What every chart has: a root, a legend inside it and, on paper, a title and notes.
import { OUTCOMES } from '../core/search/outcome.ts';
import { OUTCOME_SHAPES, type Shape, shapePath } from './shapes.ts';
import { type Attributes, type Child, el, rect, type SvgNode, text } from './svg.ts';
import type { Theme } from './theme.ts';
import { fitText, FONT, FONT_SIZE, LINE_HEIGHT, textWidth, wrapText } from './type.ts';

export interface Surface {
  readonly width: number;
  readonly height: number;
  readonly theme: Theme;
  /** For a file: the figure must explain itself without the page round it. */
  readonly paper: boolean;
  /** On paper, the title and notes are left to a caption. */
  readonly bare?: boolean;
  /** The scatter shows medians, quartiles and counts too. */
  readonly summary?: boolean;
}

export interface LegendEntry {
  readonly label: string;
  /** A shape, or a path drawn round the origin. */
  readonly shape: Shape | { readonly path: string };
  readonly style: Attributes;
}

export interface FigureSpec {
  /** The value of `data-chart`. */
  readonly chart: string;
  readonly title: string;
  /** Seed, rules and whatever else it takes to make the figure again. */
  readonly notes: string;
  readonly legend: readonly LegendEntry[];
}

export interface Box {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

export interface Drawing {
  readonly svg: SvgNode;
}

const TITLE_SIZE = 15;

/** In grey, circles and diamonds are open. */
export const outcomeLook = ({ isGrey, surface, ink }: Theme, outcome: number, colour: string): Attributes =>
  isGrey && ['circle', 'diamond'].includes(OUTCOME_SHAPES[outcome])
    ? { fill: surface, stroke: ink }
    : { fill: colour };

export const outcomeLegend = (
  theme: Theme,
  outcome: number,
  colour = theme.outcomes[outcome],
): LegendEntry => ({
  label: OUTCOMES[outcome],
  shape: OUTCOME_SHAPES[outcome],
  style: outcomeLook(theme, outcome, colour),
});

export const dashedLegend = (colour: string, label: string): LegendEntry => ({
  label,
  shape: { path: 'M-7 0h15' },
  style: { stroke: colour, fill: 'none', 'stroke-dasharray': '4 3' },
});

export const atLeastLegend = (theme: Theme, label: string): LegendEntry => ({
  label,
  shape: 'arrow',
  style: { stroke: theme.ink, fill: 'none' },
});

function legendNodes(
  entries: readonly LegendEntry[],
  { left, right, top }: Box,
): { nodes: Child; height: number } {
  let [x, y] = [left, top + 9];
  const nodes = entries.map(({ label, shape, style }) => {
    const shown = fitText(label, right - left - 24);
    const width = 18 + textWidth(shown);
    if (x > left && x + width > right) [x, y] = [left, y + LINE_HEIGHT];
    const d = typeof shape === 'string' ? shapePath(shape, 4, 0, shape === 'arrow' ? 8 : 0) : shape.path;
    const entry = [
      el('path', { d, transform: `translate(${Math.round(x + 7)},${y})`, ...style }),
      text(x + 18, y + 4, shown),
    ];
    x += width + 14;
    return entry;
  });
  return {
    nodes: el('g', { key: 'legend', class: 'legend' }, nodes),
    height: entries.length > 0 ? y - top + 13 : 0,
  };
}

/** Lays out the surroundings. `box` is what is left for the chart, and `finish` puts the whole together. */
export function figure(
  surface: Surface,
  spec: FigureSpec,
): { box: Box; finish: (...content: Child[]) => SvgNode } {
  const { width, height, theme, paper } = surface;
  const margin = paper ? (surface.bare ? 4 : 10) : 0;
  const inner = width - 2 * margin;
  const isHeaded = paper && !surface.bare;
  const title = isHeaded ? wrapText(spec.title, inner / 1.06, TITLE_SIZE) : [];
  const notes = isHeaded ? wrapText(spec.notes, inner, FONT_SIZE - 1) : [];
  const outer = {
    left: margin,
    right: width - margin,
    top: margin + title.length * 20,
    bottom: height - margin - notes.length * 14 - (isHeaded ? 4 : 0),
  };
  const legend = legendNodes(spec.legend, outer);
  const finish = (...content: Child[]): SvgNode =>
    el(
      'svg',
      {
        ...{ xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox: `0 0 ${width} ${height}` },
        ...{ role: 'img', 'aria-label': spec.title, 'data-chart': spec.chart },
        ...{ 'font-family': FONT, 'font-size': FONT_SIZE, fill: theme.ink },
        'stroke-width': theme.weight === 1 ? undefined : theme.weight,
      },
      paper && [el('title', {}, spec.title), rect(0, 0, width, height, { fill: theme.surface })],
      el('desc', {}, spec.notes),
      el('g', { key: 'content' }, content),
      title.map((part, row) =>
        text(margin, margin + 13 + 20 * row, part, { 'font-size': TITLE_SIZE, 'font-weight': 'bold' }),
      ),
      legend.nodes,
      notes.map((part, row) =>
        text(margin, outer.bottom + 15 + 14 * row, part, { 'font-size': FONT_SIZE - 1, fill: theme.muted }),
      ),
    );
  return { box: { ...outer, top: outer.top + legend.height }, finish };
}
