import { writeFileSync } from 'node:fs';
import { extname } from 'node:path';
import type { Drawing, Surface } from '../charts/figure.ts';
import {
  captionOf,
  LARGEST_PRINT,
  PRINT_PRESETS,
  type PrintSize,
  printSvg,
  SMALLEST_PRINT,
} from '../charts/print.ts';
import { drawScatter } from '../charts/scatter/scatter.ts';
import { drawSweep } from '../charts/sweep/sweep.ts';
import { solveBatch, solvedCount } from '../core/experiments/batch.ts';
import { methodKey } from '../core/experiments/result.ts';
import { hasPaperSteps } from '../core/search/rules.ts';
import { linesOf, type Swept } from '../core/sweeps/lines.ts';
import type { Measure } from '../core/sweeps/measures.ts';
import { InputError, quote } from '../formats/inputError.ts';
import type { Group } from '../formats/results/groups.ts';
import { collector, type Kept, sweptOf } from '../formats/results/swept.ts';
import { methodsText, rulesLabel, seedText } from '../formats/text/captionText.ts';
import { displayName, plural } from '../formats/text/numberText.ts';
import { parseSetting } from '../formats/text/typedText.ts';
import { faultOf, fromFile } from './input.ts';
import { warn, write } from './output.ts';
import { readResultFile } from './plotInput.ts';

interface PlotOptions {
  readonly log?: boolean;
  readonly colour: 'outcome' | 'template';
  readonly figure: string;
  readonly scaling?: boolean;
  readonly share?: boolean;
  readonly byOutcome?: boolean;
  readonly y?: Measure;
  readonly output?: string;
  readonly summary?: boolean;
  readonly grey?: boolean;
  readonly bare?: boolean;
}

type Draw = (surface: Surface) => Drawing;

function parseFigureSize(text: string): PrintSize {
  if (Object.hasOwn(PRINT_PRESETS, text)) return PRINT_PRESETS[text as keyof typeof PRINT_PRESETS];
  const sides = text.split('x');
  if (sides.length !== 2)
    throw new InputError(
      `--figure is one-column, two-column or a size such as 120x80; ${quote(text)} is not.`,
    );
  const [width, height] = sides.map((side) =>
    parseSetting(side, 'A side in millimetres', SMALLEST_PRINT, LARGEST_PRINT),
  );
  return { width, height };
}

function notesOf(groups: readonly Group<Kept>[]): string {
  return (
    seedText(groups.flatMap(({ seeds }) => [...seeds])) + methodsText(groups.map(({ method }) => method))
  );
}

/** The template, n and the instances a point, each where all the results agree on it. */
function samplingText(groups: readonly Group<Kept>[], { series }: Pick<Swept, 'series'>): string {
  const points = series.flatMap((line) => line.points);
  const [names, sizes, counts] = [
    groups.map(({ name }) => `Template ${displayName(name)}`),
    points.map(({ n }) => `n = ${n}`),
    points.map(({ batches }) => `${plural(solvedCount(batches), 'instance')} a point`),
  ].map((texts) => (new Set(texts).size === 1 ? [texts[0]] : []));
  const shared = [...names, ...sizes, ...counts].join('; ');
  return shared && `${shared}. `;
}

function sweepDrawing(groups: readonly Group<Kept>[], measure: Measure, options: PlotOptions): Draw {
  const swept = {
    ...sweptOf(groups),
    measure,
    byOutcome: !!options.byOutcome,
    band: options.scaling ? 'range' : 'quartiles',
  } as const;
  if (linesOf(swept).length === 0)
    throw new InputError(
      measure === 'solutions'
        ? 'These results have no solution counts. Run them with --solutions.'
        : `None of these results has a known value for ${measure}.`,
    );
  if (swept.y && swept.series.length > 1)
    throw new InputError(
      'A map shows one template under one method, and these results hold several. Run an experiment with one template.',
    );
  if (options.summary) warn('--summary is for the scatter; a sweep is a summary already.');
  const notes = samplingText(groups, swept) + notesOf(groups);
  return (surface) => drawSweep({ swept, notes }, surface);
}

function scatterDrawing(groups: readonly Group<Kept>[], options: PlotOptions): Draw {
  const { algorithm } = groups[0].method;
  if (groups.some(({ method }) => method.algorithm !== algorithm))
    throw new InputError(
      'These results come from different algorithms, whose units do not share an axis. Plot them one at a time.',
    );
  const mixesRules = new Set(groups.map(({ method }) => methodKey(method))).size > 1;
  const sizes = groups.map(({ rows }) => [...rows.reduce((all, { n }) => all.add(n), new Set<number>())]);
  if (groups.some(({ seeds }, place) => !seeds.has(undefined) && sizes[place].length > 1))
    warn('Runs of different sizes share a band here. To draw recursions against n, pass --scaling.');
  const bands = groups.map(({ name, method, rows }, place) => ({
    id: `${place}`,
    name: mixesRules
      ? `${name} ${hasPaperSteps(method) ? `${method.order}/${method.half}` : rulesLabel(method)}`
      : name,
    size: rows.length,
    n: sizes[place].length > 1 ? undefined : sizes[place][0],
    batches: [solveBatch((index) => rows[index], 0, rows.length)],
  }));
  return (surface) =>
    drawScatter(
      { bands, algorithm, notes: notesOf(groups), log: !!options.log, colour: options.colour },
      surface,
    );
}

export async function plot(files: readonly string[], options: PlotOptions): Promise<void> {
  const { y = 'recursions', output, grey, bare, summary } = options;
  const style = { ...parseFigureSize(options.figure), grey, bare, summary };
  const format = output === undefined ? '.svg' : extname(output).toLowerCase();
  if (format !== '.svg' && format !== '.pdf')
    throw new InputError(`--output ends in .svg or .pdf; ${quote(output!)} does not.`);
  const measure = y === 'recursions' && options.share ? 'share' : y;
  const collected = collector(measure);
  for (const file of files) await fromFile(file, () => readResultFile(file, collected.add));
  const { groups, remarks } = collected.finish();
  for (const remark of remarks) warn(remark);
  const isSweep = options.y || options.scaling || groups.some(({ rows }) => rows[0].sweep !== '');
  const draw = isSweep ? sweepDrawing(groups, measure, options) : scatterDrawing(groups, options);
  const svg = printSvg(draw, style);
  if (bare) warn(captionOf(draw, style));
  if (output === undefined) return write(svg);
  const content = format === '.pdf' ? await (await import('../charts/pdf.ts')).printPdf(svg, style) : svg;
  try {
    writeFileSync(output, content);
  } catch (error) {
    throw new Error(`Could not write ${output}: ${faultOf(error)}.`, { cause: error });
  }
}
