import { useEffectEvent, useLayoutEffect, useMemo, useState } from 'react';
import { clamp, larger, powerOfTwo, smaller } from '../../core/integers.ts';
import { LIMITS } from '../../core/limits.ts';
import { speedsFor, usualSpeedIn } from './clock.ts';
import type { Followed } from './useSearches.ts';

/** A visit later than the last of any search, which therefore shows each one finished. */
export const PAST_THE_END = powerOfTwo(LIMITS.instanceNumbers + 2);

export interface Playback {
  readonly index: bigint;
  readonly last: bigint;
  /** False until there is a search to play. */
  readonly ready: boolean;
  readonly playing: boolean;
  /** Visits a second, ascending. */
  readonly speeds: readonly bigint[];
  /** The place in `speeds` of the one that is chosen. */
  readonly gear: number;
  setGear(gear: number): void;
  toggle(): void;
  /** Pauses, and goes to the nearest visit there is. */
  seek(index: bigint): void;
  step(by: bigint): void;
}

/** Starts and stops the clock. `visit` is where it stands, and `setVisit` hears where it has got to. */
export function usePlayback(
  { controller, searches }: Followed,
  visit: bigint,
  setVisit: (visit: bigint) => void,
): Playback {
  const last = searches.map(({ facts }) => facts?.visits ?? 1n).reduce(larger);
  const subject = searches[0].search;
  const [playingFor, setPlayingFor] = useState<unknown>();
  const [chosenGear, setChosenGear] = useState<number>();
  const playing = playingFor === subject;
  const speeds = useMemo(() => speedsFor(last), [last]);
  const gear = clamp(chosenGear ?? usualSpeedIn(speeds, last), 0, speeds.length - 1);
  const speed = speeds[gear];

  const stopAt = (wanted: bigint): void => {
    const index = larger(1n, smaller(wanted, last));
    controller.play(undefined);
    controller.seek(index);
    setPlayingFor(undefined);
    setVisit(index);
  };
  const onVisit = useEffectEvent((index: bigint) => (index === last ? stopAt : setVisit)(index));
  useLayoutEffect(() => void (playing || controller.seek(visit)), [controller, playing, visit]);
  useLayoutEffect(() => {
    if (!playing) return;
    controller.play({ speed, last, onVisit: (index) => onVisit(index) });
    return () => controller.play(undefined);
  }, [controller, playing, speed, last]);

  const here = (): bigint => smaller(controller.index, last);
  const toggle = (): void => {
    if (playing) return stopAt(here());
    if (here() === last) stopAt(1n);
    setPlayingFor(subject);
  };
  return {
    index: smaller(visit, last),
    last,
    ready: searches.some(({ facts }) => facts),
    playing,
    speeds,
    gear,
    toggle,
    seek: stopAt,
    setGear: (wanted) => setChosenGear(clamp(wanted, 0, speeds.length - 1)),
    step: (by) => stopAt(here() + by),
  };
}
