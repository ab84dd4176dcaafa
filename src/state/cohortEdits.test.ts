import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { cohortsOf, PAPER_EXPERIMENT } from '../core/experiments/experiment.ts';
import { toImports } from '../core/experiments/imports.ts';
import {
  addImports,
  addTemplate,
  keepImports,
  moveCohort,
  removeCohort,
  renameCohort,
} from './cohortEdits.ts';
import { currentExperiment, editExperiment, stepHistory, useExperiment } from './experiment.ts';
import { endStroke, reshape } from './reshaping.ts';
import { selectionIn, useView } from './view.ts';

const MINE = toImports([{ name: 'Mine', rows: ['7 6 4'] }]);
const names = () => cohortsOf(currentExperiment()).map(({ name }) => name);
const undoSteps = () => useExperiment.temporal.getState().pastStates.length;

beforeEach(() => {
  vi.useFakeTimers();
  useExperiment.setState({ experiment: PAPER_EXPERIMENT });
  useExperiment.temporal.getState().clear();
});
afterEach(() => void vi.useRealTimers());

test('a drag is one undo step, each key press is another, and an edit that changes nothing is none', () => {
  const drag = {};
  for (const top of [5, 6, 7]) reshape('ST0', [3, top], drag);
  endStroke();
  expect(undoSteps()).toBe(1);
  for (const top of [8, 9, 9]) reshape('ST0', [3, top]);
  expect(undoSteps()).toBe(3);
  for (let step = 0; step < 3; step++) stepHistory('undo');
  expect(currentExperiment()).toBe(PAPER_EXPERIMENT);
});

test('an edit past a limit is refused, and changes nothing', () => {
  expect(() => editExperiment({ instances: 200_000 })).toThrow('at most 1,000,000');
  expect([currentExperiment(), undoSteps()]).toEqual([PAPER_EXPERIMENT, 0]);
});

test('names and ids stay unique', () => {
  for (let copy = 0; copy < 2; copy++) {
    addTemplate({ name: 'New', widths: [3, 3], strict: true });
    addImports(MINE);
  }
  expect(names().slice(7)).toEqual(['New', 'New 2', 'Mine', 'Mine 2']);
  expect(new Set(cohortsOf(currentExperiment()).map(({ id }) => id)).size).toBe(11);
  expect(() => renameCohort('ST0', 'ST−3')).toThrow('already called');
});

test('numbers that are watched twice are added once', () => {
  expect(keepImports(MINE)).toEqual(keepImports(MINE));
  expect(names().slice(7)).toEqual(['Mine']);
});

test('a cohort moves within its list, and its removal selects the one before', () => {
  moveCohort('ST3', -1);
  moveCohort('ST3', 1);
  expect(names().slice(0, 3)).toEqual(['ST2', 'ST3', 'ST1']);
  removeCohort('ST1');
  expect(useView.getState().cohort).toBe('ST3');
});

test('a selection that Undo took away falls back on the last cohort, with no instance', () => {
  expect(selectionIn(PAPER_EXPERIMENT, 'gone', 1)).toMatchObject({
    cohort: { id: 'ST-3' },
    index: undefined,
  });
  expect(selectionIn(PAPER_EXPERIMENT, 'ST0', 11).index).toBeUndefined();
  expect(selectionIn(PAPER_EXPERIMENT, 'ST0', 10).index).toBe(9);
});
