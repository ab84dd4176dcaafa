// A counted benchmark file: a count and a capacity, then weights, pairs or indexed rows.
// The capacity may come last instead, and a solution after everything.
import { errorAt, quote } from '../../inputError.ts';
import { addUpTo, exceeds, surplus } from '../numbers/numeral.ts';
import type { Reading } from '../reading.ts';
import { firstOf, isSingle, numeralsOf, type Row, sizeOf } from '../rows.ts';

interface Shape {
  /** Rows of the file that hold the items. */
  readonly body: readonly Row[];
  /** What each item gives, in the order of the file: index, profit, weight, solution. */
  readonly columns: readonly (readonly string[])[];
  readonly capacity: Row;
  readonly solution: readonly Row[];
}

/** Below this count, a file could have the shape by chance. */
const SURE_COUNT = 8;

export const WEIGHTS = /^(w|wt|weights?|sizes?)$/i;
export const PROFITS = /^(v|p|vals?|values?|profits?|prices?)$/i;

export function reportKnapsack(
  line: number,
  profits: string,
  reading: Reading,
  columns?: readonly string[],
): void {
  const text = `this is a knapsack. Set aside ${profits}; the sum nearest to the capacity may exceed it.`;
  reading.report('knapsack', line, () => text, columns && { columns });
}

const isBits = (values: readonly string[]): boolean =>
  values.every((value) => value === '0' || value === '1');
const isRunning = (values: readonly string[]): boolean =>
  Number(values[0]) <= 1 && values.every((value, at) => Number(value) === Number(values[0]) + at);

/** The ways in which `rows` can start with `count` items. */
function* bodiesIn(rows: readonly Row[], count: number): Generator<Pick<Shape, 'body' | 'columns'>> {
  const width = sizeOf(rows[0]);
  const itemRows = rows.slice(0, count);
  if (width <= 4 && itemRows.length === count && itemRows.every((row) => sizeOf(row) === width)) {
    const items = itemRows.map(numeralsOf);
    const columns = items[0].map((_, place) => items.map((item) => item[place]));
    if (width <= 2 || isRunning(columns[0]) || isBits(columns.at(-1)!)) yield { body: itemRows, columns };
  }
  if (width === count && rows[1] && sizeOf(rows[1]) === count && count > 2 && !isBits(numeralsOf(rows[1])))
    yield { body: rows.slice(0, 2), columns: rows.slice(0, 2).map(numeralsOf) };
  let [held, end] = [0, 0];
  while (held < count && end < rows.length) held += sizeOf(rows[end++]);
  if (held === count && width > 2)
    yield { body: rows.slice(0, end), columns: [rows.slice(0, end).flatMap(numeralsOf)] };
}

/** A 0 or 1 for each item, or the weights that fill the capacity; for a knapsack, perhaps its best profit first. */
function isSolution(rows: readonly Row[], count: number, capacity: Row, isKnapsack: boolean): boolean {
  const values = rows.flatMap(numeralsOf);
  const bits = isKnapsack && values.length % count === 1 ? values.slice(1) : values;
  return (
    (bits.length % count === 0 && isBits(bits)) ||
    rows.every((row) => !isSingle(row) && addUpTo(numeralsOf(row), capacity.text))
  );
}

function* shapesOf([top, ...rest]: readonly Row[]): Generator<Shape> {
  const count = firstOf(top);
  const heads: [capacity: Row | undefined, rest: readonly Row[]][] = isSingle(top)
    ? [...(isSingle(rest[0]) ? [[rest[0], rest.slice(1)] as [Row, Row[]]] : []), [undefined, rest]]
    : [[{ line: top.line, text: numeralsOf(top)[1] }, rest]];
  for (const [given, rows] of heads)
    for (const { body, columns } of rows.length > 0 ? bodiesIn(rows, count) : []) {
      const after = rows.slice(body.length);
      const capacity = given ?? after.shift();
      if (capacity && isSingle(capacity) && isSolution(after, count, capacity, columns.length > 1))
        yield { body, columns, capacity, solution: after };
    }
}

/** The places of the columns that are neither an index nor a solution. */
function quantitiesIn({ columns }: Shape): number[] {
  const places = [...columns.keys()].slice(columns.length > 1 && isRunning(columns[0]) ? 1 : 0);
  return places.length > 1 && isBits(columns.at(-1)!) ? places.slice(0, -1) : places;
}

const weightsOf = (shape: Shape): readonly string[] => shape.columns[quantitiesIn(shape).at(-1)!];
const holdsEach = (shape: Shape): boolean =>
  !weightsOf(shape).some((weight) => exceeds(weight, shape.capacity.text));

/** A plain column or plain pairs have the shape by chance, but seldom with a capacity between each weight and their total. */
function isLikely(shape: Shape, top: Row): boolean {
  const { body, capacity, solution } = shape;
  const weights = weightsOf(shape);
  const widths = new Set(
    [top, ...(capacity.line === top.line ? [] : [capacity]), ...body, ...solution].map(sizeOf),
  );
  if (widths.size > 1) return true;
  const isFillable = surplus(weights, capacity.text) > 0n;
  if (!isSingle(top))
    return weights.length >= SURE_COUNT || (isFillable && holdsEach(shape) && weights.length > 2);
  const isSorted = weights.every((weight, at) => at === 0 || !exceeds(weights[at - 1], weight));
  return isFillable && holdsEach(shape) && weights.length > 2 && !(isSorted && capacity.line > body[0].line);
}

/** Undefined unless the rows are such a file. Those have no header, so under one the shape is chance. */
export function readBenchmark(rows: readonly Row[], reading: Reading, hasHeader: boolean): Row | undefined {
  const [top] = rows;
  if (rows.length < 2 || sizeOf(top) > 2 || !(firstOf(top) > 1)) return undefined;
  if (rows.some((row) => row.bracketed || row.target)) return undefined;
  const shapes = [...shapesOf(rows)];
  const shape = shapes.find(holdsEach) ?? shapes[0];
  if (!shape) return undefined;
  const { body, columns, capacity, solution } = shape;
  const what = `${firstOf(top)} and ${capacity.line > body[0].line ? `line ${capacity.line}’s ` : ''}${quote(capacity.text).slice(1, -1)}`;
  const likely = !hasHeader && isLikely(shape, top);
  if (!reading.decide('count', likely, top.line, what, 'a count and a capacity, the target'))
    return undefined;

  reading.isBenchmark = true;
  reading.mark(top.line, 'aside');
  reading.mark(capacity.line, 'target');
  for (const { line } of solution) reading.setAside('solution', line, () => 'set aside the solution.');
  const quantities = quantitiesIn(shape);
  const { column } = reading.choices;
  const place = column === undefined ? quantities.at(-1)! : Number(column) - 1;
  if (!columns[place])
    throw errorAt(body[0].line, `the items have no column ${quote(column!)}, only 1 to ${columns.length}.`);
  if (body.length === columns[0].length && columns.length > 1)
    reading.columnRoles = columns.map((_, at) => (at === place ? 'used' : 'aside'));
  const others = quantities.filter(
    (other) => other !== place && columns[other].join() !== columns[place].join(),
  );
  if (others.length > 0)
    reportKnapsack(
      body[0].line,
      `the profits, and took ${body.length === 2 ? 'row' : 'column'} ${place + 1} of the items for the weights`,
      reading,
      others.map((other) => `${other + 1}`),
    );
  else if (columns.length > 1)
    reading.report('weights', body[0].line, () => `took column ${place + 1} of the items for the weights.`);
  return {
    line: body[0].line,
    text: columns[place].join(' '),
    target: { word: capacity.text, line: capacity.line, isNumeral: true },
  };
}
