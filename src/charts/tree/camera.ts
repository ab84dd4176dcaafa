// A tree of n numbers is 2^(n−1) leaves wide, so the camera's position is a BigInt.
import { larger, log2, powerOfTwo, scaleDown, scaleUp, smaller } from '../../core/integers.ts';
import { clamp } from '../../core/reshape.ts';
import type { SceneWindow } from '../../core/tree/scene.ts';

export interface Camera {
  readonly n: number;
  /** The middle of the view, where the tree runs from 0 to 2^(n + SPARE_BITS). */
  readonly centre: bigint;
  /** The view shows 1 / 2^zoom of the tree's width. */
  readonly zoom: number;
}

const SPARE_BITS = 16;
const MARGIN_OCTAVES = 0.2;
export const WHOLE_TREE_NUMBERS = 12;
const worldBits = ({ n }: Pick<Camera, 'n'>): number => n + SPARE_BITS;

export const closestZoom = (n: number): number => Math.max(0, n - 4);

export const fitCamera = (n: number): Camera => ({ n, centre: powerOfTwo(worldBits({ n }) - 1), zoom: 0 });

function withinTree(camera: Camera): Camera {
  const half = scaleUp(0.5, worldBits(camera) - camera.zoom);
  return { ...camera, centre: larger(half, smaller(camera.centre, powerOfTwo(worldBits(camera)) - half)) };
}

/** `shift` is in view widths. */
export const panCamera = (camera: Camera, shift: number): Camera =>
  withinTree({ ...camera, centre: camera.centre + scaleUp(shift, worldBits(camera) - camera.zoom) });

/** Keeps in place what lies `about` view widths from the middle. */
export function zoomCamera(camera: Camera, change: number, about = 0): Camera {
  const zoom = clamp(camera.zoom + change, 0, closestZoom(camera.n));
  const anchor = camera.centre + scaleUp(about, worldBits(camera) - camera.zoom);
  return panCamera({ ...camera, centre: anchor, zoom }, -about);
}

/** From the tree's left edge to a position: all that a search has passed on its way there. */
export function cameraUpTo(n: number, position: bigint): Camera {
  const zoom = clamp(worldBits({ n }) - log2(position) - MARGIN_OCTAVES, 0, closestZoom(n));
  return withinTree({ n, centre: 0n, zoom });
}

/** Where a column at a depth starts, as a position in the camera's world. */
export const columnStart = (camera: Camera, column: bigint, depth: number): bigint =>
  column << BigInt(worldBits(camera) - depth);

export const centreOn = (camera: Camera, position: bigint): Camera =>
  withinTree({ ...camera, centre: position });

/** How far across the whole tree a position lies, from 0 to 1, and back. */
export const shareAcross = (camera: Camera, position: bigint): number =>
  scaleDown(position, worldBits(camera));
export const positionAt = (camera: Camera, share: number): bigint => scaleUp(share, worldBits(camera));

/** In view widths from the middle of the view. */
export const viewOffset = (camera: Camera, position: bigint): number =>
  clamp(scaleDown(position - camera.centre, worldBits(camera) - camera.zoom), -1e4, 1e4);

/** Takes a scene's tiles to view widths from the middle of the view. */
export function sceneToView(camera: Camera, { level, slot }: SceneWindow): (tiles: number) => number {
  const origin = viewOffset(camera, slot << BigInt(worldBits(camera) - level - 1));
  const scale = 2 ** (camera.zoom - level);
  return (tiles) => origin + tiles * scale;
}

/**
 * What to ask the worker for, given a tree of `n` numbers drawn `width` pixels wide.
 * The paper's trees come whole. Larger ones collapse sooner, since each subtree's exact size costs more.
 */
export function windowFor(camera: Camera, n: number, width: number): SceneWindow {
  if (n <= WHOLE_TREE_NUMBERS) return { level: 0, slot: 1n, finest: n };
  const level = Math.floor(camera.zoom);
  const narrowest = n <= 16 ? 6 : n - level <= 42 ? 13 : 50;
  const halfTile = BigInt(worldBits(camera) - level - 1);
  const slot = (camera.centre + (1n << (halfTile - 1n))) >> halfTile;
  return { level, slot, finest: level + Math.max(1, Math.floor(Math.log2(width / narrowest))) };
}
