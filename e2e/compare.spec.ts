import { button, choose, expect, field, link, ranking, rankingRow, showAllRows, test } from './support/app';

test('the printed examples come out to the cent @both', async ({ page, open }) => {
  await open();
  await showAllRows(page);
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
  await field(page, 'Höchstleistung').fill('100');
  await expect(field(page, 'Höchstleistung')).toHaveAccessibleDescription(/50\.000 Volllaststunden/);
  await expect(ranking(page)).toBeHidden();
});

test('a row opens to its bill, and the link, reload and Back restore the state', async ({ page, context, open }) => {
  await open('#/compare?kwh=3500000&kw=2500&meter=G250&devices=converter,logger');
  await button(page, 'Suchen und sortieren').click();
  await page.getByLabel('Sortieren nach').selectOption('gross');
  await button(page, 'Pfalzgas GmbH 2024').click();
  const bill = (tab) => tab.getByRole('table', { name: 'Pfalzgas GmbH (2024)' });
  await expect(bill(page)).toContainText('(3.500.000 / 4.273.338)^1,25');
  await expect(bill(page)).toContainText(/Rundung der Summe.*−0,01/);
  await showAllRows(page);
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
  await button(page, 'Suchen und sortieren').click();
  await page.getByLabel('Preisjahr').selectOption('2027');
  await expect(page.getByText('Andere Jahre')).toBeHidden();
  await page.getByLabel('Differenz zu').selectOption('tws-netz-2027');
  await page.getByRole('searchbox').fill('suedbaar');
  await expect(rankingRow(page, 'Südbaar')).toContainText('−235,93');
  await rankingRow(page, 'Südbaar').getByRole('button', { name: 'aus zweiter Hand' }).click();
  await expect(page.getByRole('note')).toContainText('von einem KI-Modell, nach einer fremden Sammlung.');
  await open('#/sheets?sheet=tws-netz-2027');
  await expect(link(page, /^Schnielz87.*commit/)).toBeVisible();
});

test('the newest year leads, and its shared caveats are said once @both', async ({ page, open }) => {
  await open();
  const [lead, others] = ['lead', 'others'].map((group) => page.locator(`[data-group=${group}]`));
  await expect(lead).toContainText(
    /^Preisjahr 2027 Alle sind vorläufig\. 17 von 22 stammen ungeprüft aus zweiter Hand/,
  );
  await expect(rankingRow(page, 'GETEC net GmbH 2027')).toContainText(/^1GETEC.*aus erster Hand.*202,80.*Bezug/);
  await expect(rankingRow(page, 'Südbaar')).toContainText(/^2.*2027305,72.*\+102,92/);
  await expect(others.getByRole('row').filter({ hasText: 'GETEC' })).toHaveText(
    /^–GETEC net GmbH 2024138,40\s€0,692 ct.kWh$/,
  );

  await page.getByLabel('Alle Jahre zusammen').check();
  await expect(rankingRow(page, 'GETEC net GmbH 2024')).toContainText(/^1.*Bezug/);
  await expect(others).toContainText(/^Ohne Datum oder zweifelhaft –Pfalzgas GmbH ohne Datum/);
  await page.reload();
  await expect(rankingRow(page, 'GETEC net GmbH 2027')).toContainText('+64,40');
});

test('a doubtful sheet does not lead even alone', async ({ page, open }) => {
  await open('#/compare?year=undated');
  await expect(page.getByLabel('Preisjahr')).toHaveValue('undated');
  await expect(page.getByText('Kein Preis ist sicher genug für einen Rang.')).toBeVisible();
  await expect(rankingRow(page, 'Pfalzgas')).not.toContainText('Bezug');
});

test('sheets with no price take one row that opens to the reasons @both', async ({ page, open }) => {
  await open('#/compare?kwh=5000000&kw=1450');
  await expect(rankingRow(page, 'GETEC net GmbH 2027')).toContainText('23.410,00');
  await expect(rankingRow(page, 'Weidenthal')).toBeHidden();
  await button(page, '20 Preisblätter ohne Preis für diesen Standort').click();
  await expect(page.locator('[data-group=no-table]')).toContainText(/keine RLM-Preise \(1\).*Weidenthal/);
  await expect(page.locator('[data-group=not-transcribed]')).toContainText(/nicht erfasst.*\(19\).*badenova/);
});

test('a long ranking starts with its top and unfolds', async ({ page, open }) => {
  const records = Array.from({ length: 45 }, (_, index) => ({
    key: `sheet/testnetz-${index}`,
    value: {
      formatVersion: 1,
      id: `testnetz-${index}`,
      operator: `Testnetz ${index}`,
      validFrom: '2028-01-01',
      validTo: '2028-12-31',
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
  await expect(rankingRow(page, 'Testnetz 9')).toContainText('109,00');
  await expect(rankingRow(page, 'Testnetz 10')).toBeHidden();
  await button(page, 'Mehr zeigen (noch 35)').click();
  await button(page, 'Mehr zeigen (noch 5)').click();
  await expect(rankingRow(page, 'Testnetz 44')).toContainText('144,00');
});

test.describe('in an English browser', () => {
  test.use({ locale: 'en-US' });

  test('the app speaks English and reads English numbers', async ({ page, open }) => {
    await open();
    await field(page, 'Annual consumption').fill('10,000');
    await expect(rankingRow(page, 'Pfalzgas GmbH 2024')).toContainText('211.92');
    await open('#/compare?q=unknown');
    await expect(rankingRow(page, 'Unknown operator 2015')).toBeVisible();
    await expect(page.locator('html')).toHaveAttribute('lang', 'en');
  });
});
