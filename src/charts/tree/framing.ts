// Where the camera looks when nobody steers it.
import type { Problem } from '../../core/search/instance.ts';
import { clamp, log2, scaleUp } from '../../core/integers.ts';
import { nextVisits, ROOT, type Visit } from '../../core/search/search.ts';
import type { Frame } from '../../core/tree/frame.ts';
import { columnsTo } from '../../core/tree/layout.ts';
import {
  type Camera,
  cameraBetween,
  centreOn,
  closestZoom,
  columnStart,
  fitCamera,
  viewOffset,
  worldBits,
} from './camera.ts';

/** The view widens in steps, so that the picture holds still between them. The work fills 60% to 85% of it. */
const STEP_OCTAVES = 0.5;
const FULLEST = 0.85;

const firstLeaves = new WeakMap<Problem, Visit>();

/** Where the search first turns back. Every later visit lies to the right of it. */
function firstLeaf(problem: Problem): Visit {
  if (!firstLeaves.has(problem))
    for (let visit: Visit | undefined = ROOT; visit; [visit] = nextVisits(problem, visit))
      firstLeaves.set(problem, visit);
  return firstLeaves.get(problem)!;
}

const leftEdge = (camera: Camera, problem: Problem, visit: Visit): bigint =>
  columnStart(camera, columnsTo(visit, problem.order)[visit.depth], visit.depth);

/** The stretch of the tree's width that the search has covered; on its first way down, the subtree it is entering. */
export function workSpan(problem: Problem, frame: Frame): [from: bigint, to: bigint] {
  const whole = fitCamera(problem.numbers.length);
  const here = leftEdge(whole, problem, frame);
  if (frame.index === BigInt(frame.depth + 1)) return [here, here + columnStart(whole, 1n, frame.depth)];
  return [leftEdge(whole, problem, firstLeaf(problem)), here + columnStart(whole, 1n, whole.n - 1)];
}

/** Frames the work so far; once the search has ended, the whole tree. */
export function cameraOnWork(problem: Problem, frame: Frame, recursions: bigint): Camera {
  const whole = fitCamera(problem.numbers.length);
  if (frame.index === recursions) return whole;
  const [from, to] = workSpan(problem, frame);
  const fitting = worldBits(whole) - log2(to - from) + Math.log2(FULLEST);
  const zoom = clamp(STEP_OCTAVES * Math.floor(fitting / STEP_OCTAVES), 0, closestZoom(whole.n));
  return centreOn({ ...whole, zoom }, from + scaleUp(0.47, worldBits(whole) - zoom));
}

/** The middle of a visit. One wider than the view is taken at its left end, where the search goes next. */
export const cursorOf = (camera: Camera, problem: Problem, visit: Visit): bigint =>
  leftEdge(camera, problem, visit) +
  columnStart(camera, 1n, Math.max(visit.depth, Math.ceil(camera.zoom) + 1) + 1);

/** The same zoom, moved only if the visit is out of sight. */
export function keepingInView(camera: Camera, problem: Problem, visit: Visit): Camera {
  const cursor = cursorOf(camera, problem, visit);
  return Math.abs(viewOffset(camera, cursor)) > 0.48 ? centreOn(camera, cursor) : camera;
}

/** The time in which a glide covers most of what is left. The last, out to the whole tree, is slower. */
const GLIDE_MILLISECONDS = { usual: 90, last: 200 };

/** Where a camera has got to after so long on its way to `to`. Once there, it is `to` itself. */
export function glide(
  from: Camera,
  to: Camera,
  problem: Problem,
  frame: Frame,
  recursions: bigint,
  milliseconds: number,
): Camera {
  if (Math.abs(from.zoom - to.zoom) < 0.01 && Math.abs(viewOffset(from, to.centre)) < 0.003) return to;
  const pace = GLIDE_MILLISECONDS[frame.index === recursions ? 'last' : 'usual'];
  // It hurries as much as it must to keep the visit in sight.
  for (let share = 1 - Math.exp(-milliseconds / pace); share < 1; share *= 1.5) {
    const between = cameraBetween(from, to, share);
    if (Math.abs(viewOffset(between, cursorOf(between, problem, frame))) <= 0.5) return between;
  }
  return to;
}
