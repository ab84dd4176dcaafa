import type { ReactNode } from 'react';
import { OUTCOME_SHAPES, shapePath } from '../../charts/shapes.ts';
import { OUTCOMES } from '../../core/search/outcome.ts';
import { OUTCOME_BITS } from '../../core/experiments/result.ts';
import { useTheme } from './screen.ts';

export function OutcomeLabel({ status }: { status: number }): ReactNode {
  const outcome = status & OUTCOME_BITS;
  const theme = useTheme();
  return (
    <span className="outcome">
      <svg viewBox="-6 -6 12 12" aria-hidden>
        <path d={shapePath(OUTCOME_SHAPES[outcome], 4)} fill={theme.outcomes[outcome]} />
      </svg>
      {OUTCOMES[outcome]}
    </span>
  );
}
