import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, get } from 'node:http';
import { ADDRESS, expect, goTo, open, test } from './page.js';
import { CLI } from './serveBuild.js';

test('the build works from a sub-path, asks no other origin, and loads other views on demand', async ({
  page,
  context,
}) => {
  const host = createServer(({ url }, response) => {
    if (!url.startsWith('/course/week-3/')) return void response.writeHead(404).end();
    get(ADDRESS + url.slice('/course/week-3/'.length), (file) =>
      file.pipe(response.writeHead(file.statusCode, file.headers)),
    );
  });
  await once(host.listen(0, '127.0.0.1'), 'listening');
  const home = `http://127.0.0.1:${host.address().port}/course/week-3/`;
  const requests = [];
  context.on('request', (request) => requests.push(request.url()));
  await open(page, home);
  expect(requests.filter((url) => /View|tree|tasks/.test(url))).toEqual([]);
  for (const [view, chart] of Object.entries({
    Learn: 'piles',
    Search: 'best-distance',
    Theory: 'targets',
    Scaling: 'scaling',
  })) {
    await goTo(page, view);
    await expect(page.locator(`[data-chart=${chart}]`)).toBeVisible();
  }
  expect(requests.filter((url) => !url.startsWith(home))).toEqual([]);
  await page.close();
  host.close();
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
