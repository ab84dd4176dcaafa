import { existsSync } from 'node:fs';
import { chromium } from 'playwright-core';

/** Launch options for a real Chromium: the one named, the npm package's on Linux x64, Playwright's own, or Chrome. */
export async function chromiumOptions() {
  if (process.env.CHROMIUM_PATH) return { executablePath: process.env.CHROMIUM_PATH };
  if (process.platform === 'linux' && process.arch === 'x64') {
    // The package unpacks its system libraries only where it believes it runs on AWS Lambda.
    if (
      !['/usr/lib/x86_64-linux-gnu', '/usr/lib64', '/usr/lib'].some((folder) =>
        existsSync(`${folder}/libnss3.so`),
      )
    )
      process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x';
    const { default: packaged } = await import('@sparticuz/chromium');
    // Its path only: its `args` turn on single-process mode, which breaks workers.
    return { executablePath: await packaged.executablePath() };
  }
  return existsSync(chromium.executablePath()) ? {} : { channel: 'chrome' };
}
