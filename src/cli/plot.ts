import type { Drawing, Surface } from '../charts/figure.ts';
import { LARGEST_PRINT, PRINT_PRESETS, type PrintSize, printSvg, SMALLEST_PRINT } from '../charts/print.ts';
import { drawScaling } from '../charts/scaling.ts';
import { drawScatter } from '../charts/scatter/scatter.ts';
import { type Batch, solveBatch } from '../core/experiments/batch.ts';
import { compact } from '../core/integers.ts';
import { methodKey, type Result } from '../core/experiments/result.ts';
import { InputError, quote } from '../formats/inputError.ts';
import { methodText, seedText } from '../formats/text/captionText.ts';
import { type Group, Groups } from '../formats/results/groups.ts';
import { parseSetting } from '../formats/text/typedText.ts';
import { fromFile } from './input.ts';
import { warn, write } from './output.ts';
import { readResultFile } from './plotInput.ts';

interface PlotOptions {
  readonly log?: boolean;
  readonly colour: 'outcome' | 'template';
  readonly figure: string;
  readonly scaling?: boolean;
  readonly share?: boolean;
  readonly byOutcome?: boolean;
}

/** What a plot needs of a row. The numbers themselves are let go. */
interface Point extends Result {
  readonly number: number;
  readonly seed: number | undefined;
  readonly n: number;
}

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

const toBatches = (points: readonly Point[]): Batch[] => [
  solveBatch((index) => points[index], 0, points.length),
];
const sizesIn = (points: readonly Point[]): number[] => [
  ...points.reduce((sizes, { n }) => sizes.add(n), new Set<number>()),
];

function drawing(groups: readonly Group<Point>[], options: PlotOptions): (surface: Surface) => Drawing {
  const methods = [...new Map(groups.map(({ method }) => [methodKey(method), method])).values()];
  const { algorithm } = methods[0];
  if (methods.some((method) => method.algorithm !== algorithm))
    throw new InputError(
      'These results come from different algorithms, whose units do not share an axis. Plot them one at a time.',
    );
  const notes = seedText(groups.flatMap(({ seeds }) => [...seeds])) + methods.map(methodText).join(' ');
  const nameOf = ({ name, method }: Group<Point>): string =>
    methods.length > 1 ? `${name} ${method.order}/${method.half}` : name;

  if (options.scaling) {
    const series = groups.map((group) => ({
      name: nameOf(group),
      points: sizesIn(group.rows)
        .sort((a, b) => a - b)
        .map((n) => ({ n, batches: toBatches(group.rows.filter((row) => row.n === n)) })),
    }));
    return (surface) =>
      drawScaling(
        { series, algorithm, notes, share: !!options.share, byOutcome: !!options.byOutcome },
        surface,
      );
  }
  if (groups.some(({ rows, seeds }) => !seeds.has(undefined) && sizesIn(rows).length > 1))
    warn('Runs of different sizes share a band here. To draw recursions against n, pass --scaling.');
  const bands = groups.map((group, place) => {
    const [n, other] = sizesIn(group.rows);
    return {
      id: `${place}`,
      name: nameOf(group),
      size: group.rows.length,
      n: other ? undefined : n,
      batches: toBatches(group.rows),
    };
  });
  return (surface) =>
    drawScatter({ bands, algorithm, notes, log: !!options.log, colour: options.colour }, surface);
}

export async function plot(files: readonly string[], options: PlotOptions): Promise<void> {
  const size = parseFigureSize(options.figure);
  const collected = new Groups<Point>(({ number, seed, n, work, status }) => ({
    number,
    seed,
    n,
    work: compact(work),
    status,
    chosen: 0,
  }));
  for (const file of files) await fromFile(file, () => readResultFile(file, collected.add));
  const { groups, remarks } = collected.finish();
  for (const remark of remarks) warn(remark);
  await write(printSvg(drawing(groups, options), size));
}
