import { memo, type ReactNode, useEffect, useMemo } from 'react';
import { drawBestCurve } from '../../charts/tree/bestCurve.ts';
import { twiceDistance } from '../../core/search/search.ts';
import type { Curve } from '../../core/tree/landmarks.ts';
import type { Table } from '../../formats/encoding/csv.ts';
import { halfText } from '../../formats/text/numberText.ts';
import type { TreeApi } from '../../worker/tree.worker.ts';
import { curveWorker } from '../../worker/treePools.ts';
import { Chart, type Draw } from '../common/Chart.tsx';
import { Failure } from '../common/Failure.tsx';
import { type Computed, type Task, useComputedIn } from '../common/useComputed.ts';
import { ExportButtons } from '../export/ExportButtons.tsx';
import { NumbersButton } from '../export/NumbersButton.tsx';
import type { Search } from '../tree/followedSearch.ts';
import { searchNotes, type Subject } from './subjects.ts';

interface CurveCardProps {
  readonly subjects: readonly Subject[];
  readonly searches: readonly Search[];
  readonly playing: boolean;
}

/** It is asked for once the tree is on show, which comes first. */
function useCurve(search: Search | undefined): Computed<Curve> {
  const problem = search?.frame && search.problem;
  return useComputedIn(
    curveWorker,
    useMemo((): Task<Curve, TreeApi> | undefined => problem && ((api) => api.curve(problem)), [problem]),
  );
}

export const CurveCard = memo(function CurveCard({ subjects, searches }: CurveCardProps): ReactNode {
  const curves = [useCurve(searches[0]), useCurve(searches[1])];
  useEffect(() => () => curveWorker.release(), []);
  const lines = subjects.flatMap(({ name, problem }, place) => {
    const { facts, frame } = searches[place];
    const curve = curves[place].value;
    if (!curve || !facts || !frame) return [];
    const { recursions } = facts;
    return [
      { name, curve, recursions, index: frame.index, twiceDistance: twiceDistance(problem, frame.best) },
    ];
  });
  if (searches.every(({ facts }) => facts === null)) return undefined;
  const draw: Draw | undefined =
    lines.length > 0 ? (surface) => drawBestCurve(lines, searchNotes(subjects), surface) : undefined;
  const table = (): Table => [
    ['search', 'visit', 'distance'],
    ...lines.flatMap(({ name, curve }) =>
      curve.steps.map((step) => [name, step.index, halfText(step.twiceDistance)]),
    ),
  ];
  return (
    <section className="card curve hide-when-presenting">
      <div className="card-head">
        <h3>Best distance</h3>
        <ExportButtons name="best-distance" draw={draw}>
          <NumbersButton name="best-distance" table={draw && table} />
        </ExportButtons>
      </div>
      <Failure {...(curves.find(({ failure }) => failure) ?? curves[0])} />
      <Chart draw={draw} height={subjects.length > 1 ? 230 : 150} />
      {lines.some(({ curve }) => !curve.complete) && (
        <p className="note">Small improvements between those drawn are left out.</p>
      )}
    </section>
  );
});
