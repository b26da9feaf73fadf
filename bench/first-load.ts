import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { inBrowser } from './browser';
import { report } from './measure';

const LIMIT_KB = 170;

/** Holds back every script that the page does not name itself, which shows that the first result needs none of them. */
export async function benchFirstLoad(): Promise<void> {
  const scripts = readFileSync('dist/index.html', 'utf8').match(/assets\/[\w.-]+\.js/g) ?? [];
  await inBrowser([], async (page, url) => {
    await page.route(
      '**/*.js',
      (route) => scripts.some((script) => route.request().url().endsWith(script)) && route.continue(),
    );
    await page.goto(url, { waitUntil: 'commit' });
    await page.getByText('399,84').waitFor();
  });
  const kb = scripts.reduce((total, script) => total + gzipSync(readFileSync(`dist/${script}`)).length, 0) / 1000;
  report('Gzipped script before the first result', `${kb.toFixed(0)} kB`, {
    text: `at most ${LIMIT_KB} kB`,
    holds: kb <= LIMIT_KB,
  });
}
