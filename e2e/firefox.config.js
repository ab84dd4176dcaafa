// The main flow and the single file in the Firefox installed on the system, such as Debian's firefox-esr.
import base from './playwright.config.js';

export default {
  ...base,
  testMatch: ['mainFlow.spec.js', 'singleFile.spec.js'],
  workers: 1,
  use: {
    viewport: base.use.viewport,
    browserName: 'firefox',
    channel: 'moz-firefox',
    launchOptions: { executablePath: process.env.FIREFOX_PATH },
  },
};
