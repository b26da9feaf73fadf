import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { scannedPdf, scanOf } from '../src/formats/testing/scans';
import { button, choose, expect, field, partLine, serve, test } from './support/app';

const load = (page, files) => choose(page, 'Dateien wählen', files);
const singleFile = (name) => `${pathToFileURL(resolve('dist', name))}#/sheets`;

async function expectDraft(page) {
  await partLine(page, 'SLP').click({ timeout: 60_000 });
  await expect(field(page, /Zeile 3: Grundpreis/)).toHaveValue('35,00');
}

test('a long scan shows progress and can be cancelled, and the next one is read @slow', async ({
  page,
  open,
  browser,
}) => {
  const picture = await scanOf(browser, { turn: 1, type: 'jpeg' });
  await open('#/sheets');
  await load(page, { 'lang.pdf': await scannedPdf(picture, { pages: 20 }) });
  await expect
    .poll(() => page.getByRole('progressbar').evaluate((bar) => bar.position), { timeout: 60_000 })
    .toBeGreaterThan(0.15);
  await button(page, 'Abbrechen').click();
  await expect.poll(() => page.workers()).toEqual([]);
  await load(page, { 'foto.jpg': picture });
  await expectDraft(page);
});

test('the larger single file reads a scan without any request @slow', async ({ page, context, browser }) => {
  const pdf = await scannedPdf(await scanOf(browser));
  const requests = [];
  context.on('request', (request) => requests.push(request.url()));
  await page.goto(singleFile('gasnetzvergleich-ocr.html'));
  await load(page, { 'scan.pdf': pdf });
  await expectDraft(page);
  expect(requests.filter((url) => !/^(blob|data):/.test(url))).toEqual([
    expect.stringContaining('gasnetzvergleich-ocr.html'),
  ]);
});

test('the small single file names the larger one @slow', async ({ page, browser }) => {
  await page.goto(singleFile('gasnetzvergleich.html'));
  await load(page, { 'scan.png': await scanOf(browser) });
  await expect(page.getByRole('alert')).toContainText('gasnetzvergleich-ocr.html');
});

test.describe('with the service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  const cachedEngines = (page) =>
    page.evaluate(async () => {
      const stores = await Promise.all((await caches.keys()).map(async (name) => (await caches.open(name)).keys()));
      return stores.flat().filter(({ url }) => url.includes('ocr-engine')).length;
    });

  async function visit(page) {
    const { url, close } = await serve('dist');
    await page.goto(`${url}#/sheets`);
    await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
    return { url, close };
  }

  test('the engine is cached on first use, and then works without the server @slow', async ({
    page,
    context,
    browser,
  }) => {
    const picture = await scanOf(browser);
    const { url, close } = await visit(page);
    expect(await cachedEngines(page)).toBe(0);
    await load(page, { 'scan.png': picture });
    await expectDraft(page);
    await expect.poll(() => cachedEngines(page)).toBe(1);
    close();
    await context.setOffline(true);
    const tab = await context.newPage();
    await tab.goto(`${url}#/sheets`);
    await load(tab, { 'scan.pdf': await scannedPdf(picture) });
    await expectDraft(tab);
  });

  test('a first scan without the server says what is missing @slow', async ({ page, browser }) => {
    (await visit(page)).close();
    await load(page, { 'scan.png': await scanOf(browser) });
    await expect(page.getByRole('alert')).toContainText('Beim ersten Scan braucht sie eine Verbindung');
  });
});
