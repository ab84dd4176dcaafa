import { type ReactNode, useMemo } from 'react';
import { instanceAt } from '../../core/experiment.ts';
import { cutIntoPieces, openingBitString } from '../../core/theory/bitString.ts';
import { instanceName } from '../../formats/captionText.ts';
import { setView, useView } from '../../state/view.ts';
import { Segmented } from '../common/choices.tsx';
import { useCurrentExperiment, useSelection } from '../common/hooks.ts';
import { BitStringSection } from './BitStringSection.tsx';
import { ClaimsSection } from './ClaimsSection.tsx';
import { InformationSection } from './InformationSection.tsx';
import { ScaleSection } from './ScaleSection.tsx';
import { SumSections } from './SumSections.tsx';
import './theory.css';

const USUAL_PIECES = 10;

export default function TheoryView(): ReactNode {
  const { seed } = useCurrentExperiment();
  const { cohort, index = 0 } = useSelection();
  const bits = useView((view) => view.bits);
  const set = useView((view) => view.set);
  const pieces = useMemo(
    () => cutIntoPieces(bits.length >= 3 ? bits : openingBitString(USUAL_PIECES, seed)),
    [bits, seed],
  );
  const numbers = useMemo(
    () =>
      set === 'instance' && cohort
        ? instanceAt(cohort, index).numbers
        : pieces.map((piece) => BigInt(`0b${piece}`)),
    [set, cohort, index, pieces],
  );
  return (
    <article className="card theory">
      <section>
        <h2>Why the spread of bits matters</h2>
        <p>
          Section 4 of the paper argues that a problem is hard when its target gives away little about which
          numbers make it. Here is that argument in five steps, and then{' '}
          <button className="bare link" onClick={() => document.getElementById('claims')?.scrollIntoView()}>
            the paper’s claims, checked live
          </button>
          .
        </p>
      </section>
      <InformationSection />
      <ScaleSection />
      <BitStringSection pieces={pieces} seed={seed} />
      <SumSections key={set} numbers={numbers}>
        <div className="row">
          <Segmented
            label="The set"
            value={cohort ? set : 'bits'}
            options={{
              bits: 'The set above',
              ...(cohort && { instance: `Instance ${instanceName(cohort, index)}` }),
            }}
            onChange={(chosen) => setView({ set: chosen })}
          />
        </div>
      </SumSections>
      <ClaimsSection />
    </article>
  );
}
