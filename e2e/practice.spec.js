import { mkdtempSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import {
  addressWith,
  button,
  choose,
  cli,
  downloaded,
  expect,
  goTo,
  open,
  SINGLE_FILE,
  test,
  type,
} from './page.js';

const answer = (page, id) => page.locator(`[data-answer="${id}"]`);
const feedback = (page) => page.locator('[data-feedback]');
const question = (page) => page.locator('.question');
const pagesOf = (pdf) => pdf.toString('latin1').match(/\/Type \/Page\b/g).length;

async function startTextbook(page, address) {
  await open(page, address);
  await goTo(page, 'Search');
  await choose(page, 'Watch', 'Examples', '3 4 5 6, target 13');
  await button(page, 'Practise').click();
}

/** Tries the answers in turn, as a learner who only guesses would. */
async function guessToTheEnd(page) {
  for (let guess = 0; (await feedback(page).getAttribute('data-feedback')) !== 'finished';) {
    await page.locator('[data-answer]').nth(guess).dispatchEvent('click');
    guess = (await feedback(page).getAttribute('data-feedback')) === 'wrong' ? guess + 1 : 0;
  }
}

test('a learner runs the search by keyboard, is told why a move is wrong, and goes on after a reload', async ({
  page,
}) => {
  await startTextbook(page);
  await expect(page.locator('[data-sum]')).toHaveCount(1);
  await expect(page.locator('main')).not.toContainText(/7 recursions|\bhit:/);
  await page.locator('[data-answer]').first().press('Enter');
  await expect(question(page)).toBeFocused();
  await answer(page, 'finished').press('Enter');
  await expect(feedback(page)).toContainText('still untried');
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  const verdicts = 'open open ahead open hit end open ahead short open open ahead'.split(' ');
  for (const [turn, verdict] of verdicts.entries()) {
    await answer(page, `box-${turn + 1}`).press('Enter');
    await answer(page, verdict).press('Enter');
  }
  await answer(page, 'box-13').click();
  await answer(page, 'open').click();
  await expect(feedback(page)).toContainText('4 + 6 = 10 cannot reach 13.');
  const link = await addressWith(page, 'mode=practise');
  await page.reload();
  for (const id of ['short', 'box-14', 'short', 'finished']) await answer(page, id).click();
  await expect(feedback(page)).toHaveText(
    /^28 of 30 answers .* when to stop \(1\), the cut “short” \(1\)\.$/,
  );
  await expect(question(page)).toContainText('7 recursions, 15 boxes. 1 hit: 3 + 4 + 6 = 13.');

  const pupil = await page.context().newPage();
  await pupil.setViewportSize({ width: 390, height: 700 });
  await pupil.goto(link.replace('#', '?embed#'));
  await expect(question(pupil)).toContainText('the first box');
  await expect(answer(pupil, 'end')).toBeInViewport({ ratio: 1 });
  await expect(pupil.getByText('smallest first')).toBeVisible();
});

for (const algorithm of ['queue', 'complete-greedy', 'complete-kk'])
  test(
    `a new exercise for ${algorithm} can be finished in the single file`,
    { tag: '@slow' },
    async ({ page }) => {
      await startTextbook(page, SINGLE_FILE);
      await page.getByLabel('Algorithm').selectOption(algorithm);
      await button(page, 'New exercise').click();
      await expect(page.getByRole('heading', { name: /^Numbers/ })).not.toContainText(
        '3, 4, 5, 6. Target: 13',
      );
      await guessToTheEnd(page);
      await expect(question(page)).toContainText(/^Finished: ([7-9]|1\d|20) nodes/);
    },
  );

test('worksheets and keys are PDFs with a page for each exercise', async ({ page }) => {
  await startTextbook(page);
  await button(page, 'Worksheets…').click();
  await type(page, 'Exercises', 5);
  for (const name of ['Save worksheets', 'Save keys'])
    expect(pagesOf(await downloaded(page, button(page, name)))).toBe(5);
});

test('the command tree draws a key, a worksheet that gives nothing away, and a page for each instance', () => {
  const draw = (flags, input = '5 10 12 13 15 18 t=30') =>
    cli(['tree', '-', '--rules', 'textbook', ...flags], input);
  const [key, blank] = [draw([]).stdout, draw(['--blank']).stdout];
  expect([key.match(/data-sum/g).length, key.match(/data-fate="hit"/g).length]).toEqual([41, 3]);
  expect(blank).toMatch(/Numbers: 5, 10, 12, 13, 15, 18\. Target: 30\..*smallest first/s);
  expect(blank).not.toMatch(/data-sum|20 recursions|<path/);

  const output = join(mkdtempSync(join(tmpdir(), 'trees-')), 'keys.pdf');
  const two = '3 4 5 6 t=13\n3 5 6 7 t=15';
  expect(draw(['--output', output], two).status).toBe(0);
  expect(pagesOf(readFileSync(output))).toBe(2);
  expect(draw([], two)).toMatchObject({ status: 2, stderr: expect.stringContaining('--output FILE.pdf') });
  expect(draw([], '58 54 35 61 50 49 122 71 111 119 108 92')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/too large for a page.*Search view/),
  });
});
