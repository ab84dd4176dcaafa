import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname } from 'node:path';

const BUILD = new URL('../dist/page/', import.meta.url);
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };
const PATH = '/course/week-3/';

/** The text of each built file, by name. */
export const builtFiles = () =>
  Object.fromEntries(
    readdirSync(BUILD, { recursive: true })
      .filter(extname)
      .map((name) => [name.replaceAll('\\', '/'), readFileSync(new URL(name, BUILD), 'utf8')]),
  );

/** The barest static host: a sub-path, nothing cached, no other origin allowed. Its `files`, `down` and `headers` can be changed, and `other` answers in its place. */
export async function staticHost(files = builtFiles()) {
  const server = createServer(({ url, socket }, response) => {
    if (host.down) return void socket.destroy();
    if (host.other) return void host.other(response);
    const name = url.startsWith(PATH) ? url.slice(PATH.length).split('?')[0] || 'index.html' : '';
    if (!host.files[name]) return void response.writeHead(url === '/favicon.ico' ? 204 : 404).end();
    response
      .writeHead(200, { 'content-type': TYPES[extname(name)], 'cache-control': 'no-store', ...host.headers })
      .end(host.files[name]);
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  const host = { files, down: false, home: `http://127.0.0.1:${server.address().port}${PATH}` };
  return host;
}
