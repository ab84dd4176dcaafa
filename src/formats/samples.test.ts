// What users stored with a release must open in every later one. The files in samples/ are never edited.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { cohortSolver } from '../core/experiments/cohortSolver.ts';
import { cohortsOf, instanceAt, packInstance, sizeOf } from '../core/experiments/experiment.ts';
import { readLink } from './project/link.ts';
import { openInputs } from './openInput.ts';

const sample = (name) => readFileSync(new URL(`samples/${name}`, import.meta.url), 'utf8');
const open = (name) => openInputs([{ name, content: () => ({ text: sample(name) }) }]);

function marks(cohorts, method) {
  return cohorts.flatMap((cohort) =>
    Array.from(
      { length: sizeOf(cohort) },
      (_, index) =>
        `${cohort.name}: ${packInstance(instanceAt(cohort, index))} costs ${cohortSolver(cohort, method)(index).work}`,
    ),
  );
}

const MARKS = sample('marks-v1.txt').trimEnd().split('\n');

test.each([
  ['link', () => readLink(sample('link-v1.txt').trim())],
  ['experiment file', () => open('experiment-v1.json').project],
  ['SVG', () => open('figure-v1.svg').project],
  ['saved page', () => open('page-v1.html').project],
])('a version 1 %s gives the instances, counts and view it always gave', (_, read) => {
  const { experiment, view } = read();
  expect(marks(cohortsOf(experiment), experiment.method)).toEqual(MARKS);
  expect(view).toMatchObject({
    tab: 'search',
    cohort: 'wide',
    instance: 2,
    visit: '5',
    scale: 'log',
    colour: 'outcome',
    layout: 'tree',
  });
});

test.each([
  ['link', () => readLink(sample('link-v2.txt').trim())],
  ['experiment file', () => open('experiment-v2.json').project],
  ['SVG', () => open('figure-v2.svg').project],
])('a version 2 %s gives the instances, counts and view it always gave', (_, read) => {
  const { experiment, view } = read();
  expect(marks(cohortsOf(experiment), experiment.method)).toEqual(MARKS);
  expect(view).toMatchObject({
    tab: 'learn',
    step: 'flip',
    zoom: '150.5000',
    versus: 'instance',
    otherCohort: 'ST-3',
    otherInstance: 2,
    sums: '40.20',
    claimSeed: 7,
    set: 'numbers',
    numbers: '7 6 4',
  });
});

test.each(['results-v1.csv', 'results-v1.json'])(
  '%s gives the instances and counts it always gave',
  (name) => {
    const { cohorts, method } = open(name);
    expect(marks(cohorts, method)).toEqual(MARKS);
  },
);

test('a version 2 link gives the sweep it always gave', () => {
  expect(readLink(sample('sweep-link-v2.txt').trim()).view).toMatchObject({
    tab: 'scaling',
    vary: 'bits=8:30:1',
    by: '',
    of: 'classical',
    compare: 'n=16,20,24',
    show: 'perfect',
    split: 'outcome',
    band: 'quartiles',
    sample: 300,
    alsoMap: '',
  });
});
