// A sweep's results as lines of estimates, whether they were solved just now or read from files.
import type { Algorithm } from '../algorithms/catalogue.ts';
import type { Batch } from '../experiments/batch.ts';
import { BEYOND_REACH, OUTCOMES } from '../search/outcome.ts';
import { type Estimate, estimateOf, isShare, type Measure } from './measures.ts';
import type { Variable } from './sweep.ts';

export interface SweptPoint {
  readonly x: number;
  /** The value of the second variable, on a map. */
  readonly y?: number;
  readonly n: number;
  /** The template's bits, which a results file does not tell. */
  readonly m?: number;
  /** Their work is the measure's observable, if it has one. */
  readonly batches: readonly Batch[];
}

export interface SweptSeries {
  readonly name: string;
  readonly algorithm: Algorithm;
  /** Ascending in x. */
  readonly points: readonly SweptPoint[];
  /** Its instances are those that the classical law is about. */
  readonly isClassical?: boolean;
  readonly isOverlaid?: boolean;
}

export interface Swept {
  readonly x: Variable;
  readonly y?: Variable;
  readonly measure: Measure;
  readonly byOutcome: boolean;
  /** What is shown round a median. */
  readonly band: 'quartiles' | 'range';
  readonly series: readonly SweptSeries[];
}

export interface Dot extends SweptPoint {
  /** Places in `Swept`. */
  readonly series: number;
  readonly point: number;
  readonly outcome?: number;
  readonly estimate: Estimate;
}

/** One list for each line, or for each map. None is empty. */
export function linesOf({ series, measure, byOutcome, y }: Swept): Dot[][] {
  const outcomes = byOutcome && !isShare(measure) && !y ? [...OUTCOMES.keys()] : [undefined];
  return series
    .flatMap(({ points }, place) =>
      outcomes
        .filter((outcome) => outcome !== BEYOND_REACH || measure === 'difference')
        .map((outcome) =>
          points.flatMap((point, at) => {
            const estimate = estimateOf(point.batches, measure, outcome);
            return estimate ? [{ ...point, series: place, point: at, outcome, estimate }] : [];
          }),
        ),
    )
    .filter((line) => line.length > 0);
}
