import { memo, type ReactNode } from 'react';
import { pick } from '../../core/search/instance.ts';
import { abridged, sumText } from '../../formats/text/numberText.ts';
import { searchReason } from '../../formats/text/reasonText.ts';
import type { Search } from '../tree/followedSearch.ts';
import { Pseudocode } from './Pseudocode.tsx';
import type { Subject } from './subjects.ts';
import { SumLine } from './SumLine.tsx';
import { twiceDistance } from '../../core/search/search.ts';

export const VisitPanel = memo(function VisitPanel({
  subject,
  search,
}: {
  subject: Subject;
  search: Search;
}): ReactNode {
  const { problem, name, instance } = subject;
  const { facts, frame } = search;
  const ended = facts && frame?.index === facts.recursions;
  return (
    <section className="card visit" aria-label={`The visit in ${name}`}>
      <h2>{name}</h2>
      {facts && frame && (
        <>
          <Pseudocode problem={problem} frame={frame} />
          <SumLine problem={problem} frame={frame} />
          <dl className="tallies">
            {Object.entries({
              visited: frame.index,
              'saved by cuts': frame.saved,
              'left by the halt': frame.skipped,
            }).map(([label, count]) => (
              <div key={label}>
                <dt>{label}</dt>
                <dd>{abridged(count)}</dd>
              </div>
            ))}
          </dl>
          <p className="taken">
            <b>{ended ? 'Best subset' : 'In so far'}</b>{' '}
            {sumText(pick(problem.numbers, ended ? frame.bestChosen : frame.chosen))}
          </p>
          {ended && (
            <p className="hide-when-presenting">
              {searchReason(instance, problem, facts.recursions, twiceDistance(problem, frame.best))}
            </p>
          )}
        </>
      )}
    </section>
  );
});
