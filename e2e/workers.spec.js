import {
  ADDRESS,
  button,
  expect,
  expectMarks,
  goTo,
  marks,
  marksOfRun,
  open,
  solved,
  test,
  type,
  widths,
} from './page.js';

async function startLongRun(page) {
  await open(page);
  await type(page, 'Numbers, n', 44);
  await type(page, 'Instances per template', 600);
  await expect(button(page, 'Stop')).toBeVisible();
}

test('Stop keeps what was solved, and Resume goes on', async ({ page }) => {
  await startLongRun(page);
  await expect.poll(async () => (await marks(page, 'ST-3')).length).toBeGreaterThan(0);
  await button(page, 'Stop').click();
  const kept = (await marks(page)).length;
  await expect(page.getByText(`Stopped at ${kept} of 4200`)).toBeVisible();
  await button(page, 'Resume').click();
  await expect.poll(async () => (await marks(page)).length).toBeGreaterThan(kept);
});

test('an edit cancels stale work, and none of it ever shows', async ({ page }) => {
  await startLongRun(page);
  await type(page, 'Widths', '5 6 7');
  await solved(page);
  const counts = (await marks(page, 'ST-3')).map((mark) => Number(mark.split(' ')[1]));
  expect([counts.length, Math.max(...counts) <= 7]).toEqual([600, true]);
});

test('a worker that cannot load gives a message and a retry', async ({ page, context }) => {
  await context.route('**/solver.worker*', (route) => route.abort());
  await page.goto(ADDRESS);
  await expect(page.getByRole('alert')).toContainText('worker');
  await context.unroute('**/solver.worker*');
  await button(page, 'Retry').click();
  await expectMarks(page, marksOfRun());
});

test(
  'a worker that dies in silence gives a message and a retry, with the experiment intact',
  { tag: '@slow' },
  async ({ page }) => {
    await startLongRun(page);
    for (const worker of page.workers()) await worker.evaluate(() => self.close()).catch(() => undefined);
    await expect(page.getByRole('alert').first()).toContainText('worker');
    expect(await widths(page)).toHaveLength(44);
    const kept = (await marks(page)).length;
    await button(page, 'Retry').first().click();
    await expect.poll(async () => (await marks(page)).length).toBeGreaterThan(kept);
  },
);

test('the Search view recovers from a worker that cannot load', async ({ page, context }) => {
  await context.route('**/tree.worker*', (route) => route.abort());
  await open(page);
  await goTo(page, 'Search');
  await expect(page.getByRole('alert')).toContainText('worker');
  await context.unroute('**/tree.worker*');
  await button(page, 'Retry').click();
  await expect(page.locator('[data-visit="1"]')).toBeAttached();
});
