// A number is the leading bits of a stream named by (seed, template id, instance, position),
// so changing one width changes that number alone, and keeps its leading digits.
import { type Key, keyOf, randomWord, subKey } from './random.ts';
import type { Template } from './template.ts';

/** Words set aside for each position: enough for the widest number. */
const WORDS_PER_NUMBER = 128;

export const templateKey = (seed: number, template: Template): Key => keyOf(`${seed}/${template.id}`);

/** A strict number starts with a 1, except that one bit may be 0 or 1, as in the paper's Table 1. */
export const hasLeadingOne = (width: number, strict: boolean): boolean => strict && width > 1;

function drawNumber(key: Key, position: number, width: number, strict: boolean): bigint {
  const fixed = hasLeadingOne(width, strict) ? 1 : 0;
  const words = Math.ceil((width - fixed) / 32);
  let bits = BigInt(fixed);
  for (let word = 0; word < words; word++)
    bits = (bits << 32n) | BigInt(randomWord(key, position * WORDS_PER_NUMBER + word));
  return bits >> BigInt(words * 32 - (width - fixed));
}

/** The numbers of a template's `index`th instance (from 0), in the template's order. */
export function drawInstance(template: Template, seed: number, index: number): bigint[] {
  const key = subKey(templateKey(seed, template), index);
  return template.widths.map((width, position) => drawNumber(key, position, width, template.strict));
}

export const WIDEST_NARROW_DRAW = 31;

/** `drawInstance` without BigInt, for widths up to WIDEST_NARROW_DRAW. */
export function drawNarrow(
  { widths, strict }: Template,
  cohortKey: Key,
  index: number,
  into: Float64Array,
): void {
  const key = subKey(cohortKey, index);
  for (let position = 0; position < widths.length; position++) {
    const width = widths[position];
    const word = randomWord(key, position * WORDS_PER_NUMBER);
    into[position] = (hasLeadingOne(width, strict) ? (word >>> 1) | 0x80000000 : word) >>> (32 - width);
  }
}
