import type { ReactNode } from 'react';
import { REACH } from '../../core/count/effort.ts';
import { type Outcome, OUTCOMES } from '../../core/search/outcome.ts';
import { OutcomeLabel } from '../common/OutcomeLabel.tsx';

const OUTCOME_MEANINGS: Record<Outcome, string> = {
  exact: 'a subset hits t, and the search halts there.',
  dominant: 'one number exceeds t, which cuts off half the tree at once.',
  'odd total': 't ends in .5, so nothing hits it and the search never halts early.',
  'no exact subset': 'no subset hits t, so the search runs to its end.',
  'beyond reach': `it has no count. ${REACH}`,
};

export function Glossary(): ReactNode {
  return (
    <details className="glossary">
      <summary>How to read the plot</summary>
      <p>
        A <b>template</b> gives each of n numbers a width in bits, m in all. It is <b>flat</b> when the widths
        are alike, <b>scale-free</b> when they run 1, 2 … n, and <b>eccentric</b> when a few numbers hold most
        of the bits. The paper’s seven run from eccentric (ST3) through scale-free (ST0) to flat (ST−3). With{' '}
        <b>strict</b> widths, a number of two or more bits starts with a 1.
      </p>
      <p>
        The search looks for the subset nearest to the target t, half the total. Its full tree has 2ⁿ − 1
        recursions, so the dashed line is half a tree: what a dominant number leaves. A mark’s shape says how
        its search went.
      </p>
      <ul>
        {OUTCOMES.map((outcome, code) => (
          <li key={outcome}>
            <OutcomeLabel status={code} />: {OUTCOME_MEANINGS[outcome]}
          </li>
        ))}
      </ul>
    </details>
  );
}
