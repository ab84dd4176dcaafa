// A row that only adds up those above it.
import { errorAt, quote } from '../../inputError.ts';
import { addUpTo } from '../numbers/numeral.ts';
import type { Reading } from '../reading.ts';
import type { Row } from '../rows.ts';

export const isTotalLabel = (label: string): boolean =>
  /^\W*((grand |sub-? ?)?totals?|sum|summe|gesamt|totaal|totale|somme|suma)\W*$/i.test(label);

/** Of one column. A total is known by its label, or by having none where the others do. */
export function withoutTotals<Item extends Row & { label: string }>(
  items: readonly Item[],
  reading: Reading,
): Item[] {
  const kept: Item[] = [];
  let sectionStart = 0;
  items.forEach((item, at) => {
    const { label, line, text } = item;
    const isLast = at === items.length - 1;
    const isNamed = isTotalLabel(label);
    const isSumFrom = (start: number): boolean =>
      kept.length > start &&
      addUpTo(
        kept.slice(start).map((each) => each.text),
        text,
      );
    const isSum = (isNamed || isLast) && (isSumFrom(sectionStart) || isSumFrom(0));
    if (isSum && (isNamed || (label === '' && kept.length > 1 && kept.every((each) => each.label !== '')))) {
      sectionStart = kept.length;
      return reading.setAside('total', line, () => `set aside ${quote(text)}, the total of the rows above.`);
    }
    if (isNamed && isLast && kept.length > 0)
      throw errorAt(
        line,
        `${quote(text)} is called a total, but is not the sum of the rows above. Remove the row, or rename it.`,
      );
    if (isNamed || (isSum && kept.length > 2))
      reading.report(
        'kept total',
        line,
        () => `kept ${quote(text)} among the numbers, though it could be a total.`,
      );
    kept.push(item);
  });
  return kept;
}
