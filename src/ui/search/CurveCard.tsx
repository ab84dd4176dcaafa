import type { ReactNode } from 'react';
import { drawBestCurve } from '../../charts/tree/bestCurve.ts';
import { twiceDistance } from '../../core/search.ts';
import type { Table } from '../../formats/csv.ts';
import { halfText } from '../../formats/numberText.ts';
import { Chart, type Draw } from '../common/Chart.tsx';
import { ExportButtons } from '../export/ExportButtons.tsx';
import { NumbersButton } from '../export/NumbersButton.tsx';
import { searchNotes, type Subject } from './subjects.ts';
import type { Search } from './useSearch.ts';

export function CurveCard({
  subjects,
  searches,
}: {
  subjects: readonly Subject[];
  searches: readonly Search[];
}): ReactNode {
  const lines = subjects.flatMap(({ name, problem }, place) => {
    const { curve, facts, frame } = searches[place];
    return curve && facts && frame
      ? [
          {
            name,
            curve,
            recursions: facts.recursions,
            index: frame.index,
            twiceDistance: twiceDistance(problem, frame.best),
          },
        ]
      : [];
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
    <section className="card curve">
      <div className="card-head">
        <h3>Best distance</h3>
        <ExportButtons name="best-distance" draw={draw}>
          <NumbersButton name="best-distance" table={draw && table} />
        </ExportButtons>
      </div>
      <Chart draw={draw} height={subjects.length > 1 ? 230 : 150} />
      {lines.some(({ curve }) => !curve.complete) && (
        <p className="note">Small improvements between the steps are left out.</p>
      )}
    </section>
  );
}
