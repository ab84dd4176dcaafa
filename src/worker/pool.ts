import type { Remote } from 'comlink';
import { WorkerFailure, WorkerHandle } from './handle.ts';

/** A call that takes this long has probably allocated large arrays. Ending its worker is the only sure way to free them. */
const HEAVY_MILLISECONDS = 100;

/** Up to `size` workers, started when needed and replaced when they die. Calls wait their turn. */
export class WorkerPool<Api> {
  private readonly idle: WorkerHandle<Api>[] = [];
  private readonly waiting: (() => void)[] = [];
  private readonly started = new WeakSet<WorkerHandle<Api>>();
  private readonly heavy = new WeakSet<WorkerHandle<Api>>();
  private readonly retirements = new WeakMap<WorkerHandle<Api>, ReturnType<typeof setTimeout>>();
  private busy = 0;

  constructor(
    private readonly spawn: () => Worker,
    readonly size: number,
    /** After so long without a call, a worker that has done heavy work is ended. */
    private readonly idleMilliseconds = 5000,
  ) {}

  /** Once `signal` aborts, the promise rejects and no answer is ever delivered. */
  async run<Value>(task: (api: Remote<Api>) => Promise<Value>, signal?: AbortSignal): Promise<Value> {
    if (this.busy < this.size) this.busy++;
    else await new Promise<void>((resume) => this.waiting.push(resume));
    let handle: WorkerHandle<Api> | undefined;
    const began = performance.now();
    try {
      signal?.throwIfAborted();
      handle = this.take();
      clearTimeout(this.retirements.get(handle));
      const value = await handle.call(task, signal);
      signal?.throwIfAborted();
      return value;
    } finally {
      if (handle) this.putBack(handle, performance.now() - began);
      if (this.waiting.length > 0) this.waiting.shift()!();
      else this.busy--;
    }
  }

  /** Ends the workers that are idle, and so frees their memory. */
  release(): void {
    for (const handle of this.idle.splice(0)) handle.end();
  }

  private putBack(handle: WorkerHandle<Api>, milliseconds: number): void {
    this.idle.push(handle);
    // A worker's first call includes its loading.
    if (milliseconds > (this.started.has(handle) ? 1 : 4) * HEAVY_MILLISECONDS) this.heavy.add(handle);
    this.started.add(handle);
    if (this.heavy.has(handle)) this.retirements.set(handle, setTimeout(handle.end, this.idleMilliseconds));
  }

  private take(): WorkerHandle<Api> {
    for (let handle = this.idle.pop(); handle; handle = this.idle.pop()) if (!handle.dead) return handle;
    try {
      return new WorkerHandle(this.spawn());
    } catch {
      throw new WorkerFailure();
    }
  }
}
