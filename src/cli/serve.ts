import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, relative, sep } from 'node:path';
import { InputError, messageOf } from '../formats/inputError.ts';
import { warn, write } from './output.ts';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
};

/** Read once at the start: a request is only ever looked up here, and never becomes a path. */
function builtFiles(folder: string): Map<string, Buffer> {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  const paths = entries.map((entry) => join(entry.parentPath, entry.name));
  return new Map(
    paths.map((path) => [`/${relative(folder, path).replaceAll(sep, '/')}`, readFileSync(path)]),
  );
}

async function listen(server: Server, port: number): Promise<void> {
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE')
      throw new InputError(`Cannot use port ${port}: ${messageOf(error)}`);
    warn(`Port ${port} is busy, so another is used. The browser keeps saved work separately for each port.`);
    await once(server.listen(0, '127.0.0.1'), 'listening');
  }
}

export async function serve({ port }: { port: number }): Promise<void> {
  const files = builtFiles(join(__dirname, '..', 'page'));
  const server = createServer(({ url = '/', method }, response) => {
    const path = url.split('?')[0].replace(/^\/$/, '/index.html');
    const file = files.get(path);
    if (method !== 'GET' && method !== 'HEAD') response.writeHead(405, { allow: 'GET, HEAD' }).end();
    else if (!file) response.writeHead(404, { 'content-type': 'text/plain' }).end('Not found\n');
    else
      response
        .writeHead(200, {
          'content-type': TYPES[extname(path)] ?? 'application/octet-stream',
          'cache-control': path.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache',
          'x-content-type-options': 'nosniff',
        })
        .end(file);
  });
  await listen(server, port);
  await write(`Subset Sum Explorer is at http://127.0.0.1:${(server.address() as AddressInfo).port}/\n`);
}
