import { defineConfig } from '@playwright/test';
import { findBrowser } from '../scripts/find-browser.mjs';

const DISABLED_FEATURES = [
  // Chromium would load the address bar's pop-ups for each test, at about a second of CPU time.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  // Only the last --disable-features counts, so Playwright's own list for Chromium is repeated.
  'AimEnabled',
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
  'SuppressFullscreenFromUnfocusedView',
  'TcpPortRandomizationWin',
  'ThirdPartyStoragePartitioning',
];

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
    launchOptions: {
      executablePath: findBrowser(),
      args: ['--disable-quic', `--disable-features=${DISABLED_FEATURES.join(',')}`],
    },
  },
  // `npm test` runs `hosted`, and `test:slow` the others. The installs come first, so that the rest runs beside them.
  projects: [
    { name: 'package', testMatch: 'package.spec.ts' },
    { name: 'hosted', testIgnore: 'package.spec.ts', grepInvert: /@slow/ },
    { name: 'hosted-slow', testIgnore: 'package.spec.ts', grep: /@slow/ },
    { name: 'single-file', grep: /@both/ },
  ],
});
