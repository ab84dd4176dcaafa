import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyInstance, anyRules, big } from '../../core/arbitraries.testing.ts';
import { Workspace } from '../../core/count/halves.ts';
import { toProblem } from '../../core/instance.ts';
import { DEFAULT_RULES } from '../../core/rules.ts';
import { Explorer } from '../../core/tree/explorer.ts';
import { frameAt } from '../../core/tree/frame.ts';
import { sceneOf } from '../../core/tree/scene.ts';
import { toSvgText } from '../svg.ts';
import { LIGHT } from '../theme.ts';
import { cameraUpTo, fitCamera, panCamera, positionAt, viewOffset, windowFor, zoomCamera } from './camera.ts';
import { drawTrees } from './tree.ts';

function draw(problem, { visit, camera = fitCamera(problem.numbers.length), layout = 'tree' }) {
  const explorer = new Explorer(problem, new Workspace());
  const scene = sceneOf(explorer, windowFor(camera, problem.numbers.length, 800));
  const panes = [{ heading: 'A', problem, scene, frame: frameAt(explorer, visit ?? explorer.root.size) }];
  return drawTrees(
    { panes, camera, layout, notes: '' },
    { width: 860, height: 400, theme: LIGHT, paper: false },
  );
}

test('a dominant number cuts half the picture at the first visit', () => {
  const { svg, panes } = draw(toProblem({ numbers: big('1 2 3 4 5 6 7 900') }, DEFAULT_RULES), {
    visit: 1n,
    layout: 'icicle',
  });
  const [, width] = /data-part="cut" d="M[\d. ]+h([\d.]+)/.exec(toSvgText(svg));
  expect(width / (panes[0].box.right - panes[0].box.left)).toBeCloseTo(0.5, 2);
  expect(toSvgText(svg)).toContain('127 saved');
});

test('any tree draws with finite coordinates, at any zoom', () =>
  fc.assert(
    fc.property(
      anyInstance(15),
      anyRules,
      fc.nat(12),
      fc.constantFrom('tree', 'icicle'),
      (instance, rules, zoom, layout) => {
        const camera = zoomCamera(fitCamera(instance.numbers.length), zoom, -0.3);
        expect(toSvgText(draw(toProblem(instance, rules), { camera, layout }).svg)).not.toMatch(
          /NaN|Infinity|undefined/,
        );
      },
    ),
    { numRuns: 60 },
  ));

test('the camera pans by a pixel at the closest zoom of a 1000-number tree', () => {
  const close = zoomCamera(fitCamera(1000), 2000, 0.2);
  expect(viewOffset(close, panCamera(close, 0.001).centre)).toBeCloseTo(0.001, 6);
});

test.each([12, 40])('the part visited so far fills the view of a %i-number tree', (n) => {
  const reached = positionAt(fitCamera(n), 0.06);
  const camera = cameraUpTo(n, reached);
  expect(viewOffset(camera, 0n)).toBeCloseTo(-0.5, 3);
  expect(viewOffset(camera, reached)).toBeGreaterThan(0.3);
  expect(viewOffset(camera, reached)).toBeLessThan(0.45);
});
