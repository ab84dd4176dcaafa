import type { ReactNode } from 'react';
import { useExperimentRun } from '../../state/experimentRun.ts';
import { Progress } from '../common/Progress.tsx';
import { RulePicker } from '../common/RulePicker.tsx';
import { BeyondThePaper } from './BeyondThePaper.tsx';
import { Glossary } from './Glossary.tsx';

export function MethodCard(): ReactNode {
  return (
    <section className="card method" aria-label="Method">
      <div className="row spread">
        <RulePicker />
        <Progress useRun={useExperimentRun} />
      </div>
      <p className="note">
        The rule sets differ on two things the paper leaves open: which branch comes first, and what half of
        an odd total is. The default is inferred, as the one that gives the picture the paper describes.
      </p>
      <Glossary />
      <BeyondThePaper />
    </section>
  );
}
