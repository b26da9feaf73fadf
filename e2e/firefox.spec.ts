import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import puppeteer from 'puppeteer-core';
import { findFirefox } from '../scripts/find-browser.mjs';
import { expect, test } from './support/app';
import { folderWith } from './support/command';
import { flatSheet, packText, SITE_LIST, sheetPdf } from './support/samples';

// Playwright drives only its own patched Firefox; Puppeteer drives an installed one.
const firefox = findFirefox();

test('Firefox compares, reads a PDF, prices a list and saves an offline file @both @slow', async ({ appUrl }, {
  outputDir,
}) => {
  test.skip(!firefox, 'No Firefox is installed. Put one on PATH, or set FIREFOX_PATH.');
  test.slow();
  folderWith(outputDir, {
    'blatt.pdf': await sheetPdf(),
    'sites.csv': SITE_LIST,
    'pack.json': packText([flatSheet('Nord', '0.11')]),
  });
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: firefox,
    extraPrefsFirefox: { 'browser.download.folderList': 2, 'browser.download.dir': outputDir },
  });
  try {
    const page = await browser.newPage();
    await page.setViewport({ width: 1360, height: 900 });
    const faults = [];
    page.on('pageerror', (error) => faults.push(String(error)));
    const shows = (text) =>
      expect
        .poll(() => page.evaluate(() => document.querySelector('#root')?.textContent), { timeout: 45_000 })
        .toContain(text);
    const click = (text) => page.locator(`:is(a, button)::-p-text(${text})`).click();
    const upload = async (name) => (await page.waitForSelector('input[type=file]')).uploadFile(join(outputDir, name));

    await page.goto(`${appUrl}#/compare?kwh=3500000&kw=2500&lang=de`);
    await shows('46.888,53');
    await page.waitForSelector('.recharts-surface');

    await click('Preisblätter');
    await shows('Dateien wählen');
    await upload('blatt.pdf');
    await click('Bestätigen und speichern');
    await shows('Gespeichert.');
    await click('Standorte');
    await shows('Standortliste einlesen');
    await upload('sites.csv');
    await click('Standorte übernehmen');
    await shows('2.127,00');

    await click('Preisblätter');
    await shows('Dateien wählen');
    await upload('pack.json');
    await click('1 Preisblatt übernehmen');
    await shows('„Team“ ist geladen.');
    await click('Weitergeben');
    await click('Als Offline-Datei speichern');
    const saved = join(outputDir, 'Unsere Preisblätter.html');
    await expect
      .poll(
        () =>
          readdirSync(outputDir).includes('Unsere Preisblätter.html') &&
          readFileSync(saved, 'utf8').trimEnd().endsWith('</html>'),
      )
      .toBe(true);
    await page.goto(`${pathToFileURL(saved)}#/compare?q=Testnetz&lang=de`);
    await shows('335,00');
    await shows('aus Paket');
    expect(faults).toEqual([]);
  } finally {
    await browser.close();
  }
});
