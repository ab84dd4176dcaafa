import { type ReactNode, useState } from 'react';
import { ALGORITHM_FACTS, ALGORITHMS } from '../../../core/algorithms/catalogue.ts';
import { usesBudget } from '../../../core/experiments/result.ts';
import { LIMITS } from '../../../core/limits.ts';
import { FEATURE_NAMES } from '../../../core/experiments/features.ts';
import { editMethod } from '../../../state/cohortEdits.ts';
import { setView, useView } from '../../../state/view.ts';
import { Select } from '../../common/choices.tsx';
import { NumberField } from '../../common/fields.tsx';
import { useCurrentExperiment } from '../../common/hooks.ts';

const ALGORITHM_NAMES = Object.fromEntries(
  ALGORITHMS.map((algorithm) => [algorithm, ALGORITHM_FACTS[algorithm].name]),
);

export function BeyondThePaper(): ReactNode {
  const { method } = useCurrentExperiment();
  const x = useView((view) => view.x);
  const [startsOpen] = useState(x !== 'template' || method.algorithm !== 'paper');
  return (
    <details open={startsOpen}>
      <summary>Other algorithms and other axes</summary>
      <div className="row">
        <Select
          label="Algorithm"
          value={method.algorithm}
          options={ALGORITHM_NAMES}
          onChange={(algorithm) => editMethod({ algorithm })}
        />
        {usesBudget(method) && (
          <NumberField
            label="Node budget"
            what="The node budget"
            value={method.budget}
            range={[1, LIMITS.budget]}
            size={7}
            onCommit={(budget) => editMethod({ budget })}
          />
        )}
        <Select
          label="x axis"
          value={x}
          options={{ template: 'Template', ...FEATURE_NAMES }}
          onChange={(chosen) => setView({ x: chosen })}
        />
      </div>
    </details>
  );
}
