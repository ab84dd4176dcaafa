import { Component, type ReactNode, useEffect, useState } from 'react';
import { create } from 'zustand';
import { messageOf } from '../../formats/inputError.ts';
import { notify } from '../../state/notices.ts';
import type * as Later from '../later.ts';
import { retryable, useNetworkReturn } from './network.ts';

/** A server can come back with no word from the browser. */
const RETRY_MILLISECONDS = 3000;

const useLater = create<{ parts?: typeof Later }>(() => ({}));
const fetchLater = retryable(() => import('../later.ts'));

export async function loadLater(): Promise<typeof Later> {
  const parts = await fetchLater();
  useLater.setState({ parts });
  return parts;
}

/** An action whose code is fetched when first needed. */
export const onDemand = (action: (parts: typeof Later) => unknown) => (): void =>
  void loadLater().then(action, (error: unknown) =>
    notify({ topic: 'loading', problem: true, text: messageOf(error) }),
  );

const reload = <button onClick={() => location.reload()}>Reload</button>;

function Loading(): ReactNode {
  const [failures, setFailures] = useState(0);
  const load = (): void => void loadLater().catch(() => setFailures((count) => count + 1));
  useNetworkReturn(load);
  useEffect(() => {
    const timer = setTimeout(load, failures && RETRY_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [failures]);
  return (
    failures > 0 && (
      <p role="alert" className="failure">
        This part of the page could not be loaded, and will be once the network is back. Your work is kept.
        {navigator.onLine && <> If the site has been updated meanwhile: {reload}</>}
      </p>
    )
  );
}

/** Keeps a fault in one part from taking the rest down. */
export class Contained extends Component<{ children: ReactNode }, { failure?: string }> {
  override state: { failure?: string } = {};

  static getDerivedStateFromError(error: unknown): { failure: string } {
    return { failure: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.failure === undefined) return this.props.children;
    return (
      <p role="alert" className="failure">
        This part of the page could not be shown ({this.state.failure}). Your work is kept. {reload}
      </p>
    );
  }
}

/** Holds a part of the page that is fetched when first needed. */
export function OnDemand({ children }: { children(parts: typeof Later): ReactNode }): ReactNode {
  const { parts } = useLater();
  return parts ? <Contained>{children(parts)}</Contained> : <Loading />;
}
