import type { Remote } from 'comlink';
import { WorkerFailure, WorkerHandle } from './handle.ts';

/** Up to `size` workers, started when needed and replaced when they die. Calls wait their turn. */
export class WorkerPool<Api> {
  private readonly idle: WorkerHandle<Api>[] = [];
  private readonly waiting: (() => void)[] = [];
  private busy = 0;

  constructor(
    private readonly spawn: () => Worker,
    readonly size: number,
  ) {}

  /** Once `signal` aborts, the promise rejects and no answer is ever delivered. */
  async run<Value>(task: (api: Remote<Api>) => Promise<Value>, signal?: AbortSignal): Promise<Value> {
    if (this.busy < this.size) this.busy++;
    else await new Promise<void>((resume) => this.waiting.push(resume));
    let handle: WorkerHandle<Api> | undefined;
    try {
      signal?.throwIfAborted();
      handle = this.take();
      const value = await handle.call(task, signal);
      signal?.throwIfAborted();
      return value;
    } finally {
      if (handle) this.idle.push(handle);
      if (this.waiting.length > 0) this.waiting.shift()!();
      else this.busy--;
    }
  }

  /** Ends the workers that are idle, and so frees their memory. */
  release(): void {
    for (const handle of this.idle.splice(0)) handle.end();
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
