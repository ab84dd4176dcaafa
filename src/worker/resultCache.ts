import { type Batch, solvedCount } from '../core/batch.ts';
import { type Cohort, isImported } from '../core/experiment.ts';
import { type Method, methodKey } from '../core/result.ts';

export interface Job {
  readonly cohort: Cohort;
  readonly method: Method;
}

/** Names everything that decides a result, and nothing else: a stale result cannot be found under it. */
export function jobKey({ cohort, method }: Job): string {
  const source = isImported(cohort)
    ? cohort.id
    : `${cohort.seed} ${cohort.id} ${cohort.strict} ${cohort.widths}`;
  return `${methodKey(method)}/${source}`;
}

const MOST_SPARE_RESULTS = 500_000;
const MOST_SPARE_COHORTS = 1000;

/** Results by job. Some that are no longer shown are kept, so that undo and switching back are instant. */
export class ResultCache {
  private readonly entries = new Map<string, readonly Batch[]>();

  get(key: string): readonly Batch[] {
    return this.entries.get(key) ?? [];
  }

  add(key: string, batch: Batch): void {
    this.entries.set(
      key,
      [...this.get(key), batch].sort((a, b) => a.start - b.start),
    );
  }

  /** Keeps what lies within each wanted size, and lets the oldest of the rest go. */
  keep(sizes: ReadonlyMap<string, number>): void {
    for (const [key, size] of sizes) {
      const batches = this.get(key);
      const within = batches.filter(({ start, status }) => start + status.length <= size);
      this.entries.delete(key);
      this.entries.set(key, within.length < batches.length ? within : batches);
    }
    let spare = 0;
    [...this.entries]
      .filter(([key]) => !sizes.has(key))
      .reverse()
      .forEach(([key, batches], age) => {
        spare += solvedCount(batches);
        if (spare > MOST_SPARE_RESULTS || age >= MOST_SPARE_COHORTS) this.entries.delete(key);
      });
  }
}
