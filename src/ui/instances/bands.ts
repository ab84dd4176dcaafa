import type { Band } from '../../charts/scatter/model.ts';
import type { Batch } from '../../core/experiments/batch.ts';
import {
  type Cohort,
  impliedWidths,
  type ImportedCohort,
  isImported,
  numbersPerInstance,
  sizeOf,
} from '../../core/experiments/experiment.ts';
import type { Template, Widths } from '../../core/templates/template.ts';

const implied = new WeakMap<ImportedCohort, Widths>();

/** A template's own widths, or those that imported numbers imply. */
export function widthsOf(cohort: Template | ImportedCohort): Widths {
  if (!isImported(cohort)) return cohort.widths;
  if (!implied.has(cohort)) implied.set(cohort, impliedWidths(cohort));
  return implied.get(cohort)!;
}

export const bandOf = (cohort: Cohort, batches: readonly Batch[]): Band => ({
  id: cohort.id,
  name: cohort.name,
  size: sizeOf(cohort),
  n: numbersPerInstance(cohort),
  widths: widthsOf(cohort),
  batches,
});
