import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PAPER_EXPERIMENT } from '../../core/experiments/experiment.ts';
import { toImports } from '../../core/experiments/imports.ts';
import { writeLink } from '../../formats/project/link.ts';
import { DEFAULT_VIEW } from '../../formats/project/view.ts';
import { contentOf, ownedAfterOpening, planDelete, planSave } from './rules.ts';

const LONG = toImports(['1', '2'].map((name) => ({ name, rows: [`${name} `.repeat(15_000) + name] })));
const linkOf = ({ seed = 1, long = [], ...view }) =>
  writeLink({
    experiment: { ...PAPER_EXPERIMENT, seed, imports: long.map((place) => LONG[place]) },
    view: { ...DEFAULT_VIEW, ...view },
  });

test('links have the same content if they differ only in where the user is looking', () => {
  const content = contentOf(linkOf({}));
  expect(contentOf(linkOf({ tab: 'learn', step: 'why', visit: '9', instance: 3 }))).toBe(content);
  for (const change of [
    { seed: 2 },
    { long: [0] },
    { vary: 'n=8:20' },
    { bits: '101' },
    { numbers: '7 6 4' },
  ])
    expect(contentOf(linkOf(change))).not.toBe(content);
});

// Few values, so that tabs often arrive at the same project.
const anyProject = fc.record({
  seed: fc.constantFrom(1, 2),
  long: fc.subarray([0, 1]),
  setSize: fc.constantFrom(12, 13),
  tab: fc.constantFrom('experiment', 'theory'),
});
const anyStep = fc.record({
  action: fc.constantFrom(
    'edit',
    'edit',
    'edit',
    'follow link',
    'open',
    'reload',
    'new tab',
    'list',
    'delete',
    'delete',
  ),
  tab: fc.nat(2),
  project: anyProject,
  place: fc.nat(5),
  storageIsFull: fc.constantFrom(false, false, false, true),
});

/** What must not be lost, told from the project itself and not by the rules under test. */
const identity = ({ seed, long, setSize }) => `${seed} ${long} ${setSize}`;

/** A browser's storage and three tabs, which use the rules as project.ts does. */
function simulate(steps, check) {
  const first = { seed: 1, long: [], setSize: 12, tab: 'experiment' };
  const tabs = [0, 1, 2].map((line) => ({ project: first, line }));
  const entries = new Map();
  const stored = new Set();
  /** The last edit of each line of project, which runs from one opening to the next. */
  const promised = new Map();
  let counter = 3;
  const isWhole = (project) => project.long.every((place) => stored.has(LONG[place].id));
  const store = (project) => project.long.forEach((place) => stored.add(LONG[place].id));
  const save = (tab, edited) => {
    const wanted = { key: `${counter++}`, link: linkOf(tab.project), edited };
    const plan = planSave([...entries.values()], tab.owned, wanted, (id) => stored.has(id));
    entries.set(plan.write.key, { ...plan.write, project: tab.project });
    for (const key of plan.remove) entries.delete(key);
    tab.owned = plan.owned;
  };
  const show = (tab, project) => {
    if (identity(project) !== identity(tab.project)) tab.line = counter++;
    tab.project = project;
    tab.owned = ownedAfterOpening(tab.owned, linkOf(project));
  };
  for (const { action, project, place, storageIsFull, ...step } of steps) {
    const tab = tabs[step.tab];
    if (action === 'edit') {
      tab.project = project;
      if (!storageIsFull) store(project);
      save(tab, true);
      if (isWhole(project)) promised.set(tab.line, project);
    } else if (action === 'follow link') show(tab, project);
    else if (action === 'open') {
      show(tab, [...entries.values()][place]?.project ?? project);
      save(tab, false);
    } else if (action === 'reload') show(tab, tab.project);
    else if (action === 'new tab')
      tabs[step.tab] = { project: [...entries.values()].at(-1)?.project ?? first, line: counter++ };
    else if (action === 'list') tab.list = [...entries.values()];
    else if (tab.list?.length) {
      const shown = tab.list[place % tab.list.length];
      const plan = planDelete([...entries.values()], shown, linkOf(tab.project));
      if (!plan) continue;
      entries.delete(shown.key);
      for (const id of plan.importIds) stored.delete(id);
      // The user gave up what the list showed, and nothing else.
      for (const [line, kept] of promised)
        if (identity(kept) === identity(shown.project)) promised.delete(line);
    }
    check({ entries: [...entries.values()], promised, isWhole });
  }
  return [...entries.values()];
}

const anySteps = fc.array(anyStep, { maxLength: 60, size: 'max' });

test('through any edits, deletions, reloads and tabs, the last edit of each line of project opens whole', () =>
  fc.assert(
    fc.property(anySteps, (steps) => {
      simulate(steps, ({ entries, promised, isWhole }) => {
        const kept = entries
          .filter(({ edited, project }) => edited && isWhole(project))
          .map(({ project }) => identity(project));
        for (const project of promised.values()) expect(kept).toContain(identity(project));
      });
    }),
  ));

test('one tab’s edits and reloads leave one entry', () =>
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.constantFrom('edit', 'reload'), anyProject)), (rest) => {
      const steps = [['edit', { long: [] }], ...rest].map(([action, project]) => ({
        action,
        project,
        tab: 0,
      }));
      expect(simulate(steps, () => undefined)).toHaveLength(1);
    }),
  ));

test('of project that was only opened, the latest is kept', () => {
  const steps = [1, 2, 3].map((seed) => ({ action: 'open', tab: 0, place: 9, project: { seed, long: [] } }));
  expect(simulate(steps, () => undefined).map(({ project }) => project.seed)).toEqual([3]);
});

test('a deletion frees the imports that nothing else names', () => {
  const [both, one] = [[0, 1], [1]].map((long) => ({ key: `${long}`, link: linkOf({ long }), edited: true }));
  expect(planDelete([both, one], both, linkOf({}))).toEqual({ importIds: [LONG[0].id] });
  expect(planDelete([both, one], both, linkOf({ long: [0] }))).toEqual({ importIds: [] });
});
