import type { ReactNode } from 'react';
import { HALVES, ORDERS } from '../../../core/search/rules.ts';
import { editMethod } from '../../../state/cohortEdits.ts';
import { setView, useView } from '../../../state/view.ts';
import { plainOptions, Select } from '../../common/choices.tsx';
import { useCurrentExperiment } from '../../common/hooks.ts';
import { RulePicker } from '../../common/RulePicker.tsx';
import { Glossary } from '../Glossary.tsx';
import { BeyondThePaper } from './BeyondThePaper.tsx';
import { Climber } from './Climber.tsx';

export function MethodCard(): ReactNode {
  const { method } = useCurrentExperiment();
  return (
    <section className="card method">
      <h2>Method and plot</h2>
      <div className="row spread">
        <RulePicker />
        <Select
          label="Colour by"
          value={useView((view) => view.colour)}
          options={{ outcome: 'outcome', template: 'template' }}
          onChange={(colour) => setView({ colour })}
        />
      </div>
      <Climber />
      <div>
        <details>
          <summary>What the rules are, and each by itself</summary>
          <p>
            The rule sets differ on two things the paper leaves open. The default is inferred, as the one that
            gives the picture the paper describes.
          </p>
          <div className="row">
            <Select
              label="Branch visited first"
              value={method.order}
              options={plainOptions(ORDERS)}
              onChange={(order) => editMethod({ order })}
            />
            <Select
              label="Half of an odd total"
              value={method.half}
              options={plainOptions(HALVES)}
              onChange={(half) => editMethod({ half })}
            />
          </div>
        </details>
        <Glossary />
        <BeyondThePaper />
      </div>
    </section>
  );
}
