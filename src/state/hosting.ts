// Where this copy of the page runs.
import { OPENING_ID } from '../formats/work/savedPage.ts';

export const IS_SINGLE_FILE = import.meta.env.MODE === 'single';

/** One view inside someone else's page, whose history, keys and scrolling are not ours, nor is the saved work. */
export const IS_EMBEDDED = new URLSearchParams(location.search).has('embed');

/** The single file as it came, taken before anything is drawn: a page on a disk cannot fetch itself. */
export const OWN_SOURCE = IS_SINGLE_FILE
  ? `<!doctype html>\n${document.documentElement.outerHTML}\n`
  : undefined;

/** The experiment file that a saved page opens on; otherwise empty. */
export const OPENING_FILE = document.getElementById(OPENING_ID)?.textContent?.trim() ?? '';

/** This page's address, without `embed` or a link. */
export function homeAddress(): string {
  const address = new URL(location.href);
  address.hash = '';
  if (IS_EMBEDDED) address.searchParams.delete('embed');
  return address.href;
}
