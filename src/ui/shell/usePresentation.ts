import { useEffect, useLayoutEffect } from 'react';
import { togglePresenting, usePresenting } from '../../state/presenting.ts';
import { useKeys } from '../common/keys.ts';
import { useDark, useScale } from '../common/screen.ts';

const stop = (): void => usePresenting.setState({ on: false });

/** The key for presenting, and what the style sheets need to know of it. */
export function usePresentation(): void {
  const on = usePresenting((presenting) => presenting.on);
  const dark = useDark();
  const scale = useScale();
  const toggle = ({ repeat }: KeyboardEvent): void => void (repeat || togglePresenting());
  useKeys({ p: toggle, P: toggle, Escape: on ? toggle : undefined });
  useLayoutEffect(() => {
    const root = document.documentElement;
    root.toggleAttribute('data-presenting', on);
    root.dataset.theme = dark ? 'dark' : 'light';
    root.style.setProperty('--scale', `${scale}`);
  }, [on, dark, scale]);
  useEffect(() => {
    // In full screen the page gets no Escape key, so it listens for full screen to end.
    const onChange = (): void => void (document.fullscreenElement ?? stop());
    document.addEventListener('fullscreenchange', onChange);
    return () => document.removeEventListener('fullscreenchange', onChange);
  }, []);
}
