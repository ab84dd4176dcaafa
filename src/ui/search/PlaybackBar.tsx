import type { ReactNode } from 'react';
import { ratio, smaller } from '../../core/integers.ts';
import type { Landmark } from '../../core/tree/landmarks.ts';
import { InputError, messageOf, quote } from '../../formats/inputError.ts';
import { abridged, grouped } from '../../formats/numberText.ts';
import { withoutGrouping } from '../../formats/typedText.ts';
import { notify } from '../../state/notices.ts';
import { Select } from '../common/choices.tsx';
import { TextField } from '../common/fields.tsx';
import { Icon, IconButton } from '../common/IconButton.tsx';
import type { Playback } from './usePlayback.ts';
import type { Search } from './useSearch.ts';

/** A native slider holds 15 digits. Beyond that it moves in proportion, and the box beside it is exact. */
const MOST_SLIDER_STEPS = 10n ** 15n - 1n;

export function PlaybackBar({
  playback,
  searches,
}: {
  playback: Playback;
  searches: readonly Search[];
}): ReactNode {
  const { index, last, playing, speeds, gear, seek, step } = playback;
  const steps = smaller(last, MOST_SLIDER_STEPS);
  const running = searches.filter(({ facts }) => facts && index < facts.recursions);

  const jump = async (landmark: Landmark): Promise<void> => {
    const answers = running.map(({ scope }) =>
      scope!.pool
        .run((api) => api.next(scope!.problem, landmark, index))
        .catch((error) => scope!.fail(messageOf(error))),
    );
    const found = (await Promise.all(answers)).filter((answer) => answer !== undefined);
    if (found.length > 0) seek(found.reduce(smaller));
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
    <div className="playback">
      <div className="row">
        <button className="primary play" onClick={playback.toggle}>
          <Icon name={playing ? 'pause' : 'play'} />
          {playing ? 'Pause' : 'Play'}
        </button>
        <span className="joined">
          <IconButton icon="start" label="To the start" onClick={() => seek(1n)} />
          <IconButton icon="left" label="Step back" onClick={() => step(-1n)} />
          <IconButton icon="right" label="Step forward" onClick={() => step(1n)} />
          <IconButton icon="end" label="To the end" onClick={() => seek(last)} />
        </span>
        <input
          type="range"
          aria-label="Recursion"
          aria-valuetext={`${grouped(index)} of ${grouped(last)}`}
          min={1}
          max={Number(steps)}
          value={steps === last ? Number(index) : Math.round(Number(steps) * ratio(index, last))}
          onChange={({ target }) =>
            seek(
              steps === last
                ? BigInt(target.valueAsNumber)
                : 1n + (BigInt(target.valueAsNumber - 1) * (last - 1n)) / (steps - 1n),
            )
          }
        />
        <TextField
          numeric
          label="Visit"
          size={Math.min(20, grouped(last).length)}
          value={grouped(index)}
          onCommit={goTo}
        />
        <span className="note">of {abridged(last)}</span>
      </div>
      <div className="row">
        <button
          disabled={!running.some(({ facts }) => index < facts!.bestIndex)}
          onClick={() => void jump('improvement')}
        >
          Next improvement
        </button>
        <button disabled={!frame} onClick={() => void jump('cut')}>
          Next cut
        </button>
        <button disabled={!frame} onClick={() => seek(frame!.index + frame!.size)}>
          Skip subtree
        </button>
        <Select
          label="Speed"
          value={`gear ${gear}`}
          options={Object.fromEntries(
            speeds.map((speed, place) => [`gear ${place}`, `${abridged(speed)} a second`]),
          )}
          onChange={(chosen) => playback.setGear(Number(chosen.slice(5)))}
        />
        <span className="note keys">Keys: space, ← →, Home, End, − +</span>
      </div>
    </div>
  );
}
