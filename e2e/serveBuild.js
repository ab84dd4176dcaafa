import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

export const CLI = fileURLToPath(new URL('../dist/cli/main.cjs', import.meta.url));

/** Starts `subset-sum serve` on a free port. */
export async function serve(cli = CLI) {
  const server = spawn(process.execPath, [cli, 'serve', '--port', '0'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [address] = String(await once(server.stdout, 'data')).match(/http\S+/);
  return { address, stop: () => void server.kill() };
}

/** Playwright's global set-up: every test runs against the production build. */
export default async function serveBuild() {
  const { address, stop } = await serve();
  process.env.PAGE_ADDRESS = address;
  return stop;
}
