import { type RefObject, useLayoutEffect, useMemo, useRef, useState, useSyncExternalStore } from 'react';
import { DARK, LIGHT, type Theme } from '../../charts/theme.ts';
import type { Experiment } from '../../core/experiment.ts';
import { useExperiment } from '../../state/experiment.ts';
import { type Selection, selectionIn, useView } from '../../state/view.ts';

function mediaHook(query: string): () => boolean {
  const list = matchMedia(query);
  const subscribe = (changed: () => void): (() => void) => {
    list.addEventListener('change', changed);
    return () => list.removeEventListener('change', changed);
  };
  return function useMedia() {
    return useSyncExternalStore(subscribe, () => list.matches);
  };
}

const useDark = mediaHook('(prefers-color-scheme: dark)');
export const useNarrow = mediaHook('(max-width: 640px)');
export const useTheme = (): Theme => (useDark() ? DARK : LIGHT);

export const useCurrentExperiment = (): Experiment => useExperiment((state) => state.experiment);

export function useSelection(): Selection {
  const experiment = useCurrentExperiment();
  const cohort = useView((view) => view.cohort);
  const instance = useView((view) => view.instance);
  return useMemo(() => selectionIn(experiment, cohort, instance), [experiment, cohort, instance]);
}

/** The element's width in pixels; 0 until it is known. */
export function useWidth(): [RefObject<HTMLDivElement | null>, number] {
  const ref = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const element = ref.current!;
    const observer = new ResizeObserver(() => setWidth(element.clientWidth));
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return [ref, width];
}

/** Where a pointer event happened, within the element that handles it. */
export function pointIn(event: { clientX: number; clientY: number; currentTarget: Element }): {
  x: number;
  y: number;
} {
  const { left, top } = event.currentTarget.getBoundingClientRect();
  return { x: event.clientX - left, y: event.clientY - top };
}

export const isTyping = (target: EventTarget | null): boolean =>
  target instanceof Element &&
  target.matches('textarea, input:not([type=range], [type=radio], [type=checkbox])');
