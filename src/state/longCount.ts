// The count of an instance beyond the default reach, which the user asks for. One runs at a time.
import { create } from 'zustand';

interface Running {
  readonly name: string;
  readonly done: number;
  readonly text: string;
}

export const useLongCount = create<{ running?: Running }>(() => ({}));

let control = new AbortController();

export function stopLongCount(): void {
  control.abort();
  useLongCount.setState({ running: undefined });
}

/** Stops any count that runs, and gives the signal that stops the next. */
export function nextLongCount(): AbortSignal {
  stopLongCount();
  control = new AbortController();
  return control.signal;
}
