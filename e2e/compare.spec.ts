import { button, choose, expect, field, link, ranking, rankingRow, test } from './support/app';

test('the printed examples come out to the cent @both', async ({ page, open }) => {
  await open();
  for (const [kwh, kw, sheet, expected] of [
    ['10.000', '', 'Pfalzgas GmbH 2024', '211,92'],
    ['25 000', '', 'Weidenthal', '313,46'],
    ['30000', '', 'Unbekannter', '448,19'],
    ['3,5 Mio', '2.500', 'Pfalzgas GmbH 2024', '46.888,53'],
    ['5000 MWh', '2,4 MW', 'Unbekannter', '48.659,40'],
  ]) {
    await field(page, 'Jahresverbrauch').clear();
    await field(page, 'Jahresverbrauch').pressSequentially(kwh);
    await field(page, 'Höchstleistung').fill(kw);
    await expect(rankingRow(page, sheet)).toContainText(expected);
  }
  await expect(rankingRow(page, 'Weidenthal')).toContainText('keine RLM-Preise');
  await expect(page.locator('[data-mark=turning-point]')).toHaveCount(1);
  await expect(page.locator('[data-mark=own]')).toHaveCount(3);
});

test('a thousands point survives leaving the field, and a reload', async ({ page, open }) => {
  await open();
  const consumption = field(page, 'Jahresverbrauch');
  for (const text of ['1.500', '1.500.000', '1.500,5']) {
    await consumption.fill(text);
    await consumption.blur();
    await consumption.focus();
    await expect(consumption).toHaveValue(text);
    await expect(consumption).toHaveAccessibleDescription(`= ${text} kWh`);
  }
  await page.reload();
  await expect(consumption).toHaveValue('1.500,5');
  await button(page, 'English').click();
  await expect(field(page, 'Annual consumption')).toHaveValue('1,500.5');
});

test('impossible input gets a message at its field and no figures', async ({ page, open }) => {
  await open();
  await field(page, 'Jahresverbrauch').fill('-5');
  await expect(field(page, 'Jahresverbrauch')).toHaveAccessibleDescription(/nicht negativ/);
  await field(page, 'Jahresverbrauch').fill('viel');
  await expect(field(page, 'Jahresverbrauch')).toHaveAccessibleDescription(/keine Zahl/);
  await field(page, 'Jahresverbrauch').fill('5 Mio');
  await expect(field(page, 'Höchstleistung')).toHaveAccessibleDescription(/Für RLM/);
  await field(page, 'Höchstleistung').fill('100');
  await expect(field(page, 'Höchstleistung')).toHaveAccessibleDescription(/50\.000 Volllaststunden/);
  await expect(ranking(page)).toBeHidden();
});

test('a row opens to its bill, and the link, reload and Back restore the state', async ({ page, context, open }) => {
  await open('#/compare?kwh=3500000&kw=2500&meter=G250&devices=converter,logger');
  await page.getByLabel('Sortieren nach').selectOption('gross');
  await button(page, 'Pfalzgas GmbH 2024').click();
  const bill = (tab) => tab.getByRole('table', { name: 'Pfalzgas GmbH (2024)' });
  await expect(bill(page)).toContainText('(3.500.000 / 4.273.338)^1,25');
  await expect(bill(page)).toContainText(/Rundung der Summe.*−0,01/);
  await expect(rankingRow(page, 'Unbekannter')).toContainText('Kein Preis für: Datenlogger');

  const other = await context.newPage();
  await other.goto(page.url());
  await expect(bill(other)).toContainText('59.549,31');
  await page.goBack();
  await expect(bill(page)).toBeHidden();
  await expect(rankingRow(page, 'Pfalzgas GmbH 2024')).toContainText('59.549,31');
});

test('search, year filter, reference and badges', async ({ page, open }) => {
  await open();
  await button(page, 'Nur 2027 zeigen').click();
  await expect(page.getByText('17 Preisblätter')).toBeVisible();
  await expect(page.getByText('Verschiedene Preisjahre')).toBeHidden();
  await page.getByLabel('Differenz zu').selectOption('tws-netz-2027');
  await page.getByRole('searchbox').fill('suedbaar');
  await expect(rankingRow(page, 'Südbaar')).toContainText('−235,93');
  await rankingRow(page, 'Südbaar').getByRole('button', { name: 'aus zweiter Hand' }).click();
  await expect(page.getByRole('note').getByRole('link', { name: /Schnielz87/ })).toBeVisible();
});

test('curves have a tooltip, a table and crossovers', async ({ page, open }) => {
  await open('#/compare?kwh=10000&draw=pfalzgas-2024,stadtwerke-freudenstadt-2027,netze-bw-2027&measure=cost');
  await rankingRow(page, 'Pfalzgas GmbH 2024').getByRole('checkbox').uncheck();
  await expect(page.getByRole('listitem').filter({ hasText: /^über/ })).toContainText(/15\.331\skWh.*Freudenstadt/);
  await page.getByRole('application').hover();
  await expect(page.locator('.tooltip')).toContainText(/Netze BW.*€/);
  await page.getByText('Werte als Tabelle').click();
  await expect(page.getByRole('row', { name: /^Ihr Standort/ })).toContainText('305,05');
});

test('the range behind the curves says when it holds doubtful prices', async ({ page, open }) => {
  await open('#/compare?kwh=3500000&kw=2500&draw=pfalzgas-2024');
  await expect(page.getByText('Spanne der übrigen Preisblätter (teils zweifelhaft)')).toBeVisible();
  await page.getByRole('searchbox').fill('Meißen');
  await expect(page.getByText('Spanne der übrigen Preisblätter', { exact: true })).toBeVisible();
});

test('the axis waits for a pause in typing, with the own point at its edge', async ({ page, open }) => {
  await page.clock.install();
  await open('#/compare?kwh=10000&axis=linear');
  const ownLine = page.locator('[data-mark=own-line]');
  await expect(ownLine).toHaveText(/^10\.000\skWh$/);
  await page.clock.pauseAt(Date.now() + 3_600_000);
  await field(page, 'Jahresverbrauch').fill('100000');
  await expect(ownLine).toHaveText(/^100\.000\skWh →$/);
  await page.clock.resume();
  await expect(ownLine).toHaveText(/^100\.000\skWh$/);
});

test('a long ranking starts with its top and unfolds', async ({ page, open }) => {
  const records = Array.from({ length: 45 }, (_, index) => ({
    key: `sheet/testnetz-${index}`,
    value: {
      formatVersion: 1,
      id: `testnetz-${index}`,
      operator: `Testnetz ${index}`,
      validFrom: '2026-01-01',
      validTo: '2026-12-31',
      status: 'final',
      source: { title: 'Made up for tests' },
      slp: { energy: { model: 'steps', bands: [{ upTo: null, base: `${index}`, price: '1' }] } },
    },
  }));
  await open('#/sheets');
  await choose(page, 'Sicherung einspielen', { 'backup.json': JSON.stringify({ backupVersion: 1, records }) });
  await button(page, 'Neue einspielen').click();
  await expect(link(page, /^Testnetz 0/)).toBeVisible();
  await open('#/compare?kwh=10000&draw=testnetz-0');
  await expect(rankingRow(page, 'Testnetz 14')).toContainText('114,00');
  await expect(rankingRow(page, 'Testnetz 15')).toBeHidden();
  await button(page, 'Mehr zeigen (noch 53)').click();
  await expect(rankingRow(page, 'Testnetz 44')).toContainText('144,00');
});

test.describe('in an English browser', () => {
  test.use({ locale: 'en-US' });

  test('the app speaks English and reads English numbers', async ({ page, open }) => {
    await open();
    await field(page, 'Annual consumption').fill('10,000');
    await expect(rankingRow(page, 'Pfalzgas GmbH 2024')).toContainText('211.92');
    await expect(page.locator('html')).toHaveAttribute('lang', 'en');
  });
});
