import { type Box, type Drawing, figure, type Surface } from '../figure.ts';
import { el } from '../svg.ts';
import { type Camera, WHOLE_TREE_NUMBERS } from './camera.ts';
import { type DrawnPane, drawPane, type TreePane } from './pane.ts';
import { type TreeLayout, treeLegend } from './styles.ts';

export interface TreeModel {
  /** One search, or two to compare. */
  readonly panes: readonly TreePane[];
  readonly camera: Camera;
  readonly layout: TreeLayout;
  readonly notes: string;
}

export interface TreeDrawing extends Drawing {
  readonly panes: readonly DrawnPane[];
}

export const SIDE_BY_SIDE_WIDTH = 700;
const GAP = 16;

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

export function drawTrees({ panes, camera, layout, notes }: TreeModel, surface: Surface): TreeDrawing {
  const collapses = panes.some(({ problem }) => problem.numbers.length > WHOLE_TREE_NUMBERS);
  const legend = treeLegend(surface.theme, layout, collapses);
  const { box, finish } = figure(surface, {
    chart: 'tree',
    title: panes.length > 1 ? 'Two search trees' : 'The search tree',
    notes,
    legend,
  });
  const areas = panes.length > 1 ? split(box, surface.width >= SIDE_BY_SIDE_WIDTH) : [box];
  const drawn = panes.map((pane, place) =>
    drawPane(pane, camera, layout, surface.theme, areas[place], `tree-clip-${place}`),
  );
  return { svg: finish(drawn.map(({ content }) => el('g', {}, content))), panes: drawn };
}
