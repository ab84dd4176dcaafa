// A search tree that is never built: any visit is reached by descending with the counter's subtree sizes.
import { countTree } from '../count/counter.ts';
import { Descent } from '../count/descent.ts';
import type { Workspace } from '../count/halves.ts';
import type { Subtrees } from '../count/subtrees.ts';
import type { Problem } from '../search/instance.ts';
import { powerOfTwo } from '../integers.ts';
import { nextVisits, ROOT, type Visit } from '../search/search.ts';

export interface TreeNode extends Visit {
  /** Its place in the search, from 1. */
  readonly index: bigint;
  /** The visits made in its subtree, itself included. */
  readonly size: bigint;
}

const MOST_REMEMBERED = 20_000;

/** Neighbouring visits share most of their path, and so most of their questions. */
function remembering(ask: Subtrees['size']): Subtrees['size'] {
  const answers = new Map<string, bigint>();
  return (depth, room) => {
    const key = `${depth} ${room.toString(32)}`;
    const answer = answers.get(key) ?? ask(depth, room);
    answers.delete(key);
    answers.set(key, answer);
    if (answers.size > MOST_REMEMBERED) answers.delete(answers.keys().next().value!);
    return answer;
  };
}

export class Explorer {
  readonly root: TreeNode;
  readonly descent: Descent;
  /** The visit that sets the final best; undefined where nothing beats the empty subset. */
  readonly bestVisit: Visit | undefined;
  readonly halted: boolean;
  /** After this visit nothing improves. */
  readonly bestIndex: bigint;

  /** Throws BeyondReachError where the instance cannot be counted. */
  constructor(
    readonly problem: Problem,
    workspace: Workspace,
  ) {
    const { recursions, subtrees, bestVisit } = countTree(problem, workspace);
    this.root = { ...ROOT, index: 1n, size: recursions };
    this.descent = new Descent(problem, {
      size: remembering((depth, room) => subtrees.size(depth, room)),
      nearestMiss: remembering((depth, room) => subtrees.nearestMiss(depth, room)),
    });
    this.bestVisit = bestVisit;
    this.halted = bestVisit !== undefined && this.descent.distance(bestVisit) === 0n;
    this.bestIndex = this.halted ? recursions : bestVisit ? this.descent.indexOf(bestVisit) : 0n;
  }

  /** True on the path from the root to the visit that halts. */
  leadsToHalt({ depth, chosen }: Visit): boolean {
    return (
      this.halted &&
      depth <= this.bestVisit!.depth &&
      (this.bestVisit!.chosen & (powerOfTwo(depth) - 1n)) === chosen
    );
  }

  /** True where the bound cuts off the include branch. */
  cuts({ depth, cur }: Visit): boolean {
    const { numbers, twiceTarget } = this.problem;
    return depth < numbers.length - 1 && 2n * (cur + numbers[depth]) > twiceTarget;
  }

  /** The branches that are visited, in order. */
  branches(node: TreeNode): TreeNode[] {
    if (node.size === 1n) return [];
    const [first, second] = nextVisits(this.problem, node);
    const size = !second || this.leadsToHalt(first) ? node.size - 1n : this.descent.size(first);
    const branches = [{ ...first, index: node.index + 1n, size }];
    if (size < node.size - 1n)
      branches.push({ ...second, index: node.index + 1n + size, size: node.size - 1n - size });
    return branches;
  }

  /** From the root down to the `index`th visit. */
  pathTo(index: bigint): TreeNode[] {
    if (index < 1n || index > this.root.size)
      throw new RangeError(`This search has visits 1 to ${this.root.size}.`);
    const path = [this.root];
    for (let node = this.root; node.index < index; path.push(node))
      node = this.branches(node).findLast((branch) => branch.index <= index)!;
    return path;
  }
}
