// A pane is the part of the picture that shows one search.
import type { Frame } from '../../core/tree/frame.ts';
import type { TreeFacts } from '../../core/tree/open.ts';
import { type Scene, type SceneBox, type SceneWindow, WHOLE_WINDOW } from '../../core/tree/scene.ts';
import type { SvgNode } from '../svg.ts';
import { type Camera, windowFor } from './toScale/camera.ts';

/** As the user chooses it. */
export type TreeLayout = 'tree' | 'sums' | 'icicle';

/** As it is drawn: `tree` is compact where that is legible, and otherwise to scale. */
export interface PaneLayout {
  readonly kind: TreeLayout | 'compact';
  readonly width: number;
}

/** What changes while a search plays or the camera moves. */
export interface PaneState {
  readonly camera: Camera;
  readonly scene: Scene | undefined;
  readonly frame: Frame | undefined;
}

export interface Pane {
  readonly layout: PaneLayout;
  readonly left: number;
  draw(state: PaneState): SvgNode;
  boxAt(state: PaneState, x: number, y: number): SceneBox | undefined;
}

/** The layout Sums draws every box, so it takes trees up to this many visits. */
export const MOST_VISITS_BY_SUM = 4095n;

export const canShowSums = ({ hasSums, visits }: TreeFacts): boolean =>
  hasSums && visits <= MOST_VISITS_BY_SUM;

export const hasCamera = ({ kind }: PaneLayout): boolean => kind === 'tree' || kind === 'icicle';

/** The part of the tree to ask the worker for. A layout may be left from the search before, so a large tree is never asked for whole. */
export const windowOf = (layout: PaneLayout, camera: Camera, { visits }: TreeFacts): SceneWindow =>
  !hasCamera(layout) && visits <= MOST_VISITS_BY_SUM ? WHOLE_WINDOW : windowFor(camera, layout.width);
