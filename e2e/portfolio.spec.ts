import { readFileSync } from 'node:fs';
import { button, choose, downloaded, expect, field, link, test } from './support/app';
import { printedPages } from './support/print';
import { importSites } from './support/samples';

const OPERATORS = ['GETEC net', 'Thüga', 'TEN', 'badenovaNETZE', 'Pfalzgas', 'Testnetz Nirgendwo'];
const LIST = [
  'Standort;Netzbetreiber;Jahresverbrauch (kWh);Region',
  ...Array.from(
    { length: 300 },
    (_, row) => `Filiale ${row + 1};${OPERATORS[row % 6]};${10_000 + row * 100};${row < 100 ? 'Nord' : 'Süd'}`,
  ),
].join('\n');

const region = (page, name) => page.getByRole('region', { name, exact: true });
const cell = (page, line, heading) => field(page, new RegExp(`^Zeile ${line}: ${heading}`));
const euros = (text) =>
  Number(
    text
      .split('€')[0]
      .replace(/[^\d,]/g, '')
      .replace(',', ''),
  );

test('a portfolio goes from an empty app to a printed report of every site @both', async ({ page, open }) => {
  await open();
  await link(page, 'Standorte').click();
  await importSites(page, LIST);
  await expect(region(page, 'Summen')).toContainText('Berechnet: 50 Standorte');
  await button(page, 'Alle 3 Vorschläge übernehmen').click();
  await expect(region(page, 'Summen')).toContainText('Berechnet: 200 Standorte');

  await page.getByText('Einstellungen').click();
  await page.getByLabel('Veränderung seit').selectOption('2024');
  await expect(region(page, 'Summen')).toContainText(
    /Netzentgelt 2024.*Berechnet: 100 Standorte.*Netzentgelt 2027.*Berechnet: 200 Standorte.*Für 50 Standorte/,
  );
  const figures = await region(page, 'Summen').getByRole('definition').allTextContents();
  const subtotals = region(page, 'Zwischensummen');
  await expect(subtotals.getByRole('row', { name: /^Summe/ })).toContainText(
    `${figures[0]}100 von 300${figures[2]}200 von 300`,
  );
  await expect(subtotals.getByRole('row', { name: /^GETEC net GmbH/ })).toContainText(figures[4].split(' (')[0]);
  await expect(subtotals.getByRole('row', { name: /^Thüga/ })).toContainText(/50.*–.*€–$/);
  await expect(region(page, 'Fehlende Preisblätter').getByRole('row').nth(1)).toContainText(
    /Testnetz Nirgendwo 2024, 2027.*50.*1\.260\.000/,
  );
  await expect(region(page, 'Größte Veränderungen')).toContainText(/Filiale\s\d+.*\+\d+,\d\d\s€/);

  const [headings, first] = String(await downloaded(page, 'Als CSV')).split('\r\n');
  expect(headings).toMatch(/Hinweise;Grundpreis 2024 €;Arbeit 2024 €;.*Umsatzsteuer 2027 €;Annahmen$/);
  expect(first).toMatch(/Zähler G4 \(geschätzt\).*Umsatzsteuer 19\s%$/);

  await page.getByRole('searchbox').fill('Nord');
  const printed = (await printedPages(page)).join(' ');
  expect(printed).toMatch(
    /Gas-Netzentgelte: Süd.*Annahmen.*Erstellt am.*Summen.*Zwischensummen.*Filiale 300 .*Quellen.*GETEC/,
  );
  expect(new Set(printed.match(/Filiale \d+/g)).size).toBe(300);
  expect(printed).toMatch(/Filiale 298 .*?\d,\d\d\s€.*?Filiale 299/);
  expect(printed).not.toMatch(/Als CSV|Drucken|Löschen|hinzufügen|einlesen|zeigen/);
});

test('sites are sorted, filtered and subtotalled by any column', async ({ page, open }) => {
  await open('#/sites');
  await importSites(page, LIST);
  const table = page.getByRole('table', { name: 'Standorte und Entgelte' });
  await button(table, 'Netzentgelt 2027').click();
  await expect(table.getByRole('textbox').first()).toHaveValue('Filiale 295');
  await cell(page, 296, 'Jahresverbrauch').fill('1.000');
  await page.keyboard.press('Enter');
  await expect(cell(page, 290, 'Jahresverbrauch')).toBeFocused();
  await expect(table.getByRole('textbox').first()).toHaveValue('Filiale 295');

  await page.getByRole('searchbox').fill('sued');
  await page.getByLabel('Zeigen').selectOption('priced');
  await expect(page.getByText(/^33 von 300/)).toBeVisible();
  await page.getByLabel('Zwischensummen nach').selectOption('Region');
  await expect(region(page, 'Zwischensummen').getByRole('row', { name: /^Süd/ })).toBeVisible();
  const amounts = await region(page, 'Zwischensummen').getByRole('cell', { name: /€/ }).allTextContents();
  expect(euros(amounts[0]) + euros(amounts[1])).toBe(euros(amounts[2]));
  await expect(page.getByText(/^33 von 300/)).toContainText(amounts[0].split('€')[0]);
});

test('mode, years and assumptions are saved, and a link’s parameters win', async ({ page, open }) => {
  await open('#/sites');
  await importSites(page, LIST);
  await page.getByText('Einstellungen').click();
  await page.getByLabel('Preisjahr').selectOption('2024');
  await page.getByText('Annahmen:').click();
  await field(page, 'Umsatzsteuer').fill('7');
  await link(page, /Alle Portfolios/).click();
  await link(page, 'Süd').click();
  await page.getByText('Einstellungen').click();
  await expect(page.getByLabel('Preisjahr')).toHaveValue('2024');
  const saved = page.url();
  await page.goto(`${saved}&year=2027`);
  await expect(page.getByLabel('Preisjahr')).toHaveValue('2027');
  await expect(page.getByText(/Umsatzsteuer 7\s%/)).toBeVisible();
  await page.goto(saved);
  await expect(page.getByLabel('Preisjahr')).toHaveValue('2024');
});

test('the grid moves like a spreadsheet, and keeps a cell that is being typed in @both', async ({ page, open }) => {
  await open('#/sites');
  await importSites(page, LIST);
  await cell(page, 2, 'Standort').focus();
  for (const key of ['ArrowDown', 'ArrowRight', 'Tab']) await page.keyboard.press(key);
  await page.keyboard.type('77.000\n88');
  await page.keyboard.press('Escape');
  await expect(cell(page, 3, 'Jahresverbrauch')).toHaveValue('77.000');
  await expect(cell(page, 4, 'Jahresverbrauch')).toHaveValue('10.200');

  await page.keyboard.press('Control+End');
  await expect(cell(page, 301, 'Region')).toBeFocused();
  await page.keyboard.type('West');
  await page.getByRole('group', { name: 'Standorte und Entgelte' }).evaluate((scroller) => scroller.scrollTo(0, 0));
  await cell(page, 2, 'Standort').fill('Halb getipp');
  await expect(region(page, 'Summen')).toContainText('Berechnet');
  await page.reload();
  await expect(cell(page, 2, 'Standort')).toHaveValue('Halb getipp');
  expect(String(await downloaded(page, 'Als CSV'))).toMatch(/Halb getipp.*Filiale 300;.*;West/s);
});

test('portfolios of the released formats open whole', async ({ page, open }) => {
  const records = [1, 2, 3]
    .map((version) => JSON.parse(readFileSync(`src/storage/samples/portfolio-v${version}.json`, 'utf8')))
    .map((value) => ({ key: `portfolio/${value.id}`, value }));
  await open('#/sheets');
  await choose(page, 'Sicherung einspielen', { 'backup.json': JSON.stringify({ backupVersion: 1, records }) });
  await page.getByRole('dialog').getByRole('button').last().click();
  await expect(page.getByRole('dialog')).toBeHidden();
  for (const { value } of records) {
    await open(`#/sites?portfolio=${value.id}`);
    await expect(region(page, 'Summen').getByRole('button', { name: 'Als CSV' })).toBeEnabled();
    await expect(page.getByRole('table', { name: 'Standorte und Entgelte' })).toHaveAttribute(
      'aria-rowcount',
      String(value.rows.length + 1),
    );
  }
  await expect(page.getByText('2024 und 2027')).toBeVisible();
});
