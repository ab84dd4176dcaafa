// What a frame costs the main thread, and how the page moves when that thread is slowed.
import { SLOWDOWN, withBrowser } from './browser.js';
import { dragging, playing, showTheEnd, zooming } from './motions.js';
import { buildEarlier, figure, flatOdd, quantile, report } from './tools.js';

const RUNS = 3;

const MOTIONS = [
  { name: 'Dragging a stack', view: {}, motion: dragging },
  ...[12, 20].flatMap((n) => {
    const view = { tab: 'search', numbers: flatOdd(n, 1)[0].join(' ') };
    return [
      { name: `n = ${n}: playing`, view, motion: playing },
      { name: `n = ${n}: zooming`, view, motion: zooming, before: showTheEnd },
    ];
  }),
];

async function measure(open, { view, motion, before }, slowdown) {
  const page = await open(view);
  await before?.(page);
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setCPUThrottlingRate', { rate: slowdown });
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busy = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value;
  const idle = await page.evaluate(() => window.frameRate(0.5));
  const [start, first] = [await busy(), await page.evaluate(() => window.framesSeen)];
  const rate = await page.evaluate(motion);
  const seconds = (await busy()) - start;
  return {
    idle,
    rate,
    milliseconds: (1000 * seconds) / ((await page.evaluate(() => window.framesSeen)) - first),
  };
}

const measureAll = (cli) =>
  withBrowser(async (open) => {
    const rows = [];
    for (const each of MOTIONS) {
      const runs = [];
      for (let run = 0; run < RUNS; run++) runs.push((await measure(open, each, 1)).milliseconds);
      rows.push({ ...(await measure(open, each, SLOWDOWN)), milliseconds: quantile(runs, 0.5) });
    }
    return rows;
  }, cli);

const against = process.env.BENCH_AGAINST;
const earlier = against && (await measureAll((await buildEarlier()).cli));
(await measureAll()).forEach(({ idle, rate, milliseconds }, row) => {
  const { name } = MOTIONS[row];
  report(
    `${name}: share of a frame that the main thread works`,
    (milliseconds * idle) / 1000,
    '',
    undefined,
    `${figure(milliseconds)} ms`,
  );
  report(
    `${name}, slowed ${SLOWDOWN}×: share of the idle frame rate`,
    rate / idle,
    '',
    { least: 0.75 },
    `${figure(rate)} of ${figure(idle)} frames a second${earlier ? `; ${figure(earlier[row].rate)} in ${against}` : ''}`,
  );
  if (earlier)
    report(
      `${name}: main thread’s time a frame, against ${against}`,
      milliseconds / earlier[row].milliseconds,
      '×',
      undefined,
      `${figure(milliseconds)} ms against ${figure(earlier[row].milliseconds)} ms`,
    );
});
