// Which searches the view shows, from the experiment and the address.
import type { Batch } from '../../core/batch.ts';
import { instanceAt, isImported, packInstance, unpackInstance } from '../../core/experiment.ts';
import { type Instance, type Problem, toProblem } from '../../core/instance.ts';
import { powerOfTwo, sortDescending } from '../../core/integers.ts';
import { EXACT } from '../../core/outcome.ts';
import { INTRODUCTION } from '../../core/presets.ts';
import { OUTCOME_BITS } from '../../core/result.ts';
import { type Rules, ruleSetName } from '../../core/rules.ts';
import { instanceName, rulesText, seedText } from '../../formats/captionText.ts';
import { abridged } from '../../formats/numberText.ts';
import type { View } from '../../formats/view.ts';
import type { Selection } from '../../state/view.ts';

export interface Subject {
  readonly name: string;
  readonly instance: Instance;
  readonly rules: Rules;
  readonly problem: Problem;
  readonly seed?: number;
}

export type Comparison = Pick<
  View,
  'versus' | 'other' | 'otherOrder' | 'otherHalf' | 'flipNumber' | 'flipBit'
>;

export const INTRODUCTION_NUMBERS = packInstance(INTRODUCTION);

const subjectOf = (name: string, instance: Instance, rules: Rules, seed?: number): Subject => ({
  name,
  instance,
  rules,
  seed,
  problem: toProblem(instance, rules),
});

/** Of a cohort's first few, the longest search that halts: it shows improvements, cuts and the halt. */
export function instructiveIndex({ work, status }: Batch): number {
  const halting = [...status.slice(0, 20).keys()].filter((index) => (status[index] & OUTCOME_BITS) === EXACT);
  return halting.reduce((best, index) => (work[index] > work[best] ? index : best), halting[0] ?? 0);
}

export function firstSubject(selection: Selection, numbers: string, rules: Rules): Subject {
  const { cohort, index = 0 } = selection;
  if (numbers === INTRODUCTION_NUMBERS || (!numbers && !cohort))
    return subjectOf('The paper’s introduction', INTRODUCTION, rules);
  if (numbers || !cohort) return subjectOf('Your numbers', unpackInstance(numbers), rules);

  return subjectOf(
    instanceName(cohort, index),
    instanceAt(cohort, index),
    rules,
    isImported(cohort) ? undefined : cohort.seed,
  );
}

const rulesName = (rules: Rules): string => ruleSetName(rules) ?? `${rules.order} first, half ${rules.half}`;

/** `nameOf` knows the instances of the plot by their numbers. */
export function secondSubject(
  first: Subject,
  comparison: Comparison,
  nameOf: (numbers: string) => string | undefined,
): Subject | undefined {
  const { versus, other, otherOrder, otherHalf, flipBit } = comparison;
  if (versus === 'rules') {
    const rules = { order: otherOrder, half: otherHalf };
    return subjectOf(`Under ${rulesName(rules)}`, first.instance, rules);
  }
  if (versus === 'instance' && other)
    return subjectOf(nameOf(other) ?? 'Other numbers', unpackInstance(other), first.rules);
  if (versus !== 'bit') return undefined;
  const numbers = sortDescending(first.instance.numbers);
  const place = Math.min(comparison.flipNumber, numbers.length - 1);
  const flipped = numbers[place] ^ powerOfTwo(flipBit);
  return subjectOf(
    `${abridged(numbers[place])} → ${abridged(flipped)}`,
    { ...first.instance, numbers: numbers.with(place, flipped) },
    first.rules,
  );
}

export const searchNotes = (subjects: readonly Subject[]): string =>
  `${seedText(subjects.map(({ seed }) => seed))}Rules: ${[...new Set(subjects.map(({ rules }) => rulesText(rules)))].join(' and ')}.`;
