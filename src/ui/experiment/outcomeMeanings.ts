import { REACH } from '../../core/count/effort.ts';
import type { Outcome } from '../../core/outcome.ts';

export const OUTCOME_MEANINGS: Record<Outcome, string> = {
  exact: 'a subset hits t, and the search halts there.',
  dominant: 'one number exceeds t, which cuts off half the tree at once.',
  'odd total': 't ends in .5, so nothing hits it and the search never halts early.',
  'no exact subset': 'no subset hits t, so the search runs to its end.',
  'beyond reach': `it has no count. ${REACH}`,
};
