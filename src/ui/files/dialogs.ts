import { create } from 'zustand';

/** What the dialog for the user's own numbers starts with. */
export interface Incoming {
  readonly text?: string;
  readonly target?: string;
  readonly name?: string;
  readonly files?: readonly File[];
  /** The numbers are for the second search of a comparison. */
  readonly asSecond?: boolean;
}

export const useDialogs = create<{
  incoming?: Incoming;
  draft?: Incoming;
  opened: number;
  savedWork?: boolean;
}>(() => ({
  opened: 0,
}));

export const openImport = (incoming?: Incoming, asSecond = false): void =>
  useDialogs.setState(({ opened, draft = {} }) => ({
    incoming: { ...(incoming ?? draft), asSecond },
    draft: undefined,
    opened: opened + 1,
    savedWork: false,
  }));

/** Escape is easily pressed, so what was typed is there when the dialog next opens. */
export const dismissImport = (draft: Incoming): void => useDialogs.setState({ incoming: undefined, draft });

export const closeDialogs = (): void => useDialogs.setState({ incoming: undefined, savedWork: false });
