// The best split where the count is out of reach, timed as `solve` does it: the attempt to count included.
import assert from 'node:assert/strict';
import {
  baseline,
  figure,
  flatOdd,
  milliseconds,
  product,
  random,
  report,
  secondsOf,
  solveAlone,
  total,
} from './tools.js';

const HEURISTIC = 32;

/** The seconds an instance takes on average, and the sum of the differences. */
function prove(instances, targetOf = () => undefined) {
  let differences = 0n;
  const seconds = secondsOf(() => {
    for (const numbers of instances) {
      const { status, chosen } = product.measure(
        { numbers, target: targetOf(numbers) },
        product.DEFAULT_METHOD,
      );
      assert.equal(status & HEURISTIC, 0);
      const gap =
        2n *
          total(
            numbers.toSorted((a, b) => Number(b - a)).filter((_, place) => (chosen >> BigInt(place)) & 1n),
          ) -
        total(numbers);
      differences += gap < 0n ? -gap : gap;
    }
  });
  return { seconds: seconds / instances.length, differences };
}

const walked = baseline('cc', 'walk.c')(flatOdd(30, 1));
const rate = Number(walked.totals[0]) / walked.seconds;
for (const [what, targetOf] of [
  ['half the total', undefined],
  ['49% of the total', (numbers) => (49n * total(numbers)) / 100n],
]) {
  const sizes = [49, 50, 51, 52, 53, 54, 55, 56, 57, 58, 60, 62, 63, 64, 70, 80, 90, 100];
  const times = sizes.map((n) => prove(random(n, 48, 6), targetOf).seconds);
  const worst = Math.max(...times);
  report(
    `Proving the optimum of 48-bit numbers, t = ${what}, the worst n from 49 to 100, in visits of the C walk`,
    (worst * rate) / 1e9,
    ' billion',
    { most: 1.5 },
    `${milliseconds(worst)} at n = ${sizes[times.indexOf(worst)]}; ${milliseconds(times.at(-1))} at n = 100`,
  );
}

const halfOf = (numbers) => total(numbers.filter((_, place) => place % 2 === 0));
const wide = [
  prove(random(54, 200, 1)),
  prove(random(54, 4096, 1), (numbers) => (49n * total(numbers)) / 100n),
];
const slowestWide = Math.max(...wide.map(({ seconds }) => seconds));
report(
  'Proving the optimum of 54 numbers of 200 or 4,096 bits, in visits of the C walk',
  (slowestWide * rate) / 1e9,
  ' billion',
  { most: 5 },
  `${milliseconds(slowestWide)}; ${milliseconds(prove(random(50, 56, 3), halfOf).seconds)} for a subset planted in 50 of 56 bits`,
);

const shaped = (n, bits, shape) => random(n, bits, 1)[0].map(shape);
/** Each makes some method spend all that it may, or would without a shortcut. */
const AWKWARD = {
  '100 multiples of 1,000 and a 7': [...shaped(100, 30, (x) => 1000n * x), 7n],
  '101 numbers just above multiples of 10^6': shaped(101, 30, (x, at) => 10n ** 6n * x + BigInt(at % 7)),
  '200 numbers for the longest bitset': shaped(200, 6, (x, at) => 15_000n * (x + 1n) + BigInt(at % 8)),
  '48 numbers in three clusters': shaped(48, 12, (x, at) => x + 2n ** 40n * BigInt(5 + (at % 3))),
  '64 numbers in three clusters': shaped(64, 12, (x, at) => x + 2n ** 40n * BigInt(5 + (at % 3))),
  '56 numbers of 200 bits': random(56, 200, 1)[0],
  '1,001 numbers of seven values': shaped(1001, 44, (_, at, all) => all[at % 7]),
  '10,000 numbers of 4,096 bits': random(10_000, 4096, 1)[0],
};
const [slowest] = Object.entries(AWKWARD)
  .flatMap(([name, numbers]) =>
    [undefined, (37n * total(numbers)) / 100n].map((target) => ({
      name,
      seconds: secondsOf(() => product.measure({ numbers, target }, product.DEFAULT_METHOD)),
    })),
  )
  .sort((a, b) => b.seconds - a.seconds);
report(
  'The slowest of 16 awkward instances at the default reach, in visits of the C walk',
  (slowest.seconds * rate) / 1e9,
  ' billion',
  { most: 5 },
  `${milliseconds(slowest.seconds)} for ${slowest.name}`,
);

const textbook = baseline('c++', 'schroeppelShamir.cpp');
const rows = [50, 52, 54, 56, 58, 60, 62, 64].map((n) => {
  const instances = random(n, 48, 2);
  const [ours, theirs] = [prove(instances), textbook(instances)];
  assert.equal(ours.differences, theirs.totals[0]);
  return [ours.seconds, theirs.seconds / instances.length];
});
const ratios = rows.map(([ours, theirs]) => theirs / ours);
const [ours, theirs] = [0, 1].map((side) => rows.reduce((sum, row) => sum + row[side], 0) / rows.length);
report(
  'Proving the optimum of 48-bit numbers at n = 50, 52 … 64, against C++ Schroeppel–Shamir, the least ratio',
  Math.min(...ratios),
  '×',
  { least: 3 },
  `${milliseconds(ours)} against ${milliseconds(theirs)} on average; at most ${figure(Math.max(...ratios))}×`,
);

let hopeless;
const seconds = secondsOf(
  () => (hopeless = solveAlone(random(10_000, 4096, 1).map((numbers) => ({ numbers })))),
);
assert.equal(hopeless.answers[0].heuristic, true);
report(
  '10,000 numbers of 4,096 bits get a labelled answer: peak memory',
  hopeless.megabytes,
  ' MB',
  { most: 512 },
  milliseconds(seconds),
);
