import type { Problem } from '../../core/search/instance.ts';
import { type Box, type Drawing, figure, type Surface } from '../figure.ts';
import { type Child, el, type SvgNode } from '../svg.ts';
import { BOLD_ROOM, fitText, wrapText } from '../type.ts';
import { WHOLE_TREE_NUMBERS } from './camera.ts';
import { layOutPane, type Pane, type Shot } from './pane.ts';
import { type TreeLayout, treeLegend } from './styles.ts';

export interface TreeModel {
  /** One search, or two to compare. */
  readonly searches: readonly { readonly heading: string; readonly problem: Problem }[];
  readonly layout: TreeLayout;
  readonly notes: string;
}

export interface TreeFigure {
  readonly panes: readonly Pane[];
  readonly paneWidths: readonly number[];
  /** The legend and headings, round a picture for each pane. */
  finish(pictures: readonly Child[]): SvgNode;
}

const SIDE_BY_SIDE_WIDTH = 600;
/** Between two trees side by side. */
export const GAP = 16;

function split(box: Box, sideBySide: boolean): Box[] {
  const [x, y] = [(box.left + box.right) / 2, (box.top + box.bottom) / 2];
  return sideBySide
    ? [
        { ...box, right: x - GAP / 2 },
        { ...box, left: x + GAP / 2 },
      ]
    : [
        { ...box, bottom: y - GAP / 4 },
        { ...box, top: y + GAP / 4 },
      ];
}

export function layOutTrees({ searches, layout, notes }: TreeModel, surface: Surface): TreeFigure {
  const collapses = searches.some(({ problem }) => problem.numbers.length > WHOLE_TREE_NUMBERS);
  const { box, finish } = figure(surface, {
    chart: 'tree',
    title: searches.length > 1 ? 'Two search trees' : 'The search tree',
    notes,
    legend: treeLegend(surface.theme, layout, collapses),
  });
  const isWide = surface.width >= Math.min(SIDE_BY_SIDE_WIDTH, 2 * surface.height);
  const areas = searches.length > 1 ? split(box, isWide) : [box];
  const room = (areas[0].right - areas[0].left) / BOLD_ROOM;
  const headings = searches.map(({ heading }) => wrapText(heading, room).map((line) => fitText(line, room)));
  // Both get as many lines, so that the rows of the two trees stay level.
  const length = Math.max(...headings.map((lines) => lines.length));
  const panes = searches.map(({ problem }, place) => {
    const heading = Array.from({ length }, (_, row) => headings[place][row] ?? '');
    return layOutPane({ heading, problem }, layout, surface.theme, areas[place], `tree-clip-${place}`);
  });
  return {
    panes,
    paneWidths: panes.map(({ box }) => box.right - box.left),
    finish: (pictures) => finish(panes.map(({ heading }, place) => el('g', {}, heading, pictures[place]))),
  };
}

export function drawTrees(model: TreeModel, shots: readonly Shot[], surface: Surface): Drawing {
  const { panes, finish } = layOutTrees(model, surface);
  return { svg: finish(panes.map((pane, place) => pane.draw(shots[place]))) };
}
