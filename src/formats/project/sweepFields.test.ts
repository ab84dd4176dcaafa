import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PAPER_EXPERIMENT } from '../../core/experiments/experiment.ts';
import { methodsOf } from '../../core/sweeps/plan.ts';
import { readExperimentFile } from './experimentFile.ts';
import { readLink } from './link.ts';
import { sweepOf } from './sweepFields.ts';
import { DEFAULT_VIEW } from './view.ts';

const sweepWith = (fields) => sweepOf({ ...DEFAULT_VIEW, ...fields });
const shapeOf = (fields) => {
  const { ranges, held, compare } = sweepWith(fields);
  return [ranges.map(({ variable }) => variable).join(), held, compare.values ?? compare];
};

test('each variable is either varied, compared or held', () => {
  expect(shapeOf({ vary: 'n=8,9', by: 'bits=20' })).toEqual(['n', { bits: 20 }, 'nothing']);
  expect(shapeOf({ vary: 'bits=20', by: 'n=8,9' })).toEqual(['n', { bits: 20 }, 'nothing']);
  expect(shapeOf({ vary: 'bits=4,5', compare: 'n=9' })).toEqual(['bits', { n: 9 }, 'nothing']);
  expect(shapeOf({ vary: 'bits=4', compare: 'n=8,9' })).toEqual(['n', { bits: 4 }, 'nothing']);
  expect(shapeOf({ vary: 'bits=4,5', compare: 'n=8,9', hold: 'n=7 bits=3' })).toEqual(['bits', {}, [8, 9]]);
});

test('comparing rules keeps its three sets, whatever the experiment’s rules are', () => {
  const method = { ...PAPER_EXPERIMENT.method, cut: ['short'], goal: 'first' };
  const methods = methodsOf(sweepWith({ compare: 'rules' }), { ...PAPER_EXPERIMENT, method });
  expect(methods.map(({ order, half, cut, goal }) => `${order} ${half} ${cut} ${goal}`)).toEqual([
    'exclude fraction over nearest',
    'include fraction over nearest',
    'exclude even over nearest',
  ]);
});

test('version 1 keeps the paper’s search in Scaling, and version 2 runs the chosen algorithm', () => {
  const algorithmIn = (version) => {
    const view = { tab: 'scaling', of: 'paper' };
    const file = {
      format: 'subset-sum-experiment',
      version,
      method: { algorithm: 'kk' },
      templates: [],
      view,
    };
    const project = readExperimentFile(JSON.stringify(file));
    return methodsOf(sweepOf(project.view), project.experiment)[0].algorithm;
  };
  expect([1, 2].map(algorithmIn)).toEqual(['paper', 'kk']);
});

test('a version 3 link gives the sweep it always gave', () => {
  const link = readFileSync(new URL('../samples/sweep-link-v3.txt', import.meta.url), 'utf8').trim();
  expect(link).toMatch(/^v=3&/);
  expect(sweepOf(readLink(link).view)).toMatchObject({
    held: { bits: 20, target: 0.4 },
    algorithm: 'queue',
    compare: 'short',
    split: 'pooled',
  });
});
