// A *template* gives each of n numbers a *width* in bits, m in all, and instances are drawn from it by seed (draw.ts).
// Its *eccentricity* says how unevenly the bits are spread (reshape.ts).
/** A width in bits for each number. */
export type Widths = readonly number[];

export interface Template {
  /** Seeds the template's instances, and so outlives renaming and reshaping. */
  readonly id: string;
  readonly name: string;
  readonly widths: Widths;
  /** Strict: a number fills its width exactly. Non-strict: it may start with zeros. */
  readonly strict: boolean;
}

/** The paper's m. */
export const totalBits = (widths: Widths): number => widths.reduce((sum, width) => sum + width, 0);

/** The bits in the scale-free template 1, 2 … n. */
export const scaleFreeBits = (n: number): number => (n * (n + 1)) / 2;

export const sortWidths = (widths: Widths): number[] => widths.toSorted((a, b) => a - b);

export const sameWidths = (a: Widths, b: Widths): boolean =>
  a.length === b.length && a.every((width, index) => width === b[index]);
