import { sumOf, type Whole } from '../../core/integers.ts';

/** Half of a whole number, exactly: "8.5". */
export const halfText = (twice: bigint): string => `${twice / 2n}${twice % 2n === 1n ? '.5' : ''}`;

/** By hand, because loading `toLocaleString`'s data takes longer than most commands do. */
export function withCommas(value: Whole | string): string {
  const [digits, fraction] = String(value).split('.');
  const head = digits.length % 3 || 3;
  const whole = digits.slice(0, head) + digits.slice(head).replace(/.../g, ',$&');
  return fraction === undefined ? whole : `${whole}.${fraction}`;
}

/** For reading, not for files: commas from five digits up, so that the paper's 2048 stays 2048. */
export const grouped = (value: Whole | string): string =>
  /^\d{5}/.test(String(value)) ? withCommas(value) : String(value);

/** Where a number is too long for its place, the ends of it and its length: never a rounded value. */
export function abridged(value: Whole | string, mostDigits = 20): string {
  const text = String(value);
  return text.length <= mostDigits
    ? grouped(text)
    : `${text.slice(0, 4)}…${text.slice(-4)} (${text.split('.')[0].length} digits)`;
}

/** For a label with no room to say how long the number is. */
export const brief = (value: Whole | string, mostDigits: number): string =>
  abridged(value, mostDigits).split(' ')[0];

const MOST_TERMS = 64;

/** "7 + 6 = 13". */
export function sumText(numbers: readonly bigint[], mostDigits?: number): string {
  const terms = numbers.slice(0, MOST_TERMS).map((number) => abridged(number, mostDigits));
  if (numbers.length > MOST_TERMS) terms.push('…');
  return `${terms.join(' + ') || 'nothing'} = ${abridged(sumOf(numbers), mostDigits)}`;
}

const nounFor = (count: Whole, noun: string): string => `${noun}${Number(count) === 1 ? '' : 's'}`;

export const plural = (count: Whole, noun: string): string => `${grouped(count)} ${nounFor(count, noun)}`;

/** For a count that may be too long to write out. */
export const abridgedPlural = (count: Whole, noun: string): string =>
  `${abridged(count)} ${nounFor(count, noun)}`;

export const superscript = (exponent: number): string =>
  String(exponent).replace(/[\d-]/g, (digit) => (digit === '-' ? '⁻' : '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]));

/** A share that never shows as 0% or 100% unless it is. */
export function percent(part: number, whole: number): string {
  const rounded = Math.round((100 * part) / whole);
  if (rounded === 0 && part > 0) return '<1%';
  return rounded === 100 && part < whole ? '>99%' : `${rounded}%`;
}

/** Names are stored with a hyphen, which files and shells like, and shown with a minus sign. */
export const displayName = (name: string): string => name.replace(/^ST-(?=\d)/, 'ST−');

export function durationText(seconds: number): string {
  const [amount, unit] =
    seconds < 100 ? [seconds, 's'] : seconds < 6000 ? [seconds / 60, 'min'] : [seconds / 3600, 'h'];
  return `${grouped(BigInt(Math.ceil(amount)))} ${unit}`;
}

/** For work that is `done` of the way, from 0 to 1. Empty while that is too little to tell. */
export const timeLeftText = (done: number, elapsedSeconds: number): string =>
  done > 0 && elapsedSeconds >= 0.5 ? `about ${durationText((elapsedSeconds * (1 - done)) / done)} left` : '';
