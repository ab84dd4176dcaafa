import {
  button,
  downloaded,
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

test.beforeEach(({ page }) => open(page));

const csvOf = async (page, name) =>
  String(await downloaded(page, button(page, `CSV of ${name}`)))
    .trim()
    .split('\n')
    .map((row) => row.split(','));

test('Scaling streams up to n = 48, and at n = 12 is the paper’s experiment', async ({ page }) => {
  await goTo(page, 'Scaling');
  await type(page, 'Instances each', 2);
  await page.getByLabel('Split by outcome').uncheck();
  await solved(page);
  const rows = await csvOf(page, 'scaling');
  const counts = marksOfRun(['--instances', '2'])
    .slice(-2)
    .map((mark) => Number(mark.split(' ')[1]));
  expect(rows).toContainEqual(
    ['ST-3', 12, 'all', 2, Math.min(...counts), (counts[0] + counts[1]) / 2, Math.max(...counts)].map(String),
  );
  expect(rows).toContainEqual(['ST3', 48, 'all', 2, 2 ** 47, 2 ** 47, 2 ** 47].map(String));
});

test('a cell of the map opens as an experiment, by mouse or keyboard, and Back returns', async ({ page }) => {
  await goTo(page, 'Scaling');
  await type(page, 'Up to n', 16);
  await solved(page);
  const [, , , , least, , most] = (await csvOf(page, 'hardness map')).find(
    ([eccentricity, n]) => eccentricity === '0' && n === '12',
  );
  await page.locator('[data-cell="0 12"]').click({ force: true });
  expect(await widths(page)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]);
  await solved(page);
  const counts = (await marks(page)).map((mark) => Number(mark.split(' ').at(-1)));
  expect([Math.min(...counts), Math.max(...counts)]).toEqual([least, most].map(Number));

  await page.goBack();
  await page.getByRole('radio', { name: 'Over bits, m' }).check();
  for (const key of ['ArrowUp', 'ArrowUp', 'Enter'])
    await page.getByRole('group', { name: /Map cells/ }).press(key);
  await expect(page.getByText('n = 16 numbers, m = 64 bits')).toBeVisible();
});

test('a clicked bit changes the set, its holes and its targets', async ({ page }) => {
  await goTo(page, 'Theory');
  await expect(page.locator('[data-chart=peak-information]')).toContainText('0.821 at n = 12');
  const holes = async () =>
    (await csvOf(page, 'shares by scale')).slice(1).reduce((sum, row) => sum + Number(row[2]), 0);
  await button(page, 'The powers of two').click();
  await expect.poll(holes).toBe(0);
  await page.getByRole('button', { name: 'bit 1 of piece 1', exact: false }).first().click();
  await expect.poll(holes).toBe(511);

  for (let zoom = 0; zoom < 3; zoom++) await button(page, 'Zoom in').click();
  await expect(page.getByText('Each bar is one sum')).toBeVisible();
  const targets = page.locator('[data-chart=targets]');
  await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
  await targets.scrollIntoViewIfNeeded();
  const { width } = await targets.boundingBox();
  for (let y = 40; y < 280 && !(await page.getByRole('tooltip').isVisible()); y += 20)
    await targets.hover({ position: { x: width / 2, y } });
  const [, target, count] = /t = (\d+): \w+, in (\d+)/.exec(await page.getByRole('tooltip').textContent());
  await page.mouse.down();
  await page.mouse.up();
  await expect(page.locator('svg[data-chart=tree]')).toContainText(`t = ${target}, ${count} recursions`);
});

test('verdicts change with the rules, and a claim opens its experiment', async ({ page }) => {
  await goTo(page, 'Theory');
  const claim = page.locator('.claims li', { hasText: 'likely the easiest' });
  await expect(claim.locator('.verdict')).toHaveAttribute('data-verdict', 'does not hold');
  await page.getByRole('radio', { name: 'Sazhinov 2023' }).check();
  await expect(claim.locator('.verdict')).toHaveAttribute('data-verdict', 'holds');
  await claim.getByRole('button').click();
  await expectMarks(page, ['1, 2, 4 … 2048 1'], '1, 2, 4 … 2048');
});
