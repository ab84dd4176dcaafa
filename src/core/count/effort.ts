import { DOUBLE_LIMIT, sumOf } from '../integers.ts';
import { LIMITS } from '../limits.ts';

export const REACH =
  'Counting covers any 48 numbers with a total below 2^53 and any 40 numbers of up to 128 bits, and no shortcut applies to this instance.';

/** Whether the steps are not rationed. Past the default reach, that needs doubles. */
export const isWithin = (numbers: readonly bigint[], reach: number): boolean =>
  numbers.length <= LIMITS.defaultReach || (numbers.length <= reach && sumOf(numbers) < DOUBLE_LIMIT);

/** Whether it is counted only on request. */
export const needsReach = (numbers: readonly bigint[], reach: number = LIMITS.greatestReach): boolean =>
  numbers.length > LIMITS.defaultReach && isWithin(numbers, reach);

/** Thrown when an exact count would take more time or memory than is allowed. */
export class BeyondReachError extends Error {
  override readonly name = 'BeyondReachError';

  constructor() {
    super(`Beyond exact reach. ${REACH}`);
  }
}

export function unlessBeyondReach<Value>(count: () => Value): Value | undefined {
  try {
    return count();
  } catch (error) {
    if (error instanceof BeyondReachError) return undefined;
    throw error;
  }
}

/** Work done, in steps of a merge. Steps rather than time, so that reach is the same on every machine. */
export class Effort {
  spent = 0;
  allowed: number;

  constructor(allowed: number) {
    this.allowed = allowed;
  }

  spend(steps: number): void {
    this.spent += steps;
    if (this.spent > this.allowed) throw new BeyondReachError();
  }
}

/** Roughly what one BigInt addition costs, in steps. */
export const wideStepCost = (bits: number): number => 12 + bits / 32;
