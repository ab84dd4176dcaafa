import TinyQueue from 'tinyqueue';
import type { Problem } from '../search/instance.ts';
import { ascending } from '../integers.ts';
import { including, nextVisits, ROOT, twiceDistance } from '../search/search.ts';
import type { Attempt } from './partition.ts';

/** The paper's visits and bound, taking next the waiting visit whose `cur` is nearest to t; of equals, the newest. */
export function priorityQueueSearch(problem: Problem, budget: number): Attempt {
  const queue = new TinyQueue(
    [{ visit: ROOT, arrival: 0 }],
    (a, b) => ascending(b.visit.cur, a.visit.cur) || b.arrival - a.arrival,
  );
  let best = ROOT;
  let nodes = 0;
  while (queue.length > 0 && nodes < budget) {
    const { visit } = queue.pop()!;
    nodes++;
    const withNumber = including(problem, visit);
    const distance = twiceDistance(problem, withNumber.cur);
    if (distance < twiceDistance(problem, best.cur)) best = withNumber;
    if (distance === 0n) return { chosen: best.chosen, nodes, finished: true };
    nextVisits(problem, visit).forEach((next, branch) =>
      queue.push({ visit: next, arrival: 2 * nodes - branch }),
    );
  }
  return { chosen: best.chosen, nodes, finished: queue.length === 0 };
}
