// How this screen shows the page. It is no part of the work, so links and storage leave it out.
import { create } from 'zustand';

export interface Presenting {
  readonly on: boolean;
  /** In place of the system's choice, while presenting. */
  readonly theme?: 'light' | 'dark';
}

export const usePresenting = create<Presenting>(() => ({ on: false }));

/** Where full screen is refused, as on some phones, the rest still applies. */
export function togglePresenting(): void {
  const on = !usePresenting.getState().on;
  usePresenting.setState({ on });
  if (on) document.documentElement.requestFullscreen?.().catch(() => undefined);
  else if (document.fullscreenElement) void document.exitFullscreen();
}
