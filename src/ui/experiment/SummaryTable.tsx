import { memo, type ReactNode } from 'react';
import { ALGORITHM_FACTS } from '../../core/algorithms/catalogue.ts';
import type { Batch } from '../../core/batch.ts';
import { sizeOf } from '../../core/experiment.ts';
import { summarise } from '../../core/summary.ts';
import { displayName, grouped, halfText, percent } from '../../formats/text/numberText.ts';
import { useCohortResults, useCurrentExperiment } from '../common/hooks.ts';
import { boundedText } from '../common/workText.ts';

const Row = memo(function Row({
  name,
  size,
  batches,
}: {
  name: string;
  size: number;
  batches: readonly Batch[];
}): ReactNode {
  const { spread, leastBound, counted, solved, exactCount, beyondReach } = summarise(batches);
  const twice = spread ? [2n * spread.min, spread.twiceMedian, 2n * spread.max] : [];
  const reach = spread ? [spread.min, spread.upperMedian, spread.max] : [];
  return (
    <tr>
      <th scope="row">
        {displayName(name)}
        {counted < size && solved > 0 && (
          <span className="note">
            {' '}
            {grouped(counted)} of {grouped(size)}
          </span>
        )}
      </th>
      {[0, 1, 2].map((column) => (
        <td key={column} className="number">
          {spread
            ? boundedText(halfText(twice[column]), leastBound !== undefined && reach[column] >= leastBound)
            : '–'}
        </td>
      ))}
      <td className="number">{solved > beyondReach ? percent(exactCount, solved - beyondReach) : '–'}</td>
    </tr>
  );
});

export function SummaryTable(): ReactNode {
  const { method } = useCurrentExperiment();
  const { cohorts, batches } = useCohortResults();
  return (
    <section className="card summary">
      <div className="card-head">
        <h2>{ALGORITHM_FACTS[method.algorithm].unit} by cohort</h2>
      </div>
      <div className="scroller" role="group" aria-label="Summary of each cohort" tabIndex={0}>
        <table>
          <thead>
            <tr>
              <th>Cohort</th>
              {['Min', 'Median', 'Max', 'Exact'].map((heading) => (
                <th key={heading} className="number">
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {cohorts.map((cohort, band) => (
              <Row key={cohort.id} name={cohort.name} size={sizeOf(cohort)} batches={batches[band]} />
            ))}
          </tbody>
        </table>
      </div>
      <p className="note">
        A cohort is the instances of one template. Exact is the share with a subset that hits the target.
      </p>
    </section>
  );
}
