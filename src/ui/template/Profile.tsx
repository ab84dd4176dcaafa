import type { ReactNode } from 'react';
import { profilePath } from '../../charts/profile.ts';
import type { Widths } from '../../core/templates/template.ts';
import './template.css';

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
  return (
    <svg className="profile" width={width} height={height} viewBox={`0 0 ${width} ${height}`} aria-hidden>
      <path d={profilePath(widths, tallest, { left: 0, right: width, top: 0, bottom: height })} />
    </svg>
  );
}
