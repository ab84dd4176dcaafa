import type { ReactNode } from 'react';
import { LIMITS } from '../../../core/limits.ts';
import { freshSeed } from '../../../state/cohortEdits.ts';
import { editExperiment } from '../../../state/experiment.ts';
import { NumberField } from '../../common/fields.tsx';
import { useCurrentExperiment } from '../../common/hooks.ts';

export function SampleSettings(): ReactNode {
  const { seed, instances } = useCurrentExperiment();
  return (
    <section className="card sample">
      <h2>Sample</h2>
      <div className="row">
        <NumberField
          label="Instances per template"
          value={instances}
          range={[1, LIMITS.pageInstances]}
          size={7}
          onCommit={(count) => editExperiment({ instances: count })}
        />
      </div>
      <div className="row">
        <NumberField
          label="Seed"
          what="The seed"
          value={seed}
          range={[0, Number.MAX_SAFE_INTEGER]}
          size={10}
          onCommit={(chosen) => editExperiment({ seed: chosen })}
        />
        <button onClick={() => editExperiment({ seed: freshSeed() })}>Reshuffle</button>
      </div>
    </section>
  );
}
