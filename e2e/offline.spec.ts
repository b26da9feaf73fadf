import { cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { spikyYear } from '../src/formats/testing/profiles';
import { button, choose, downloaded, expect, field, link, rankingRow, serve, test } from './support/app';
import { importSheet, importSites, sheetPdf } from './support/samples';

test.use({ serviceWorkers: 'allow' });

const isCached = (page) => page.waitForFunction(() => navigator.serviceWorker.controller !== null);

/** Changes a price in a copy of the build, and gives the files that hold it new names, as a new build would. */
function release(folder, oldPrice, newPrice) {
  const files = ['index.html', 'sw.js', ...readdirSync(`${folder}/assets`).map((name) => `assets/${name}`)];
  const entry = /assets\/(index-[\w-]+\.js)/.exec(readFileSync(`${folder}/index.html`, 'utf8'))[1];
  for (const file of files) {
    const text = readFileSync(`${folder}/${file}`, 'utf8')
      .replaceAll(oldPrice, newPrice)
      .replaceAll(entry, `new-${entry}`);
    writeFileSync(
      `${folder}/${file}`,
      file === 'sw.js' ? text.replace(/revision:("\w+"|null)/g, 'revision:"new"') : text,
    );
  }
  renameSync(`${folder}/assets/${entry}`, `${folder}/assets/new-${entry}`);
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
