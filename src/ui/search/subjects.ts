// Which searches the view shows, from the experiment and the address.
import {
  type Cohort,
  cohortsOf,
  type Experiment,
  instanceAt,
  isImported,
  packInstance,
  sizeOf,
  unpackInstance,
} from '../../core/experiments/experiment.ts';
import { type Instance, type Problem, toProblem } from '../../core/search/instance.ts';
import { powerOfTwo, sortDescending } from '../../core/integers.ts';
import { FIRST_EXAMPLE, INTRODUCTION } from '../../core/templates/presets.ts';
import { type Rules, ruleSetName } from '../../core/search/rules.ts';
import { instanceName, rulesText, seedText } from '../../formats/text/captionText.ts';
import { abridged } from '../../formats/text/numberText.ts';
import type { View } from '../../formats/work/view.ts';
import { type Choice, type Selection, selectionIn } from '../../state/view.ts';

export interface Subject {
  readonly name: string;
  readonly instance: Instance;
  readonly rules: Rules;
  readonly problem: Problem;
  /** What the chooser was given; a variant of the first search has none. */
  readonly choice?: Choice;
  readonly seed?: number;
}

export type Comparison = Pick<
  View,
  'versus' | 'other' | 'otherCohort' | 'otherInstance' | 'otherOrder' | 'otherHalf' | 'flipNumber' | 'flipBit'
>;

export const FIRST_EXAMPLE_NUMBERS = packInstance(FIRST_EXAMPLE);

/** From their numbers to their names. */
export const EXAMPLES = new Map([
  [FIRST_EXAMPLE_NUMBERS, 'A small example'],
  [packInstance(INTRODUCTION), 'The paper’s introduction'],
]);

const subjectOf = (name: string, instance: Instance, rules: Rules, more?: Partial<Subject>): Subject => ({
  name,
  instance,
  rules,
  problem: toProblem(instance, rules),
  ...more,
});

export const looseSubject = (numbers: string, rules: Rules, name = 'Your numbers'): Subject =>
  subjectOf(EXAMPLES.get(numbers) ?? name, unpackInstance(numbers), rules, { choice: { numbers } });

const cohortSubject = (cohort: Cohort, index: number, rules: Rules): Subject =>
  subjectOf(instanceName(cohort, index), instanceAt(cohort, index), rules, {
    choice: { cohort: cohort.id, index },
    seed: isImported(cohort) ? undefined : cohort.seed,
  });

export const firstSubject = ({ cohort, index = 0 }: Selection, numbers: string, rules: Rules): Subject =>
  numbers || !cohort
    ? looseSubject(numbers || packInstance(INTRODUCTION), rules)
    : cohortSubject(cohort, index, rules);

/** Version 1 of the link gives a second instance by its numbers, and chose it from a cohort's first ten. */
function subjectWithNumbers(numbers: string, experiment: Experiment): Subject {
  for (const cohort of cohortsOf(experiment))
    for (let index = 0; index < Math.min(10, sizeOf(cohort)); index++)
      if (packInstance(instanceAt(cohort, index)) === numbers)
        return cohortSubject(cohort, index, experiment.method);
  return looseSubject(numbers, experiment.method, 'Other numbers');
}

const rulesName = (rules: Rules): string => ruleSetName(rules) ?? `${rules.order} first, half ${rules.half}`;

export function secondSubject(
  first: Subject,
  comparison: Comparison,
  experiment: Experiment,
): Subject | undefined {
  const { versus, other, otherCohort, otherInstance, otherOrder, otherHalf, flipBit } = comparison;
  if (versus === 'none') return undefined;
  if (versus === 'rules') {
    const rules = { order: otherOrder, half: otherHalf };
    return subjectOf(`Under ${rulesName(rules)}`, first.instance, rules);
  }
  if (versus === 'instance') {
    if (other) return subjectWithNumbers(other, experiment);
    const { cohort, index } = selectionIn(experiment, otherCohort, otherInstance);
    return index === undefined ? undefined : cohortSubject(cohort!, index, first.rules);
  }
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
