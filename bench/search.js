import { withBrowser } from './browser.js';
import { playing, showTheEnd, zooming } from './motions.js';
import { figure, flatOdd, quantile, report } from './tools.js';

/** Runs in the page. */
async function seeking() {
  const slider = document.querySelector('[aria-label=Recursion]');
  const shown = () => document.querySelector('[data-visit]')?.dataset.visit;
  const idle = await window.frameRate(1);

  const seeks = [];
  for (let seek = 1; seek <= 60; seek++) {
    const visit = `${1 + Math.floor(((seek * 0.618034) % 1) * slider.max)}`;
    seeks.push(
      await window.framesUntil(
        () => window.enter(slider, visit),
        () => shown() === visit,
        idle,
      ),
    );
  }
  return { idle, seeks };
}

await withBrowser(async (open) => {
  for (const n of [12, 20]) {
    const page = await open({ tab: 'search', numbers: flatOdd(n, 1)[0].join(' ') });
    const { idle, seeks } = await page.evaluate(seeking);
    const played = await page.evaluate(playing);
    await showTheEnd(page);
    const zoomed = await page.evaluate(zooming);
    const detail = (rate) => `${figure(rate)} of ${figure(idle)} frames a second`;
    report(
      `n = ${n}: playing at top speed, share of the idle frame rate`,
      played / idle,
      '',
      { least: 0.9 },
      detail(played),
    );
    report(
      `n = ${n}: zooming the finished tree, share of the idle frame rate`,
      zoomed / idle,
      '',
      { least: 0.9 },
      detail(zoomed),
    );
    report(
      `n = ${n}: the slowest of 60 seeks is drawn`,
      Math.max(...seeks),
      ' frames',
      { most: 6 },
      `median ${figure(quantile(seeks, 0.5))}`,
    );
  }
});
