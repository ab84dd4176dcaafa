import type { ReactNode } from 'react';
import type { Opened } from '../../formats/openInput.ts';
import { type Choices, type Guess, GUESSES } from '../../formats/reader/reading.ts';
import { Select } from '../common/choices.tsx';

const WORDING: Record<Guess, { label: string; yes: string; no: string }> = {
  count: { label: 'A leading count', yes: 'Set the count aside', no: 'Keep it as a number' },
  index: { label: 'An index column', yes: 'Set the index aside', no: 'Keep it as numbers' },
  thousands: { label: 'Thousands marks', yes: 'Read as one number', no: 'Not thousands marks' },
};

interface GuessesProps {
  readonly opened: Opened | undefined;
  readonly choices: Choices;
  onChange(choices: Choices): void;
}

/** What the reader assumed or could not decide, each with the way to overrule it. */
export function Guesses({ opened, choices, onChange }: GuessesProps): ReactNode {
  const choose = (guess: Guess, value: boolean): ReactNode => (
    <button onClick={() => onChange({ ...choices, [guess]: value })}>
      {WORDING[guess][value ? 'yes' : 'no']}
    </button>
  );
  return (
    <>
      {opened?.kind === 'refused' && (
        <p role="alert" className="failure">
          {opened.message} {opened.guess && choose(opened.guess, true)}{' '}
          {opened.guess && choose(opened.guess, false)}
        </p>
      )}
      {opened?.kind === 'cohorts' &&
        opened.notices.map(({ text, guess, assumed }, place) => (
          <p key={place} role="status" className="remark">
            {text} {guess && choose(guess, !assumed)}
          </p>
        ))}
      <details>
        <summary>How to read it</summary>
        <div className="row">
          {GUESSES.map((guess) => (
            <Select
              key={guess}
              label={WORDING[guess].label}
              value={choices[guess] === undefined ? 'guess' : choices[guess] ? 'yes' : 'no'}
              options={{ guess: 'work it out', yes: 'yes', no: 'no' }}
              onChange={(answer) =>
                onChange({ ...choices, [guess]: answer === 'guess' ? undefined : answer === 'yes' })
              }
            />
          ))}
        </div>
      </details>
    </>
  );
}
