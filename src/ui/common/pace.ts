import { useCallback, useSyncExternalStore } from 'react';
import type { StoreApi } from 'zustand';
import { useExperimentRun } from '../../state/experimentRun.ts';
import { useReshaping } from '../../state/reshaping.ts';

/** How a part of the page keeps up with a quick drag: at once, with each result, at reading speed, or when the drag pauses. */
export type Pace = 'live' | 'solved' | 'readable' | 'calm';

const READING_MILLISECONDS = 150;

/** Those that are behind catch up together, so that no part shows a mixture of old and new. */
const behind = { readable: new Set<() => void>(), calm: new Set<() => void>() };
let timer: ReturnType<typeof setTimeout> | undefined;

function catchUp(pace: keyof typeof behind): void {
  for (const changed of behind[pace]) changed();
  behind[pace].clear();
}

useReshaping.subscribe(({ hurried }) => hurried || (['readable', 'calm'] as const).forEach(catchUp));

function tell(changed: () => void, pace: Pace): void {
  if (pace === 'live' || !useReshaping.getState().hurried) return changed();
  if (pace === 'solved' && !useExperimentRun.getState().busy) return changed();
  behind[pace === 'calm' ? 'calm' : 'readable'].add(changed);
  timer ??= setTimeout(() => {
    timer = undefined;
    catchUp('readable');
  }, READING_MILLISECONDS);
}

export function usePaced<State, Value>(
  store: StoreApi<State>,
  pick: (state: State) => Value,
  pace: Pace,
): Value {
  const subscribe = useCallback(
    (changed: () => void) => store.subscribe(() => tell(changed, pace)),
    [store, pace],
  );
  return useSyncExternalStore(subscribe, () => pick(store.getState()));
}
