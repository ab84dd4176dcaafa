// The state of the search just after any one visit, found without replaying those before it.
import { including, nextVisits, ROOT, twiceDistance, type Visit } from '../search/search.ts';
import type { Explorer, TreeNode } from './explorer.ts';
import { columnsTo, fullSize } from './layout.ts';

export interface Frame extends TreeNode {
  readonly best: bigint;
  readonly bestChosen: bigint;
  readonly improves: boolean;
  readonly hits: boolean;
  readonly cuts: boolean;
  /** Visits that the bound has cut off so far. A cut counts from the visit that finds its sum too large. */
  readonly saved: bigint;
  /** Visits of the full tree that the halt leaves out. */
  readonly skipped: bigint;
}

/** The visit that set the best there is at the end of `path`. */
export function bestVisitAt(explorer: Explorer, path: readonly TreeNode[]): Visit | undefined {
  const { descent, problem } = explorer;
  if (path[path.length - 1].index >= explorer.bestIndex) return explorer.bestVisit;
  let least = twiceDistance(problem, 0n);
  let source: Visit | undefined;
  const consider = (visit: Visit, distance: bigint): void => {
    if (distance < least) [source, least] = [visit, distance];
  };
  path.forEach((node, depth) => {
    const parent = path[depth - 1];
    if (parent && node.index > parent.index + 1n) {
      const [finished] = nextVisits(problem, parent);
      consider(finished, descent.nearest(finished));
    }
    consider(node, descent.distance(node));
  });
  return source && descent.firstWithin(source, least);
}

function savedAt(explorer: Explorer, path: readonly TreeNode[]): bigint {
  const { numbers, order, twiceTarget } = explorer.problem;
  const n = numbers.length;
  // With t = 0 even the exclude branch is out of bounds.
  if (twiceTarget === 0n) return explorer.halted ? 0n : fullSize(n, 0) - 1n;
  const last = path[path.length - 1];
  // What lies to the left in the full tree was either visited or cut.
  let saved = BigInt(path.length) - last.index;
  columnsTo(last, order).forEach((column, depth) => (saved += (column & 1n) * fullSize(n, depth)));
  for (const node of order === 'exclude' ? path : [last])
    if (explorer.cuts(node)) saved += fullSize(n, node.depth + 1);
  return saved;
}

export function frameAt(explorer: Explorer, index: bigint): Frame {
  const { problem, descent } = explorer;
  const path = explorer.pathTo(index);
  const node = path[path.length - 1];
  const bestVisit = bestVisitAt(explorer, path);
  const best = bestVisit ? including(problem, bestVisit) : ROOT;
  const hits = descent.distance(node) === 0n;
  const saved = savedAt(explorer, path);
  return {
    ...node,
    best: best.cur,
    bestChosen: best.chosen,
    improves: bestVisit?.depth === node.depth && bestVisit.chosen === node.chosen,
    hits,
    cuts: explorer.cuts(node),
    saved,
    skipped: hits ? fullSize(problem.numbers.length, 0) - index - saved : 0n,
  };
}
