import type { ReactNode } from 'react';
import { RULE_SETS, ruleSetName } from '../../core/search/rules.ts';
import { editMethod } from '../../state/cohortEdits.ts';
import { plainOptions, Segmented } from './choices.tsx';
import { useCurrentExperiment } from './hooks.ts';

export function RulePicker(): ReactNode {
  const { method } = useCurrentExperiment();
  return (
    <span className="field">
      <span aria-hidden>Rules</span>
      <Segmented
        label="Rule set"
        value={ruleSetName(method)}
        options={plainOptions(RULE_SETS.map(({ name }) => name))}
        onChange={(chosen) => editMethod(RULE_SETS.find(({ name }) => name === chosen)!.rules)}
      />
    </span>
  );
}
