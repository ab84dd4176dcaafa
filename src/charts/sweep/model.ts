import type { Dot, Swept } from '../../core/sweeps/lines.ts';
import type { Drawing } from '../figure.ts';

export interface SweepModel {
  readonly swept: Swept;
  /** Templates, instances, seed and rules, as text. */
  readonly notes: string;
}

export interface SweepDrawing extends Drawing {
  pick(x: number, y: number): Dot | undefined;
}
