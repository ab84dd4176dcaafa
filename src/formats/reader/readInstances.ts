// The one reader behind paste, files and the command line: users' text or workbooks in, instances out.
//
// A *layout* is a kind of file, such as a table or JSON; each has a file in `layouts`. A *pattern* spells out a
// layout of bare numbers, as in `cases: n t numbers`. What the reader has to guess, it reports in a *notice*, with an
// *offer* of the *choices* that would read the input another way. Where no guess is safe, it refuses with such an offer.
import type { Content } from '../encoding/decode.ts';
import { InputError, LineError, TYPED_TARGET } from '../inputError.ts';
import { Attempt } from './attempt.ts';
import { rowsAmong } from './layouts/given.ts';
import { knownFits } from './patterns/known.ts';
import { type Preview, previewOf } from './preview.ts';
import { ChoiceError, type Choices, type Notice, type Offer, TooManyNumbersError } from './reading.ts';
import { isSingle } from './rows.ts';
import { startOfLongText } from './text/lines.ts';

/** Trying a choice means reading the input again, which is worth it up to this many characters or cells. */
const LONGEST_TRIED = 300_000;
const MOST_TRIED = 6;

const sizeOf = (content: Content): number =>
  'text' in content
    ? content.text.length
    : content.sheets.reduce((cells, { rows }) => rows.reduce((sum, row) => sum + row.length, cells), 0);

function tryReading(content: Content, choices: Choices): { attempt: Attempt; error?: InputError } {
  const attempt = new Attempt(choices);
  try {
    attempt.read(content);
    return { attempt };
  } catch (error) {
    if (error instanceof InputError) return { attempt, error };
    throw error;
  }
}

/** The offered choices under which the input reads, each with any further choice that it turns out to need. */
function workingChoices(content: Content, made: Choices, offer: Offer, furtherSteps = 2): Choices[] {
  return offer.slice(0, MOST_TRIED).flatMap((choice) => {
    const { error } = tryReading(content, { ...made, ...choice });
    if (!error) return choice;
    if (!(error instanceof ChoiceError) || furtherSteps === 0) return [];
    const isOpen = (next: Choices): boolean => Object.keys(next).every((key) => !(key in choice));
    const further = workingChoices(
      content,
      { ...made, ...choice },
      error.offer.filter(isOpen),
      furtherSteps - 1,
    );
    return further.map((next) => ({ ...choice, ...next }));
  });
}

/** The known patterns that the input fits line for line, and whether each of its lines is a list. */
function patternsFitting(
  content: Content,
  { sheet, hidden, thousands, decimals }: Choices,
): [counted: string[], areLists: boolean] {
  const { values, reading } = tryReading(content, {
    sheet,
    hidden,
    thousands,
    decimals,
    layout: 'n t numbers',
  }).attempt;
  try {
    const rows = values ? rowsAmong(values, false, reading) : [];
    const fits = knownFits(rows).sort((a, b) => Number(b.isLikely) - Number(a.isLikely));
    return [[...new Set(fits.map(({ pattern }) => pattern.text))], rows.length > 0 && !rows.some(isSingle)];
  } catch (error) {
    if (error instanceof InputError) return [[], false];
    throw error;
  }
}

export class Reader {
  private attempt: Attempt;
  private content?: Content;

  constructor(
    private choices: Choices = {},
    private readonly mostInstances?: number,
  ) {
    this.attempt = new Attempt(choices, mostInstances);
  }

  /** The instances as `packInstance` writes them. Throws InputError for what it cannot be sure of. */
  read(content: Content): string[] {
    this.content = sizeOf(content) <= LONGEST_TRIED ? content : undefined;
    try {
      this.refuseLongColumn(content);
      return this.attempt.read(content);
    } catch (error) {
      if (!(error instanceof LineError)) throw error;
      if (!this.countSettlesThousands(content, error)) throw this.refusalFor(error);
      this.choices = { ...this.choices, thousands: false };
      this.attempt = new Attempt(this.choices, this.mostInstances);
      return this.read(content);
    }
  }

  notices(): Notice[] {
    return this.attempt.reading.notices();
  }

  /** Also after a refusal, since that is when the user has to choose. */
  preview(): Preview {
    return previewOf(this.attempt.seen, this.attempt.reading);
  }

  /** The patterns that the input could be read by, most likely first. None are sought in a long input. */
  layouts(): string[] {
    const { content } = this;
    if (!content) return [];
    const { sheet, hidden, thousands, decimals } = this.choices;
    const [counted, areLists] = patternsFitting(content, this.choices);
    return [...counted, ...(areLists ? ['numbers', 'numbers t'] : [])].filter(
      (layout) => !tryReading(content, { sheet, hidden, thousands, decimals, layout }).error,
    );
  }

  /** A column that is too long shows it within its first lines, and the rest need not be read. */
  private refuseLongColumn(content: Content): void {
    const start = 'text' in content && this.choices.layout === undefined && startOfLongText(content.text);
    const { attempt, error } = start ? tryReading({ text: start }, this.choices) : {};
    if (!(error instanceof TooManyNumbersError)) return;
    this.attempt = attempt!;
    throw error;
  }

  /** "5 140" could be 5140, but not above five numbers. A group such as the 050 of "5 050" is no number of its own. */
  private countSettlesThousands(content: Content, error: LineError): boolean {
    const isAsked = error instanceof ChoiceError && error.offer.some(({ thousands }) => thousands === false);
    if (
      !isAsked ||
      this.choices.thousands !== undefined ||
      !('text' in content) ||
      /\d[ ,]0\d\d/.test(content.text)
    )
      return false;
    const { attempt, error: other } = tryReading(content, { ...this.choices, thousands: false });
    return !other && !!attempt.reading.foundPattern?.body.some((word) => word === 'n' || word === 't');
  }

  /** The fault with its place, and the choices and known layouts that would mend it. */
  private refusalFor(error: LineError): LineError {
    const { content, choices } = this;
    const { line, fault } = error;
    let offer = error instanceof ChoiceError ? error.offer : [];
    if (content && line !== TYPED_TARGET) {
      const [counted] = patternsFitting(content, choices);
      const layouts = counted.filter((layout) => !offer.some((each) => each.layout === layout));
      const isLayout = ({ layout }: Choices): boolean => layout !== undefined;
      offer = [
        ...workingChoices(
          content,
          choices,
          offer.filter((each) => !isLayout(each)),
        ),
        ...workingChoices(
          content,
          choices,
          [...offer.filter(isLayout), ...layouts.map((layout) => ({ layout }))],
          1,
        ),
      ];
    }
    const refusal = new ChoiceError(line, fault, offer);
    if (line !== TYPED_TARGET) refusal.message = `${this.attempt.reading.placeOf(line)}${fault}`;
    return refusal;
  }
}
