// A sweep draws each template again at every value of one or two variables.
import type { DrawnCohort } from '../experiments/experiment.ts';
import { clamp } from '../integers.ts';
import { LIMITS } from '../limits.ts';
import { morph, stretch } from '../templates/reshape.ts';
import { totalBits } from '../templates/template.ts';

/** In the order in which they are applied, whatever the order they are given in. */
export const VARIABLES = ['n', 'bits', 'eccentricity', 'target'] as const;
export type Variable = (typeof VARIABLES)[number];

export const BOUNDS: Record<Variable, readonly [least: number, most: number]> = {
  n: [LIMITS.fewestTemplateNumbers, LIMITS.templateNumbers],
  bits: [1, LIMITS.bits],
  eccentricity: [-1, 1],
  target: [0, 1],
};

export interface Range {
  readonly variable: Variable;
  /** Ascending. */
  readonly values: readonly number[];
}

export type Setting = Partial<Record<Variable, number>>;

/** Every combination of the ranges' values; the first range changes fastest. */
export const settingsOf = (ranges: readonly Range[]): Setting[] =>
  ranges.reduce<Setting[]>(
    (settings, { variable, values }) =>
      values.flatMap((value) => settings.map((setting) => ({ ...setting, [variable]: value }))),
    [{}],
  );

/** The cohort keeps its id, so that neighbouring points draw from the same random streams. */
export function cohortAt(cohort: DrawnCohort, { n, bits, eccentricity, target }: Setting): DrawnCohort {
  const count = n ?? cohort.widths.length;
  let { widths } = cohort;
  if (bits !== undefined)
    widths = stretch(widths, count, clamp(Math.round(bits * count), count, count * LIMITS.bits));
  else if (n !== undefined) widths = stretch(widths, n);
  if (eccentricity !== undefined) widths = morph(count, totalBits(widths), eccentricity);
  return {
    ...cohort,
    widths,
    ...(target === undefined ? {} : { targetMillionths: Math.round(1e6 * target) }),
  };
}
