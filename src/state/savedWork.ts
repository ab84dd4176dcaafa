// Each line of work has a record of its own, so neither a second tab nor someone's link overwrites it.
import { cohortsOf, instanceCount } from '../core/experiments/experiment.ts';
import { experimentFields, holdsExperiment, storedIdsIn, writeLink } from '../formats/work/link.ts';
import { displayName, plural } from '../formats/text/numberText.ts';
import type { Work } from '../formats/work/work.ts';
import { forgetImports, isStored, reading, STORAGE_VERSION, writing } from './storage.ts';
import * as v from 'valibot';

const PREFIX = 'subset-sum-explorer:work:';
const OWN_RECORD = 'subset-sum-explorer:record';

const RECORD = v.object({
  version: v.literal(STORAGE_VERSION),
  savedAt: v.number(),
  title: v.string(),
  /** False for what was only opened: it can be opened again, so just the latest is kept. */
  edited: v.boolean(),
  link: v.string(),
});
export type SavedWork = v.InferOutput<typeof RECORD> & { readonly key: string };

/** Newest first. Records that this release cannot read are left as they are. */
export function listSavedWork(): SavedWork[] {
  return (reading(() => Object.keys(localStorage)) ?? [])
    .filter((key) => key.startsWith(PREFIX))
    .flatMap(
      (key) => reading(() => ({ ...v.parse(RECORD, JSON.parse(localStorage.getItem(key)!)), key })) ?? [],
    )
    .sort((a, b) => b.savedAt - a.savedAt);
}

/** The record this tab last wrote, and what it wrote there. */
let own: { key: string; link: string } | undefined =
  reading(() => JSON.parse(sessionStorage.getItem(OWN_RECORD) ?? '')) ?? undefined;

/** What is saved next gets a new record, unless it is what this tab's record already holds. */
export function leaveRecordUnless(fields: string): void {
  if (!holdsExperiment(String(own?.link), fields)) own = undefined;
}

function titleOf({ experiment }: Work): string {
  const names = cohortsOf(experiment).map(({ name }) => displayName(name));
  const shown = names.length > 4 ? [names[0], '…', ...names.slice(-2)] : names;
  return `${shown.join(', ')} · ${plural(instanceCount(experiment), 'instance')} · seed ${experiment.seed}`;
}

export function saveWork(work: Work, edited: boolean): void {
  const link = writeLink(work);
  const records = listSavedWork();
  // Work whose imports are not stored would not open whole, so it may not take the place of any that would.
  const unstored = storedIdsIn(link).filter((id) => !isStored(id));
  const mayReplace = (record: SavedWork): boolean =>
    unstored.every((id) => storedIdsIn(record.link).includes(id));
  // A duplicated tab shares the key: whichever writes second finds other contents, and takes a new one.
  const untouched = records.find(
    (record) => record.key === own?.key && record.link === own.link && mayReplace(record),
  );
  const key =
    untouched?.key ?? `${PREFIX}${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 8)}`;
  const fields = experimentFields(work.experiment);
  const twin = records.find((record) => record.key !== key && holdsExperiment(record.link, fields));
  writing(() => {
    const record = {
      version: STORAGE_VERSION,
      savedAt: Date.now(),
      title: titleOf(work),
      edited: edited || !!twin?.edited,
      link,
    };
    localStorage.setItem(key, JSON.stringify(record));
    // A copy of earlier work stays a copy: later edits must not eat the original.
    own = twin && !untouched ? undefined : { key, link };
    for (const other of records)
      if (other.key !== key && mayReplace(other) && (other === twin ? !untouched : !other.edited))
        localStorage.removeItem(other.key);
    sessionStorage.setItem(OWN_RECORD, JSON.stringify(own ?? null));
  });
}

/** The record goes last: its removal is what tells other tabs to store again the imports that they still hold. */
export async function deleteSavedWork({ key, link }: SavedWork, currentLink: string): Promise<void> {
  const others = listSavedWork().filter((record) => record.key !== key);
  await forgetImports(link, [currentLink, ...others.map((record) => record.link)]);
  writing(() => localStorage.removeItem(key));
}
