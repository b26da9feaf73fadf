import { cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { spikyYear } from '../src/formats/testing/profiles';
import { button, choose, downloaded, expect, field, link, rankingRow, serve, test } from './support/app';
import { importSheet, importSites, sheetPdf } from './support/samples';

test.use({ serviceWorkers: 'allow' });

const isCached = (page) => page.waitForFunction(() => navigator.serviceWorker.controller !== null);

const renamed = (name) => name.replace(/\.\w+$/, '-new$&');

/** Changes a price in a copy of the build, and gives all scripts and styles new names, as a new build would. */
function release(folder, oldPrice, newPrice) {
  const assets = readdirSync(`${folder}/assets`);
  const names = new RegExp(assets.join('|'), 'g');
  for (const file of ['index.html', 'sw.js', ...assets.map((name) => `assets/${name}`)]) {
    const text = readFileSync(`${folder}/${file}`, 'utf8').replaceAll(oldPrice, newPrice);
    writeFileSync(
      `${folder}/${file}`,
      text.replace(names, renamed).replace(/revision:"\w+"/g, `revision:"${newPrice}"`),
    );
  }
  for (const name of assets) renameSync(`${folder}/assets/${name}`, `${folder}/assets/${renamed(name)}`);
}

test('after one visit, every view and importer works without the server', async ({ page }) => {
  const { url, close } = await serve('dist');
  await page.goto(url);
  await isCached(page);
  const session = await page.context().newCDPSession(page);
  const { errors, data } = await session.send('Page.getAppManifest');
  expect([errors, JSON.parse(data).display]).toEqual([[], 'standalone']);
  close();
  await page.context().setOffline(true);
  await page.reload();

  await choose(page, 'Lastgang laden', { 'lastgang.csv': spikyYear() });
  await expect(field(page, 'Höchstleistung')).toHaveValue('900');
  expect((await downloaded(page, 'Als XLSX')).subarray(0, 2).toString()).toBe('PK');
  await link(page, 'Preisblätter').click();
  await importSheet(page, await sheetPdf());
  await link(page, 'Standorte').click();
  await importSites(page);
  await expect(page.getByRole('region', { name: 'Summen', exact: true })).toContainText('2.127,00');
  await page.goto(`${url}#/bill?sheet=testnetz-2026&kwh=20000`);
  await expect(page.getByRole('application')).toContainText('335,00');
});

test('a new release shows a notice, then its prices, and keeps data and input @slow', async ({ page }, {
  outputDir,
}) => {
  cpSync('dist', outputDir, { recursive: true });
  const { url, close } = await serve(outputDir);
  await page.goto(`${url}#/sheets`);
  await isCached(page);
  await importSheet(page);
  await link(page, 'Vergleich').click();
  await field(page, 'Jahresverbrauch').fill('10.000');

  release(outputDir, '1.8792', '1.9792');
  await page.reload();
  await expect(page.getByText('Eine neue Version ist da.')).toBeVisible();
  await expect(rankingRow(page, 'Pfalzgas GmbH 2024')).toContainText('211,92');
  await button(page, 'Jetzt aktualisieren').click();
  await expect(rankingRow(page, 'Pfalzgas GmbH 2024')).toContainText('221,92');
  await expect(rankingRow(page, 'Testnetz')).toContainText('185,00');
  close();
});

test('a tab keeps working after another took a new release @slow', async ({ page, context }, { outputDir }) => {
  cpSync('dist', outputDir, { recursive: true });
  const { url, close } = await serve(outputDir);
  await page.goto(url);
  await isCached(page);
  await field(page, 'Jahresverbrauch').fill('10.000');

  release(outputDir, '1.8792', '1.9792');
  const other = await context.newPage();
  await other.goto(page.url());
  await other.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await button(other, 'Jetzt aktualisieren').click();
  await expect(rankingRow(other, 'Pfalzgas GmbH 2024')).toContainText('221,92');

  await expect(rankingRow(page, 'Pfalzgas GmbH 2024')).toContainText('211,92');
  await link(page, 'Preisblätter').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(/Preisblätter/);
  await importSheet(page, await sheetPdf());
  await link(page, 'Standorte').click();
  await importSites(page);
  await expect(page.getByRole('region', { name: 'Summen', exact: true })).toContainText('2.127,00');
  await expect(page.getByText('Eine neue Version ist da.')).toBeVisible();
  close();
});

test('the policy lets no request out @both', async ({ page, appUrl }) => {
  const other = await serve('dist');
  await page.goto(appUrl);
  const blocked = await page.evaluate(async (url) => {
    const directives = [];
    const both = new Promise((resolve) =>
      addEventListener(
        'securitypolicyviolation',
        (event) => directives.push(event.effectiveDirective) === 2 && resolve(directives),
      ),
    );
    new Image().src = `${url}icon-192.png`;
    await fetch(url, { mode: 'no-cors' }).catch(() => undefined);
    return both;
  }, other.url);
  expect(blocked.sort()).toEqual(['connect-src', 'img-src']);
  other.close();
});

test('saving asks the browser for persistent storage', async ({ page, open }) => {
  await page.addInitScript(() => {
    navigator.storage.persist = async () => (window.wasAsked = true);
  });
  await open('#/sheets');
  await importSheet(page);
  expect(await page.evaluate(() => window.wasAsked)).toBe(true);
});

test('a crash in one view leaves the data and the other views usable', async ({ page, open }) => {
  await open('#/sheets');
  await importSheet(page);
  // Only the bill view asks for the present year.
  await page.evaluate(() => {
    Date.prototype.getFullYear = () => {
      throw new Error('made to fail');
    };
  });
  await link(page, 'Rechnung').click();
  await expect(page.getByRole('alert')).toContainText(/Fehler aufgetreten/);
  await expect(page.getByRole('alert')).not.toContainText('made to fail');
  await link(page, 'Vergleich').click();
  await expect(rankingRow(page, 'Testnetz')).toContainText('335,00');
});
