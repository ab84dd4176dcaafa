// The three things that must stay smooth. Each runs in the page, and gives the frames that showed something new a second.

/** A stack moves in every frame, which is quicker than any hand. */
export async function dragging() {
  const move = window.stackMover();
  let [plots, last] = [0, ''];
  const marks = document.querySelector('[data-template="ST-3"]').parentElement.children;
  await window.frameRate(3, () => {
    const counts = [...marks].map((mark) => mark.dataset.recursions).join();
    if (marks[0].dataset.recursions && counts !== last) [plots, last] = [plots + 1, counts];
    move();
  });
  return plots / 3;
}

export async function playing() {
  window.enter(document.querySelector('[aria-label=Recursion]'), 1);
  await window.nextFrame();
  for (let press = 0; press < 12; press++) {
    document.body.dispatchEvent(new KeyboardEvent('keydown', { key: '+', bubbles: true }));
    await window.nextFrame();
  }
  document.querySelector('.play').click();
  const visits = new Set();
  await window.frameRate(2.8, () => visits.add(document.querySelector('[data-visit]')?.dataset.visit));
  return visits.size / 2.8;
}

/** Where a canvas shows the tree, a frame counts once the worker has painted it. */
export async function zooming() {
  const tree = document.querySelector('.tree-picture > .chart');
  const { left, top, width } = tree.getBoundingClientRect();
  const at = { clientX: left + 0.4 * width, clientY: top + 200, bubbles: true, cancelable: true };
  let painted = 0;
  const observer = new MutationObserver(() => painted++);
  observer.observe(tree, { subtree: true, attributes: true });
  const rate = await window.frameRate(4, (frame) =>
    tree.dispatchEvent(new WheelEvent('wheel', { ...at, deltaY: frame % 120 < 60 ? -20 : 20 })),
  );
  observer.disconnect();
  return tree.querySelector('canvas') ? Math.min(rate, painted / 4) : rate;
}

export async function showTheEnd(page) {
  await page.keyboard.press('End');
  await page.waitForTimeout(2000);
}
