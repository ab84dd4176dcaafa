import { type ReactNode, useMemo, useState } from 'react';
import { resultAt } from '../../../core/experiments/batch.ts';
import { drawInstance } from '../../../core/templates/draw.ts';
import { type ImportedCohort, packInstance } from '../../../core/experiments/experiment.ts';
import { toProblem } from '../../../core/search/instance.ts';
import { FIRST_EXAMPLE } from '../../../core/templates/presets.ts';
import { reasonText } from '../../../formats/text/reasonText.ts';
import { Chart } from '../../common/Chart.tsx';
import { bandOf } from '../../instances/bands.ts';
import { TreeMiniature } from '../../instances/TreeMiniature.tsx';
import { METHOD, plot, solveFirst } from '../paper.ts';
import { Step } from '../Step.tsx';

const TEMPLATE = { id: 'six', name: '', widths: [2, 3, 3, 4, 4, 4], strict: true };
const INSTANCES = [
  FIRST_EXAMPLE,
  ...Array.from({ length: 7 }, (_, index) => ({ numbers: drawInstance(TEMPLATE, 1, index) })),
];
const PROBLEMS = INSTANCES.map((instance) => toProblem(instance, METHOD));
const COHORT: ImportedCohort = { id: 'six', name: 'Sets of six', rows: INSTANCES.map(packInstance) };
const ALL = solveFirst(COHORT);

export function Dot(): ReactNode {
  const [plotted, setPlotted] = useState(0);
  const index = Math.max(0, plotted - 1);
  const result = resultAt(ALL, index)!;
  const draw = useMemo(() => {
    const band = {
      ...bandOf(COHORT, solveFirst(COHORT, plotted)),
      n: undefined,
      widths: undefined,
      previous: ALL,
    };
    return plot({
      bands: [band],
      bandTitle: 'One mark for each search',
      selectedBand: 0,
      selectedIndex: plotted - 1,
    });
  }, [plotted]);
  const first = `${result.work} visits, so a mark at height ${result.work}. It is a green circle because the search halted.`;
  const plotNext = (): void => setPlotted((plotted % INSTANCES.length) + 1);
  return (
    <Step
      perform={plotNext}
      task="Plot that search, then a few more."
      controls={
        <button className="primary" onClick={plotNext}>
          {plotted === 0
            ? 'Plot the search'
            : plotted < INSTANCES.length
              ? 'Search six other numbers'
              : 'Start again'}
        </button>
      }
      done={plotted > 0}
      response={plotted > 1 ? reasonText(INSTANCES[index], METHOD, result) : plotted === 1 && first}
      picture={
        <div className="two">
          <div className="centred">
            <h3>{PROBLEMS[index].numbers.join(' ')}</h3>
            <TreeMiniature problem={PROBLEMS[index]} />
          </div>
          <Chart draw={draw} />
        </div>
      }
    >
      To compare searches we count their visits, also called recursions. More visits, harder numbers.
    </Step>
  );
}
