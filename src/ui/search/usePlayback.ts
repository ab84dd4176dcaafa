import { useEffect, useMemo, useState } from 'react';
import { larger, log2, scaleUp, smaller } from '../../core/integers.ts';
import { clamp } from '../../core/reshape.ts';
import { setView, useView } from '../../state/view.ts';

const FASTEST_SECONDS = 3n;
const USUAL_SECONDS = 30n;
const MOST_SPEEDS = 12;

export interface Playback {
  readonly index: bigint;
  readonly last: bigint;
  readonly playing: boolean;
  /** Visits a second, ascending. */
  readonly speeds: readonly bigint[];
  readonly gear: number;
  setGear(gear: number): void;
  toggle(): void;
  /** Pauses, and goes to the nearest visit there is. */
  seek(index: bigint): void;
  step(by: bigint): void;
}

function speedsFor(last: bigint): bigint[] {
  const fastest = larger(4n, last / FASTEST_SECONDS);
  const octaves = Math.max(2, Math.ceil(log2(fastest) / MOST_SPEEDS));
  const slower = Array.from({ length: Math.ceil((log2(fastest) - 0.5) / octaves) }, (_, gear) =>
    scaleUp(1, gear * octaves),
  );
  return [...slower, fastest];
}

const shownIndex = (last: bigint): bigint => smaller(BigInt(useView.getState().visit), last);

/** The one clock. The visit lives in the view, so the address and every picture follow it. */
export function usePlayback(last: bigint, subject: unknown): Playback {
  const index = smaller(BigInt(useView((view) => view.visit)), last);
  const [playingFor, setPlayingFor] = useState<unknown>();
  const [chosenGear, setChosenGear] = useState<number>();
  const playing = playingFor === subject;
  const speeds = useMemo(() => speedsFor(last), [last]);
  const gear = clamp(
    chosenGear ?? speeds.findIndex((speed) => speed * USUAL_SECONDS >= last),
    0,
    speeds.length - 1,
  );
  const speed = speeds[gear];

  useEffect(() => {
    if (!playing) return;
    let before = performance.now();
    let owed = 0n;
    let request = requestAnimationFrame(function advance(now) {
      // A tab that was hidden goes on from where it was.
      owed += speed * BigInt(Math.round(1000 * clamp(now - before, 0, 250)));
      before = now;
      const next = smaller(shownIndex(last) + owed / 1_000_000n, last);
      if (owed >= 1_000_000n) setView({ visit: `${next}` });
      owed %= 1_000_000n;
      if (next < last) request = requestAnimationFrame(advance);
      else setPlayingFor(undefined);
    });
    return () => cancelAnimationFrame(request);
  }, [playing, speed, last]);

  const seek = (wanted: bigint): void => {
    setPlayingFor(undefined);
    setView({ visit: `${larger(1n, smaller(wanted, last))}` });
  };
  const toggle = (): void => {
    if (!playing && shownIndex(last) === last) setView({ visit: '1' });
    setPlayingFor(playing ? undefined : subject);
  };
  return {
    index,
    last,
    playing,
    speeds,
    gear,
    toggle,
    seek,
    setGear: (wanted) => setChosenGear(clamp(wanted, 0, speeds.length - 1)),
    step: (by) => seek(shownIndex(last) + by),
  };
}
