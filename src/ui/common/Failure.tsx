import type { ReactNode } from 'react';

export function Failure({ failure, retry }: { failure?: string; retry(): void }): ReactNode {
  return (
    failure && (
      <p role="alert" className="failure">
        {failure} <button onClick={retry}>Retry</button>
      </p>
    )
  );
}
