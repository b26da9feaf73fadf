import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

/**
 * @param {string} variable names the program, if it is set
 * @param {string[]} names to look for on PATH
 * @param {string[]} otherPaths
 * @returns {string | undefined}
 */
function findProgram(variable, names, otherPaths) {
  const chosen = process.env[variable];
  if (chosen && !existsSync(chosen)) throw new Error(`${variable} names no file: ${chosen}`);
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  return chosen || [...onPath, ...otherPaths].find((path) => existsSync(path));
}

/**
 * The Chromium to test with: the one named in CHROMIUM_PATH, one on PATH, or Playwright's own.
 * @returns {string | undefined}
 */
export function findBrowser() {
  return findProgram('CHROMIUM_PATH', NAMES, [chromium.executablePath()]);
}

/** @returns {string | undefined} */
export function findFirefox() {
  return findProgram(
    'FIREFOX_PATH',
    ['firefox-esr', 'firefox', 'firefox.exe'],
    ['/Applications/Firefox.app/Contents/MacOS/firefox'],
  );
}
