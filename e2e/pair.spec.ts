import { button, downloaded, expect, field, link, ranking, rankingRow, showAllRows, test } from './support/app';
import { printedPages } from './support/print';

const PAIR = 'pair=pfalzgas-2024,unknown-operator-2015';
const bills = (page) => page.getByRole('table', { name: 'Beide Rechnungen' });
const verdict = (page) => page.getByRole('status').filter({ hasText: 'kostet' });

test('a prospect without a peak goes from the ranking to one printed page @both', async ({ page, open }) => {
  await open();
  await field(page, 'Jahresverbrauch').fill('3,5 GWh');
  await expect(field(page, 'Höchstleistung')).toHaveAttribute('placeholder', '≈ 1.015');
  await expect(field(page, 'Höchstleistung')).toHaveAccessibleDescription(/geschätzt aus/);
  await showAllRows(page);
  await expect(rankingRow(page, 'GETEC net GmbH 2027')).toContainText(/Spanne 13\.563\s€ bis 25\.000\s€/);
  await expect(rankingRow(page, 'Pfalzgas GmbH 2024')).toContainText('≈ 33.960,17');
  expect(String(await downloaded(page, 'Als CSV'))).toMatch(/1\.015\skW, geschätzt aus 3\.448\sh/);

  await field(page, 'Benutzungsstunden').fill('1.400');
  await expect(page).toHaveURL(/hours=1400/);
  await button(page, 'Gegenüberstellen: Pfalzgas GmbH (2024)').click();
  await expect(verdict(page)).toContainText(/mehr als GETEC net GmbH \(2027\).*Die Leistung ist geschätzt/);
  await page.getByLabel('Zweites Preisblatt').selectOption('unknown-operator-2015');
  await expect(verdict(page)).toContainText(
    /^Pfalzgas.*1\.439,43\s€.*mehr.*Arbeit ist 5\.860,97\s€ teurer.*Leistung ist 4\.421,53\s€ günstiger/,
  );
  await expect(bills(page).getByRole('row', { name: /^Netzentgelt/ })).toContainText(
    /45\.449,10.*46\.888,53.*\+1\.439,43/,
  );
  await expect(page.getByRole('list', { name: 'Andere Höchstleistung' })).toContainText(
    /^1\.250 bis 2\.859\skW.*2\.859 bis 5\.000\skW/,
  );
  await expect(page.locator('[data-mark=own]')).toHaveCount(4);

  await field(page, 'Kunde für den Ausdruck').fill('<b>Gießerei</b> Süd');
  await page.locator('[data-legend]:visible li').first().hover();
  await expect(page.locator('[data-curve][data-highlighted]')).toHaveCount(2);
  const pages = await printedPages(page);
  await expect(page.locator('[data-curve][data-highlighted]')).toHaveCount(0);
  expect(pages).toHaveLength(1);
  expect(pages[0]).toMatch(/<b>Gießerei<.b> Süd.*geschätzt aus 1\.400.*5\.860,97.*Sigmoid.*Quellen.*von einem KI-/);
  expect(pages[0]).not.toMatch(/GETEC|commit|Drucken/);
  await link(page, '‹ Rangliste').click();
  await expect(ranking(page)).toBeVisible();
});

test('hours that no year has are named at their field', async ({ page, open }) => {
  await open('#/compare?kwh=3500000&hours=9000');
  await expect(page.getByRole('alert')).toContainText('1 bis 8.784');
  await expect(ranking(page)).toBeHidden();
});

test('two years of one operator are offered, and print as a letter about the change', async ({ page, open }) => {
  await open('#/compare?kwh=5000000&kw=1450&rank=net&open=getec-net-2027');
  await link(page, 'Mit 2024 vergleichen').click();
  await expect(verdict(page)).toContainText(/^GETEC net GmbH \(2027\) kostet 9\.086,13\s€ netto/);
  await expect(page.locator('[data-mark=own]')).toHaveCount(4);
  expect(await printedPages(page)).toEqual([
    expect.stringMatching(/^Änderung der Gas-Netzentgelte.*Vorläufige Preise/),
  ]);
  await button(page, 'Als Link').click();
  await expect(page.getByRole('dialog')).toContainText('nur auf Ihrem Rechner');
});

test('the map names a winner only where both have a price, and moves the site @both', async ({ page, open }) => {
  await open(`#/compare?kwh=3500000&kw=2500&${PAIR}`);
  const map = page.getByRole('figure', { name: /^Das günstigere/ });
  await expect(map.locator('[data-region]')).toHaveCount(2);
  await map.getByRole('application').press('ArrowUp');
  await expect(field(page, 'Höchstleistung')).toHaveValue('3.000');
  await expect(verdict(page)).toContainText(/^Unbekannter/);
  await map.locator('[data-region=unknown-operator-2015]').click();
  await expect(verdict(page)).toContainText(/^Pfalzgas/);
  await button(map, 'Werte als Tabelle').click();
  await expect(map.getByRole('row', { name: /^20\.000\.000\skWh, 10\.000\skW/ })).toContainText('Pfalzgas');
  await expect(map.getByRole('row', { name: /^50\.000\.000\skWh/ })).toHaveCount(0);
  await field(page, 'Höchstleistung').fill('');
  await field(page, 'Jahresverbrauch').fill('60 GWh');
  await expect(page.getByText(/^Unbekannter Netzbetreiber \(2015\): .*30\.000\.000/)).toBeVisible();
});

test('links to the sheets’ side-by-side page and to the map open the pair', async ({ page, open }) => {
  await open('#/sheets?a=getec-net-2024&b=getec-net-2027');
  await expect(verdict(page)).toContainText(/64,40\s€/);
  await page.getByText('Einzelne Preise').click();
  await expect(page.getByRole('table', { name: 'Einzelne Preise' })).toContainText('Arbeitspreis');
  await open('#/compare?kwh=5000000&kw=1450&draw=getec-net-2027,pfalzgas-2024&curve=map');
  await expect(page.getByRole('figure', { name: /^Das günstigere/ })).toBeVisible();
  await expect(verdict(page)).toContainText(/^Pfalzgas.*als GETEC/);
});
