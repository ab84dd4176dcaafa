// Every visit has a fixed place: the one it would have in the full tree, with the first branch on the left.
// A branch that is cut or never reached so leaves a gap exactly as wide as the work it saves.
import { powerOfTwo } from '../integers.ts';
import type { Order } from '../search/rules.ts';
import type { Visit } from '../search/search.ts';

/** The visits in a full subtree whose root is at `depth`. */
export const fullSize = (n: number, depth: number): bigint => powerOfTwo(n - depth) - 1n;

export const includesAt = (chosen: bigint, depth: number): boolean => ((chosen >> BigInt(depth)) & 1n) === 1n;

/** The column of a branch, given its parent's. There are 2^depth columns at each depth. */
export const branchColumn = (parent: bigint, included: boolean, order: Order): bigint =>
  2n * parent + (included === (order === 'include') ? 0n : 1n);

/** The column of each visit on the way down to this one. */
export function columnsTo({ depth, chosen }: Visit, order: Order): bigint[] {
  const columns = [0n];
  for (let level = 0; level < depth; level++)
    columns.push(branchColumn(columns[level], includesAt(chosen, level), order));
  return columns;
}
