import { type ReactNode, useState } from 'react';
import { totalBits } from '../../../core/templates/template.ts';
import { Chart } from '../../common/Chart.tsx';
import { BANDS, COHORTS, extremesIn, figureOne } from '../paper.ts';
import { Answers, Step } from '../Step.tsx';

const DRAW = figureOne(true, BANDS.flat);

const RESPONSES = {
  size: `No: all have ${totalBits(COHORTS[0].widths)} bits, and the biggest numbers, on the left, always take ${extremesIn(BANDS.eccentric).hardest.result.work} visits. Compare flat’s circles with its triangles.`,
  luck: 'Luck would fill the gap between them. There are two groups: what do the triangles share?',
  parity:
    'That’s it. An even total nearly always splits equally, and soon: easiest. An odd one cannot stop early, and has no giant to cut half its tree away: hardest.',
};

export function Why(): ReactNode {
  const [answer, setAnswer] = useState<keyof typeof RESPONSES>();
  return (
    <Step
      task="What decides which a set will be?"
      controls={
        <Answers<keyof typeof RESPONSES>
          answers={{
            size: 'Big numbers',
            luck: 'Only luck',
            parity: 'Its total: even or odd',
          }}
          chosen={answer}
          onChoose={setAnswer}
        />
      }
      perform={() => setAnswer('parity')}
      done={answer === 'parity'}
      response={answer && RESPONSES[answer]}
      picture={<Chart draw={DRAW} />}
    >
      The flat template, on the right, holds both the easiest sets and the hardest.
    </Step>
  );
}
