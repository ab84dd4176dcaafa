// Plays one or two searches from start to end, away from the screen. Workers find each visit, paint it and encode it.
import type { Theme } from '../../charts/theme.ts';
import { fitCamera, windowFor, windowKey } from '../../charts/tree/camera.ts';
import { cameraOnWork, glide } from '../../charts/tree/framing.ts';
import type { Shot } from '../../charts/tree/pane.ts';
import { STILLS_A_SECOND, visitsOfStills } from '../../charts/tree/slide.ts';
import type { TreeModel } from '../../charts/tree/tree.ts';
import { larger } from '../../core/integers.ts';
import type { Frame } from '../../core/tree/frame.ts';
import { abridged } from '../../formats/text/numberText.ts';
import { WorkerHandle } from '../../worker/handle.ts';
import type { PainterApi } from '../../worker/painter.worker.ts';
import { spawn } from '../../worker/spawn.ts';
import { treeWorkers } from '../../worker/treePools.ts';
import { narrate } from './narration.ts';

export interface Recording {
  readonly model: TreeModel;
  /** Of each search. */
  readonly recursions: readonly bigint[];
  readonly theme: Theme;
  readonly seconds: number;
  /** The camera follows the work; otherwise it rests on the whole tree. */
  readonly following: boolean;
}

/** With more visits to a second than this, their sentences could not be read. */
const TOLD_VISITS_A_SECOND = 2;

/** Follows one search, and gives for each visit what has changed in its picture. */
function cameraOn(
  { model, recursions: counts, following }: Recording,
  place: number,
  paneWidth: number,
  signal: AbortSignal,
): (visit: bigint) => Promise<Partial<Shot> & { frame: Frame }> {
  const [{ problem }, recursions] = [model.searches[place], counts[place]];
  let camera = fitCamera(problem.numbers.length);
  let shownWindow = '';
  return async (visit) => {
    const frame = await treeWorkers[place].run((api) => api.frame(problem, visit), signal);
    if (following) {
      const work = cameraOnWork(problem, frame, recursions);
      camera = shownWindow ? glide(camera, work, problem, frame, recursions, 1000 / STILLS_A_SECOND) : work;
    }
    const window = windowFor(camera, paneWidth);
    const key = windowKey(window);
    if (key === shownWindow) return { camera, frame };
    shownWindow = key;
    return {
      camera,
      frame,
      scene: await treeWorkers[place].run((api) => api.scene(problem, window), signal),
    };
  };
}

export async function recordGif(
  recording: Recording,
  onProgress: (share: number) => void,
  signal: AbortSignal,
): Promise<Blob> {
  const { model, recursions, theme, seconds } = recording;
  const last = recursions.reduce(larger);
  const isTold = last <= seconds * TOLD_VISITS_A_SECOND;
  const caption = ({ frame }: { frame: Frame }, place: number): string => {
    const count = `Visit ${abridged(frame.index)} of ${abridged(recursions[place])}`;
    return isTold ? `${count}: ${narrate(model.searches[place].problem, frame, recursions[place])}` : count;
  };
  const painter = new WorkerHandle<PainterApi>(spawn('painter'));
  signal.addEventListener('abort', painter.end);
  try {
    const captionLines = isTold ? model.searches.length + 1 : 1;
    const widths = await painter.call((api) => api.startGif(model, theme, captionLines));
    const cameras = widths.map((width, place) => cameraOn(recording, place, width, signal));
    const visits = visitsOfStills(last, seconds);
    for (const [still, visit] of visits.entries()) {
      const changes = await Promise.all(cameras.map((shoot) => shoot(visit)));
      await painter.call((api) => api.addStill(changes, changes.map(caption)));
      onProgress((still + 1) / visits.length);
    }
    return await painter.call((api) => api.finishGif());
  } finally {
    painter.end();
  }
}
