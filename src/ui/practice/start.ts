import { packInstance } from '../../core/experiments/experiment.ts';
import type { Method } from '../../core/experiments/result.ts';
import { drawExercises } from '../../core/practice/exercises.ts';
import { openSmallTree, type Search } from '../../core/tree/open.ts';
import { writeLink } from '../../formats/project/link.ts';
import { replaceAddress } from '../../state/keeping/address.ts';
import { freshSeed } from '../../state/cohortEdits.ts';
import { IS_EMBEDDED } from '../../state/hosting.ts';
import { ALONE, REWOUND, setView } from '../../state/view.ts';
import { currentProject } from '../../state/project.ts';

const PRACTISING = { ...REWOUND, ...ALONE, mode: 'practise' } as const;

export function newExercise(method: Method): void {
  setView({ ...PRACTISING, numbers: packInstance(drawExercises(method, freshSeed(), 1)[0]) });
  // A frame does not otherwise write its address, and a reload would bring back the first exercise.
  if (IS_EMBEDDED) replaceAddress(() => writeLink(currentProject()));
}

/** With the numbers on show if they are few enough, and otherwise with new ones. */
export function startPractising(search: Search, method: Method): void {
  if (openSmallTree(search)) setView(PRACTISING);
  else newExercise(method);
}
