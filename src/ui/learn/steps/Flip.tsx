import { type ReactNode, useLayoutEffect, useMemo, useState } from 'react';
import { count } from '../../../core/count/counter.ts';
import { instanceAt } from '../../../core/experiments/experiment.ts';
import { pick, type Problem, toProblem } from '../../../core/search/instance.ts';
import { powerOfTwo, sumOf } from '../../../core/integers.ts';
import { twiceDistance } from '../../../core/search/search.ts';
import { fullSize } from '../../../core/tree/layout.ts';
import { halfText, percent } from '../../../formats/text/numberText.ts';
import { useScreening } from '../../tree/useScreening.ts';
import { LessonTree } from '../LessonTree.tsx';
import { BANDS, COHORTS, extremesIn, METHOD } from '../paper.ts';
import { Step } from '../Step.tsx';

const EASIEST = extremesIn(BANDS.flat).easiest;
const BEFORE = toProblem(instanceAt(COHORTS[BANDS.flat], EASIEST.index), METHOD);
const [LARGEST] = BEFORE.numbers;
const FULL = fullSize(BEFORE.numbers.length, 0);
const DIGITS = [...LARGEST.toString(2)];

function outcomeAfter(problem: Problem): { visits: bigint; response: string } {
  const { recursions: visits, chosen } = count(problem);
  const total = problem.twiceTarget;
  if (total % 2n === 1n)
    return {
      visits,
      response: `The total is odd, so nothing hits ${halfText(total)}: no early halt. Its cuts save ${percent(Number(FULL - visits), Number(FULL))} of the tree, where a giant saves half. ${visits} visits!`,
    };
  const halts = twiceDistance(problem, sumOf(pick(problem.numbers, chosen))) === 0n;
  const ending = halts
    ? `it still halts, at visit ${visits}`
    : `no equal split happens to exist: ${visits} visits`;
  return {
    visits,
    response: `The total, ${total}, is still even, and ${ending}. Try the last bit, which is worth 1.`,
  };
}

export function Flip(): ReactNode {
  const [bit, setBit] = useState<number>();
  const flipped = bit === undefined ? LARGEST : LARGEST ^ powerOfTwo(bit);
  const after = useMemo(
    () => (flipped === LARGEST ? undefined : toProblem({ numbers: BEFORE.numbers.with(0, flipped) }, METHOD)),
    [flipped],
  );
  const screened = useScreening(BEFORE, after);
  const { screening } = screened;
  useLayoutEffect(() => screening.seek(FULL), [screening]);
  const outcome = after && outcomeAfter(after);
  return (
    <Step
      task={`Flip one bit of ${LARGEST} to take the halt away.`}
      controls={
        <>
          <span className="bits wide" role="group" aria-label={`The bits of ${LARGEST}`}>
            {DIGITS.map((digit, at) => {
              const place = DIGITS.length - 1 - at;
              return (
                <button
                  key={place}
                  aria-label={`The bit worth ${powerOfTwo(place)}`}
                  aria-pressed={place === bit}
                  onClick={() => setBit(place === bit ? undefined : place)}
                >
                  {place === bit ? 1 - Number(digit) : digit}
                </button>
              );
            })}
          </span>
          <span>= {`${flipped}`}</span>
        </>
      }
      done={bit === 0}
      perform={() => setBit(0)}
      response={outcome?.response}
      picture={
        <LessonTree
          screened={screened}
          headings={[
            `With ${LARGEST}: ${EASIEST.result.work} recursions`,
            `With ${flipped}: ${outcome?.visits} recursions`,
          ]}
        />
      }
    >
      Alike numbers give many sums near half the total, so one soon hits it. This flat set halts at visit{' '}
      {`${EASIEST.result.work}`}.
    </Step>
  );
}
