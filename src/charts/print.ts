import type { Drawing, Surface } from './figure.ts';
import { toSvgText } from './svg.ts';
import { LIGHT } from './theme.ts';

/** In millimetres. */
export interface PrintSize {
  readonly width: number;
  readonly height: number;
}

export const PRINT_PRESETS = {
  'one-column': { width: 85, height: 80 },
  'two-column': { width: 178, height: 105 },
} as const satisfies Record<string, PrintSize>;

export const SMALLEST_PRINT = 60;
export const LARGEST_PRINT = 340;

/** Makes chart text 7.5 points high on paper, whatever the size of the figure. */
const MILLIMETRES_PER_UNIT = 0.22;

/** A standalone SVG file: light whatever the theme, with its size in millimetres. */
export function printSvg(draw: (surface: Surface) => Drawing, size: PrintSize, metadata = ''): string {
  const [width, height] = [size.width, size.height].map((length) =>
    Math.round(length / MILLIMETRES_PER_UNIT),
  );
  const { svg } = draw({ width, height, theme: LIGHT, paper: true });
  const attributes = { ...svg.attributes, width: `${size.width}mm`, height: `${size.height}mm` };
  return `<?xml version="1.0" encoding="UTF-8"?>\n${toSvgText({ ...svg, attributes }, metadata)}`;
}
