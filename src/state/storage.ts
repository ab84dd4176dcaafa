// The browser's storage, which may be full or blocked at any moment.
import { createStore, delMany, get, keys, set, type UseStore } from 'idb-keyval';
import type { ImportedCohort } from '../core/experiments/experiment.ts';
import { isTooLongForLink, storedIdsIn, type StoredRows } from '../formats/work/link.ts';
import { checkVersion } from '../formats/work/schema.ts';
import { IS_EMBEDDED } from './hosting.ts';
import { notify } from './notices.ts';

export const STORAGE_VERSION = 1;
let warned = false;

function warnOnce(): void {
  if (warned) return;
  warned = true;
  notify({
    topic: 'storage',
    problem: true,
    text: 'This browser’s storage is full or blocked, so your work is not being saved here. The address still holds it, unless it has long imports; Files › Save experiment keeps everything.',
  });
}

/** Gives undefined where storage refuses. */
export function reading<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

export function writing(write: () => void): void {
  try {
    write();
  } catch {
    warnOnce();
  }
}

let database: UseStore | undefined;
const importStore = (): UseStore => (database ??= createStore('subset-sum-explorer', 'imports'));
/** Those this tab has seen, so that Back works even where nothing can be stored. */
const seen = new Map<string, StoredRows>();

/** Those that were in the database when this tab last looked. Another tab may delete them. */
const confirmed = new Set<string>();

export const isStored = (id: string): boolean => confirmed.has(id);

/** For this tab alone. */
export function holdImports(imports: readonly ImportedCohort[]): void {
  for (const { id, rows, known } of imports.filter(isTooLongForLink)) seen.set(id, { rows, known });
}

/** Stores those of the long imports that the database lacks. */
export async function storeImports(imports: readonly ImportedCohort[]): Promise<void> {
  const long = imports.filter(isTooLongForLink);
  holdImports(long);
  if (long.length === 0 || IS_EMBEDDED) return;
  try {
    const stored = await keys(importStore());
    for (const { id } of long) if (!stored.includes(id)) confirmed.delete(id);
    for (const { id, rows, known } of long) {
      if (!stored.includes(id)) await set(id, { version: STORAGE_VERSION, rows, known }, importStore());
      confirmed.add(id);
    }
  } catch {
    warnOnce();
  }
}

export async function importsNamedIn(link: string): Promise<Map<string, StoredRows>> {
  if (IS_EMBEDDED) return seen;
  for (const id of storedIdsIn(link).filter((each) => !seen.has(each))) {
    const stored = await reading(() => get(id, importStore()).catch(() => undefined));
    if (!stored) continue;
    checkVersion('The stored import', stored.version, STORAGE_VERSION);
    if (!Array.isArray(stored.rows)) continue;
    seen.set(id, { rows: stored.rows, known: stored.known });
    confirmed.add(id);
  }
  return seen;
}

/** Frees the stored imports that `link` names and none of `stillUsed` does. */
export async function forgetImports(link: string, stillUsed: readonly string[]): Promise<void> {
  const used = new Set(stillUsed.flatMap(storedIdsIn));
  const unused = storedIdsIn(link).filter((id) => !used.has(id));
  for (const id of unused) confirmed.delete(id);
  if (unused.length > 0) await reading(() => delMany(unused, importStore()).catch(() => undefined));
}
