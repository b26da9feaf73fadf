import { randomBytes } from 'node:crypto';
import type { BrowserContext, Page } from '@playwright/test';
import { button, choose, expect, field, link, test } from './support/app';
import { SHEET_TEXT, sheetPdf } from './support/samples';

type Open = (hash?: string, tab?: Page) => Promise<unknown>;

const RESCUED = /Ein anderer Tab/;
const draftLinks = (page: Page) => page.getByRole('table', { name: /Entw/ }).getByRole('link');

/** One draft in two tabs, and a third tab that lists what is stored. `late` hears nothing, like a tab that sleeps. */
async function twoTabs(page: Page, context: BrowserContext, open: Open): Promise<{ late: Page; list: Page }> {
  const [late, list] = [await context.newPage(), await context.newPage()];
  await late.addInitScript("Object.defineProperty(BroadcastChannel.prototype, 'onmessage', { set() {} })");
  await open('#/sheets', list);
  await open('#/sheets');
  await choose(page, 'Dateien wählen', { 'blatt.txt': SHEET_TEXT });
  await expect(draftLinks(list)).toHaveCount(1);
  await open('#/sheets', late);
  await draftLinks(late).click();
  await expect(field(late, 'Netzbetreiber')).toHaveValue('Testnetz GmbH');
  return { late, list };
}

test('what two tabs type into one draft is both kept', async ({ page, context, open }) => {
  const { late, list } = await twoTabs(page, context, open);
  await field(page, 'Netzbetreiber').fill('Nordnetz');
  await expect(draftLinks(list)).toHaveText([/^Nordnetz/]);
  await field(late, 'Quelle').clear();
  await field(late, 'Quelle').pressSequentially('Telefonnotiz', { delay: 20 });
  await expect(draftLinks(list)).toHaveText([/^Nordnetz.*blatt/, /^Testnetz.*Telefonnotiz$/]);
  await expect(late.getByText(RESCUED)).toBeVisible();
  await expect(field(page, 'Netzbetreiber')).toHaveValue('Nordnetz');
  await late.reload();
  await expect(field(late, 'Quelle')).toHaveValue('Telefonnotiz');
});

test('a discarded draft comes back from another tab only with a notice @slow', async ({ page, context, open }) => {
  const { late, list } = await twoTabs(page, context, open);
  await button(page, 'Verwerfen').click();
  await expect(draftLinks(list)).toHaveCount(0);
  await field(late, 'Netzbetreiber').fill('Südnetz');
  await expect(late.getByText(RESCUED)).toBeVisible();
  await expect(draftLinks(list)).toHaveText([/^Südnetz/]);
});

test('discarding a draft spares what another tab has typed since @slow', async ({ page, context, open }) => {
  const { late, list } = await twoTabs(page, context, open);
  await field(page, 'Netzbetreiber').fill('Nordnetz');
  await expect(draftLinks(list)).toHaveText([/^Nordnetz/]);
  await button(late, 'Verwerfen').click();
  await expect(draftLinks(late)).toHaveText([/^Nordnetz/]);
  await expect(late.getByText(RESCUED)).toBeVisible();
  await expect(field(page, 'Netzbetreiber')).toHaveValue('Nordnetz');
});

test('a file over the quota costs neither its own draft nor later ones', async ({ page, context, open, appUrl }) => {
  const browser = await context.newCDPSession(page);
  await browser.send('Storage.overrideQuotaForOrigin', { origin: new URL(appUrl).origin, quotaSize: 1_000_000 });
  await open('#/sheets');
  // Random, so that the browser cannot compress it.
  const padding = Buffer.from(`\n%${randomBytes(3_000_000).toString('base64')}\n`);
  const pdf = Buffer.from(await sheetPdf());
  await choose(page, 'Dateien wählen', {
    'gross.pdf': Buffer.concat([pdf, padding, pdf.subarray(pdf.lastIndexOf('startxref'))]),
  });
  await expect(page.getByRole('img', { name: 'Seite 1' })).toBeVisible();
  await link(page, 'Preisblätter').click();
  await choose(page, 'Dateien wählen', { 'klein.txt': SHEET_TEXT });
  await field(page, 'Netzbetreiber').fill('Nordnetz');

  const other = await context.newPage();
  await open('#/sheets', other);
  await expect(draftLinks(other)).toHaveText([/gross\.pdf/, /^Nordnetz/]);
  await expect(page.getByText(/bewahrt die Entwürfe nicht auf/)).toBeHidden();
  await link(other, /gross\.pdf/).click();
  await expect(other.getByRole('region', { name: 'Dokument' })).toContainText('Kunden ohne Leistungsmessung');
});

test('a stored file gives way to what is typed when the storage is full @slow', async ({ page, context, open }) => {
  await page.addInitScript(() => {
    const { put, delete: remove } = IDBObjectStore.prototype;
    let isFull = false;
    IDBObjectStore.prototype.put = function (value, key) {
      if (isFull) throw new DOMException('', 'QuotaExceededError');
      isFull = String(key).startsWith('draft-file/');
      return put.call(this, value, key);
    };
    IDBObjectStore.prototype.delete = function (key) {
      isFull = false;
      return remove.call(this, key);
    };
  });
  await open('#/sheets');
  await choose(page, 'Dateien wählen', { 'blatt.pdf': await sheetPdf() });
  await expect(page.getByRole('img', { name: 'Seite 1' })).toBeVisible();
  await field(page, 'Netzbetreiber').fill('Nordnetz');
  const other = await context.newPage();
  await open('#/sheets', other);
  await expect(draftLinks(other)).toHaveText([/^Nordnetz/]);
});
