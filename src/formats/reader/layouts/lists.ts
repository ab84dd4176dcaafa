// Lists: an instance on each line or in each pair of brackets, or one column of numbers.
import { errorAt, quote } from '../../inputError.ts';
import { withoutCounts, withoutIndex, withoutNumberedHeader } from '../guesses/counters.ts';
import { settleLoneNumbers } from '../guesses/loneNumbers.ts';
import { withoutTotals } from '../guesses/totals.ts';
import type { Reading } from '../reading.ts';
import { columnAsInstance, isSingle, type Row, sizeOf } from '../rows.ts';
import { type Entry, isList, type List, type Words } from '../text/entries.ts';
import { reportLabel, setAsideTitle } from '../text/words.ts';
import { readBenchmark } from './benchmark.ts';

const COLUMN_NAME = /^\W?(weight|value|number|size|amount)s?\W{0,3}$/i;

/** Words may stand above the numbers, and head or follow lists. In a column, or in the shape of a row, they are a fault. */
function checkIsTitle(entry: Words, first: List, next: Entry | undefined, isColumn: boolean): void {
  const { line, words, item } = entry;
  if (line > first.line && isColumn)
    throw errorAt(line, `${quote(words)} stands in a column of numbers, and is not a whole number.`);
  if (!item) return;
  const amongLabels =
    line > first.line && first.label !== undefined && !/[=:]/.test(first.label) && !first.bracketed;
  const isCells = /[,;\t]"?$/.test(item.label) && next === first && sizeOf(first) === 2 && !first.bracketed;
  if (amongLabels || isCells)
    throw errorAt(
      line,
      `${quote(words)} has one number where the other rows have more. If it is a title, start it with #.`,
    );
}

/** The lists among the entries, once the words around them are accounted for. */
export function listsAmong(entries: readonly Entry[], reading: Reading): List[] {
  const lists = entries.filter(isList);
  const isColumn = lists.every((list) => isSingle(list) && !list.bracketed);
  entries.forEach((entry, at) => {
    if (isList(entry)) return reportLabel(entry, reading);
    if (lists.length > 0) checkIsTitle(entry, lists[0], entries[at + 1], isColumn);
    setAsideTitle(entry, reading);
  });
  return lists;
}

/** Whether the numbers stand in one column, under a header such as "weight". */
export function isNamedColumn(entries: readonly Entry[]): boolean {
  const above = entries[entries.findIndex(isList) - 1] as Words | undefined;
  return COLUMN_NAME.test(above?.words ?? '') && entries.filter(isList).every(isSingle);
}

/** Rows of nothing but numbers, from running text or from a table, as instances. */
export function readRows(rows: Row[], reading: Reading, hasHeader = false): Row[] {
  const benchmark = readBenchmark(rows, reading, hasHeader);
  if (benchmark) return [benchmark];
  const unindexed = withoutIndex(withoutNumberedHeader(rows, reading), reading);
  const uncounted = withoutCounts(unindexed, reading);
  const isColumn = uncounted === rows && rows.length > 3 && rows.every(isSingle);
  if (isColumn)
    return columnAsInstance(
      withoutTotals(
        rows.map((row) => ({ ...row, label: '' })),
        reading,
      ),
    );
  if (uncounted === unindexed) return settleLoneNumbers(columnAsInstance(unindexed), reading);
  return columnAsInstance(uncounted.length < 2 ? uncounted : withoutIndex(uncounted, reading));
}
