// What the Scaling view solves.
import type { DrawnCohort } from '../../core/experiments/experiment.ts';
import { PAPER_TEMPLATES } from '../../core/templates/presets.ts';
import { morph, stretch } from '../../core/templates/reshape.ts';
import { scaleFreeBits } from '../../core/templates/template.ts';
import type { View } from '../../formats/work/view.ts';

export const ECCENTRICITIES = [-1, -0.8, -0.6, -0.4, -0.2, 0, 0.25, 0.5, 1];
export const NUMBERS_WHEN_BITS_VARY = 16;

const stepsUpTo = (first: number, last: number, step: number): number[] => [
  ...new Set([
    ...Array.from({ length: Math.floor((last - first) / step) + 1 }, (_, at) => first + at * step),
    last,
  ]),
];

/** For each of the paper's templates, a cohort at each n. */
export function seriesCohorts(upTo: number, size: number, seed: number): DrawnCohort[][] {
  return PAPER_TEMPLATES.map((template) =>
    stepsUpTo(6, upTo, 2).map((n) => ({ ...template, widths: stretch(template.widths, n), seed, size })),
  );
}

export interface MapPlan {
  readonly rows: readonly number[];
  readonly cells: readonly {
    readonly column: number;
    readonly row: number;
    readonly n: number;
    readonly cohort: DrawnCohort;
  }[];
}

export function mapPlan(axis: View['map'], upTo: number, size: number, seed: number): MapPlan {
  const rows = axis === 'n' ? stepsUpTo(8, upTo, 4) : stepsUpTo(40, 280, 24);
  const cells = rows.flatMap((value, row) => {
    const [n, m] = axis === 'n' ? [value, scaleFreeBits(value)] : [NUMBERS_WHEN_BITS_VARY, value];
    return ECCENTRICITIES.map((eccentricity, column) => ({
      ...{ column, row, n },
      cohort: {
        id: 'cell',
        name: `Eccentricity ${eccentricity}`,
        widths: morph(n, m, eccentricity),
        strict: true,
        seed,
        size,
      },
    }));
  });
  return { rows, cells };
}
