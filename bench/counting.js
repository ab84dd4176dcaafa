import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import {
  baseline,
  buildEarlier,
  CLI,
  figure,
  flatOdd,
  median,
  milliseconds,
  product,
  quantile,
  random,
  report,
  secondsOf,
  solveAlone,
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
      count > 1 ? { least: 20_000 } : undefined,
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

function growth() {
  const sizes = [40, 42, 44, 46, 48, 50, 52, 54, 56];
  const times = sizes.map((n) => {
    const [numbers] = flatOdd(n, 1);
    return median(n > 52 ? 1 : 3, () =>
      secondsOf(() => solve({ numbers }, product.DEFAULT_RULES, { reach: 56 })),
    );
  });
  const steps = times.slice(1).map((time, at) => time / times[at]);
  report(
    'Growth in time for two more numbers, n = 40 to 56, the steepest step',
    Math.max(...steps),
    '×',
    { most: 2.3 },
    times.map(milliseconds).join(', '),
  );
}

function memory() {
  // Wide numbers leave no shortcut, and a planted subset makes the search halt as well.
  const [wide] = random(48, 46, 1);
  const { answers, megabytes } = solveAlone([
    { numbers: flatOdd(48, 1)[0] },
    { numbers: wide },
    { numbers: wide, target: total(wide.filter((_, place) => place % 2)) },
  ]);
  assert.ok(answers.every(({ recursions }) => recursions));
  report(
    'Peak memory of a process counting n = 48',
    megabytes,
    ' MB',
    { most: 128 },
    'flat, 46-bit, and 46-bit with a halt',
  );
}

/** Times both in turn, so that neither has the quieter machine. */
function againstEarlier({ commit, library }) {
  const rows = [
    ...[32, 40, 48].map((n) => [`Flat, odd total, n = ${n}`, flatOdd(n, n < 48 ? 10 : 2), 1]),
    ...[40, 48].map((n) => [
      `46-bit numbers, n = ${n}, count and optimum`,
      random(n, 46, n < 48 ? 20 : 6),
      1.5,
    ]),
  ];
  for (const [work, instances, least] of rows) {
    const solveAll = (by) => instances.map((numbers) => by.solve({ numbers }));
    assert.deepEqual(solveAll(product), solveAll(library));
    const runs = Array.from({ length: 5 }, () =>
      [product, library].map((by) => secondsOf(() => solveAll(by)) / instances.length),
    );
    const [ours, theirs] = [0, 1].map((side) =>
      quantile(
        runs.map((run) => run[side]),
        0.5,
      ),
    );
    report(
      `${work}, against ${commit}`,
      theirs / ours,
      '×',
      { least },
      `${milliseconds(ours)} against ${milliseconds(theirs)}`,
    );
  }
}

function seeking() {
  const [numbers] = flatOdd(48, 1);
  const tree = new product.CountedTree(
    product.toProblem({ numbers }, product.DEFAULT_RULES),
    new product.Workspace(true),
  );
  const counting = median(3, () => secondsOf(() => solve({ numbers })));
  const seeks = Array.from({ length: 40 }, (_, at) =>
    secondsOf(() => tree.pathTo((tree.root.size * BigInt(1 + ((at * 618) % 1000))) / 1001n)),
  );
  report(
    'A seek in a 48-number tree, median, as a share of its count',
    quantile(seeks, 0.5) / counting,
    '',
    undefined,
    milliseconds(quantile(seeks, 0.5)),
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
growth();
memory();
seeking();
const earlier = await buildEarlier();
if (earlier) againstEarlier(earlier);
manySmall();
