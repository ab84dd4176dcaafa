import { type ReactNode, useMemo, useState } from 'react';
import { totalBits } from '../../../core/templates/template.ts';
import { Chart } from '../../common/Chart.tsx';
import { Profile } from '../../template/Profile.tsx';
import { BANDS, COHORTS, extremesIn, figureOne, OVERALL } from '../paper.ts';
import { Answers, Step } from '../Step.tsx';

type Shape = keyof typeof BANDS;
const TALLEST = Math.max(...COHORTS.flatMap(({ widths }) => widths));

const answerFor = (shape: Shape): ReactNode => (
  <>
    <Profile widths={COHORTS[BANDS[shape]].widths} tallest={TALLEST} height={30} width={66} />
    {shape}
  </>
);

function verdictOn(shape: Shape): string {
  const { easiest, hardest } = extremesIn(BANDS[shape]);
  const [least, most] = [OVERALL.easiest.result.work, OVERALL.hardest.result.work];
  if (BANDS[shape] === OVERALL.hardest.band)
    return `Right: ${most} visits. But look down: flat also holds the easiest, at ${least}. Why both?`;
  const own =
    easiest.result.work === hardest.result.work
      ? `Big numbers look hard, yet each of those takes exactly ${hardest.result.work} visits.`
      : `Those all take from ${easiest.result.work} to ${hardest.result.work} visits.`;
  return `Not so. ${own} Flat holds the hardest (${most}) and the easiest (${least}).`;
}

export function Guess(): ReactNode {
  const [guess, setGuess] = useState<Shape>();
  const draw = useMemo(() => figureOne(guess !== undefined, guess && BANDS[guess]), [guess]);
  return (
    <Step
      task="Which shape gives the longest search?"
      controls={
        <Answers<Shape>
          answers={{
            eccentric: answerFor('eccentric'),
            'scale-free': answerFor('scale-free'),
            flat: answerFor('flat'),
          }}
          chosen={guess}
          onChoose={setGuess}
        />
      }
      done={guess !== undefined && BANDS[guess] === OVERALL.hardest.band}
      perform={() => setGuess('flat')}
      response={guess && verdictOn(guess)}
      picture={<Chart draw={draw} />}
    >
      Here are {COHORTS.length} templates, each with {totalBits(COHORTS[0].widths)} bits. We search{' '}
      {COHORTS[0].size} sets of numbers from each, as van den Berg and Adriaans did in their Figure 1.
    </Step>
  );
}
