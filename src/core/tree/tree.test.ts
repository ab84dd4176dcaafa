import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyInstance, anyRules } from '../arbitraries.testing.ts';
import { Workspace } from '../count/halves.ts';
import { drawInstance } from '../templates/draw.ts';
import { pick, toProblem } from '../search/instance.ts';
import { sumOf } from '../integers.ts';
import { PAPER_TEMPLATES } from '../templates/presets.ts';
import { stretch } from '../templates/reshape.ts';
import { DEFAULT_RULES } from '../search/rules.ts';
import { nextVisits, search, twiceDistance } from '../search/search.ts';
import { Explorer } from './explorer.ts';
import { frameAt } from './frame.ts';
import { bestCurve, nextLandmark } from './landmarks.ts';
import { fullSize } from './layout.ts';
import { sceneOf } from './scene.ts';

const workspace = new Workspace();

/** Holds a property of the explorer against a record of the plain walk. */
function againstTheWalk(check) {
  fc.assert(
    fc.property(anyInstance(7), anyRules, (instance, rules) => {
      const problem = toProblem(instance, rules);
      const n = problem.numbers.length;
      const visits = [];
      const solution = search(problem, (visit, best) => {
        const sum = visit.cur + problem.numbers[visit.depth];
        const hits = 2n * sum === problem.twiceTarget;
        const lost = hits || visit.depth === n - 1 ? 0 : 2 - nextVisits(problem, visit).length;
        const saved = (visits.at(-1)?.saved ?? 0n) + BigInt(lost) * fullSize(n, visit.depth + 1);
        visits.push({
          ...visit,
          index: BigInt(visits.length + 1),
          best,
          hits,
          saved,
          improves: best !== (visits.at(-1)?.best ?? 0n),
          cuts: lost > 0,
        });
      });
      if (problem.twiceTarget > 0n) check(new Explorer(problem, workspace), visits, solution);
      else expect(frameAt(new Explorer(problem, workspace), 1n)).toMatchObject({ size: 1n, best: 0n });
    }),
  );
}

test('every frame is the state of the walk at that visit', () =>
  againstTheWalk((explorer, visits) => {
    for (const visit of visits) expect(frameAt(explorer, visit.index)).toMatchObject(visit);
  }));

test('the last frame has the count, best and subset of the search, and accounts for the full tree', () =>
  againstTheWalk((explorer, _, { recursions, best, subset }) => {
    const { numbers } = explorer.problem;
    const last = frameAt(explorer, explorer.root.size);
    expect([last.index, last.best, pick(numbers, last.bestChosen)]).toEqual([recursions, best, subset]);
    expect(last.index + last.saved + last.skipped).toBe(fullSize(numbers.length, 0));
  }));

test('jumps land on the next improvement and the next cut', () =>
  againstTheWalk((explorer, visits) => {
    for (const { index } of visits) {
      const later = visits.slice(Number(index));
      expect(nextLandmark(explorer, 'improvement', index)).toBe(later.find((visit) => visit.improves)?.index);
      expect(nextLandmark(explorer, 'cut', index)).toBe(later.find((visit) => visit.cuts)?.index);
    }
  }));

test('the curve steps down at each improvement', () =>
  againstTheWalk((explorer, visits) => {
    const steps = visits.filter(({ improves }, place) => improves || place === 0);
    expect(bestCurve(explorer).steps).toEqual(
      steps.map(({ index, best }) => ({ index, twiceDistance: twiceDistance(explorer.problem, best) })),
    );
  }));

test('any window covers every visit once, and flags those it shows as the walk does', () =>
  againstTheWalk((explorer, visits) => {
    for (const window of [
      { level: 0, slot: 1n, finest: 9 },
      { level: 0, slot: 1n, finest: 2 },
      { level: 3, slot: 9n, finest: 5 },
    ]) {
      const { nodes } = sceneOf(explorer, window);
      expect(sumOf(nodes.map(({ collapsed, size }) => (collapsed ? size : 1n)))).toBe(explorer.root.size);
      for (const { index, depth, improves, hits, cuts } of nodes)
        expect(visits[Number(index) - 1]).toMatchObject({ depth, improves, hits, cuts });
    }
  }));

test('what a whole scene draws as abandoned is what the halt skipped', () =>
  againstTheWalk((explorer) => {
    const n = explorer.problem.numbers.length;
    const { nodes } = sceneOf(explorer, { level: 0, slot: 1n, finest: n });
    const drawn = nodes.flatMap(({ abandoned, depth }) =>
      abandoned.filter(Boolean).map(() => fullSize(n, depth + 1)),
    );
    expect(sumOf(drawn)).toBe(frameAt(explorer, explorer.root.size).skipped);
  }));

test('visit 300,000,000,000 of a 40-number tree is followed by the visit that the search would make', () => {
  const flat = { ...PAPER_TEMPLATES[6], widths: stretch(PAPER_TEMPLATES[6].widths, 40) };
  const numbers = drawInstance(flat, 1, 0);
  numbers[0] += 1n - (sumOf(numbers) % 2n);
  const explorer = new Explorer(toProblem({ numbers }, DEFAULT_RULES), workspace);
  const path = explorer.pathTo(300_000_000_000n);
  const here = path.at(-1);
  expect(explorer.descent.indexOf(here)).toBe(300_000_000_000n);
  expect(sumOf(pick(explorer.problem.numbers, here.chosen))).toBe(here.cur);
  const waiting = path
    .slice(1)
    .flatMap((step, depth) =>
      nextVisits(explorer.problem, path[depth]).filter(
        (branch, side) => side === 1 && branch.chosen !== step.chosen,
      ),
    );
  expect(frameAt(explorer, 300_000_000_001n)).toMatchObject(
    nextVisits(explorer.problem, here)[0] ?? waiting.at(-1),
  );
  expect(sceneOf(explorer, { level: 0, slot: 1n, finest: 4 }).nodes.length).toBeLessThan(32);
});
