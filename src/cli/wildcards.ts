import { readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { tryOrUndefined } from '../formats/tryOrUndefined.ts';

/** Expands * and ? in a file's name, as a Unix shell would. With no match it stays, and is reported as missing. */
export function filesMatching(path: string): string[] {
  const name = basename(path);
  if (!/[*?]/.test(name)) return [path];
  const literal = name.replace(/[.+^${}()|[\]\\]/g, '\\$&');
  const pattern = new RegExp(`^${literal.replaceAll('?', '.').replaceAll('*', '.*')}$`, 'i');
  const names = tryOrUndefined(() => readdirSync(dirname(path)))?.filter((each) => pattern.test(each));
  return names?.length ? names.sort().map((each) => join(dirname(path), each)) : [path];
}
