// Hill climbing within a template, one flipped bit at a time (section 6 of the paper).
import { drawInstance, hasLeadingOne, templateKey } from './draw.ts';
import { powerOfTwo, type Whole } from './integers.ts';
import { measure } from './measure.ts';
import { randomStream, subKey } from './random.ts';
import { type Method, UNCOUNTED } from './result.ts';
import type { Template } from './template.ts';

export type Goal = 'hardest' | 'easiest';
export const CLIMB_STEPS = 3000;

export interface ClimbStep {
  readonly step: number;
  /** The best so far. */
  readonly numbers: readonly bigint[];
  readonly work: Whole;
  readonly improved: boolean;
}

/** Starts at the template's `start`th instance. A flip that changes nothing is kept, to cross plateaus. */
export function* climb(
  template: Template,
  seed: number,
  start: number,
  method: Method,
  goal: Goal,
): Generator<ClimbStep> {
  const random = randomStream(subKey(subKey(templateKey(seed, template), start), goal === 'hardest' ? 1 : 2));
  const below = (limit: number): number => Math.floor(random() * limit);
  let numbers = drawInstance(template, seed, start);
  const first = measure({ numbers }, method);
  if (first.status & UNCOUNTED) return;
  let { work } = first;
  yield { step: 0, numbers, work, improved: true };
  for (let step = 1; step <= CLIMB_STEPS; step++) {
    const place = below(numbers.length);
    const width = template.widths[place];
    const bit = below(hasLeadingOne(width, template.strict) ? width - 1 : width);
    const flipped = numbers.with(place, numbers[place] ^ powerOfTwo(bit));
    const tried = measure({ numbers: flipped }, method);
    const [better, worse] =
      goal === 'hardest' ? [tried.work > work, tried.work < work] : [tried.work < work, tried.work > work];
    const kept = !worse && !(tried.status & UNCOUNTED);
    if (kept) [numbers, work] = [flipped, tried.work];
    yield { step, numbers, work, improved: kept && better };
  }
}
