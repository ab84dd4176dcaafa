import { proxy } from 'comlink';
import { create } from 'zustand';
import type { ClimbStep, Goal } from '../core/climb.ts';
import { type DrawnCohort, packInstance } from '../core/experiment.ts';
import { toImports } from '../core/imports.ts';
import { messageOf } from '../formats/inputError.ts';
import { displayName } from '../formats/numberText.ts';
import { cleanName } from '../formats/schema.ts';
import { helpers } from '../worker/pools.ts';
import { addImports } from './cohortEdits.ts';
import { currentExperiment, useExperiment } from './experiment.ts';

/** Slow enough to watch each find arrive in the plot. */
const PAUSE_AFTER_FIND = 70;

export const useClimb = create<{ running: boolean; goal?: Goal; last?: ClimbStep; failure?: string }>(() => ({
  running: false,
}));

let control = new AbortController();

export function stopClimb(): void {
  control.abort();
  useClimb.setState({ running: false });
}

/** Each improvement joins a cohort of finds. The whole climb is one undo step, and any other edit ends it. */
export async function startClimb(template: DrawnCohort, start: number, goal: Goal): Promise<void> {
  stopClimb();
  const { signal } = (control = new AbortController());
  const wanted = cleanName(`${goal === 'hardest' ? 'Hardest' : 'Easiest'} ${displayName(template.name)}`);
  const rows: string[] = [];
  let name: string | undefined;
  let adding = false;
  const unsubscribe = useExperiment.subscribe(() => {
    if (adding) return;
    unsubscribe();
    if (control.signal !== signal) return;
    stopClimb();
    useClimb.setState({ last: undefined, failure: undefined });
  });
  const report = async (last: ClimbStep): Promise<void> => {
    signal.throwIfAborted();
    useClimb.setState({ last });
    if (!last.improved) return;
    rows.push(packInstance(last));
    adding = true;
    [{ name }] = addImports(toImports([{ name: name ?? wanted, rows: [...rows] }]), {
      replacing: name,
      gesture: signal,
    });
    adding = false;
    await new Promise((resume) => setTimeout(resume, rows.length < 100 ? PAUSE_AFTER_FIND : 0));
  };
  useClimb.setState({ running: true, goal, last: undefined, failure: undefined });
  try {
    const last = await helpers.run(
      (api) => api.climb([template, template.seed, start, currentExperiment().method, goal], proxy(report)),
      signal,
    );
    useClimb.setState({
      running: false,
      last,
      failure: last
        ? undefined
        : 'This template’s instances are beyond exact reach, so there is nothing to climb.',
    });
  } catch (error) {
    if (!signal.aborted) useClimb.setState({ running: false, failure: messageOf(error) });
  }
}
