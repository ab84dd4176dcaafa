import { chromium } from 'playwright-core';
import { chromiumOptions } from '../e2e/browser.js';
import { serve } from '../e2e/serveBuild.js';
import { product } from './tools.js';

/** For the rows that stand for a modest laptop. */
export const SLOWDOWN = 4;

/** Serves the build, and hands `use` a way to open it in a fresh profile. `prepare` sees the page before it loads. */
export async function withBrowser(use, cli) {
  const { address, stop } = await serve(cli);
  const browser = await chromium.launch(await chromiumOptions());
  try {
    return await use(async (view = {}, prepare = () => undefined) => {
      for (const context of browser.contexts()) await context.close();
      const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
      // An idle page stores the release for offline use, which is no part of what is measured.
      await page.addInitScript(() => (window.requestIdleCallback = () => 0));
      await prepare(page);
      await page.goto(
        `${address}#${product.writeLink({ experiment: product.PAPER_EXPERIMENT, view: { ...product.DEFAULT_VIEW, ...view } })}`,
      );
      await page.waitForSelector(view.tab === 'search' ? '[data-part]' : '[data-state=done]', {
        state: 'attached',
      });
      await page.evaluate(installHelpers);
      await page.waitForTimeout(1000);
      return page;
    });
  } finally {
    await browser.close();
    stop();
  }
}

/** Runs in the page. */
function installHelpers() {
  window.framesSeen = 0;
  window.nextFrame = () => (window.framesSeen++, new Promise(requestAnimationFrame));
  // React watches the value property, so it is set through the prototype as a user's input would be.
  window.enter = (input, value) => {
    Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(input, value);
    input.dispatchEvent(new Event('input', { bubbles: true }));
  };
  /** The time from `act` to the frame that paints what `isDrawn` waits for, in frames of the idle page. */
  window.framesUntil = async (act, isDrawn, idleRate) => {
    await window.nextFrame();
    const start = performance.now();
    act();
    do await window.nextFrame();
    while (!isDrawn());
    return ((performance.now() - start) * idleRate) / 1000;
  };
  /** Each call raises a low stack at random, so that the cache is no help, and keeps the template too flat for a dominant number, so that the counts change. */
  window.stackMover = () => {
    const sliders = [...document.querySelectorAll('.stack input')];
    let seed = 1;
    const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
    return () => {
      const low = sliders.filter((each) => each.valueAsNumber < 8);
      window.enter(low[below(low.length)], 8 + below(2));
    };
  };
  window.frameRate = async (seconds, eachFrame = () => undefined) => {
    const start = await window.nextFrame();
    let frames = 0;
    let now;
    do {
      eachFrame(frames++);
      now = await window.nextFrame();
    } while (now - start < 1000 * seconds);
    return (1000 * frames) / (now - start);
  };
}
