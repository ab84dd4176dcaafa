import { chromiumOptions } from './browser.js';

export default {
  testMatch: '*.spec.js',
  outputDir: '../test-results',
  globalSetup: './serveBuild.js',
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: 'dot',
  // Each new profile would store the whole release. offline.spec.js allows that.
  use: {
    viewport: { width: 1366, height: 768 },
    serviceWorkers: 'block',
    launchOptions: await chromiumOptions(),
  },
};
