import { clamp, firstIndex } from '../../core/integers.ts';
import type { Problem } from '../../core/search/instance.ts';
import type { Frame } from '../../core/tree/frame.ts';
import { columnsTo, includesAt } from '../../core/tree/layout.ts';
import type { Scene, SceneNode } from '../../core/tree/scene.ts';
import { brief } from '../../formats/text/numberText.ts';
import type { Box } from '../figure.ts';
import { shapePath } from '../shapes.ts';
import { type Child, el, polyline, rect, round, type SvgNode, text } from '../svg.ts';
import type { Theme } from '../theme.ts';
import { BOLD_ROOM, textWidth } from '../type.ts';
import { type Camera, columnStart, sceneToView, shareAcross, viewOffset } from './camera.ts';
import { LABEL_SIZE, middleInView, Painter, type Painting, type Stage } from './painter.ts';
import { levelRows, type Rows } from './rows.ts';
import { styledPaths, type TreeLayout, type TreeStyle } from './styles.ts';

/** What changes while a search plays or the camera moves. */
export interface Shot {
  readonly camera: Camera;
  readonly scene: Scene | undefined;
  readonly frame: Frame | undefined;
}

export interface Pane {
  readonly heading: Child;
  readonly box: Box;
  draw(shot: Shot): SvgNode;
  nodeAt(shot: Shot, x: number, y: number): SceneNode | undefined;
}

const HEADING_LINE = 14;
const LEVEL_SPACING = 11;
/** For the words "in" and "out" beside each number. */
const VERDICT_WIDTH = 24;
const LOCATOR_HEIGHT = 10;

function paintScene({ nodes }: Scene, frame: Frame, stage: Stage, cursorX: number): Painting {
  const done = firstIndex(0, nodes.length, (at) => nodes[at].index > frame.index);
  const painter = new Painter(stage);
  nodes.forEach((node, at) => {
    if (at >= done) return painter.ahead(node);
    const within = at === done - 1 && (frame.hits || frame.index < node.index + node.size - 1n);
    painter.visited(node, frame.hits, within ? cursorX : Infinity);
  });
  return painter.finish();
}

const levelText = (number: bigint): string => brief(number, 10);

/** The number that each row decides, and what the current path has decided for it. */
function levelLabels({ problem, box, y }: Stage, theme: Theme, frame: Frame | undefined): SvgNode {
  const current = frame?.depth ?? NaN;
  let above = -Infinity;
  const labels = problem.numbers.map((number, depth) => {
    const crowded = y(depth) - above < LEVEL_SPACING || Math.abs(y(depth) - y(current)) < LEVEL_SPACING;
    if (crowded && depth !== current) return undefined;
    above = y(depth);
    const isIn = depth < current ? includesAt(frame!.chosen, depth) : depth === current && frame!.hits;
    const verdict = isIn ? 'in' : depth < current ? 'out' : '';
    const look = (isIn || depth === current) && {
      fill: isIn ? theme.blue : theme.ink,
      'font-weight': 'bold',
    };
    return el(
      'g',
      { key: depth, 'data-level': verdict || undefined, ...look },
      text(box.left - 7 - VERDICT_WIDTH, y(depth) + 3.8, levelText(number), { 'text-anchor': 'end' }),
      verdict && text(box.left - 2 - VERDICT_WIDTH, y(depth) + 3.8, verdict),
    );
  });
  return el('g', { key: 'levels', 'font-size': 11, fill: theme.muted }, labels);
}

/** The path from the root, solid where it takes a number in and dashed where it leaves one out, and the visit it ends on. */
function currentPath(
  stage: Stage,
  camera: Camera,
  frame: Frame,
): { lines: [TreeStyle, string][]; cursor: [number, number] } {
  const { box, problem, y } = stage;
  const boundary = (column: bigint, depth: number): number =>
    toPixels(box, viewOffset(camera, columnStart(camera, column, depth)));
  const points = columnsTo(frame, problem.order).map((column, depth): [number, number] => {
    const [left, right] = [boundary(column, depth), boundary(column + 1n, depth)];
    const inView = right >= box.left && left <= box.right;
    return [inView ? middleInView(box, left, right) : (left + right) / 2, y(depth)];
  });
  const stretches = (included: boolean): string =>
    points
      .slice(1)
      .map((point, depth) =>
        includesAt(frame.chosen, depth) === included ? polyline([points[depth], point]) : '',
      )
      .join('');
  const lines: [TreeStyle, string][] = [
    ['pathHalo', polyline(points)],
    ['includePath', stretches(true)],
    ['excludePath', stretches(false)],
  ];
  return { lines, cursor: points[frame.depth] };
}

/** Like a scroll bar: the part of the tree's width that is in view. */
function locator(box: Box, theme: Theme, camera: Camera): Child {
  const width = box.right - box.left;
  const shown = Math.max(4, width / 2 ** camera.zoom);
  const left = clamp(width * shareAcross(camera, camera.centre) - shown / 2, 0, width - shown);
  return (
    camera.zoom > 0 && [
      rect(box.left, box.bottom + 6, width, 4, { key: 'whole', fill: theme.grid }),
      rect(box.left + left, box.bottom + 6, shown, 4, { key: 'in view', fill: theme.muted }),
    ]
  );
}

const toPixels = (box: Box, offset: number): number =>
  box.left + (box.right - box.left) * (0.5 + clamp(offset, -1e3, 1e3));

export function layOutPane(
  { heading, problem }: { readonly heading: readonly string[]; readonly problem: Problem },
  layout: TreeLayout,
  theme: Theme,
  area: Box,
  clipId: string,
): Pane {
  const box = {
    ...area,
    left: area.left + 10 + VERDICT_WIDTH + BOLD_ROOM * textWidth(levelText(problem.numbers[0]), 11),
    right: area.right - 4,
    top: area.top + 8 + HEADING_LINE * heading.length,
    bottom: area.bottom - LOCATOR_HEIGHT,
  };
  const stageFor = ({ camera, scene }: Shot): Stage & Rows => {
    const toView = scene ? sceneToView(camera, scene.window) : () => 0;
    const rows = levelRows(problem.numbers.length, camera.zoom, box.top, box.bottom);
    return { problem, layout, box, x: (tiles) => toPixels(box, toView(tiles)), ...rows };
  };

  const draw: Pane['draw'] = (shot) => {
    const { camera, scene, frame } = shot;
    const stage = stageFor(shot);
    if (!frame) return el('g', {}, levelLabels(stage, theme, frame));
    const { lines, cursor } = currentPath(stage, camera, frame);
    const painting = scene && paintScene(scene, frame, stage, cursor[0]);
    const shapes = new Map([...(painting?.shapes ?? []), ...lines]);
    // The visit that halts may lie within a collapsed subtree.
    if (frame.hits && !shapes.has('hit')) shapes.set('hit', shapePath('circle', 6, ...cursor));
    const at = { cx: round(cursor[0]), cy: round(cursor[1]) };
    return el(
      'g',
      {},
      levelLabels(stage, theme, frame),
      el(
        'clipPath',
        { id: clipId },
        rect(box.left - 4, box.top - 6, box.right - box.left + 8, box.bottom - box.top + 12, {}),
      ),
      el(
        'g',
        { 'clip-path': `url(#${clipId})` },
        el('circle', {
          key: 'cursor',
          'data-visit': `${frame.index}`,
          ...at,
          r: Math.min(14, Math.max(7, 0.6 * stage.heightAt(frame.depth))),
          fill: theme.ink,
          'fill-opacity': 0.1,
          stroke: theme.ink,
        }),
        styledPaths(shapes, theme),
        el('g', { key: 'labels', 'font-size': LABEL_SIZE, 'text-anchor': 'middle' }, painting?.labels),
      ),
      locator(box, theme, camera),
    );
  };

  const nodeAt: Pane['nodeAt'] = (shot, x, y) => {
    if (x < box.left || x > box.right || y < box.top || y > box.bottom) return undefined;
    const stage = stageFor(shot);
    const depth = stage.depthAt(y);
    return shot.scene?.nodes.findLast(
      (node) => node.depth <= depth && stage.x(node.left) <= x && x < stage.x(node.right),
    );
  };
  const title = heading.map(
    (line, row) =>
      line && text(area.left, area.top + 13 + HEADING_LINE * row, line, { 'font-weight': 'bold' }),
  );
  return { heading: title, box, draw, nodeAt };
}
