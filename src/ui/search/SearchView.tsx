import { type ReactNode, useMemo } from 'react';
import { useShallow } from 'zustand/shallow';
import { setView, useView } from '../../state/view.ts';
import { useCurrentExperiment, useSelection } from '../common/hooks.ts';
import { useClicker } from '../common/keys.ts';
import { useOpeningSelection } from '../instances/useOpeningSelection.ts';
import { usePlayback } from '../tree/usePlayback.ts';
import { usePlaybackKeys } from '../tree/usePlaybackKeys.ts';
import { useScreening } from '../tree/useScreening.ts';
import { CurveCard } from './CurveCard.tsx';
import { SubjectBar } from './SubjectBar.tsx';
import { type Comparison, firstSubject, secondSubject, type Subject } from './subjects.ts';
import { TreeCard } from './TreeCard.tsx';
import { VisitPanel } from './VisitPanel.tsx';
import './search.css';

const setVisit = (visit: bigint): void => setView({ visit: `${visit}` });

function Searches({ subjects, children }: { subjects: readonly Subject[]; children: ReactNode }): ReactNode {
  const screened = useScreening(subjects[0].problem, subjects[1]?.problem);
  const playback = usePlayback(screened, BigInt(useView((view) => view.visit)), setVisit);
  usePlaybackKeys(playback);
  useClicker((by) => playback.step(BigInt(by)));
  const { searches } = screened;
  return (
    <div className={subjects.length > 1 ? 'search comparing' : 'search'}>
      {children}
      <TreeCard subjects={subjects} screened={screened} playback={playback} />
      <div className="beside">
        {subjects.map((subject, place) => (
          <VisitPanel key={place} subject={subject} search={searches[place]} />
        ))}
        <CurveCard subjects={subjects} searches={searches} playing={playback.playing} />
      </div>
    </div>
  );
}

export function SearchView(): ReactNode {
  const experiment = useCurrentExperiment();
  const selection = useSelection();
  const numbers = useView((view) => view.numbers);
  const comparison = useView(
    useShallow(
      ({
        versus,
        other,
        otherCohort,
        otherInstance,
        otherOrder,
        otherHalf,
        flipNumber,
        flipBit,
      }): Comparison => ({
        ...{ versus, other, otherCohort, otherInstance },
        ...{ otherOrder, otherHalf, flipNumber, flipBit },
      }),
    ),
  );
  const first = useMemo(
    () => firstSubject(selection, numbers, experiment.method),
    [selection, numbers, experiment.method],
  );
  const subjects = useMemo(
    () => [first, secondSubject(first, comparison, experiment)].filter((subject) => subject !== undefined),
    [first, comparison, experiment],
  );
  const choosing = useOpeningSelection();
  if (choosing && numbers === '') return <p className="waiting">Computing…</p>;
  return (
    <Searches subjects={subjects}>
      <SubjectBar subjects={subjects} comparison={comparison} />
    </Searches>
  );
}
