// From a sweep's estimates to places on an axis.
import type { Spread } from '../../core/experiments/summary.ts';
import type { Whole } from '../../core/integers.ts';
import type { Dot, Swept } from '../../core/sweeps/lines.ts';
import { isShare } from '../../core/sweeps/measures.ts';
import { measureName } from '../../formats/text/sweepText.ts';
import { type Axis, countAxis, linearAxis, log10, logAxis, percentages } from '../axes.ts';

export interface Scale {
  readonly axis: Axis;
  middle(dot: Dot): number;
  /** Undefined where it would rest on a bound. */
  band(dot: Dot): readonly [number, number] | undefined;
}

/** Counts that span more than this factor get a logarithmic axis. */
const LINEAR_SPAN = 60;

const medianOf = ({ twiceMedian }: Spread): Whole =>
  twiceMedian < 2 ** 53 ? Number(twiceMedian) / 2 : twiceMedian / 2n;

export function scaleFor(swept: Swept, dots: readonly Dot[]): Scale {
  const label = measureName(swept);
  if (isShare(swept.measure))
    return {
      axis: linearAxis(label, -0.03, 1.03, false, percentages),
      middle: ({ estimate }) => ('hits' in estimate ? estimate.hits / estimate.count : 0),
      band: ({ estimate }) => ('hits' in estimate ? estimate.interval : undefined),
    };
  const endsOf = (spread: Spread): readonly Whole[] =>
    swept.band === 'range' ? [spread.min, spread.max] : spread.quartiles;
  const scaleBy = (axis: Axis, place: (count: Whole, n: number) => number): Scale => ({
    axis,
    middle: ({ estimate, n }) => place(medianOf(estimate as Spread), n),
    band({ estimate, n }) {
      const [low, high] = endsOf(estimate as Spread);
      return (estimate as Spread).atLeast.max ? undefined : [place(low, n), place(high, n)];
    },
  });
  const ends = dots.flatMap(({ estimate, n }) => endsOf(estimate as Spread).map((count) => ({ count, n })));
  if (swept.measure === 'share') {
    const place = (count: Whole, n: number): number => log10(count > 0 ? count : 1) - (n - 1) * Math.log10(2);
    const places = ends.map(({ count, n }) => place(count, n));
    const [low, high] = [Math.min(-1, ...places), Math.max(0, ...places)];
    return scaleBy(logAxis(`${label} (log scale)`, low - 0.1, high + (high - low) / 14), place);
  }
  const most = ends.reduce<Whole>((best, { count }) => (count > best ? count : best), 1);
  const least = ends.reduce<Whole>((best, { count }) => (count < best ? count : best), most);
  const axis = countAxis(
    label,
    most,
    swept.x === 'n' || log10(most) - log10(least > 0 ? least : 1) > Math.log10(LINEAR_SPAN),
    least,
  );
  // A median of 0 and 1 is a half, which would fall below the notch for zero.
  return scaleBy(axis, (count) =>
    axis.logarithmic && count === 0.5 ? axis.place(0) / 2 : axis.place(count),
  );
}
