// One flat count of 64 numbers on all cores, held against a second route.
import assert from 'node:assert/strict';
import { baseline, figure, flatOdd, report, secondsOf, solveAlone } from './tools.js';

const [numbers] = flatOdd(64, 1);
let run;
const seconds = secondsOf(() => (run = solveAlone([{ numbers }], ['--reach', '64'])));
const [{ recursions }] = run.answers;
report('Peak memory of a process counting n = 64', run.megabytes, ' MB', { most: 256 }, 'flat, odd total');

const second = baseline('c++', 'histogram.cpp')([numbers]);
assert.equal(BigInt(recursions), second.totals[0]);
report(
  'That count on all cores, against a C++ histogram on one',
  second.seconds / seconds,
  '×',
  undefined,
  `${figure(seconds)} s against ${figure(second.seconds)} s; both give ${BigInt(recursions).toLocaleString('en')}`,
);
