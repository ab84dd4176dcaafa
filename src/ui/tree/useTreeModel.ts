import { useMemo } from 'react';
import type { TreeLayout } from '../../charts/tree/styles.ts';
import type { TreeModel } from '../../charts/tree/tree.ts';
import { outcomeOf } from '../../core/search/outcome.ts';
import { abridged, abridgedPlural, halfText } from '../../formats/text/numberText.ts';
import type { Search } from './followedSearch.ts';

export function headingOf(name: string, { problem, facts }: Search): string {
  const count = facts
    ? `${abridgedPlural(facts.recursions, 'recursion')} (${outcomeOf(problem, facts.halted)})`
    : facts === null
      ? 'beyond reach'
      : 'counting…';
  return `${name}: t = ${abridged(halfText(problem.twiceTarget))}, ${count}`;
}

/** The same object for as long as the problems and their headings stay. */
export function useTreeModel(
  searches: readonly Search[],
  [firstHeading, secondHeading]: readonly string[],
  layout: TreeLayout = 'tree',
  notes = '',
): TreeModel {
  const [first, second] = searches.map(({ problem }) => problem);
  return useMemo(() => {
    const both = [
      { heading: firstHeading, problem: first },
      { heading: secondHeading, problem: second },
    ];
    return { searches: second ? both : [both[0]], layout, notes };
  }, [first, second, firstHeading, secondHeading, layout, notes]);
}
