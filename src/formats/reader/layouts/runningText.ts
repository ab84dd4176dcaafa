// Text that is no table and no JSON. Its lines are parsed alike, and then read as assignments, a labelled column or lists.
import { InputError } from '../../inputError.ts';
import { withoutThousandsMarks } from '../numbers/thousands.ts';
import { type Choices, Reading } from '../reading.ts';
import type { Row } from '../rows.ts';
import { entriesOf } from '../text/entries.ts';
import { withoutComments, withoutListingMarks } from '../text/listings.ts';
import { takeTargets, withTargets } from '../text/targets.ts';
import { isAssignments, readAssignments } from './assignments.ts';
import { isLabelledColumn, readLabelledColumn } from './labelledColumn.ts';
import { isNamedColumn, listsAmong, readRows } from './lists.ts';

export function readRunningText(text: string, reading: Reading): Row[] {
  const [rest, targets] = takeTargets(withoutListingMarks(withoutComments(text, reading), reading), reading);
  const entries = entriesOf(withoutThousandsMarks(rest, reading), reading);
  if (isAssignments(entries)) {
    const [rows, capacities] = readAssignments(entries, reading);
    return withTargets(rows, targets.length > 0 ? targets : capacities, reading);
  }
  if (isLabelledColumn(entries)) return withTargets(readLabelledColumn(entries, reading), targets, reading);
  const lists = withTargets(listsAmong(entries, reading), targets, reading);
  return readRows(lists, reading, isNamedColumn(entries));
}

/** By a trial reading, which leaves no notices. */
export function isBenchmark(text: string, choices: Choices): boolean {
  const trial = new Reading({ ...choices, column: undefined });
  try {
    readRunningText(text, trial);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  return trial.isBenchmark;
}
