import type { ReactNode } from 'react';
import { BEYOND_REACH, OUTCOMES } from '../../core/outcome.ts';
import { OutcomeLabel } from '../common/OutcomeLabel.tsx';
import { OUTCOME_MEANINGS } from './outcomeMeanings.ts';

export function Glossary(): ReactNode {
  return (
    <details className="glossary">
      <summary>How to read this plot</summary>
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
        {OUTCOMES.slice(0, BEYOND_REACH).map((outcome, code) => (
          <li key={outcome}>
            <OutcomeLabel status={code} />: {OUTCOME_MEANINGS[outcome]}
          </li>
        ))}
      </ul>
    </details>
  );
}
