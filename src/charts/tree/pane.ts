// One search: its level labels, its tree so far, and the path to the current visit.
import type { Problem } from '../../core/instance.ts';
import { firstIndex } from '../../core/integers.ts';
import { clamp } from '../../core/reshape.ts';
import type { Frame } from '../../core/tree/frame.ts';
import { columnsTo } from '../../core/tree/layout.ts';
import type { Scene, SceneNode } from '../../core/tree/scene.ts';
import { abridged } from '../../formats/numberText.ts';
import type { Box } from '../figure.ts';
import { type Child, el, polyline, rect, round, type SvgNode, text } from '../svg.ts';
import type { Theme } from '../theme.ts';
import { fitText, textWidth } from '../type.ts';
import { type Camera, columnStart, sceneToView, viewOffset } from './camera.ts';
import { type Layers, middleInView, Painter, type Stage } from './painter.ts';
import { levelRows } from './rows.ts';
import { type TreeLayout, treeStyles } from './styles.ts';

export interface TreePane {
  readonly heading: string;
  readonly problem: Problem;
  readonly scene: Scene | undefined;
  readonly frame: Frame | undefined;
}

export interface DrawnPane {
  readonly content: Child;
  readonly box: Box;
  nodeAt(x: number, y: number): SceneNode | undefined;
}

/** Nodes are painted in chunks, so that playing repaints one chunk and not the whole tree. */
const CHUNK = 160;
const LEVEL_SPACING = 11;
const painted = new WeakMap<Scene, { signature: string; chunks: Map<string, Layers> }>();

function paintScene(scene: Scene, frame: Frame, stage: Stage, signature: string, cursorX: number): Layers[] {
  if (painted.get(scene)?.signature !== signature) painted.set(scene, { signature, chunks: new Map() });
  const { chunks } = painted.get(scene)!;
  const { nodes } = scene;
  const done = firstIndex(0, nodes.length, (at) => nodes[at].index > frame.index);
  return Array.from({ length: Math.ceil(nodes.length / CHUNK) }, (_, chunk) => {
    const [start, end] = [chunk * CHUNK, Math.min(nodes.length, (chunk + 1) * CHUNK)];
    const state = done <= start ? `${chunk} ahead` : done > end ? `${chunk} done ${frame.hits}` : undefined;
    if (state && chunks.has(state)) return chunks.get(state)!;
    const painter = new Painter(stage);
    for (let at = start; at < end; at++) {
      const node = nodes[at];
      if (at >= done) painter.ahead(node);
      else
        painter.visited(
          node,
          frame.hits,
          at === done - 1 && (frame.hits || frame.index < node.index + node.size - 1n) ? cursorX : Infinity,
        );
    }
    const group = painter.finish(`${chunk}`);
    if (state) chunks.set(state, group);
    return group;
  });
}

function levelLabels({ problem, box, y, theme }: Stage, current = NaN): SvgNode {
  let above = -Infinity;
  const labels = problem.numbers.map((number, depth) => {
    const crowded = y(depth) - above < LEVEL_SPACING || Math.abs(y(depth) - y(current)) < LEVEL_SPACING;
    if (crowded && depth !== current) return undefined;
    above = y(depth);
    return text(box.left - 7, y(depth) + 3.8, levelText(number), {
      key: depth,
      ...(depth === current && { fill: theme.ink, 'font-weight': 'bold' }),
    });
  });
  return el('g', { key: 'levels', 'text-anchor': 'end', 'font-size': 11, fill: theme.muted }, labels);
}

const levelText = (number: bigint): string =>
  number < 1e10 ? String(number) : abridged(number, 10).split(' ')[0];

export function drawPane(
  pane: TreePane,
  camera: Camera,
  layout: TreeLayout,
  theme: Theme,
  area: Box,
  clipId: string,
): DrawnPane {
  const { problem, scene, frame } = pane;
  const n = problem.numbers.length;
  const box = {
    ...area,
    left: area.left + 10 + textWidth(levelText(problem.numbers[0]), 11.5),
    top: area.top + 22,
    bottom: area.bottom - 2,
  };
  const width = box.right - box.left;
  const toPixels = (offset: number): number => box.left + width * (0.5 + clamp(offset, -1e3, 1e3));
  const toView = scene ? sceneToView(camera, scene.window) : () => 0;
  const stage: Stage = {
    problem,
    layout,
    theme,
    box,
    x: (tiles) => toPixels(toView(tiles)),
    ...levelRows(n, camera.zoom, box.top, box.bottom),
  };

  const boundary = (column: bigint, depth: number): number =>
    toPixels(viewOffset(camera, columnStart(camera, column, depth)));
  const spans =
    frame &&
    columnsTo(frame, problem.order).map((column, depth) => [
      boundary(column, depth),
      boundary(column + 1n, depth),
    ]);
  const path = spans
    ?.filter(([left, right]) => right >= box.left && left <= box.right)
    .map(([left, right], depth): [number, number] => [middleInView(box, left, right), stage.y(depth)]);
  const [cursorLeft, cursorRight] = spans?.at(-1) ?? [0, 0];
  const [cursorX, cursorY] =
    path?.length === spans?.length
      ? (path?.at(-1) ?? [0, 0])
      : [(cursorLeft + cursorRight) / 2, stage.y(frame!.depth)];
  const signature = [camera.centre, camera.zoom, layout, theme.ink, Object.values(box)].join();
  const layers = scene && frame ? paintScene(scene, frame, stage, signature, cursorX) : [];
  const content = [
    text(area.left, area.top + 13, fitText(pane.heading, area.right - area.left), { 'font-weight': 'bold' }),
    el('clipPath', { id: clipId }, rect(box.left - 3, box.top - 4, width + 6, box.bottom - box.top + 8, {})),
    levelLabels(stage, frame?.depth),
    el(
      'g',
      { key: 'tree', 'clip-path': `url(#${clipId})` },
      el(
        'g',
        { key: 'under' },
        layers.map(({ under }) => under),
      ),
      path && el('path', { key: 'path', 'data-part': 'path', d: polyline(path), ...treeStyles(theme).path }),
      el(
        'g',
        { key: 'over' },
        layers.map(({ over }) => over),
      ),
      frame?.hits &&
        el('circle', {
          key: 'hit',
          cx: round(cursorX),
          cy: round(cursorY),
          r: 3.5,
          fill: theme.green,
          opacity: scene?.nodes.some(({ hits }) => hits) ? 0 : 1,
        }),
      frame &&
        el('circle', {
          key: 'cursor',
          'data-visit': `${frame.index}`,
          cx: round(cursorX),
          cy: round(cursorY),
          r: 11,
          fill: theme.ink,
          'fill-opacity': 0.1,
          stroke: theme.ink,
        }),
    ),
  ];

  const nodeAt: DrawnPane['nodeAt'] = (x, y) => {
    if (x < box.left || x > box.right || y < box.top || y > box.bottom) return undefined;
    const depth = stage.depthAt(y);
    return scene?.nodes.findLast(
      (node) => node.depth <= depth && stage.x(node.left) <= x && x < stage.x(node.right),
    );
  };
  return { content, box, nodeAt };
}
