import { defineConfig } from '@playwright/test';
import { findBrowser } from '../scripts/find-browser.mjs';

export default defineConfig({
  outputDir: '../test-results',
  reporter: 'dot',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  use: {
    locale: 'de-DE',
    serviceWorkers: 'block',
    // Far from Germany, so that any use of the browser's zone shows.
    timezoneId: 'America/New_York',
    viewport: { width: 1360, height: 900 },
    launchOptions: { executablePath: findBrowser(), args: ['--disable-quic'] },
  },
  projects: [
    { name: 'hosted', testIgnore: 'package.spec.ts' },
    { name: 'single-file', grep: /@both/ },
    { name: 'package', testMatch: 'package.spec.ts' },
  ],
});
