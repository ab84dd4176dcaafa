// A sweep's words: its labels, its values, and the sentence that says what it shows.
import { ALGORITHM_FACTS } from '../../core/algorithms/catalogue.ts';
import type { Spread } from '../../core/experiments/summary.ts';
import { log2, ratio } from '../../core/integers.ts';
import { EXACT, OUTCOMES } from '../../core/search/outcome.ts';
import type { Dot, Swept } from '../../core/sweeps/lines.ts';
import { type Estimate, isShare, perfectByLaw, type Proportion } from '../../core/sweeps/measures.ts';
import type { Variable } from '../../core/sweeps/sweep.ts';
import { abridged, displayName, grouped, halfText, percent, plural, superscript } from './numberText.ts';

export const VARIABLE_NAMES: Record<Variable, string> = {
  n: 'Numbers in an instance, n',
  bits: 'Mean bits a number',
  eccentricity: 'Eccentricity, from flat to eccentric',
  target: 'Target, as a share of the total',
};

export const valueText = (value: number): string => String(value).replace('-', '−');
export const settingText = (variable: Variable, value: number): string => `${variable} = ${valueText(value)}`;

/** True where the lines count different things. */
export const mixesUnits = ({ series, measure }: Swept): boolean =>
  (measure === 'recursions' || measure === 'share') &&
  series.some(
    ({ algorithm }) => ALGORITHM_FACTS[algorithm].unit !== ALGORITHM_FACTS[series[0].algorithm].unit,
  );

export function measureName(swept: Swept): string {
  const [first = ALGORITHM_FACTS.paper.unit, ...others] = new Set(
    swept.series.map(({ algorithm }) => ALGORITHM_FACTS[algorithm].unit),
  );
  const unit = [first, ...others.map((other) => other.toLowerCase())].join(' or ');
  return {
    recursions: unit,
    share: `${unit} / 2ⁿ⁻¹`,
    perfect: 'Share with a perfect split',
    exact: 'Share that hit the target',
    difference: 'Optimal difference',
    solutions: 'Subsets that hit the target',
  }[swept.measure];
}

/** With one series, the outcome alone tells its lines apart. */
export function lineName({ series }: Swept, { series: place, outcome }: Dot): string {
  const name = displayName(series[place].name);
  return outcome === undefined
    ? name
    : series.length > 1
      ? `${name}, ${OUTCOMES[outcome]}`
      : OUTCOMES[outcome];
}

const medianText = ({ twiceMedian, atLeast }: Spread): string =>
  `${atLeast.median ? 'at least ' : ''}${abridged(halfText(twiceMedian))}`;

export function estimateLines(estimate: Estimate): string[] {
  const left =
    estimate.unknown > 0 ? [`${plural(estimate.unknown, 'instance')} with no known value left out`] : [];
  if ('hits' in estimate) {
    const [low, high] = estimate.interval.map((share) => (100 * share).toFixed(1));
    return [
      `${grouped(estimate.hits)} of ${grouped(estimate.count)}`,
      `95% interval ${low}% to ${high}%`,
      ...left,
    ];
  }
  const { quartiles, min, max, count, atLeast } = estimate;
  const more = atLeast.max ? ' or more' : '';
  return [
    `median ${medianText(estimate)} of ${plural(count, 'instance')}`,
    `quartiles ${abridged(quartiles[0])} and ${abridged(quartiles[1])}${more}`,
    `from ${abridged(min)} to ${abridged(max)}${more}`,
    ...left,
  ];
}

const shareAt = ({ estimate }: Dot): number => (estimate as Proportion).hits / estimate.count;
const twiceMedianAt = ({ estimate }: Dot): bigint => (estimate as Spread).twiceMedian;
const times = (a: Dot, b: Dot): string => {
  const factor = ratio(twiceMedianAt(a), twiceMedianAt(b));
  return factor < 10 ? factor.toFixed(1) : abridged(BigInt(Math.round(Number(factor.toPrecision(3)))));
};

/** Where a falling share last passes a half, between two points. */
function crossingOf(points: readonly (readonly [x: number, share: number])[]): string | undefined {
  const at = points.findLastIndex(([, share]) => share >= 0.5);
  if (at < 0 || at === points.length - 1) return undefined;
  const [[x, above], [next, below]] = points.slice(at);
  return (x + ((next - x) * (above - 0.5)) / (above - below)).toFixed(1);
}

const crossingIn = (line: readonly Dot[]): string | undefined =>
  crossingOf(line.map((dot) => [dot.x, shareAt(dot)]));

function transitionText(swept: Swept, lines: readonly Dot[][]): string | undefined {
  const crossings = lines.slice(0, 4).flatMap((line) => {
    const own = crossingIn(line);
    const law =
      swept.series[line[0].series].isClassical && crossingOf(line.map(({ x, n }) => [x, perfectByLaw(n, x)]));
    return own ? `${own} bits for ${lineName(swept, line[0])}${law ? ` (the law: ${law})` : ''}` : [];
  });
  return crossings.length > 0
    ? `Half of the instances still split perfectly at about ${crossings.join(', ')}.`
    : undefined;
}

function movingTransitionText({ y }: Swept, [dots]: readonly Dot[][]): string | undefined {
  const rows = [...new Set(dots.map((dot) => dot.y!))].map((value) => ({
    value,
    bits: crossingIn(dots.filter((dot) => dot.y === value)),
  }));
  const crossing = rows.filter(({ bits }) => bits);
  if (crossing.length < 2) return undefined;
  const [first, last] = [crossing[0], crossing.at(-1)!];
  return `Half of the instances still split perfectly at about ${first.bits} bits a number for ${settingText(y!, first.value)}, and at about ${last.bits} for ${settingText(y!, last.value)}.`;
}

function contrastText({ x }: Swept, lines: readonly Dot[][]): string | undefined {
  const [halted, odd] = [EXACT, OUTCOMES.indexOf('odd total')].map(
    (outcome) => lines.find(([dot]) => dot.outcome === outcome) ?? [],
  );
  const pairs = odd.flatMap((hard) =>
    halted
      .filter((easy) => easy.x === hard.x && twiceMedianAt(easy) > 0n)
      .map((easy) => [hard, easy] as const),
  );
  if (
    pairs.length < 2 ||
    pairs.some((pair) => pair.some(({ estimate }) => (estimate as Spread).atLeast.median))
  )
    return undefined;
  const [first, last] = [pairs[0], pairs.at(-1)!];
  return `Set against a search that halts, the median odd total costs about ${times(...first)} times as much at ${settingText(x, first[0].x)}, and about ${times(...last)} times as much at ${settingText(x, last[0].x)}.`;
}

function algorithmsText(swept: Swept, lines: readonly Dot[][]): string | undefined {
  const ends = lines
    .filter(([{ outcome }]) => outcome === undefined || OUTCOMES[outcome] === 'odd total')
    .map((line) => line.at(-1)!);
  if (ends.length < 2 || ends.length > 4 || ends.some(({ x }) => x !== ends[0].x)) return undefined;
  const costs = ends.map(
    ({ series, estimate }) =>
      `${medianText(estimate as Spread)} ${ALGORITHM_FACTS[swept.series[series].algorithm].unit.toLowerCase()} (${displayName(swept.series[series].name)})`,
  );
  return `At ${settingText(swept.x, ends[0].x)} the same ${swept.byOutcome ? 'odd totals' : 'instances'} cost a median of ${costs.join(', ')}.`;
}

/** The median over 2^(n−1), to two digits. */
function shareOfHalfTreeText(dot: Dot): string {
  const share = 2 ** (log2(twiceMedianAt(dot)) - dot.n);
  const bound = (dot.estimate as Spread).atLeast.median ? 'at least' : 'about';
  if (share === 0) return `${bound} 0`;
  if (share > 1e-4) return `${bound} ${share.toPrecision(2)}`;
  const [mantissa, power] = share.toExponential(1).split('e');
  return `${bound} ${mantissa}×10${superscript(Number(power))}`;
}

function extremesText(swept: Swept, lines: readonly Dot[][]): string {
  const { measure, x, y } = swept;
  const height = (dot: Dot): number =>
    isShare(measure) ? shareAt(dot) : log2(twiceMedianAt(dot)) - (measure === 'share' ? dot.n : 0);
  const dots = lines.flat();
  const [lowest, highest] = [-1, 1].map((sign) =>
    dots.reduce((best, dot) => (sign * height(dot) > sign * height(best) ? dot : best)),
  );
  const about = (dot: Dot): string => {
    const where = [
      settingText(x, dot.x),
      ...(y ? [settingText(y, dot.y!)] : []),
      ...(lines.length > 1 ? [lineName(swept, dot)] : []),
    ];
    const { estimate } = dot;
    return `${where.join(', ')} (${'hits' in estimate ? percent(estimate.hits, estimate.count) : measure === 'share' ? shareOfHalfTreeText(dot) : medianText(estimate)})`;
  };
  return `The ${isShare(measure) ? 'share' : measure === 'share' ? 'median, as a share of 2ⁿ⁻¹,' : 'median'} is highest at ${about(highest)} and lowest at ${about(lowest)}.`;
}

/** What the picture shows, in one sentence. */
export function sweepFinding(swept: Swept, lines: readonly Dot[][]): string {
  if (lines.length === 0) return '';
  const { measure, x, y, series } = swept;
  const isWork = measure === 'recursions' || measure === 'share';
  const own = lines.filter(([dot]) => !series[dot.series].isOverlaid);
  if (own.length === 0) return '';
  const special =
    measure === 'perfect' && x === 'bits'
      ? (y ? movingTransitionText : transitionText)(swept, own)
      : mixesUnits(swept)
        ? (algorithmsText(swept, own) ?? 'Each algorithm counts its own unit, so compare how the lines grow.')
        : isWork && own.every(([dot]) => dot.series === 0)
          ? contrastText(swept, own)
          : undefined;
  return special ?? extremesText(swept, own);
}
