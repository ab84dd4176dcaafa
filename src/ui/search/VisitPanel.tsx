import type { ReactNode } from 'react';
import { REACH } from '../../core/count/effort.ts';
import { pick } from '../../core/instance.ts';
import { includesAt } from '../../core/tree/layout.ts';
import { abridged, sumText } from '../../formats/numberText.ts';
import { Failure } from '../common/Failure.tsx';
import { narrate } from './narration.ts';
import { Pseudocode } from './Pseudocode.tsx';
import type { Subject } from './subjects.ts';
import { SumLine } from './SumLine.tsx';
import type { Search } from './useSearch.ts';

const MOST_CHIPS = 64;

export function VisitPanel({
  subject,
  search,
  playing,
}: {
  subject: Subject;
  search: Search;
  playing: boolean;
}): ReactNode {
  const { problem, name } = subject;
  const { facts, frame } = search;
  const first = Math.max(0, (frame?.depth ?? 0) - MOST_CHIPS + 8);
  return (
    <section className="card visit" aria-label={`The visit in ${name}`}>
      <h2>{name}</h2>
      <Failure failure={search.failure} retry={search.retry} />
      {facts === null && (
        <p role="alert" className="failure">
          This instance is beyond exact reach, so its tree cannot be shown. {REACH}
        </p>
      )}
      {facts && frame && (
        <>
          <p className="narration" aria-live={playing ? 'off' : 'polite'}>
            {narrate(problem, frame, facts.recursions)}
          </p>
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
          <ul className="chips" aria-label="The numbers">
            {problem.numbers.slice(first, first + MOST_CHIPS).map((number, offset) => {
              const depth = first + offset;
              const state =
                depth > frame.depth
                  ? 'waiting'
                  : depth === frame.depth
                    ? 'now'
                    : includesAt(frame.chosen, depth)
                      ? 'in'
                      : 'out';
              return (
                <li
                  key={depth}
                  className={`chip-${state}`}
                  title={state}
                  aria-label={`${abridged(number)}: ${state}`}
                >
                  {abridged(number)}
                </li>
              );
            })}
          </ul>
          {frame.index === facts.recursions && (
            <p>
              <b>Best subset</b> {sumText(pick(problem.numbers, frame.bestChosen))}
            </p>
          )}
        </>
      )}
    </section>
  );
}
