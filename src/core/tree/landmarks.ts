// The visits worth jumping to: improvements and cuts.
import { suffixSums } from '../count/subtrees.ts';
import { bitWidth, scaleUp } from '../integers.ts';
import { nextVisits, ROOT, twiceDistance, type Visit } from '../search/search.ts';
import type { Explorer } from './explorer.ts';
import { bestVisitAt } from './frame.ts';

export type Landmark = 'improvement' | 'cut';

/** The subtrees still to be visited after `visit`, in the order they will be. */
function subtreesAfter({ problem, descent }: Explorer, visit: Visit): Visit[] {
  const path = descent.pathTo(visit);
  const waiting = path.slice(1).flatMap((step, depth) => {
    const [first, second] = nextVisits(problem, path[depth]);
    return second && first.chosen === step.chosen ? [second] : [];
  });
  return [...nextVisits(problem, visit), ...waiting.reverse()];
}

/** The first visit after `visit` at twice-distance `limit` or less. None up to `visit` may be that near. */
function nextWithin(explorer: Explorer, visit: Visit, limit: bigint): Visit {
  const { descent } = explorer;
  // The subtree that halts is known to hold the target, and may be too large to ask about.
  const holds = (top: Visit): boolean => explorer.leadsToHalt(top) || descent.nearest(top) <= limit;
  let found = subtreesAfter(explorer, visit).find(holds)!;
  while (descent.distance(found) > limit) {
    const [first, second] = nextVisits(explorer.problem, found);
    found = !second || holds(first) ? first : second;
  }
  return found;
}

function nextCut(explorer: Explorer, after: Visit): Visit | undefined {
  const { numbers, twiceTarget } = explorer.problem;
  const rest = suffixSums(numbers.slice(0, -1));
  // Including all but the last number either passes t on the way, which is a cut, or nothing does.
  const holds = ({ depth, cur }: Visit): boolean => 2n * (cur + rest[depth]) >= twiceTarget;
  for (let open = subtreesAfter(explorer, after); ;) {
    const top = open.find((each) => holds(each) || explorer.leadsToHalt(each));
    if (!top || explorer.descent.distance(top) === 0n) return undefined;
    if (explorer.cuts(top)) return top;
    open = nextVisits(explorer.problem, top);
  }
}

/** The index of the first such visit after the `index`th, if there is one. */
export function nextLandmark(explorer: Explorer, landmark: Landmark, index: bigint): bigint | undefined {
  const { descent, problem } = explorer;
  if (index >= (landmark === 'cut' ? explorer.root.size : explorer.bestIndex)) return undefined;
  const path = explorer.pathTo(index);
  const node = path[path.length - 1];
  if (landmark === 'cut') {
    const cut = nextCut(explorer, node);
    return cut && descent.indexOf(cut);
  }
  const best = bestVisitAt(explorer, path);
  return descent.indexOf(
    nextWithin(explorer, node, (best ? descent.distance(best) : twiceDistance(problem, 0n)) - 1n),
  );
}

export interface Curve {
  /** Real improvements, each with twice the distance it reached. The first is the state after visit 1. */
  readonly steps: readonly { readonly index: bigint; readonly twiceDistance: bigint }[];
  /** False where small improvements were passed over to keep the curve short. */
  readonly complete: boolean;
}

const MOST_COMPLETE_VISITS = 4095n;
const MOST_THINNED_STEPS = 160;

export function bestCurve(explorer: Explorer): Curve {
  const { descent, problem, bestVisit } = explorer;
  const complete = explorer.bestIndex <= MOST_COMPLETE_VISITS;
  const kept = scaleUp(2 ** -Math.max(0.1, bitWidth(problem.twiceTarget) / MOST_THINNED_STEPS), 60);
  const empty = twiceDistance(problem, 0n);
  let visit = ROOT;
  let distance = descent.distance(ROOT) < empty ? descent.distance(ROOT) : empty;
  const steps = [{ index: 1n, twiceDistance: distance }];
  const optimum = bestVisit ? descent.distance(bestVisit) : distance;
  while (distance > optimum) {
    const limit = complete ? distance - 1n : (distance * kept) >> 60n;
    visit = limit <= optimum ? bestVisit! : nextWithin(explorer, visit, limit);
    distance = descent.distance(visit);
    steps.push({ index: descent.indexOf(visit), twiceDistance: distance });
  }
  return { steps, complete };
}
