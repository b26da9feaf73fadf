import type { Page } from '@playwright/test';
import { button, choose, downloaded, expect, field, link, rankingRow, test } from './support/app';
import { METERING_PART, SLP_PART, titled } from './support/parts';
import { flatSheet, importSheet } from './support/samples';

const SAVE = 'Bestätigen und speichern';
const FILES = { 'messung.txt': titled(METERING_PART), 'preise.txt': titled(SLP_PART) };
const zone = (price: string) => ({ model: 'zones', bands: [{ upTo: null, price }] });
const withRlm = (more = {}): string =>
  JSON.stringify(
    flatSheet('', '1.4', {
      id: 'alt',
      operator: 'Testnetz GmbH',
      validFrom: '2026-01-01',
      validTo: null,
      rlm: { energy: zone('0.4'), capacity: zone('12') },
      ...more,
    }),
  );
const queue = (page: Page) => page.getByRole('table', { name: /Entw/ });
const shownSheet = async (page: Page) => JSON.parse(String(await downloaded(page, 'Als JSON')));

async function importAfter(page: Page, saved: string, files: Record<string, string>): Promise<void> {
  await importSheet(page, saved);
  await link(page, 'Preisblätter').click();
  await choose(page, 'Dateien wählen', files);
}

test.beforeEach(({ open }) => open('#/sheets'));

test('prices and metering in two files make one sheet in the queue', async ({ page }) => {
  await choose(page, 'Dateien wählen', FILES);
  await expect(queue(page)).toContainText('Ein Preisblatt mit preise.txt');
  await button(page, '1 ohne Zweifel speichern').click();
  await expect(queue(page)).toBeHidden();
  await link(page, /^Testnetz/).click();
  expect(await shownSheet(page)).toMatchObject({
    source: { title: 'preise.txt + messung.txt' },
    metering: { operation: { length: 3 } },
  });
});

test('metering alone says what it waits for, and is saved with its prices from the review', async ({ page }) => {
  await choose(page, 'Dateien wählen', { 'messung.txt': FILES['messung.txt'] });
  await expect(page.getByText(/Wartet auf die Netzentgelte \(Testnetz GmbH, ab 01.01.2026/)).toBeVisible();
  await expect(button(page, SAVE)).toBeDisabled();
  await link(page, 'Datei einlesen').click();
  await expect(queue(page)).toContainText('wartet auf die Netzentgelte');
  await choose(page, 'Dateien wählen', { 'preise.txt': FILES['preise.txt'] });
  await link(page, 'messung.txt').click();
  await expect(page.getByRole('region', { name: 'Dokument' })).toContainText('14,40');
  await button(page, SAVE).click();
  expect(Object.keys(await shownSheet(page))).toEqual(expect.arrayContaining(['slp', 'metering']));
});

test('metering completes a saved sheet @slow', async ({ page }) => {
  await importAfter(page, withRlm(), { 'messung.txt': FILES['messung.txt'] });
  await expect(page.getByText(/Ergänzt „Testnetz GmbH/)).toBeVisible();
  await button(page, SAVE).click();
  expect(await shownSheet(page)).toMatchObject({ id: 'alt', rlm: {}, metering: {} });
});

test('replacing says what would be lost, and keeps it', async ({ page }) => {
  await importAfter(page, withRlm(), { 'preise.txt': FILES['preise.txt'] });
  await button(page, SAVE).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('checkbox').uncheck();
  await expect(dialog).toContainText('Geht verloren: RLM Arbeit, RLM Leistung');
  await dialog.getByRole('checkbox').check();
  await button(dialog, 'Ersetzen').click();
  expect(await shownSheet(page)).toMatchObject({ id: 'alt', rlm: {}, slp: { energy: { bands: { length: 3 } } } });
});

test('what a successor keeps of the provisional sheet does not pass for final @slow', async ({ page, open }) => {
  await importAfter(page, withRlm({ status: 'provisional' }), FILES);
  await page.getByRole('checkbox', { name: /ablösen: 1 vorläufiges/ }).check();
  await expect(page.getByText(/Nur im bisherigen Preisblatt: RLM Arbeit, RLM Leistung/)).toBeVisible();
  await button(page, '1 ohne Zweifel speichern').click();
  await expect(page.getByText('1 Preisblatt gespeichert.')).toBeVisible();
  await open('#/compare?kwh=5000000&kw=1450');
  await expect(rankingRow(page, 'Testnetz')).toContainText('zweifelhaft');
});

test('another year points out a factor and a vanished part, and holds the draft back', async ({ page }) => {
  const slipped = withRlm({ slp: { energy: zone('14') }, rlm: undefined });
  await importAfter(page, withRlm({ validFrom: '2025-01-01' }), { 'teuer.json': slipped });
  const card = page.getByRole('region', { name: 'Gegenüber 2025' });
  await expect(card).toContainText(/SLP Arbeit bei .* statt .*Faktor 10/);
  await expect(card).toContainText('2025 vorhanden, hier nicht: RLM Arbeit, RLM Leistung.');
  await expect(card.getByRole('row', { name: /^20\.000/ })).toContainText(/280,00.*2\.800,00/);
  await field(page, 'Netzbetreiber').fill('Probenetz');
  await expect(card).toBeHidden();
  await button(page, 'Rückgängig').click();
  await link(page, 'Preisblätter').click();
  await expect(queue(page)).toContainText('Preissprung zu anderem Jahr');
  await expect(button(page, /ohne Zweifel speichern/)).toBeHidden();
});
