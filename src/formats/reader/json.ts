import { absolute, sumOf } from '../../core/integers.ts';
import { errorAt, InputError, quote } from '../inputError.ts';
import { checkNumberCount, linesOf, type Reading } from './reading.ts';
import { type Row, scanRows } from './rows.ts';
import { wholeNumber } from './wholeNumber.ts';

const NUMBERS_KEYS = ['numbers', 'values', 'weights', 'items', 'set', 's', 'instances', 'results', 'data'];
const DEEPEST = 8;

export type JsonObject = Record<string, unknown>;
export const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Plain arrays need no JSON reader: to the row scanner they are brackets. */
export const hasJsonObjects = (text: string): boolean =>
  /^[\s[]*\{\s*"[^"\n]*"\s*:/.test(text.slice(0, 4000).replace(/^\s*(#|\/\/).*$/gm, ''));

/** JSON.parse, with numbers kept as their text so that none is rounded. */
export function parseKeepingDigits(text: string): unknown {
  let inString = false;
  const quoted = text.replace(/\\.|"|-?\d[\d.eE+-]*/g, (token) => {
    if (token === '"') inString = !inString;
    return inString || token === '"' || token[0] === '\\' ? token : `"${token}"`;
  });
  return JSON.parse(quoted);
}

/** One document, or one on each line; each with its text and the line it starts on. */
function* documents(text: string): Generator<[value: unknown, source: string, line: number]> {
  const onePerLine =
    /^ *\{.*\},?[ \t]*\n\s*(\{|#|\/\/)/m.test(text.slice(0, 13_000_000)) &&
    !/^\s*(\[|\{\s*\n)/.test(text.slice(0, 4000));
  const parts: Iterable<[string, number]> = onePerLine
    ? linesOf(text)
    : [[text.replace(/^[ \t]{0,99}(#|\/\/).*$/gm, ''), 1]];
  for (const [source, line] of parts) {
    if (onePerLine && /^\s*(#|\/\/|$)/.test(source)) continue;
    let value;
    try {
      value = parseKeepingDigits(source.trim().replace(/,$/, ''));
    } catch {
      throw errorAt(line, `the JSON that starts with ${quote(source.trim())} is not valid. Is it cut off?`);
    }
    yield [value, source, line];
  }
}

export function readJsonRows(text: string, reading: Reading): Row[] {
  const rows: Row[] = [];
  for (const [document, source, firstLine] of documents(text)) {
    const numberFrom = (value: unknown): string => {
      const word =
        typeof value === 'string'
          ? value.trim()
          : value === null || typeof value === 'boolean'
            ? String(value)
            : '[…]';
      try {
        return wholeNumber(word, firstLine);
      } catch {
        // Finding the line is slow, so it is only done to report a fault.
        return wholeNumber(
          word,
          firstLine + source.slice(0, Math.max(0, source.indexOf(word))).split('\n').length - 1,
        );
      }
    };
    const collect = (value: unknown, target: string | undefined, depth: number): void => {
      if (depth > DEEPEST)
        throw errorAt(firstLine, 'the JSON is nested too deeply to be a list of instances.');
      if (isObject(value)) {
        const field = (name: string): unknown =>
          Object.entries(value).find(([key]) => key.toLowerCase() === name)?.[1] ?? undefined;
        const list = value.numbers ?? NUMBERS_KEYS.map(field).find((found) => found !== undefined);
        const lists = list === undefined ? Object.values(value).filter(Array.isArray) : [list];
        if (lists.length === 0) throw errorAt(firstLine, 'this JSON object has no "numbers".');
        const own = field('target');
        const start = rows.length;
        for (const each of lists) collect(each, own === undefined ? target : numberFrom(own), depth + 1);
        const t = own === undefined ? field('t') : undefined;
        if (t !== undefined)
          for (const row of rows.slice(start))
            row.target = isHalfTotal(t, row, value) ? undefined : numberFrom(t);
      } else if (!Array.isArray(value)) {
        const [row, more] = scanRows(String(value), reading).rows;
        if (!row || more) throw errorAt(firstLine, `${quote(String(value))} is not one list of numbers.`);
        rows.push({ ...row, line: firstLine, target });
      } else if (value.length === 0) throw new InputError(`Line ${firstLine}: a list here has no numbers.`);
      else if (typeof value[0] === 'object' && value[0] !== null)
        for (const each of value) collect(each, target, depth + 1);
      else {
        checkNumberCount(value.length, firstLine);
        reading.checkInstanceCount(
          rows.push({ line: firstLine, text: value.map(numberFrom).join(' '), target }),
        );
      }
    };
    collect(document, undefined, 0);
  }
  return rows;
}

/** In our own output, `t` without `target` only echoes the rules, which may now be others. */
function isHalfTotal(t: unknown, row: Row, object: JsonObject): boolean {
  const parts = typeof t === 'string' ? /^(\d{1,1300})(\.5)?$/.exec(t) : null;
  if (!parts) return false;
  const gap = absolute(2n * BigInt(parts[1]) + (parts[2] ? 1n : 0n) - sumOf(row.text.split(' ').map(BigInt)));
  return parts[2] ? gap === 0n : gap <= 1n && 'recursions' in object;
}
