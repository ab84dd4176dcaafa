import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyInstance, anyRules, big } from '../../core/arbitraries.testing.ts';
import { Workspace } from '../../core/count/halves.ts';
import { toProblem } from '../../core/search/instance.ts';
import { DEFAULT_RULES } from '../../core/search/rules.ts';
import { Explorer } from '../../core/tree/explorer.ts';
import { frameAt } from '../../core/tree/frame.ts';
import { sceneOf } from '../../core/tree/scene.ts';
import { toSvgText } from '../svg.ts';
import { LIGHT } from '../theme.ts';
import { fitCamera, windowFor, zoomCamera } from './camera.ts';
import { miniatureOf } from './miniature.ts';
import { drawTrees, layOutTrees } from './tree.ts';

const SURFACE = { width: 860, height: 400, theme: LIGHT, paper: false };
const SMALL = toProblem({ numbers: big('13 11 8 5 4 3') }, DEFAULT_RULES);

function draw(problem, { visit, camera = fitCamera(problem.numbers.length), layout = 'tree' }) {
  const explorer = new Explorer(problem, new Workspace());
  const scene = sceneOf(explorer, windowFor(camera, 800));
  const model = { searches: [{ heading: 'A', problem }], layout, notes: '' };
  const shot = { camera, scene, frame: frameAt(explorer, visit ?? explorer.root.size) };
  return { ...drawTrees(model, [shot], SURFACE), ...layOutTrees(model, SURFACE) };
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

test('the current path says which numbers are in and which are out', () => {
  const svg = toSvgText(draw(SMALL, {}).svg);
  const levels = [...svg.matchAll(/data-level="(\w+)".*?>(\d+)</g)].map(
    ([, verdict, number]) => `${number} ${verdict}`,
  );
  expect(levels).toEqual(['13 out', '11 in', '8 in', '5 out', '4 out', '3 in']);
  const stretches = (part) => new RegExp(`data-part="${part}" d="(.*?)"`).exec(svg)[1].split('M').length - 1;
  expect([stretches('includePath'), stretches('excludePath')]).toEqual([2, 3]);
});

test('what the halt leaves is still to come until it halts', () => {
  const parts = (visit) =>
    toSvgText(draw(SMALL, { visit }).svg).match(/(?<=data-part=")(aheadArea|abandoned)(?=")/g);
  expect([parts(27n), parts(28n)]).toEqual([['aheadArea'], ['abandoned']]);
});

test('a miniature divides the full tree into visits made, saved and left', () =>
  fc.assert(
    fc.property(anyInstance(14), anyRules, (instance, rules) => {
      const { visited, saved, left, shapes } = miniatureOf(
        new Explorer(toProblem(instance, rules), new Workspace()),
      );
      expect(visited + saved + left).toBe(2n ** BigInt(instance.numbers.length) - 1n);
      expect([...shapes.values()].join()).not.toMatch(/NaN|Infinity/);
    }),
  ));

test('a long heading wraps within its pane with every digit, and both trees stay level', () => {
  const headings = ['A', 'ST−3 #7: t = 460,455,496.5, 155,279,308,125,782 recursions (odd total)'];
  const model = {
    searches: headings.map((heading) => ({ heading, problem: SMALL })),
    layout: 'tree',
    notes: '',
  };
  const { panes } = layOutTrees(model, { ...SURFACE, width: 620 });
  const lines = panes[1].heading.map(({ children }) => children[0]);
  expect([lines.length, lines.join(' '), panes[1].box.top]).toEqual([2, headings[1], panes[0].box.top]);
});
