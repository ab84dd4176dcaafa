// How far the learner has come. It is kept with the tab, and not in the link, so a shared exercise starts afresh.
import * as v from 'valibot';
import { tryOrUndefined } from '../../formats/tryOrUndefined.ts';

const KEY = 'subset-sum-explorer:practice';

const STORED = v.object({
  version: v.literal(1),
  exercise: v.string(),
  /** Questions answered. */
  answered: v.pipe(v.number(), v.integer(), v.minValue(0)),
  /** For each question that was first answered wrongly, its number and the rule that was misapplied. */
  mistakes: v.array(v.tuple([v.number(), v.string()])),
});

export type Progress = Omit<v.InferOutput<typeof STORED>, 'version' | 'exercise'>;

export const NO_PROGRESS: Progress = { answered: 0, mistakes: [] };

export function loadProgress(exercise: string): Progress {
  const stored = tryOrUndefined(() => v.parse(STORED, JSON.parse(sessionStorage.getItem(KEY) ?? '')));
  return stored?.exercise === exercise ? stored : NO_PROGRESS;
}

export function keepProgress(exercise: string, { answered, mistakes }: Progress): void {
  tryOrUndefined(() =>
    sessionStorage.setItem(KEY, JSON.stringify({ version: 1, exercise, answered, mistakes })),
  );
}
