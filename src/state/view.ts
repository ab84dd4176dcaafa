import { create } from 'zustand';
import { type Cohort, cohortsOf, type Experiment, sizeOf } from '../core/experiment.ts';
import { DEFAULT_VIEW, type View } from '../formats/view.ts';

export const useView = create<View>(() => DEFAULT_VIEW);
export const setView: (change: Partial<View>) => void = useView.setState;

export interface Selection {
  readonly band: number;
  readonly cohort: Cohort | undefined;
  readonly index: number | undefined;
}

/** Undo can take away what the view names; the last cohort then stands in. */
export function selectionIn(experiment: Experiment, id: string, instance: number): Selection {
  const cohorts = cohortsOf(experiment);
  const found = cohorts.findIndex((cohort) => cohort.id === id);
  const band = found < 0 ? cohorts.length - 1 : found;
  const valid = found >= 0 && instance >= 1 && instance <= sizeOf(cohorts[band]);
  return { band, cohort: cohorts[band], index: valid ? instance - 1 : undefined };
}

export const select = (cohort: string, index?: number): void =>
  setView({ cohort, instance: index === undefined ? 0 : index + 1, numbers: '', visit: '1' });

export const watchInstance = (cohort: string, index: number): void =>
  setView({ tab: 'search', cohort, instance: index + 1, numbers: '', visit: '1', versus: 'none' });

/** `numbers` is as `packInstance` writes it. */
export const watchNumbers = (numbers: string): void =>
  setView({ tab: 'search', numbers, visit: '1', versus: 'none' });
