// From what the user asks of a sweep to the cohorts and methods that answer it.
import { ALGORITHM_FACTS, type Algorithm } from '../algorithms/catalogue.ts';
import type { DrawnCohort, Experiment } from '../experiments/experiment.ts';
import { isCounted, type Method, withAlgorithm } from '../experiments/result.ts';
import { fullRules, RULE_SETS } from '../search/rules.ts';
import { PAPER_TEMPLATES } from '../templates/presets.ts';
import { eccentricityOf } from '../templates/reshape.ts';
import type { Template } from '../templates/template.ts';
import type { Measure } from './measures.ts';
import { cohortAt, type Range, settingsOf } from './sweep.ts';

export interface Sweep {
  /** A second range makes a map. */
  readonly ranges: readonly Range[];
  /** "all" or "flattest" of the experiment's templates, "t." and an id, or a key of STOCK. */
  readonly of: string;
  /** What else each template gets a line for. */
  readonly compare: 'nothing' | 'rules' | 'algorithms' | Range;
  readonly measure: Measure;
  readonly byOutcome: boolean;
  readonly band: 'quartiles' | 'range';
  /** For each point. */
  readonly instances: number;
}

export const CLASSICAL: Template = {
  id: 'classical',
  name: 'Random',
  widths: Array(24).fill(24),
  strict: false,
};

const STOCK: Record<string, readonly Template[]> = {
  paper: PAPER_TEMPLATES,
  classical: [CLASSICAL],
  ramp: [{ id: 'cell', name: 'Ramp', widths: Array.from({ length: 16 }, (_, at) => at + 1), strict: true }],
};

const COMPARED: readonly Algorithm[] = ['paper', 'complete-greedy', 'complete-kk'];

/** An experiment with no templates gets the paper's, and a template that has been removed gives way to the flattest. */
export function templatesFor(of: string, experiment: Experiment): readonly Template[] {
  if (Object.hasOwn(STOCK, of)) return STOCK[of];
  const own = experiment.templates.length > 0 ? experiment.templates : PAPER_TEMPLATES;
  if (of === 'all') return own;
  const flattest = own.reduce((a, b) => (eccentricityOf(b.widths) <= eccentricityOf(a.widths) ? b : a));
  return [own.find(({ id }) => `t.${id}` === of) ?? flattest];
}

export interface Variant {
  readonly label?: string;
  readonly method: Method;
  readonly n?: number;
}

export function variantsOf({ compare, of }: Sweep, { method: own }: Experiment): Variant[] {
  // The stock sets are about the paper's search.
  const method: Method = Object.hasOwn(STOCK, of) ? { ...own, algorithm: 'paper' } : own;
  if (compare === 'rules')
    return RULE_SETS.map(({ name, rules }) => ({ label: name, method: { ...method, ...fullRules(rules) } }));
  if (compare === 'algorithms')
    return COMPARED.map((algorithm) => ({
      label: ALGORITHM_FACTS[algorithm].name,
      method: withAlgorithm(method, algorithm),
    }));
  return compare === 'nothing' ? [{ method }] : compare.values.map((n) => ({ label: `n = ${n}`, method, n }));
}

export interface PlannedSeries {
  readonly template: Template;
  readonly variant: Variant;
  readonly points: readonly { readonly x: number; readonly y?: number; readonly cohort: DrawnCohort }[];
}

export const pointCount = (sweep: Sweep, experiment: Experiment): number =>
  sweep.ranges.reduce(
    (count, { values }) => count * values.length,
    templatesFor(sweep.of, experiment).length * variantsOf(sweep, experiment).length,
  );

export function planOf(sweep: Sweep, experiment: Experiment): PlannedSeries[] {
  const [x, y] = sweep.ranges.map(({ variable }) => variable);
  return templatesFor(sweep.of, experiment).flatMap((template) =>
    variantsOf(sweep, experiment).map((variant) => {
      // As `run --size` does, the size comes first.
      const cohort = cohortAt(
        { ...template, seed: experiment.seed, size: sweep.instances },
        { n: variant.n },
      );
      return {
        template,
        variant,
        points: settingsOf(sweep.ranges).map((setting) => ({
          x: setting[x]!,
          y: y && setting[y],
          cohort: cohortAt(cohort, setting),
        })),
      };
    }),
  );
}

/** A rough guess for one core. A count takes 2^(n/2) steps unless the template is eccentric, or its sums are few. */
export function likelySeconds({ widths, size }: DrawnCohort, method: Method): number {
  const n = widths.length;
  if (!isCounted(method)) return size * (1e-4 + 1e-8 * Math.min(method.budget, 2 ** (n - 1)));
  const steps = Math.min(2 ** (Math.min(n, 50) / 2), n * n * 2 ** Math.max(...widths));
  return size * (2e-5 + 1.5e-8 * steps * (eccentricityOf(widths) < -0.6 ? 1 : 0.02));
}

/** 0 for the ends, 1 for the middle, 2 for the quarters, and so on. */
export function finenessOf(place: number, count: number): number {
  let [low, high, level] = [0, count - 1, 0];
  for (; place !== low && place !== high; level++) {
    const middle = (low + high) >> 1;
    if (place <= middle) high = middle;
    else low = middle;
  }
  return level;
}
