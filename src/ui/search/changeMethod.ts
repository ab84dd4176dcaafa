import type { Method } from '../../core/experiments/result.ts';
import { cutsText } from '../../core/search/rules.ts';
import type { View } from '../../formats/project/view.ts';
import { editMethod } from '../../state/cohortEdits.ts';
import { setView } from '../../state/view.ts';
import type { Subject } from './subjects.ts';

export const asOtherMethod = ({ order, half, sort, cut, goal, algorithm }: Method): Partial<View> => ({
  otherOrder: order,
  otherHalf: half,
  otherSort: sort,
  otherCut: cutsText(cut, '.'),
  otherGoal: goal,
  otherAlgorithm: algorithm,
});

/** The answer to a change of rules is the finished tree. A comparison's two searches share one budget. */
export function changeMethodOf({ hasOwnMethod }: Subject, method: Method): void {
  editMethod(hasOwnMethod ? { budget: method.budget } : method);
  setView({ ...(hasOwnMethod ? asOtherMethod(method) : { plays: 'chosen' }), visit: 'last', zoom: '' });
}
