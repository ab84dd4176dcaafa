// The part of the tree that a window shows, down to the depth it can show. The rest is never looked at.
import { clamp, powerOfTwo, scaleDown, smaller } from '../integers.ts';
import { nextVisits, twiceDistance } from '../search/search.ts';
import type { Explorer, TreeNode } from './explorer.ts';
import { branchColumn } from './layout.ts';

/** A tile is 1 / 2^level of the tree's width. The window reaches ¾ of a tile either way from slot / 2 tiles. */
export interface SceneWindow {
  readonly level: number;
  readonly slot: bigint;
  /** Subtrees at this depth are collapsed. */
  readonly finest: number;
}

export interface SceneNode {
  readonly index: bigint;
  readonly size: bigint;
  readonly depth: number;
  /** cur plus this level's number. */
  readonly sum: bigint;
  /** In tiles from the middle of the window. */
  readonly left: number;
  readonly centre: number;
  readonly right: number;
  /** The span of its parent; its own, for the root. */
  readonly parent: readonly [left: number, right: number];
  readonly included: boolean;
  readonly improves: boolean;
  readonly hits: boolean;
  readonly cuts: boolean;
  /** Which of its branches, first and second, the halt leaves unvisited. */
  readonly abandoned: readonly [boolean, boolean];
  /** Stands for its whole subtree. */
  readonly collapsed: boolean;
}

export interface Scene {
  readonly window: SceneWindow;
  /** In the order they are visited. */
  readonly nodes: readonly SceneNode[];
}

const REACH = 0.75;
const FAR = 1e4;

export function sceneOf(explorer: Explorer, window: SceneWindow): Scene {
  const { problem, descent } = explorer;
  const { level, slot, finest } = window;
  /** Where the boundary before `column` lies at `depth`. */
  const edge = (column: bigint, depth: number): number =>
    clamp(scaleDown(column * powerOfTwo(level + 1) - slot * powerOfTwo(depth), depth + 1), -FAR, FAR);

  const nodes: SceneNode[] = [];
  let least = twiceDistance(problem, 0n);
  const stack: { node: TreeNode; column: bigint; included: boolean; parent?: SceneNode['parent'] }[] = [
    { node: explorer.root, column: 0n, included: false },
  ];
  for (let next = stack.pop(); next; next = stack.pop()) {
    const { node, column, included, parent } = next;
    const { index, size, depth, cur, chosen } = node;
    const [left, centre, right] = [
      edge(column, depth),
      edge(2n * column + 1n, depth + 1),
      edge(column + 1n, depth),
    ];
    const collapsed = size > 1n && (depth >= finest || right < -REACH || left > REACH);
    const distance = descent.distance(node);
    const possible = collapsed ? [] : nextVisits(problem, node);
    const branches = collapsed ? [] : explorer.branches(node);
    const sideOf = (branch: { chosen: bigint }): bigint =>
      branchColumn(0n, branch.chosen !== chosen, problem.order);
    const unvisited = possible.slice(branches.length).map(sideOf);
    // A sum that hits t halts before the bound is tried, so its include branch is abandoned too.
    if (distance === 0n && depth < problem.numbers.length - 1) unvisited.push(0n, 1n);
    nodes.push({
      ...{
        index,
        size,
        depth,
        sum: cur + problem.numbers[depth],
        left,
        centre,
        right,
        parent: parent ?? [left, right],
        included,
        collapsed,
      },
      improves: index <= explorer.bestIndex && distance < least,
      hits: distance === 0n,
      cuts: explorer.cuts(node),
      abandoned: [unvisited.includes(0n), unvisited.includes(1n)],
    });
    const needed = collapsed && index + size <= explorer.bestIndex;
    least = smaller(least, needed ? descent.nearest(node) : distance);
    for (const branch of branches.reverse())
      stack.push({
        node: branch,
        column: 2n * column + sideOf(branch),
        included: branch.chosen !== chosen,
        parent: [left, right],
      });
  }
  return { window, nodes };
}
