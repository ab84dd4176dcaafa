import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import {
  baseline,
  CLI,
  figure,
  flatOdd,
  median,
  milliseconds,
  product,
  random,
  report,
  secondsOf,
  total,
} from './tools.js';

const { solve } = product;
const walk = baseline('cc', 'walk.c');

// Where this is set, Node parses a bundle of certificates before it runs any script.
delete process.env.NODE_EXTRA_CA_CERTS;

const solveJson = (instances) =>
  execFileSync(process.execPath, [CLI, 'solve', '-', '--json'], {
    input: instances.map((numbers) => `[${numbers}]\n`).join(''),
    encoding: 'utf8',
  });

function againstTheWalk() {
  const [small] = flatOdd(32, 1);
  const walked = walk([small]);
  assert.equal(solve({ numbers: small }).recursions, walked.totals[0]);
  const counted = median(15, () => secondsOf(() => solve({ numbers: small })));
  report(
    'Flat, odd total, n = 32, against the C walk',
    walked.seconds / counted,
    '×',
    { least: 300 },
    `${milliseconds(counted)} against ${milliseconds(walked.seconds)}`,
  );

  const rate = Number(walked.totals[0]) / walked.seconds;
  const startUp = median(9, () => secondsOf(() => execFileSync(process.execPath, ['-e', '0'])));
  for (const count of [1, 20]) {
    const instances = flatOdd(40, count);
    const recursions = total(
      solveJson(instances)
        .trim()
        .split('\n')
        .map((line) => BigInt(JSON.parse(line).recursions)),
    );
    const seconds = median(9, () => secondsOf(() => solveJson(instances)));
    const detail = `${milliseconds(seconds)}, of which ${milliseconds(startUp)} starts Node; C walks ${figure(rate / 1e6)} million visits a second`;
    report(
      `Flat, odd total, n = 40, whole \`solve --json\` process, ${count} in the input`,
      Number(recursions) / rate / seconds,
      '×',
      { least: 20_000 },
      detail,
    );
  }
}

function againstHorowitzSahni() {
  const textbook = baseline('c++', 'horowitzSahni.cpp');
  const instances = random(40, 48, 10);
  const differences = instances
    .map((numbers) => total(numbers) - 2n * solve({ numbers }).best)
    .map((gap) => (gap < 0n ? -gap : gap));
  assert.equal(total(differences), textbook(instances).totals[0]);
  const theirs = median(3, () => textbook(instances).seconds) / instances.length;
  const ours =
    median(3, () => secondsOf(() => instances.forEach((numbers) => solve({ numbers })))) / instances.length;
  report(
    '48-bit numbers, n = 40, count and optimum, against C++ Horowitz–Sahni',
    theirs / ours,
    '×',
    { least: 2 },
    `${milliseconds(ours)} against ${milliseconds(theirs)}`,
  );
}

function atFortyEight() {
  const sizes = [40, 42, 44, 46, 48];
  const times = sizes.map((n) => median(3, () => secondsOf(() => solve({ numbers: flatOdd(n, 1)[0] }))));
  report(
    'Growth in time for two more numbers, n = 40 to 48',
    (times[4] / times[0]) ** (1 / 4),
    '×',
    { most: 2.3 },
    times.map(milliseconds).join(', '),
  );

  // Wide, even numbers leave no shortcut, and a planted subset makes the search halt as well.
  const [wide] = random(48, 47, 1);
  const lines = [
    { numbers: flatOdd(48, 1)[0] },
    { numbers: wide },
    { numbers: wide, target: total(wide.filter((_, place) => place % 2)) },
  ];
  const input = lines
    .map((line) => JSON.stringify(line, (_, value) => (typeof value === 'bigint' ? `${value}` : value)))
    .join('\n');
  const peak = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
  const { stderr, stdout } = spawnSync(process.execPath, ['--import', peak, CLI, 'solve', '-', '--json'], {
    input,
    encoding: 'utf8',
  });
  assert.ok(!stdout.includes('null'));
  report(
    'Peak memory of a process counting n = 48',
    Number(stderr) / 1000,
    ' MB',
    { most: 512 },
    'flat, 47-bit, and 47-bit with a halt',
  );
}

function manySmall() {
  const size = 100_000;
  const { PAPER_TEMPLATES, DEFAULT_METHOD, cohortSolver, drawInstance, solveBatch } = product;
  const walked = PAPER_TEMPLATES.map((template) =>
    walk(Array.from({ length: size }, (_, index) => drawInstance(template, 1, index))),
  );
  let batches;
  const ours = median(3, () =>
    secondsOf(
      () =>
        (batches = PAPER_TEMPLATES.map((template) =>
          solveBatch(cohortSolver({ ...template, seed: 1, size }, DEFAULT_METHOD), 0, size),
        )),
    ),
  );
  batches.forEach(({ work }, place) =>
    assert.equal(BigInt(work.reduce((a, b) => a + b)), walked[place].totals[0]),
  );
  const theirs = walked.reduce((sum, { seconds }) => sum + seconds, 0);
  report(
    '700,000 instances drawn and solved on one thread, against C walking them',
    theirs / ours,
    '×',
    { least: 1 },
    `${milliseconds(ours)} against ${milliseconds(theirs)}`,
  );
}

againstTheWalk();
againstHorowitzSahni();
atFortyEight();
manySmall();
