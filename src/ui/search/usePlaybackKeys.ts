import { useEffect, useEffectEvent } from 'react';
import { isTyping } from '../common/hooks.ts';
import type { Playback } from './usePlayback.ts';

/** True where the focused control has its own use for the key. */
function belongsToControl({ target, key }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  if (isTyping(target) || target.closest('dialog, select')) return true;
  if (key === ' ') return target.matches('button:not([role=tab]), summary, [type=checkbox]');
  return key.startsWith('Arrow') && target.matches('[type=radio], [role=tab]');
}

export function usePlaybackKeys({ toggle, step, seek, last, gear, setGear }: Playback): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const faster = (): void => setGear(gear + 1);
    const action = {
      ' ': toggle,
      ArrowLeft: () => step(-1n),
      ArrowRight: () => step(1n),
      Home: () => seek(1n),
      End: () => seek(last),
      '-': () => setGear(gear - 1),
      '+': faster,
      '=': faster,
    }[event.key];
    if (
      !action ||
      event.defaultPrevented ||
      event.ctrlKey ||
      event.metaKey ||
      event.altKey ||
      belongsToControl(event)
    )
      return;
    event.preventDefault();
    action();
  });
  useEffect(() => {
    const control = new AbortController();
    addEventListener('keydown', (event) => onKeyDown(event), { signal: control.signal });
    return () => control.abort();
  }, []);
}
