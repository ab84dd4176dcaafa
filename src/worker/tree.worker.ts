import { unlessBeyondReach } from '../core/count/effort.ts';
import { Workspace } from '../core/count/halves.ts';
import type { Problem } from '../core/search/instance.ts';
import { smaller } from '../core/integers.ts';
import { Explorer } from '../core/tree/explorer.ts';
import { type Frame, frameAt } from '../core/tree/frame.ts';
import { bestCurve, type Curve, type Landmark, nextLandmark } from '../core/tree/landmarks.ts';
import { type Scene, sceneOf, type SceneWindow } from '../core/tree/scene.ts';
import { exposeWorker } from './expose.ts';

export interface TreeFacts {
  readonly recursions: bigint;
  readonly halted: boolean;
  readonly bestIndex: bigint;
}

const workspace = new Workspace(true);
let open: { key: string; explorer: Explorer } | undefined;

/** Every call names its problem, so a worker that was replaced needs no catching up. */
function explorerOf(problem: Problem): Explorer {
  const key = `${problem.order} ${problem.twiceTarget} ${problem.numbers}`;
  if (open?.key !== key) {
    open = undefined;
    open = { key, explorer: new Explorer(problem, workspace) };
  }
  return open.explorer;
}

const api = {
  /** Null where the instance is beyond reach. */
  facts(problem: Problem): TreeFacts | null {
    const explorer = unlessBeyondReach(() => explorerOf(problem));
    return explorer
      ? { recursions: explorer.root.size, halted: explorer.halted, bestIndex: explorer.bestIndex }
      : null;
  },
  /** Past the end, the last frame. */
  frame(problem: Problem, index: bigint): Frame {
    const explorer = explorerOf(problem);
    return frameAt(explorer, smaller(index, explorer.root.size));
  },
  scene: (problem: Problem, window: SceneWindow): Scene => sceneOf(explorerOf(problem), window),
  next: (problem: Problem, landmark: Landmark, index: bigint): bigint | undefined =>
    nextLandmark(explorerOf(problem), landmark, index),
  curve: (problem: Problem): Curve => bestCurve(explorerOf(problem)),
};

export type TreeApi = typeof api;
exposeWorker(api);
