import type { Page } from '@playwright/test';
import { writePack } from '../src/formats/packs/write';
import { chooseFile, inBrowser, secondsUntil } from './browser';
import { madeUpSheets } from './made-up';
import { report } from './measure';

const SHEETS = 7000;
const LIMIT_SECONDS = 10;
const ANY_RESULT = /\d+ Preisblätter/;
const WITH_PACK = /7\d\d Preisblätter/;

async function secondsFromStart(page: Page, url: string, text: RegExp): Promise<string> {
  await page.goto('about:blank');
  return (await secondsUntil(page, text, () => page.goto(url, { waitUntil: 'commit' }))).toFixed(1);
}

export async function benchPacks(): Promise<void> {
  const pack = Buffer.from(writePack({ title: 'Benchmark', sheets: madeUpSheets(SHEETS) }));
  const name = `A pack of ${SHEETS.toLocaleString('en')} sheets (${(pack.length / 2 ** 20).toFixed(0)} MB)`;
  await inBrowser([], async (page, url) => {
    await page.goto(`${url}#/sheets`);
    await page.getByText('Paket einlesen').waitFor();
    const preview = await secondsUntil(page, /übernehmen$/, () =>
      chooseFile(page, 'Paket einlesen', 'pack.json', pack),
    );
    const saving = await secondsUntil(page, /ist geladen/, () => page.getByText(/übernehmen$/).click());
    report(`${name}, imported`, `${preview.toFixed(1)} s to the preview, ${saving.toFixed(1)} s to save`, {
      text: `under ${LIMIT_SECONDS} s`,
      holds: preview + saving < LIMIT_SECONDS,
    });
    report(`${name}, at the next start`, `${await secondsFromStart(page, url, WITH_PACK)} s to the first result`);
  });
  await inBrowser([], async (page, url) => {
    await secondsFromStart(page, url, ANY_RESULT);
    const without = await secondsFromStart(page, url, ANY_RESULT);
    await page.route('**/pack.json', (route) => route.fulfill({ contentType: 'application/json', body: pack }));
    const whole = await secondsFromStart(page, url, WITH_PACK);
    const first = await secondsFromStart(page, url, ANY_RESULT);
    report(
      `${name}, hosted`,
      `${first} s to the first result (${without} s without a pack), ${whole} s to one with its sheets`,
    );
  });
}
