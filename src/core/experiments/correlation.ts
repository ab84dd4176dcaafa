import { ascending, type Whole } from '../integers.ts';

/** Equal values share the mean of their ranks. */
function ranks(values: readonly Whole[]): Float64Array {
  const order = Uint32Array.from(values.keys()).sort((a, b) => ascending(values[a], values[b]));
  const result = new Float64Array(values.length);
  for (let start = 0, end = 0; start < order.length; start = end) {
    while (end < order.length && ascending(values[order[end]], values[order[start]]) === 0) end++;
    for (let at = start; at < end; at++) result[order[at]] = (start + end - 1) / 2;
  }
  return result;
}

/** Spearman's ρ; undefined where either side never varies. */
export function rankCorrelation(xs: readonly Whole[], ys: readonly Whole[]): number | undefined {
  const [xRanks, yRanks] = [ranks(xs), ranks(ys)];
  const middle = (xs.length - 1) / 2;
  const moment = (a: Float64Array, b: Float64Array): number =>
    a.reduce((sum, rank, at) => sum + (rank - middle) * (b[at] - middle), 0);
  const spread = Math.sqrt(moment(xRanks, xRanks) * moment(yRanks, yRanks));
  return spread > 0 ? moment(xRanks, yRanks) / spread : undefined;
}
