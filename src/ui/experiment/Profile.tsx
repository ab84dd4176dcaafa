import type { ReactNode } from 'react';
import { rectPath } from '../../charts/svg.ts';
import type { Widths } from '../../core/template.ts';

const MOST_BARS = 64;

export function Profile({
  widths,
  tallest,
  height = 20,
  width = 84,
}: {
  widths: Widths;
  tallest: number;
  height?: number;
  width?: number;
}): ReactNode {
  const count = Math.min(MOST_BARS, widths.length);
  const step = width / count;
  const bars = Array.from({ length: count }, (_, bar) => {
    const tall = Math.max(
      1,
      height * Math.min(1, widths[Math.floor((bar * widths.length) / count)] / tallest),
    );
    return rectPath(bar * step, height - tall, step * 0.8, tall);
  });
  return (
    <svg className="profile" width={width} height={height} aria-hidden>
      <path d={bars.join('')} />
    </svg>
  );
}
