// Hill climbing within a template, one flipped bit at a time (section 6 of the paper).
import { drawInstance, hasLeadingOne, templateKey } from '../templates/draw.ts';
import { powerOfTwo, type Whole } from '../integers.ts';
import { CLIMB_STEPS } from '../limits.ts';
import { measure } from './measure.ts';
import { randomStream, subKey } from '../templates/random.ts';
import { AT_LEAST, type Method, UNCOUNTED } from './result.ts';
import type { Template } from '../templates/template.ts';

export type Aim = 'hardest' | 'easiest';
/** After this many flips with no gain, the climb starts again a few flips away from its best. */
const PATIENCE = 100;

export interface ClimbStep {
  readonly step: number;
  /** The best so far. */
  readonly numbers: readonly bigint[];
  readonly work: Whole;
  /** The budget ran out, so the work is a lower bound. */
  readonly atLeast: boolean;
  readonly improved: boolean;
}

/** Starts at the template's `start`th instance. A flip that changes nothing is kept, to cross plateaus. */
export function* climb(
  template: Template,
  seed: number,
  start: number,
  method: Method,
  aim: Aim,
): Generator<ClimbStep> {
  const random = randomStream(subKey(subKey(templateKey(seed, template), start), aim === 'hardest' ? 1 : 2));
  const below = (limit: number): number => Math.floor(random() * limit);
  const isBetter = (a: Whole, b: Whole): boolean => (aim === 'hardest' ? a > b : a < b);
  const flip = (numbers: readonly bigint[]): bigint[] => {
    const place = below(numbers.length);
    const width = template.widths[place];
    return numbers.with(
      place,
      numbers[place] ^ powerOfTwo(below(hasLeadingOne(width, template.strict) ? width - 1 : width)),
    );
  };
  const tried = (numbers: readonly bigint[]): Pick<ClimbStep, 'numbers' | 'work' | 'atLeast'> | undefined => {
    const { work, status } = measure({ numbers }, method);
    return status & UNCOUNTED ? undefined : { numbers, work, atLeast: !!(status & AT_LEAST) };
  };

  const first = tried(drawInstance(template, seed, start));
  if (!first) return;
  let [best, current] = [first, first];
  let lastGain = 0;
  yield { step: 0, ...best, improved: true };
  for (let step = 1; step <= CLIMB_STEPS; step++) {
    const stuck = step - lastGain > PATIENCE;
    const next = tried(
      stuck ? template.widths.reduce<readonly bigint[]>(flip, best.numbers) : flip(current.numbers),
    );
    if (next && (stuck || isBetter(next.work, current.work))) lastGain = step;
    if (next && (stuck || !isBetter(current.work, next.work))) current = next;
    const improved = isBetter(current.work, best.work);
    if (improved) best = current;
    yield { step, ...best, improved };
  }
}
