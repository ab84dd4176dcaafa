// The searches that are walked and not counted, against the same in C. Both sides report processor time.
import assert from 'node:assert/strict';
import { baseline, figure, milliseconds, product, random, report, solveAlone } from './tools.js';

const BUDGET = 10 ** 12;
const instances = random(27, 44, 5);

function processorSecondsOf(work) {
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1e6;
}

for (const [name, walk, settings] of [
  ['Complete greedy', 'greedy', { algorithm: 'complete-greedy' }],
  ['Complete Karmarkar–Karp', 'differencing', { algorithm: 'complete-kk' }],
  ['The paper’s search with `short`', 'with_short', { cut: ['over', 'short'] }],
]) {
  const inC = baseline('cc', 'walks.c', [`-DWALK=${walk}`]);
  const method = { ...product.DEFAULT_METHOD, ...settings, budget: BUDGET };
  const nodes = () => instances.reduce((sum, numbers) => sum + product.measure({ numbers }, method).work, 0);
  const [count] = inC(instances).totals;
  assert.equal(BigInt(nodes()), count);
  // A shared processor changes speed from second to second, so the two take many turns and their means are compared.
  const runs = Array.from({ length: 15 }, () => [processorSecondsOf(nodes), inC(instances).seconds]);
  const [ours, theirs] = [0, 1].map((side) => runs.reduce((sum, run) => sum + run[side], 0) / runs.length);
  report(
    `${name}, 27 numbers of 44 bits, time against C`,
    ours / theirs,
    '×',
    { most: 4 },
    `${milliseconds(ours)} against ${milliseconds(theirs)}, for ${figure(Number(count) / 1e6)} million nodes`,
  );
}

for (const [name, flags] of [
  ['the queue', ['--algorithm', 'queue', '--cut', 'none', '--goal', 'all']],
  ['`repeat`', ['--cut', 'over,repeat']],
]) {
  const { answers, megabytes } = solveAlone(
    [{ numbers: random(36, 44, 1)[0] }],
    [...flags, '--budget', `${BUDGET}`],
  );
  report(
    `Peak memory of a process that walks with ${name} until it must stop`,
    megabytes,
    ' MB',
    { most: 512 },
    `${answers[0].recursions} nodes`,
  );
}
