import { type ReactNode, useEffect, useMemo } from 'react';
import { useShallow } from 'zustand/shallow';
import { cohortsOf, type Experiment, instanceAt, packInstance, sizeOf } from '../../core/experiment.ts';
import { larger } from '../../core/integers.ts';
import { instanceName } from '../../formats/captionText.ts';
import { useExperimentRun } from '../../state/experimentRun.ts';
import { batchesOf } from '../../state/runs.ts';
import { setView, useView } from '../../state/view.ts';
import { curveWorker, treeWorkers } from '../../worker/treePools.ts';
import { useCurrentExperiment, useSelection } from '../common/hooks.ts';
import { CurveCard } from './CurveCard.tsx';
import { PlaybackBar } from './PlaybackBar.tsx';
import { SubjectBar } from './SubjectBar.tsx';
import { firstSubject, instructiveIndex, secondSubject } from './subjects.ts';
import { TreeCard } from './TreeCard.tsx';
import { usePlayback } from './usePlayback.ts';
import { usePlaybackKeys } from './usePlaybackKeys.ts';
import { useSearch } from './useSearch.ts';
import { VisitPanel } from './VisitPanel.tsx';
import './search.css';

const LISTED_PER_COHORT = 10;

function comparable(experiment: Experiment): Map<string, string> {
  return new Map(
    cohortsOf(experiment).flatMap((cohort) =>
      Array.from(
        { length: Math.min(LISTED_PER_COHORT, sizeOf(cohort)) },
        (_, index) => [packInstance(instanceAt(cohort, index)), instanceName(cohort, index)] as const,
      ),
    ),
  );
}

function Searches(): ReactNode {
  const experiment = useCurrentExperiment();
  const selection = useSelection();
  const numbers = useView((view) => view.numbers);
  const wanted = BigInt(useView((view) => view.visit));
  const comparison = useView(
    useShallow(({ versus, other, otherOrder, otherHalf, flipNumber, flipBit }) => ({
      versus,
      other,
      otherOrder,
      otherHalf,
      flipNumber,
      flipBit,
    })),
  );
  const candidates = useMemo(() => comparable(experiment), [experiment]);
  const first = useMemo(
    () => firstSubject(selection, numbers, experiment.method),
    [selection, numbers, experiment.method],
  );
  const second = useMemo(
    () => secondSubject(first, comparison, (row) => candidates.get(row)),
    [first, comparison, candidates],
  );

  const subjects = second ? [first, second] : [first];
  const searches = [
    useSearch(treeWorkers[0], first.problem, wanted),
    useSearch(treeWorkers[1], second?.problem, wanted),
  ].slice(0, subjects.length);
  const playback = usePlayback(searches.map(({ facts }) => facts?.recursions ?? 1n).reduce(larger), first);
  usePlaybackKeys(playback);
  // A large tree's sums take hundreds of megabytes, which leaving the view gives back.
  useEffect(() => () => [...treeWorkers, curveWorker].forEach((pool) => pool.release()), []);

  return (
    <div className={second ? 'search comparing' : 'search'}>
      <SubjectBar subject={first} comparison={comparison} candidates={candidates} />
      <TreeCard subjects={subjects} searches={searches} playback={playback}>
        {searches.some(({ facts }) => facts) && <PlaybackBar playback={playback} searches={searches} />}
      </TreeCard>
      <div className="beside">
        {subjects.map((subject, place) => (
          <VisitPanel key={place} subject={subject} search={searches[place]} playing={playback.playing} />
        ))}
        <CurveCard subjects={subjects} searches={searches} />
      </div>
    </div>
  );
}

/** With nothing selected, it first selects something worth watching. */
export default function SearchView(): ReactNode {
  const { method } = useCurrentExperiment();
  const { cohort, index } = useSelection();
  const choosing = useView((view) => view.numbers === '') && index === undefined ? cohort : undefined;
  const firstBatch = useExperimentRun(
    ({ results }) =>
      choosing && batchesOf(results, { cohort: choosing, method }).find(({ start }) => start === 0),
  );
  const awaited = useExperimentRun((run) => run.busy) && !firstBatch;
  useEffect(() => {
    if (choosing && !awaited)
      setView({ cohort: choosing.id, instance: 1 + (firstBatch ? instructiveIndex(firstBatch) : 0) });
  }, [choosing, awaited, firstBatch]);
  return choosing ? <p className="waiting">Computing…</p> : <Searches />;
}
