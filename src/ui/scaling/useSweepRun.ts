// Solves the sweeps on screen, coarse to fine.
import { useEffect, useMemo, useState } from 'react';
import type { DrawnCohort, Experiment } from '../../core/experiments/experiment.ts';
import { observableFor } from '../../core/sweeps/measures.ts';
import {
  finenessOf,
  likelySeconds,
  type PlannedSeries,
  planOf,
  pointCount,
  type Sweep,
} from '../../core/sweeps/plan.ts';
import { InputError } from '../../formats/inputError.ts';
import { checkPointCount } from '../../formats/text/rangeText.ts';
import { checkFitsPage } from '../../formats/work/work.ts';
import { createRun } from '../../state/runs.ts';
import { solvers } from '../../worker/pools.ts';
import type { Job } from '../../worker/resultCache.ts';
import { type Asked, sweepsOf } from './questions.ts';

/** A sweep that is likely to take longer waits to be started. */
const UNASKED_SECONDS = 20;

export const useSweepResults = createRun();

export interface Planned {
  readonly sweep: Sweep;
  readonly series: readonly PlannedSeries[];
}

export const jobAt = ({ sweep, series }: Planned, place: number, point: number): Job => ({
  cohort: series[place].points[point].cohort,
  method: series[place].variant.method,
  observable: observableFor(sweep.measure),
});

function planAll(asked: Asked, experiment: Experiment): { plans: Planned[]; refusal?: string } {
  try {
    const sweeps = sweepsOf(asked);
    for (const sweep of sweeps) {
      const points = pointCount(sweep, experiment);
      checkPointCount(points);
      checkFitsPage({ ...experiment, templates: [], imports: [], instances: points * sweep.instances });
    }
    return { plans: sweeps.map((sweep) => ({ sweep, series: planOf(sweep, experiment) })) };
  } catch (error) {
    if (error instanceof InputError) return { plans: [], refusal: error.message };
    throw error;
  }
}

function jobsOf(plans: readonly Planned[]): Job[] {
  const jobs = plans.flatMap((plan) => {
    const [across, up] = plan.sweep.ranges.map(({ values }) => values);
    const fineness = (values: readonly number[] | undefined, value: number | undefined): number =>
      values ? finenessOf(values.indexOf(value!), values.length) : 0;
    return plan.series.flatMap(({ points }, place) =>
      points.map(({ x, y }, point) => ({
        job: jobAt(plan, place, point),
        level: Math.max(fineness(across, x), fineness(up, y)),
      })),
    );
  });
  return jobs.sort((a, b) => a.level - b.level).map(({ job }) => job);
}

export interface SweepRun {
  readonly plans: readonly Planned[];
  readonly refusal?: string;
  /** Set while a long sweep waits to be started. */
  readonly waiting?: { readonly seconds: number; start(): void };
}

export function useSweepRun(asked: Asked, experiment: Experiment): SweepRun {
  const { plans, refusal } = useMemo(() => planAll(asked, experiment), [asked, experiment]);
  const jobs = useMemo(() => jobsOf(plans), [plans]);
  const seconds = useMemo(
    () =>
      jobs.reduce((sum, { cohort, method }) => sum + likelySeconds(cohort as DrawnCohort, method), 0) /
      solvers.size,
    [jobs],
  );
  // What has been allowed once need not be asked for again, when only the way of showing it changes.
  const [allowed, allow] = useState(UNASKED_SECONDS);
  const waits = seconds > allowed;
  useEffect(() => {
    const { solve, stop } = useSweepResults.getState();
    solve(jobs);
    if (waits) stop();
    return stop;
  }, [jobs, waits]);
  return { plans, refusal, waiting: waits ? { seconds, start: () => allow(seconds) } : undefined };
}
