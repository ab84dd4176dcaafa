// Numbers that only count the others: an index before each row, a header of 0, 1, 2 …, a count before a list.
import { quote } from '../../inputError.ts';
import { ChoiceError, eitherWay, type Reading } from '../reading.ts';
import { firstOf, isSingle, joined, numeralsOf, type Row, sizeOf, withoutFirst } from '../rows.ts';
import { isLoneTarget } from './loneNumbers.ts';

/** In a shorter lone line, such as the textbook 4 5 6 7 8, a first number that fits is taken for chance. */
const SHORTEST_COUNTED_LINE = 8;

const allPlainLists = (rows: readonly Row[]): boolean =>
  rows.every((row) => !row.bracketed && !isSingle(row));

/** Data frames are saved with their columns numbered 0, 1, 2 … on top. */
export function withoutNumberedHeader(rows: Row[], reading: Reading): Row[] {
  const [top, next] = rows;
  if (!next || top.bracketed || sizeOf(top) < 3 || ![0, 1].includes(sizeOf(next) - sizeOf(top))) return rows;
  if (!numeralsOf(top).every((cell, place) => Number(cell) === place)) return rows;
  if (!reading.decide('index', true, top.line, 'the row 0, 1, 2 …', 'an index of columns')) return rows;
  reading.mark(top.line, 'aside');
  return rows.slice(1);
}

export function withoutIndex(rows: Row[], reading: Reading): Row[] {
  if (rows.length === 0 || !allPlainLists(rows)) return rows;
  const start = firstOf(rows[0]);
  const running = rows.length > 1 && rows.every((row, place) => firstOf(row) === start + place);
  if (!running && !reading.choices.index) return rows;
  const likely = start <= 1 || rows.length >= 4;
  return reading.decide('index', likely, rows[0].line, 'the first column', 'a running index')
    ? rows.map(withoutFirst)
    : rows;
}

/** Instances that each follow a line with their count, and may run over several lines. */
function countedBlocks(rows: readonly Row[]): Row[] | undefined {
  const blocks: Row[] = [];
  for (let at = 0; at < rows.length;) {
    if (sizeOf(rows[at]) !== 1 || rows[at].bracketed) return undefined;
    let missing = firstOf(rows[at++]);
    const start = at;
    while (missing > 0 && at < rows.length) missing -= sizeOf(rows[at++]);
    if (missing !== 0 || at - start < 1) return undefined;
    blocks.push(joined(rows.slice(start, at)));
  }
  // A plain column can fall into several blocks by chance.
  return blocks.length > 1 &&
    rows.every((row) => sizeOf(row) === 1) &&
    blocks.some((block) => sizeOf(block) < 4)
    ? undefined
    : blocks;
}

/** The rows themselves where there is no count. */
export function withoutCounts(rows: Row[], reading: Reading): Row[] {
  const [top, ...rest] = rows;
  if (!top || top.bracketed) return rows;
  const isCount = (likely: boolean): boolean =>
    reading.decide(
      'count',
      likely,
      top.line,
      `the leading ${quote(numeralsOf(top)[0]).slice(1, -1)}`,
      'a count',
    );
  /** Marks the lines that held only a count. */
  const leaving = (instances: Row[]): Row[] => {
    const starts = new Set(instances.map(({ line }) => line));
    rows.forEach((row, at) => {
      if (at > 0 && !starts.has(rows[at + 1]?.line)) return;
      if (isSingle(row) && !starts.has(row.line))
        reading.setAside('a count', row.line, () => 'set aside a count.');
    });
    return instances;
  };

  if (!isSingle(top) || rest.length === 0) {
    const counted =
      allPlainLists(rows) && (reading.choices.count || rows.every((row) => firstOf(row) === sizeOf(row) - 1));
    return counted && isCount(rest.length > 0 || firstOf(top) >= SHORTEST_COUNTED_LINE)
      ? rows.map(withoutFirst)
      : rows;
  }
  if (reading.choices.loneTarget && !rest.every(isSingle)) return rows;
  const blocks = countedBlocks(rows);
  if (blocks) return isCount(true) ? leaving(blocks) : rows;
  const isUniform = rest.every((row) => isSingle(row) === isSingle(rest[0]));
  const fits =
    (isUniform && firstOf(top) === rest.length) || rest.every((row) => sizeOf(row) === firstOf(top));
  if (fits || reading.choices.count) return isCount(true) ? leaving(rest) : rows;
  if (
    !rest.some(isSingle) &&
    reading.choices.count === undefined &&
    isLoneTarget(rows, 0, reading) === undefined
  )
    throw new ChoiceError(
      top.line,
      `${quote(top.text)} stands alone. It is no count of what follows, so it could be the target, or an instance of one number.`,
      eitherWay('loneTarget'),
    );
  const nested = firstOf(top) > 1 ? countedBlocks(rest) : undefined;
  return nested?.length === firstOf(top) && isCount(true) ? leaving(nested) : rows;
}
