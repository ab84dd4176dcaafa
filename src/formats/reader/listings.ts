// Numbers copied from source code, notes and exercises come wrapped in marks that are no part of the data.
import { quote } from '../inputError.ts';
import type { Reading } from './reading.ts';

const BULLET = /^ {0,20}[-*•] {1,9}(?=[\d[{(])/gm;
/** Up to the list in `int a[5] = {`, `let a: [u64; 3] = [`, `int[] a = new int[]{` or `array<int, 3> a{`. */
const DECLARATION =
  /^[ \t]{0,20}[A-Za-z][\w :]{0,40}(?:[[<][\w ,;:<>[\]]{0,40}= {0,9}(?:new \w{1,20}\[\] ?)?|<[\w ,<>]{1,40} \w{1,40} ?)(?=[[{])/gm;
const SUBSCRIPTED_NAME = /(?<![\p{L}\d_])(?!t)\p{L}(?:\[\d{1,5}\]|_\{\d{1,5}\}|_?\d{1,5}) ?= ?(?=\d)/gu;
const WITH_UNIT = /^ {0,20}(\d{1,1300}) (\p{L}{1,12}) {0,20}$/gmu;
const STARTS_WITH_DIGIT = /^ {0,20}\d/m;

function setAside(text: string, pattern: RegExp, what: string, reading: Reading): string {
  return text.replace(pattern, (match, offset: number) => {
    // What holds a list of numbers is data, and is left to be read or refused.
    if (/\b\d+[\s,;]+\d/.test(match)) return match;
    reading.notice(
      what,
      () => `Line ${text.slice(0, offset).split('\n').length}: set aside the ${what} ${quote(match.trim())}.`,
    );
    return '';
  });
}

/** A dash before only some of the numbers could be a minus sign, and is left to be refused. */
function withoutBullets(text: string, reading: Reading): string {
  const [, second] = text.matchAll(BULLET);
  if (!second || STARTS_WITH_DIGIT.test(text)) return text;
  reading.notice('bullets', () => 'Took the marks that start the lines for the bullets of a list.');
  return text.replace(BULLET, '');
}

/** Numbers in different units cannot be added, so every number must have the same. */
function withoutUnit(text: string, reading: Reading): string {
  const [first, second] = text.matchAll(WITH_UNIT);
  if (!second) return text;
  const unit = first[2];
  if (STARTS_WITH_DIGIT.test(text.replace(WITH_UNIT, (line, _, own) => (own === unit ? '' : line))))
    return text;
  reading.notice('unit', () => `Set aside the unit ${quote(unit)} after each number.`);
  return text.replace(WITH_UNIT, '$1');
}

export function withoutListingMarks(text: string, reading: Reading): string {
  const listed = withoutUnit(withoutBullets(text, reading), reading);
  if (!/[=<]/.test(listed)) return listed;
  return setAside(setAside(listed, DECLARATION, 'declaration', reading), SUBSCRIPTED_NAME, 'name', reading);
}
