// What the layouts of running text do with its words.
import { quote } from '../../inputError.ts';
import type { Reading } from '../reading.ts';
import type { List, Words } from './entries.ts';

export function setAsideTitle({ line, words }: Words, reading: Reading): void {
  if (!/\d/.test(words)) return;
  reading.markIfBare(line, 'aside');
  reading.report('title', line, () => `took ${quote(words)} for a title, not for numbers.`);
}

/** A name such as "S =" is no news, but a label that holds a digit or has no "=" after it may be a mistake. */
export function reportLabel({ line, label }: Pick<List, 'line' | 'label'>, reading: Reading): void {
  if (label && (/\d/.test(label) || !/[=:]/.test(label)))
    reading.report('label', line, () => `set aside the label ${quote(label.trim())}.`);
}
