import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { get } from 'node:http';
import { staticHost } from './host.js';
import { ADDRESS, cli, expect, open, test, visitEveryView } from './page.js';
import { CLI } from './serveBuild.js';

test('the build works from a sub-path, asks no other origin, and draws the first screen without PDF, workbooks or the tree’s workers', async ({
  page,
  context,
}) => {
  const host = await staticHost();
  const requests = [];
  context.on('request', (request) => requests.push(request.url()));
  // Never idle, so that only what is needed is fetched.
  await page.addInitScript(() => (window.requestIdleCallback = () => 0));
  await open(page, host.home);
  await expect(page.locator('[data-why]')).toContainText('halts');
  await expect(page.getByRole('alert')).toHaveCount(0);
  expect(requests.filter((url) => /pdf-|workbook-|(tree|tasks|painter)\.worker/.test(url))).toEqual([]);
  await visitEveryView(page);
  expect(requests.filter((url) => !url.startsWith(host.home))).toEqual([]);
});

test('a browser that lacks a feature is told which ones will do', async ({ page }) => {
  await page.addInitScript(() => delete HTMLElement.prototype.popover);
  await page.goto(ADDRESS);
  await expect(page.getByRole('alert')).toContainText(/too old.*Edge 124, Firefox 125/);
  await expect(page.getByRole('tab')).toHaveCount(0);
});

test('serve --host listens there and says so, and refuses an empty address', async () => {
  test.skip(process.platform === 'darwin', 'macOS has only one loopback address.');
  const server = spawn(process.execPath, [CLI, 'serve', '--host', '127.0.0.2', '--port', '0']);
  const announcement = String(await once(server.stdout, 'data'));
  const { status } = await fetch(announcement.match(/http\S+/)[0]);
  server.kill();
  expect([status, announcement]).toEqual([200, expect.stringMatching(/127\.0\.0\.2.*\nOnly this computer/)]);
  expect(cli(['serve', '--host', ''])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--host is empty'),
  });
});

test('serve gives the built files and nothing else', async () => {
  const { hostname, port } = new URL(ADDRESS);
  expect(hostname).toBe('127.0.0.1');
  const statusOf = async (path) =>
    (await once(get({ hostname, port, path }), 'response'))[0].resume().statusCode;
  const paths = ['/', '/icon.svg', '/../cli/main.cjs', '/%2e%2e/%2e%2e/package.json', '/assets/', '/%'];
  expect(await Promise.all(paths.map(statusOf))).toEqual([200, 200, 404, 404, 404, 404]);
});

test('serve is the default command, and moves off a busy port', async () => {
  const server = spawn(process.execPath, [CLI, '--port', new URL(ADDRESS).port]);
  const [warning, announcement] = await Promise.all([
    once(server.stderr, 'data'),
    once(server.stdout, 'data'),
  ]);
  const [address] = String(announcement).match(/http\S+/);
  const page = await (await fetch(address)).text();
  server.kill();
  expect(String(warning)).toContain('busy');
  expect(address).not.toBe(ADDRESS);
  expect(page).toContain('Subset Sum Explorer');
});
