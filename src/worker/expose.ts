import { expose } from 'comlink';

export interface Lifeline {
  /** Holds a lock for as long as the worker lives. No event reports a worker's death, but a freed lock does. */
  holdLock(name: string): Promise<void>;
}

export function exposeWorker(api: object): void {
  const lifeline: Lifeline = {
    holdLock: (name) =>
      new Promise((held, refused) =>
        navigator.locks.request(name, () => new Promise(() => held())).catch(refused),
      ),
  };
  expose({ ...api, ...lifeline });
}
