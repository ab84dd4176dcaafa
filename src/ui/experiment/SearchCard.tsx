import type { ReactNode } from 'react';
import { editMethod } from '../../state/cohortEdits.ts';
import { useCurrentExperiment } from '../common/hooks.ts';
import { IconButton } from '../common/IconButton.tsx';
import { MethodControls } from '../method/MethodControls.tsx';

/** Takes the template's place beside the plot, so that each switch is answered in view. */
export function SearchCard({ onClose }: { onClose(): void }): ReactNode {
  const { method } = useCurrentExperiment();
  return (
    <section className="card search-card" aria-label="The search">
      <div className="card-head">
        <h2>The search</h2>
        <IconButton icon="close" label="Back to the template" onClick={onClose} />
      </div>
      <MethodControls method={method} onChange={editMethod} />
      <p className="note hide-when-presenting">
        cur is the sum so far, and rest the total of the numbers left. A ticked line is a cut: a reason to
        give up on a sum c.
      </p>
    </section>
  );
}
