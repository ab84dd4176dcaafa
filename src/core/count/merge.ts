// The hot loop that doubles a sorted list of sums. Two things make it quick.
// The processor cannot predict which list comes next, so comparisons become arithmetic (`+(a > b)`) rather than branches.
// And each step must wait for the one before, so three stretches are merged at once to keep the processor busy
// (the merge path of Odeh et al., 2012).

const SHORTEST_STRETCH = 64;
/** Short enough that the loops are entered often, since that is when JavaScript engines switch to optimised code. */
export const LONGEST_STRETCH = 1 << 12;

/** How many of the lowest `rank` merged values are shifted ones. */
function shiftedAmong(values: Float64Array, length: number, shift: number, rank: number): number {
  let low = Math.max(0, rank - length);
  let high = rank >> 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (values[middle - 1] + shift < values[rank - middle]) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Fills three stretches of `steps` values, down from `top`. The caller gives each one's last shifted index. */
function mergeThree(
  values: Float64Array,
  shift: number,
  top: number,
  steps: number,
  a: number,
  b: number,
  c: number,
): void {
  for (let out = top - 1, end = out - steps; out > end; out--) {
    const outB = out - steps;
    const outC = outB - steps;
    const plainA = values[out - a - 1];
    const plainB = values[outB - b - 1];
    const plainC = values[outC - c - 1];
    const shiftedA = values[a] + shift;
    const shiftedB = values[b] + shift;
    const shiftedC = values[c] + shift;
    const takeA = +(shiftedA >= plainA);
    const takeB = +(shiftedB >= plainB);
    const takeC = +(shiftedC >= plainC);
    values[out] = plainA + (shiftedA - plainA) * takeA;
    values[outB] = plainB + (shiftedB - plainB) * takeB;
    values[outC] = plainC + (shiftedC - plainC) * takeC;
    a -= takeA;
    b -= takeB;
    c -= takeC;
  }
}

/** Merges values[0…length) with a copy that is larger by `shift`. From the top down, it needs no second buffer. */
export function spreadInPlace(values: Float64Array, length: number, shift: number): void {
  let plain = length;
  let shifted = length;
  // All that is still to be read lies below `plain`, so what lies above it can be filled in any order.
  while (shifted > 3 * SHORTEST_STRETCH) {
    const steps = Math.min(LONGEST_STRETCH, Math.floor((shifted - 1) / 3));
    const top = plain + shifted;
    const second = shiftedAmong(values, plain, shift, top - steps);
    const third = shiftedAmong(values, plain, shift, top - 2 * steps);
    const left = shiftedAmong(values, plain, shift, top - 3 * steps);
    mergeThree(values, shift, top, steps, shifted - 1, second - 1, third - 1);
    shifted = left;
    plain = top - 3 * steps - left;
  }
  // The shifted copy is the larger, so it runs out first and leaves the rest in place.
  while (shifted > 0) {
    const a = values[plain - 1];
    const b = values[shifted - 1] + shift;
    const takeShifted = +(b >= a);
    values[plain + shifted - 1] = a + (b - a) * takeShifted;
    shifted -= takeShifted;
    plain -= 1 - takeShifted;
  }
}
