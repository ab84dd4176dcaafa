import type { Remote } from 'comlink';
import { type Camera, fitCamera, windowFor, windowKey } from '../../charts/tree/camera.ts';
import { cameraOnWork, glide, keepingInView } from '../../charts/tree/framing.ts';
import type { Shot } from '../../charts/tree/pane.ts';
import type { Problem } from '../../core/search/instance.ts';
import { smaller } from '../../core/integers.ts';
import type { Frame } from '../../core/tree/frame.ts';
import type { Landmark } from '../../core/tree/landmarks.ts';
import type { Scene, SceneWindow } from '../../core/tree/scene.ts';
import { messageOf } from '../../formats/inputError.ts';
import { newestOnly } from '../../worker/newestOnly.ts';
import type { WorkerPool } from '../../worker/pool.ts';
import type { TreeApi, TreeFacts } from '../../worker/tree.worker.ts';

/** All that is known of one search at one moment. */
export interface Search extends Shot {
  readonly problem: Problem;
  /** Undefined until it is counted; null where the instance is beyond reach. */
  readonly facts?: TreeFacts | null;
  readonly failure?: string;
}

export const unstarted = (problem: Problem): Search => ({
  problem,
  camera: fitCamera(problem.numbers.length),
  scene: undefined,
  frame: undefined,
});

const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');

/** One search, kept at the wanted visit by a worker, with a camera of its own. */
export class FollowedSearch {
  now: Search;
  /** The user has taken the camera. */
  steered = false;
  private readonly control = new AbortController();
  private wanted = 1n;
  private askedVisit = 0n;
  private askedWindow = '';

  constructor(
    readonly problem: Problem,
    private readonly pool: WorkerPool<TreeApi>,
    private readonly changed: () => void,
  ) {
    this.now = unstarted(problem);
    this.ask((api) => api.facts(problem)).then((facts) => {
      this.update({ facts });
      this.show(this.wanted);
    }, this.fail);
  }

  show(index: bigint): void {
    this.wanted = index;
    const visit = this.now.facts && smaller(index, this.now.facts.recursions);
    if (visit && visit !== this.askedVisit) this.askFrame((this.askedVisit = visit));
  }

  /** Fetches what the camera needs in a pane of this width. */
  look(width: number): void {
    const window = windowFor(this.now.camera, width);
    const key = windowKey(window);
    if (!this.now.frame || key === this.askedWindow) return;
    this.askedWindow = key;
    this.askScene(window);
  }

  steer(camera: Camera): void {
    this.steered = true;
    this.now = { ...this.now, camera };
  }

  /** Moves an unsteered camera towards the work, and says whether it has further to go. */
  glide(milliseconds: number): boolean {
    const { problem, camera: from, frame, facts } = this.now;
    if (this.steered || !frame) return false;
    const to = cameraOnWork(problem, frame, facts!.recursions);
    if (from.zoom === to.zoom && from.centre === to.centre) return false;
    const camera = reducedMotion.matches
      ? to
      : glide(from, to, problem, frame, facts!.recursions, milliseconds);
    this.now = { ...this.now, camera };
    return camera !== to;
  }

  /** The first such visit after the one that is wanted, if there is one. */
  async next(landmark: Landmark): Promise<bigint | undefined> {
    if (!this.now.facts) return undefined;
    return this.ask((api) => api.next(this.problem, landmark, this.wanted)).catch(this.fail);
  }

  close(): void {
    this.control.abort();
  }

  private ask<Value>(question: (api: Remote<TreeApi>) => Promise<Value>): Promise<Value> {
    return this.pool.run(question, this.control.signal);
  }

  private update(change: Partial<Search>): void {
    this.now = { ...this.now, ...change };
    this.changed();
  }

  private readonly fail = (error: unknown): undefined => {
    if (!this.control.signal.aborted) this.update({ failure: messageOf(error) });
  };

  private cameraAt(frame: Frame): Camera {
    const { problem, camera, facts, frame: before } = this.now;
    // A search opens as its link left it, or already on the work. Later visits are followed.
    if (this.steered) return before ? keepingInView(camera, problem, frame) : camera;
    return before ? camera : cameraOnWork(problem, frame, facts!.recursions);
  }

  private readonly askFrame = newestOnly(async (index: bigint) => {
    const frame = await this.ask((api) => api.frame(this.problem, index));
    this.update({ frame, camera: this.cameraAt(frame) });
  }, this.fail);

  private readonly askScene = newestOnly(async (window: SceneWindow) => {
    const scene: Scene = await this.ask((api) => api.scene(this.problem, window));
    this.update({ scene });
  }, this.fail);
}
