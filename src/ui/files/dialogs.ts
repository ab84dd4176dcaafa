import { create } from 'zustand';

/** What the dialog for the user's own numbers starts with. */
export interface Incoming {
  readonly text?: string;
  readonly files?: readonly File[];
}

export const useDialogs = create<{ incoming?: Incoming; opened: number; savedWork?: boolean }>(() => ({
  opened: 0,
}));

export const openImport = (incoming: Incoming = {}): void =>
  useDialogs.setState(({ opened }) => ({ incoming, opened: opened + 1, savedWork: false }));

export const closeDialogs = (): void => useDialogs.setState({ incoming: undefined, savedWork: false });
