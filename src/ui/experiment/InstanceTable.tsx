import { memo, type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import { ALGORITHM_FACTS } from '../../core/algorithms/catalogue.ts';
import { resultAt } from '../../core/batch.ts';
import { type Cohort, instanceAt, instanceNumber, sizeOf } from '../../core/experiment.ts';
import { sumOf } from '../../core/integers.ts';
import { clamp } from '../../core/reshape.ts';
import { HEURISTIC, NO_SUBSET, type Result } from '../../core/result.ts';
import { abridged, displayName, grouped } from '../../formats/numberText.ts';
import { subsetOf } from '../../formats/results/record.ts';
import { select, watchInstance } from '../../state/view.ts';
import { useCurrentExperiment } from '../common/hooks.ts';
import { OutcomeLabel } from '../common/OutcomeLabel.tsx';
import { workText } from '../common/workText.ts';
import { openImport } from '../files/dialogs.ts';
import { useBatches } from './useResults.ts';

const ROW_HEIGHT = 30;
const VISIBLE_ROWS = 10;
/** Browsers cap the height of an element, so a very long table scrolls several rows to the pixel. */
const TALLEST = 6_000_000;
const MOST_SHOWN_NUMBERS = 40;

const Row = memo(function Row({
  cohort,
  index,
  selected,
  ...result
}: { cohort: Cohort; index: number; selected: boolean } & Partial<Result>): ReactNode {
  const instance = useMemo(() => instanceAt(cohort, index), [cohort, index]);
  const { numbers, target } = instance;
  const solved = result.status === undefined ? undefined : (result as Result);
  const total = sumOf(numbers);
  const best = solved && !(solved.status & NO_SUBSET) ? sumOf(subsetOf(instance, solved)) : undefined;
  const number = grouped(instanceNumber(cohort, index));
  return (
    <tr aria-rowindex={index + 2} aria-selected={selected} onClick={() => select(cohort.id, index)}>
      <th scope="row">
        <button className="bare" aria-label={`Select instance ${number}`}>
          {number}
        </button>
      </th>
      <td className="numbers">
        {target !== undefined && <b>t = {abridged(target)}: </b>}
        {numbers
          .slice(0, MOST_SHOWN_NUMBERS)
          .map((each) => (String(each).length > 20 ? abridged(each) : each))
          .join(' ')}
        {numbers.length > MOST_SHOWN_NUMBERS && ' …'}
      </td>
      <td className="number roomy">{abridged(total)}</td>
      <td>{solved && <OutcomeLabel status={solved.status} />}</td>
      <td className="number">{solved ? workText(solved) : '…'}</td>
      <td className="number roomy">
        {best !== undefined && `${abridged(best, 12)} | ${abridged(total - best, 12)}`}
        {solved && solved.status & HEURISTIC ? ' (heuristic)' : ''}
      </td>
      <td className="number">
        <button
          className="bare link"
          aria-label={`Watch instance ${number}`}
          onClick={(event) => {
            event.stopPropagation();
            watchInstance(cohort.id, index);
          }}
        >
          Watch
        </button>
      </td>
    </tr>
  );
});

export function InstanceTable({
  cohort,
  selected,
}: {
  cohort: Cohort;
  selected: number | undefined;
}): ReactNode {
  const { method } = useCurrentExperiment();
  const batches = useBatches(cohort);
  const scroller = useRef<HTMLDivElement>(null);
  const [scrolled, setScrolled] = useState(0);
  const size = sizeOf(cohort);
  const shown = Math.min(size, VISIBLE_ROWS);
  const travel = Math.min(TALLEST, (size - shown) * ROW_HEIGHT);
  const pixelsPerRow = travel / (size - shown) || ROW_HEIGHT;
  const first = clamp(Math.round(scrolled / pixelsPerRow), 0, size - shown);
  const height = (shown + 1) * ROW_HEIGHT + 2;

  useEffect(() => {
    const top = Math.round(scroller.current!.scrollTop / pixelsPerRow);
    if (selected !== undefined && (selected < top || selected >= top + shown))
      scroller.current!.scrollTop = (selected - shown / 2) * pixelsPerRow;
  }, [selected, shown, pixelsPerRow]);

  return (
    <section className="card instances">
      <div className="card-head">
        <h2>Instances of {displayName(cohort.name)}</h2>
        <button onClick={() => openImport()}>Your numbers…</button>
      </div>
      <div
        ref={scroller}
        className="scroller"
        style={{ height }}
        role="group"
        aria-label="Instances"
        tabIndex={0}
        onScroll={(event) => setScrolled(event.currentTarget.scrollTop)}
      >
        <div style={{ height: height + travel - 1 }}>
          <table aria-rowcount={size + 1}>
            <thead>
              <tr aria-rowindex={1}>
                <th>#</th>
                <th className="numbers">Numbers</th>
                <th className="number roomy">Total</th>
                <th>Outcome</th>
                <th className="number">{ALGORITHM_FACTS[method.algorithm].unit}</th>
                <th className="number roomy">Best split</th>
                <th className="number">Search</th>
              </tr>
            </thead>
            <tbody>
              {Array.from({ length: shown }, (_, row) => first + row).map((index) => (
                <Row
                  key={index}
                  cohort={cohort}
                  index={index}
                  selected={index === selected}
                  {...resultAt(batches, index)}
                />
              ))}
            </tbody>
          </table>
        </div>
      </div>
    </section>
  );
}
