// A finished search as one small picture, painted as the Search view paints it.
import { scaleDown } from '../../core/integers.ts';
import type { Explorer } from '../../core/tree/explorer.ts';
import { frameAt } from '../../core/tree/frame.ts';
import { columnsTo } from '../../core/tree/layout.ts';
import { sceneOf } from '../../core/tree/scene.ts';
import { shapePath } from '../shapes.ts';
import { Painter } from './painter.ts';
import { MINIATURE_SIZE, type TreeStyle } from './styles.ts';

export interface Miniature {
  /** A path for each style. */
  readonly shapes: ReadonlyMap<TreeStyle, string>;
  readonly visited: bigint;
  readonly saved: bigint;
  readonly left: bigint;
}

export function miniatureOf(explorer: Explorer): Miniature {
  const { problem, root } = explorer;
  const n = problem.numbers.length;
  const frame = frameAt(explorer, root.size);
  // Each subtree of a large instance is a large count of its own.
  const finest = n > 42 ? 3 : n > 30 ? 4 : 5;
  const { nodes } = sceneOf(explorer, { level: 0, slot: 1n, finest });
  const box = { left: 0, right: MINIATURE_SIZE.width, top: 0, bottom: MINIATURE_SIZE.height - 7 };
  // The levels that are drawn get the upper part, however many lie beneath them.
  const upper = n > finest + 1 ? (0.55 * box.bottom) / (finest + 1) : box.bottom / n;
  const lower = n > finest + 1 ? (0.45 * box.bottom) / (n - finest - 1) : 0;
  const y = (depth: number): number =>
    Math.min(depth + 0.5, finest + 1) * upper + Math.max(0, depth - finest - 0.5) * lower;
  const x = (tiles: number): number => (tiles + 0.5) * box.right;
  const haltX =
    box.right * scaleDown(2n * columnsTo(frame, problem.order)[frame.depth] + 1n, frame.depth + 1);
  const painter = new Painter({ problem, layout: 'tree', box, x, y, heightAt: () => 0 });
  nodes.forEach((node, at) =>
    painter.visited(
      { ...node, improves: false, hits: false },
      frame.hits,
      frame.hits && at === nodes.length - 1 ? haltX : Infinity,
    ),
  );
  const shapes = new Map(painter.finish().shapes);
  shapes.delete('node');
  if (frame.hits) shapes.set('hit', shapePath('circle', 5, Math.max(6, haltX), y(frame.depth)));
  return { shapes, visited: root.size, saved: frame.saved, left: frame.skipped };
}
