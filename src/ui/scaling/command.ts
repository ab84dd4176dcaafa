// The command line's way to the picture on screen.
import { type Experiment, PAPER_EXPERIMENT } from '../../core/experiments/experiment.ts';
import { changedSettings } from '../../core/experiments/result.ts';
import { isShare } from '../../core/sweeps/measures.ts';
import { type Sweep, templatesFor, variantsOf } from '../../core/sweeps/plan.ts';
import type { Range } from '../../core/sweeps/sweep.ts';

export const EXPERIMENT_FILE = 'sweep.json';

function rangeText({ variable, values }: Range): string {
  const steps = new Set(values.slice(1).map((value, at) => Number((value - values[at]).toFixed(6))));
  return `${variable}=${values.length > 3 && steps.size === 1 ? [values[0], values.at(-1), ...steps].join(':') : values.join()}`;
}

/** The paper's templates need no file. */
export const needsFile = (sweep: Sweep, experiment: Experiment): boolean =>
  JSON.stringify(templatesFor(sweep.of, experiment)) !== JSON.stringify(PAPER_EXPERIMENT.templates);

export function commandFor(sweep: Sweep, experiment: Experiment): string {
  const { ranges, instances, measure, byOutcome, band } = sweep;
  const runs = variantsOf(sweep, experiment).map(({ method, n }, place) =>
    [
      'subset-sum run',
      needsFile(sweep, experiment) && EXPERIMENT_FILE,
      n && `--size ${n}`,
      ...ranges.map((range) => `--sweep ${rangeText(range)}`),
      `--instances ${instances} --seed ${experiment.seed}`,
      ...changedSettings(method, '+').map(([name, value]) => `--${name} ${value}`),
      measure === 'solutions' && '--solutions',
      `${place === 0 ? '>' : '>>'} sweep.csv`,
    ]
      .filter(Boolean)
      .join(' '),
  );
  const hasLines = ranges.length === 1 && !isShare(measure);
  const plot = [
    'subset-sum plot sweep.csv',
    measure === 'share' ? '--y recursions --share' : `--y ${measure}`,
    hasLines && byOutcome && '--by-outcome',
    hasLines && band === 'range' && '--scaling',
    '--output sweep.pdf',
  ];
  return [...runs, plot.filter(Boolean).join(' ')].join('\n');
}
