import { type ReactNode, useState } from 'react';
import { drawPiles } from '../../../charts/piles.ts';
import { count } from '../../../core/count/counter.ts';
import { instanceAt } from '../../../core/experiments/experiment.ts';
import { toProblem } from '../../../core/search/instance.ts';
import { fullSize } from '../../../core/tree/layout.ts';
import { abridged, halfText } from '../../../formats/text/numberText.ts';
import { Chart, type Draw } from '../../common/Chart.tsx';
import { usePlayback } from '../../tree/usePlayback.ts';
import { useScreening } from '../../tree/useScreening.ts';
import { LessonTree } from '../LessonTree.tsx';
import { BANDS, COHORTS, METHOD } from '../paper.ts';
import { Answers, Step } from '../Step.tsx';

const PROBLEM = toProblem(instanceAt(COHORTS[BANDS.eccentric], 0), METHOD);
const N = PROBLEM.numbers.length;
const [FULL, HALF, VISITS] = [fullSize(N, 0), fullSize(N, 1), count(PROBLEM).recursions];

/** The tree would give the answer away, so it waits for the guess. */
const PILES: Draw = (surface) => drawPiles({ ...PROBLEM, chosen: 1n }, surface);

const RESPONSES = {
  few: `You can see there is no equal split, but the search cannot. It tries the whole half without the giant: 1 + ${HALF} = ${VISITS}.`,
  half: `Yes: one visit cuts every pile with the giant, and the ${HALF} without it all fall short. Always ${VISITS}, whatever the other numbers.`,
  all: `Not all: the giant alone is past the target, so its half is cut at once. That leaves 1 + ${HALF} = ${VISITS}.`,
};

export function Dominant(): ReactNode {
  const [guess, setGuess] = useState<keyof typeof RESPONSES>();
  const screened = useScreening(PROBLEM);
  const playback = usePlayback(screened, ...useState(1n));
  const choose = (answer: keyof typeof RESPONSES): void => {
    setGuess(answer);
    playback.setGear(Infinity);
    if (!playback.playing) playback.toggle();
  };
  return (
    <Step
      perform={() => choose('half')}
      task="How many will the search make?"
      controls={
        <Answers
          answers={{ few: `${N}`, half: `${VISITS}`, all: `${FULL}` }}
          chosen={guess}
          onChoose={choose}
        />
      }
      done={guess === 'half'}
      response={guess && RESPONSES[guess]}
      picture={
        guess ? (
          <LessonTree
            screened={screened}
            headings={[`An eccentric set, target ${abridged(halfText(PROBLEM.twiceTarget))}`]}
          />
        ) : (
          <Chart draw={PILES} />
        )
      }
    >
      In this eccentric set {abridged(PROBLEM.numbers[0])} is dominant: it outweighs all the others. A full
      tree for {N} numbers has {`${FULL}`} visits.
    </Step>
  );
}
