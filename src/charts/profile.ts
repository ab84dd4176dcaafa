import type { Widths } from '../core/templates/template.ts';
import type { Area } from './figure.ts';
import { rectPath } from './svg.ts';

const MOST_BARS = 64;

/** A template's shape: a bar for each number, on the floor of the box, which is `tallest` bits high. */
export function profilePath(widths: Widths, tallest: number, { left, right, top, bottom }: Area): string {
  const count = Math.min(MOST_BARS, widths.length);
  const step = (right - left) / count;
  return Array.from({ length: count }, (_, bar) => {
    const tall = Math.max(
      1,
      (bottom - top) * Math.min(1, widths[Math.floor((bar * widths.length) / count)] / tallest),
    );
    return rectPath(left + bar * step, bottom - tall, step * 0.8, tall);
  }).join('');
}
