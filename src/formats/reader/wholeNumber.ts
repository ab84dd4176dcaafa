import { DOUBLE_LIMIT, powerOfTwo } from '../../core/integers.ts';
import { LIMITS } from '../../core/limits.ts';
import { errorAt, quote } from '../inputError.ts';
import { withCommas } from '../text/numberText.ts';

export const TOO_WIDE = String(powerOfTwo(LIMITS.bits));

export const isNarrowEnough = (digits: string): boolean =>
  digits.length < TOO_WIDE.length || (digits.length === TOO_WIDE.length && digits < TOO_WIDE);

function fromDecimal(word: string, line: number): string {
  const parts = /^\+?(\d+)(?:[.,](\d*))?(?:e([+-]?\d{1,4}))?[Ln]?$/i.exec(word);
  if (!parts) {
    const fault = /^[-−–]\d/.test(word) ? 'is negative' : 'is not a whole number';
    throw errorAt(line, `${quote(word)} ${fault}; an instance holds whole numbers of 0 or more.`);
  }
  const [, whole, fraction, exponent] = parts;
  if (fraction === undefined && exponent === undefined) return whole;
  const digits = whole + (fraction ?? '');
  const point = Math.max(0, whole.length + Number(exponent ?? 0));
  if (/[1-9]/.test(digits.slice(point))) throw errorAt(line, `${quote(word)} is not a whole number.`);
  const value = digits.slice(0, point) || '0';
  // Digits that are not written out, or that passed through a double, cannot be trusted.
  if (point > digits.length || value.length > 40 || BigInt(value) >= DOUBLE_LIMIT)
    throw errorAt(
      line,
      `${quote(word)} looks rounded by a spreadsheet or a floating-point format. ` +
        'Write out every digit (in a spreadsheet, format the cells as text).',
    );
  return value;
}

/** The plain digits of a whole number ≥ 0 written as 58, +58, 58.0, 58L or 5.8e+01. */
export function wholeNumber(word: string, line: number): string {
  if (/^(0|[1-9]\d{0,99})$/.test(word)) return word;
  const digits = fromDecimal(word, line).replace(/^0+(?=\d)/, '');
  if (!isNarrowEnough(digits))
    throw errorAt(
      line,
      `${quote(word)} is wider than the limit of ${withCommas(LIMITS.bits)} bits a number.`,
    );
  return digits;
}
