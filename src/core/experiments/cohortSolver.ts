import { LeapWalk, MOST_LEAP_NUMBERS } from '../count/leapWalk.ts';
import { drawNarrow, templateKey, WIDEST_NARROW_DRAW } from '../templates/draw.ts';
import { type Cohort, type DrawnCohort, instanceAt, isImported } from './experiment.ts';
import { measure } from './measure.ts';
import { outcomeCode } from '../search/outcome.ts';
import { isCounted, type Method, methodKey, type Result } from './result.ts';
import { oddTotalCorrection } from '../search/rules.ts';

const walk = new LeapWalk();

/** Draws and solves with no BigInt at all, which is what makes a million small instances quick. */
function narrowSolver(cohort: DrawnCohort, method: Method): (index: number) => Result | undefined {
  const n = cohort.widths.length;
  const key = templateKey(cohort.seed, cohort);
  const drawn = new Float64Array(n);
  const { numbers } = walk;
  return (index) => {
    drawNarrow(cohort, key, index, drawn);
    let total = 0;
    // Insertion sort from the far end: templates ascend, so the numbers arrive almost in order.
    for (let placed = 0; placed < n; placed++) {
      const number = drawn[n - 1 - placed];
      let slot = placed;
      for (; slot > 0 && numbers[slot - 1] < number; slot--) numbers[slot] = numbers[slot - 1];
      numbers[slot] = number;
      total += number;
    }
    const twiceTarget = total + (total & 1 ? oddTotalCorrection(method.half, total & 3) : 0);
    if (!walk.run(n, twiceTarget / 2, method.order === 'include', method.goal === 'perfect'))
      return undefined;
    const status = outcomeCode(
      2 * walk.best === twiceTarget,
      2 * numbers[0] > twiceTarget,
      (twiceTarget & 1) === 1,
    );
    return { work: walk.recursions, status, chosen: walk.chosen };
  };
}

/** Gives the result of any instance of a cohort, by its index. */
export function cohortSolver(
  cohort: Cohort,
  method: Method,
  reach?: number,
  onProgress?: (visits: number) => void,
): (index: number) => Result {
  const general = (index: number): Result => measure(instanceAt(cohort, index), method, reach, onProgress);
  if (isImported(cohort)) {
    const { known } = cohort;
    if (!known || methodKey(known.method) !== methodKey(method)) return general;
    return (index) => {
      const [, work, status, chosen] = known.rows[index].split(' ');
      return { work: BigInt(work), status: Number(status), chosen: BigInt(chosen) };
    };
  }
  const { widths } = cohort;
  if (
    !isCounted(method) ||
    cohort.targetMillionths !== undefined ||
    widths.length > MOST_LEAP_NUMBERS ||
    Math.max(...widths) > WIDEST_NARROW_DRAW
  )
    return general;
  const narrow = narrowSolver(cohort, method);
  return (index) => narrow(index) ?? general(index);
}
