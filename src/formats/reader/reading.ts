import { LIMITS } from '../../core/limits.ts';
import { errorAt, InputError } from '../inputError.ts';
import { withCommas } from '../text/numberText.ts';

export const GUESSES = ['count', 'index', 'thousands'] as const;
export type Guess = (typeof GUESSES)[number];

/** The user's word on a guess: is there a leading count, an index column, a thousands mark? */
export type Choices = Partial<Record<Guess, boolean>>;

export interface Notice {
  readonly text: string;
  /** Set when the notice reports a guess, with what was assumed. */
  readonly guess?: Guess;
  readonly assumed?: boolean;
}

/** The input could be read two ways, and `guess` settles which. */
export class AmbiguityError extends InputError {
  constructor(
    line: number,
    message: string,
    readonly guess: Guess,
  ) {
    super(`Line ${line}: ${message}`);
  }
}

/** What every part of the reader shares while it reads one input. */
export class Reading {
  /** Guesses that a header has already answered. */
  readonly settled = new Set<Guess>();
  /** Values written as `sum = 9`, which may be a target or a total. */
  readonly sums = new Set<string>();
  private readonly noticed = new Map<string, Notice & { times: number }>();

  constructor(
    readonly choices: Choices,
    private readonly mostInstances: number,
  ) {}

  /** Only the first notice of a kind is kept, so that a million rows do not make a million notices. */
  notice(kind: string, describe: () => Notice | string): void {
    const earlier = this.noticed.get(kind);
    if (earlier) return void earlier.times++;
    const notice = describe();
    this.noticed.set(kind, { ...(typeof notice === 'string' ? { text: notice } : notice), times: 1 });
  }

  notices(): Notice[] {
    return [...this.noticed.values()].map(({ times, ...notice }) =>
      times > 1 ? { ...notice, text: `${notice.text} (And ${times - 1} more like it.)` } : notice,
    );
  }

  checkInstanceCount(instances: number): void {
    if (instances > this.mostInstances)
      throw new InputError(
        `The page holds at most ${withCommas(this.mostInstances)} instances; this input has more.`,
      );
  }
}

export function checkNumberCount(numbers: number, line: number): void {
  if (numbers > LIMITS.instanceNumbers)
    throw errorAt(
      line,
      `an instance may have at most ${withCommas(LIMITS.instanceNumbers)} numbers; this one has more.`,
    );
}

/** The lines of a text, numbered from 1, without holding them all at once. */
export function* linesOf(text: string): Generator<[line: string, number: number]> {
  for (let start = 0, number = 1; start < text.length; number++) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    if (end > start) yield [text.slice(start, end), number];
    start = end + 1;
  }
}

/** A spreadsheet error such as #REF! is no comment: dropping it would drop the numbers after it. */
export const withoutComment = (line: string): string => {
  const start = line.search(/^\s{0,200}(%|--\s)|\/\/|#(?![A-Z/0]{3,6}[!?]|N\/A)/);
  return start < 0 ? line : line.slice(0, start);
};
