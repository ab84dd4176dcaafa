import type { ReactNode } from 'react';
import type { Landmark } from '../../core/tree/landmarks.ts';
import { InputError, quote } from '../../formats/inputError.ts';
import { abridged, grouped } from '../../formats/text/numberText.ts';
import { withoutGrouping } from '../../formats/text/typedText.ts';
import { notify } from '../../state/notices.ts';
import { Select } from '../common/choices.tsx';
import { TextField } from '../common/fields.tsx';
import { Transport } from '../tree/Transport.tsx';
import type { Playback } from '../tree/usePlayback.ts';
import type { Screened } from '../tree/useScreening.ts';

/** `children` end the second row. */
export function PlaybackBar({
  playback,
  screened,
  children,
}: {
  playback: Playback;
  screened: Screened;
  children: ReactNode;
}): ReactNode {
  const { index, last, speeds, gear, seek } = playback;
  const running = screened.searches.filter(({ facts }) => facts && index < facts.recursions);

  const jump = async (landmark: Landmark): Promise<void> => {
    const found = await screened.screening.next(landmark);
    if (found !== undefined) seek(found);
    else notify({ topic: 'jump', brief: true, text: `There is no later ${landmark}.` });
  };
  const goTo = (text: string): void => {
    const digits = withoutGrouping(text);
    if (!/^\d{1,3100}$/.test(digits) || BigInt(digits) < 1n || BigInt(digits) > last)
      throw new InputError(`A visit is a whole number from 1 to ${abridged(last)}; ${quote(text)} is not.`);
    seek(BigInt(digits));
  };
  const frame = running[0]?.frame;

  return (
    <>
      <Transport playback={playback}>
        <span className="row visit-field">
          <TextField
            numeric
            label="Visit"
            size={Math.min(20, grouped(last).length)}
            value={grouped(index)}
            onCommit={goTo}
          />
          <span className="note">of {abridged(last)}</span>
        </span>
      </Transport>
      <div className="row">
        <span className="joined">
          <button
            className="hide-when-presenting"
            disabled={!running.some(({ facts }) => index < facts!.bestIndex)}
            onClick={() => void jump('improvement')}
          >
            Next improvement
          </button>
          <button disabled={!frame} onClick={() => void jump('cut')}>
            Next cut
          </button>
          <button
            className="hide-when-presenting"
            disabled={!frame}
            onClick={() => seek(screened.screening.afterSubtree())}
          >
            Skip subtree
          </button>
        </span>
        <Select
          label="Speed"
          value={`gear ${gear}`}
          options={Object.fromEntries(
            speeds.map((speed, place) => [`gear ${place}`, `${abridged(speed)} a second`]),
          )}
          onChange={(chosen) => playback.setGear(Number(chosen.slice(5)))}
        />
        {children}
      </div>
    </>
  );
}
