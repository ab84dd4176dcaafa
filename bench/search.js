import { withBrowser } from './browser.js';
import { figure, flatOdd, quantile, report } from './tools.js';

/** Runs in the page. */
async function exercise() {
  const slider = document.querySelector('[aria-label=Recursion]');
  const shown = () => document.querySelector('[data-visit]').dataset.visit;
  const tree = document.querySelector('.canopy');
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

  window.enter(slider, 1);
  await window.nextFrame();
  for (let press = 0; press < 12; press++) {
    document.body.dispatchEvent(new KeyboardEvent('keydown', { key: '+', bubbles: true }));
    await window.nextFrame();
  }
  document.querySelector('.play').click();
  // Only frames that show a new visit count.
  const visits = new Set();
  await window.frameRate(2.8, () => visits.add(shown()));
  const playing = visits.size / 2.8;

  window.enter(slider, slider.max);
  await window.frameRate(0.3);
  const { left, top, width } = tree.getBoundingClientRect();
  const turn = (frame) => ({
    deltaY: frame % 120 < 60 ? -20 : 20,
    clientX: left + 0.4 * width,
    clientY: top + 200,
    bubbles: true,
    cancelable: true,
  });
  const zooming = await window.frameRate(4, (frame) =>
    tree.dispatchEvent(new WheelEvent('wheel', turn(frame))),
  );
  return { idle, playing, zooming, seeks };
}

await withBrowser(async (open) => {
  for (const n of [12, 20]) {
    const page = await open({ tab: 'search', numbers: flatOdd(n, 1)[0].join(' ') });
    const { idle, playing, zooming, seeks } = await page.evaluate(exercise);
    const detail = (rate) => `${figure(rate)} of ${figure(idle)} frames a second`;
    report(
      `n = ${n}: playing at top speed, share of the idle frame rate`,
      playing / idle,
      '',
      { least: 0.9 },
      detail(playing),
    );
    report(
      `n = ${n}: zooming the finished tree, share of the idle frame rate`,
      zooming / idle,
      '',
      { least: 0.9 },
      detail(zooming),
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
