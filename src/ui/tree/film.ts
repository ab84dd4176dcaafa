import { transfer } from 'comlink';
import type { Shot } from '../../charts/tree/pane.ts';
import { WorkerHandle } from '../../worker/handle.ts';
import { newestOnly } from '../../worker/newestOnly.ts';
import type { PainterApi, Setting } from '../../worker/painter.worker.ts';
import { spawn } from '../../worker/spawn.ts';

interface Still {
  readonly setting: Setting;
  readonly shots: readonly Shot[];
}

/** A canvas that a worker paints. Should that fail, `ready` is false and the vector picture does all the showing. */
export class Film {
  readonly canvas = document.createElement('canvas');
  ready = false;
  private worker?: WorkerHandle<PainterApi>;
  private sent?: Still;

  constructor(private readonly onPainted: (shots: readonly Shot[]) => void) {
    this.start().catch(this.close);
  }

  readonly close = (): void => {
    this.ready = false;
    this.worker?.end();
    this.canvas.remove();
  };

  readonly show = newestOnly(async (still: Still) => {
    const before = this.sent?.setting === still.setting ? this.sent.shots : undefined;
    const changes = still.shots.map(({ camera, frame, scene }, place) =>
      before?.[place] && scene === before[place].scene ? { camera, frame } : { camera, frame, scene },
    );
    this.sent = still;
    await this.worker!.call((api) => api.paint(changes, before ? undefined : still.setting));
    this.ready = true;
    this.onPainted(still.shots);
  }, this.close);

  private async start(): Promise<void> {
    const offscreen = this.canvas.transferControlToOffscreen();
    this.worker = new WorkerHandle(spawn('painter'));
    await this.worker.call((api) => api.attach(transfer(offscreen, [offscreen])));
  }
}
