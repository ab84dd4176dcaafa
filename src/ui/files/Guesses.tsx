import type { ReactNode } from 'react';
import type { Opened } from '../../formats/openInput.ts';
import type { Choices, Guess, Offer } from '../../formats/reader/reading.ts';
import { Select } from '../common/choices.tsx';
import { grouped } from '../../formats/text/numberText.ts';

const ANSWERS: Record<Guess, [no: string, yes: string]> = {
  count: ['Keep it as a number', 'Set the count aside'],
  index: ['Keep it as numbers', 'Set the index aside'],
  thousands: ['Not thousands marks', 'Read as one number'],
  total: ['Keep it as a number', 'Set the total aside'],
  loneTarget: ['Not a target', 'Use it as the target'],
};

/** From each button's label to what it chooses. */
function buttonsFor(offer: Offer): [string, Choices][] {
  if ('columns' in offer)
    return offer.columns.slice(0, 6).map((column) => [`Use column ${column}`, { column }]);
  if ('sheets' in offer)
    return offer.sheets.map((sheet) => [
      `Use sheet ${sheet}`,
      { sheet, column: undefined, targetAt: undefined },
    ]);
  if ('target' in offer) return [[ANSWERS.loneTarget[1], { target: offer.target }]];
  if ('decimals' in offer)
    return [[`Multiply by ${grouped(10n ** BigInt(offer.decimals))}`, { decimals: offer.decimals }]];
  return offer.answers.map((answer) => [ANSWERS[offer.guess][Number(answer)], { [offer.guess]: answer }]);
}

/** What the reader assumed or could not decide, each with the ways to answer it. */
export function Guesses({
  opened,
  onChoose,
}: {
  opened: Opened | undefined;
  onChoose(choices: Choices): void;
}): ReactNode {
  const buttons = (offer: Offer | undefined): ReactNode =>
    offer &&
    buttonsFor(offer).map(([label, choices]) => (
      <button key={label} onClick={() => onChoose(choices)}>
        {label}
      </button>
    ));
  if (opened?.kind === 'refused')
    return (
      <p role="alert" className="failure offer">
        {opened.message} {buttons(opened.offer)}
      </p>
    );
  return (
    opened?.kind === 'cohorts' &&
    opened.notices.map(({ text, offer }, place) => (
      <p key={place} role="status" className="remark offer">
        {text} {buttons(offer)}
      </p>
    ))
  );
}

const FORCED = { count: 'A leading count', index: 'An index column', thousands: 'Thousands marks' } as const;

/** For what the reader saw no sign of, and so did not offer. */
export function ForcedGuesses({
  choices,
  onChoose,
}: {
  choices: Choices;
  onChoose(choices: Choices): void;
}): ReactNode {
  return (
    <details>
      <summary>How to read it</summary>
      <div className="row">
        {(Object.keys(FORCED) as (keyof typeof FORCED)[]).map((guess) => (
          <Select
            key={guess}
            label={FORCED[guess]}
            value={choices[guess] === undefined ? 'guess' : choices[guess] ? 'yes' : 'no'}
            options={{ guess: 'work it out', yes: 'yes', no: 'no' }}
            onChange={(answer) => onChoose({ [guess]: answer === 'guess' ? undefined : answer === 'yes' })}
          />
        ))}
      </div>
    </details>
  );
}
