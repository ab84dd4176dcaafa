// The numbers behind a sweep's picture, a row for each point of each line.
import { OUTCOMES } from '../../core/search/outcome.ts';
import type { Dot, Swept } from '../../core/sweeps/lines.ts';
import { type Estimate, isShare } from '../../core/sweeps/measures.ts';
import type { Table } from '../encoding/csv.ts';
import { halfText } from '../text/numberText.ts';

const figuresOf = (found: Estimate): Table[number] =>
  'hits' in found
    ? [found.hits, ...found.interval.map((end) => end.toFixed(4))]
    : [found.min, halfText(found.twiceMedian), found.max, ...found.quartiles, found.atLeast.max ? 'yes' : ''];

export function sweepTable({ series, measure, x, y }: Swept, dots: readonly Dot[]): Table {
  const figures = isShare(measure)
    ? ['hits', 'low_95', 'high_95']
    : ['min', 'median', 'max', 'lower_quartile', 'upper_quartile', 'at_least'];
  const varied = [x, y].flatMap((variable) => (variable && variable !== 'n' ? variable : []));
  return [
    ['template', 'n', 'outcome', 'instances', ...figures, 'left_out', 'm', ...varied],
    ...dots.map((dot) => [
      ...[series[dot.series].name, dot.n, OUTCOMES[dot.outcome ?? -1] ?? 'all', dot.estimate.count],
      ...figuresOf(dot.estimate),
      ...[dot.estimate.unknown, dot.m ?? ''],
      ...varied.map((variable) => (variable === x ? dot.x : dot.y!)),
    ]),
  ];
}
