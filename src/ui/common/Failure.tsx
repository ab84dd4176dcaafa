import type { ReactNode } from 'react';
import { useNetworkReturn } from './network.ts';

export function Failure({ failure, retry }: { failure?: string; retry(): void }): ReactNode {
  useNetworkReturn(() => failure && retry());
  return (
    failure && (
      <p role="alert" className="failure">
        {failure} <button onClick={retry}>Retry</button>
      </p>
    )
  );
}
