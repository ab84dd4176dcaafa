import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyInstance, anyRules } from '../../../core/arbitraries.testing.ts';
import { Workspace } from '../../../core/count/halves.ts';
import { DEFAULT_METHOD } from '../../../core/experiments/result.ts';
import { frameAt } from '../../../core/tree/frame.ts';
import { openTree, searchOf } from '../../../core/tree/open.ts';
import {
  cameraBetween,
  closestZoom,
  columnStart,
  fitCamera,
  panCamera,
  readZoom,
  viewOffset,
  writeZoom,
  zoomCamera,
} from './camera.ts';
import { cameraOnWork } from './framing.ts';

const share = fc.nat(1000).map((thousandths) => thousandths / 1000);
const anyCamera = (n) =>
  fc.tuple(share, share).map(([depth, across]) => zoomCamera(fitCamera(n), depth * n, across - 0.5));
const anySize = fc.constantFrom(1, 6, 12, 48, 2000);

test('the camera pans by a pixel at the closest zoom of a 1000-number tree', () => {
  const close = zoomCamera(fitCamera(1000), 2000, 0.2);
  expect(viewOffset(close, panCamera(close, 0.001).centre)).toBeCloseTo(0.001, 5);
});

test('part-way through any search, its visits are in view and fill half of it; the end shows the whole tree', () =>
  fc.assert(
    fc.property(anyInstance(10), anyRules, share, (instance, rules, progress) => {
      const n = instance.numbers.length;
      const { source, facts } = openTree(
        searchOf(instance, { ...DEFAULT_METHOD, ...rules }),
        new Workspace(),
      );
      const { size } = source.root;
      expect(cameraOnWork(facts, frameAt(source, size))).toEqual(fitCamera(n));

      const frames = Array.from({ length: Math.floor(progress * Number(size - 1n)) }, (_, at) =>
        frameAt(source, BigInt(at + 1)),
      );
      const turn = frames.findIndex((frame, at) => frames[at + 1]?.depth <= frame.depth);
      // The first way down has no width.
      if (turn < 0) return;
      const camera = cameraOnWork(facts, frames.at(-1));
      const starts = frames
        .slice(turn)
        .map((frame) => viewOffset(camera, columnStart(camera, frame.column, frame.depth)));
      const [left, right] = [Math.min(...starts), Math.max(...starts) + 2 ** (camera.zoom - n + 1)];
      expect(left).toBeGreaterThan(-0.501);
      expect(right).toBeLessThan(0.501);
      if (camera.zoom < closestZoom(n)) expect(right - left).toBeGreaterThanOrEqual(0.5);
    }),
    { numRuns: 300 },
  ));

test('a move between cameras starts at one and ends at the other', () =>
  fc.assert(
    fc.property(
      anySize.chain((n) => fc.tuple(anyCamera(n), anyCamera(n))),
      ([from, to]) => {
        for (const [at, end] of [from, to].entries()) {
          const camera = cameraBetween(from, to, at);
          expect(camera.zoom).toBeCloseTo(end.zoom, 6);
          expect(viewOffset(end, camera.centre)).toBeCloseTo(0, 2);
        }
      },
    ),
  ));

test('a zoom comes back from a link to within a pixel or two', () =>
  fc.assert(
    fc.property(anySize.chain(anyCamera), (camera) => {
      const read = readZoom(writeZoom([fitCamera(3), camera]), 1, camera.n);
      expect(Math.abs(read.zoom - camera.zoom)).toBeLessThan(0.0051);
      expect(Math.abs(viewOffset(camera, read.centre))).toBeLessThan(0.003);
    }),
  ));
