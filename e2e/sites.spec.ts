import { readWorkbook } from '../src/formats/document/workbook';
import { workbookOf } from '../src/formats/testing/files';
import { rowsOf, workbook } from '../src/formats/testing/office';
import { button, choose, downloaded, expect, field, link, test } from './support/app';
import { importSites, SITE_LIST } from './support/samples';

const totals = (page) => page.getByRole('region', { name: 'Summen', exact: true });

test('a list goes from import, through mending, to export, and survives a reload @both', async ({ page, open }) => {
  await open('#/sites');
  await importSites(page);
  await expect(totals(page)).toContainText(/2\.127,00.*1 × fehlerhafte Zeile, 2 × kein Preisblatt/);
  await expect(page.getByRole('listitem')).toContainText('Zeile 5: Jahresverbrauch „folgt“ ist keine Zahl.');

  await field(page, /^Zeile 5: Jahresverbrauch/).fill('20 MWh');
  await page.keyboard.press('Enter');
  await button(page, 'Vorschlag übernehmen').click();
  await expect(totals(page)).toContainText(/3\.049,91.*1 × kein Preisblatt/);
  await page.reload();
  await expect(totals(page)).toContainText('3.049,91');

  const csv = String(await downloaded(page, 'Als CSV'));
  expect(csv).toMatch(
    /'=Bäckerei;"=""01067""";TWS Netz GmbH;85\.000;;SLP;85000;;tws-netz-2027;2127,00;.*Vorläufige Preise/,
  );
  const { value: sheets } = readWorkbook(new Uint8Array(await downloaded(page, 'Als XLSX')));
  expect(sheets.map(({ name }) => name)).toEqual(['Standorte', 'Summen', 'Annahmen', 'Quellen']);
  expect(sheets[0].rows[1]).toEqual(expect.arrayContaining(['=Bäckerei', '01067', 2127]));

  await button(page, /^2\.127,00/).click();
  await expect(page.getByRole('dialog')).toContainText(/85\.000\skWh × 2,439/);
});

test('a corrected mapping is remembered, and portfolios are in the backup', async ({ page, open }) => {
  const list = await workbookOf([
    ['Objekt', 'JAZ'],
    ['Halle', 20],
  ]);
  await open('#/sites');
  await choose(page, 'Datei wählen', { 'liste.xlsx': list });
  await page.getByLabel('Jahresverbrauch', { exact: true }).selectOption('JAZ');
  await page.getByLabel('Jahresverbrauch in').selectOption('MWh');
  await button(page, '1 Standort übernehmen').click();
  await expect(page.getByRole('row', { name: /^TWS Netz/ })).toContainText('541,65');

  await link(page, 'Standorte').click();
  await choose(page, 'Datei wählen', { 'liste.xlsx': list });
  await expect(page.getByRole('row', { name: /Halle/ })).toContainText('20.000');
  await link(page, 'Preisblätter').click();
  expect(
    JSON.parse(await downloaded(page, 'Sicherung herunterladen')).records.map(({ key }) => key.split('/')[0]),
  ).toEqual(['mapping', 'portfolio']);
});

test('a list can be pasted or typed, and the template reads back', async ({ page, open }) => {
  await open('#/sites');
  const template = String(await downloaded(page, 'Als CSV'));
  await button(page, 'Text einfügen').click();
  await page.getByRole('dialog').getByRole('textbox').fill(`${template}Halle;;TWS Netz;20.000`);
  await button(page, 'Einlesen').click();
  await button(page, '1 Standort übernehmen').click();
  await button(page, /Standort hinzufügen/).click();
  await field(page, 'Zeile 3: Netzbetreiber').fill('TWS Netz');
  await page.keyboard.press('Tab');
  await page.keyboard.type('20.000\n');
  await expect(totals(page)).toContainText('1.083,30');
  await button(page, 'Zeile 2 entfernen').click();
  await expect(totals(page)).toContainText('541,65');
  await button(page, 'Rückgängig').click();
  await expect(totals(page)).toContainText('1.083,30');
});

test('a large matrix can be cancelled, and a long table scrolls to its last row @slow', async ({ page, open }) => {
  await open('#/sites');
  await importSites(page, `${SITE_LIST}${'\nHalle;;TWS Netz;20.000;'.repeat(50_000)}`);
  await expect(totals(page)).toContainText('27.084.627,00');
  await page
    .getByRole('group', { name: 'Standorte und Entgelte' })
    .evaluate((scroller) => scroller.scrollTo(0, scroller.scrollHeight));
  await expect(field(page, 'Zeile 50006: Standort')).toBeVisible();
  expect(await page.getByRole('row').count()).toBeLessThan(60);

  await page.getByText('Einstellungen').click();
  await page.getByLabel('In allen gewählten Netzen').check();
  await button(page, 'Abbrechen').click();
  await expect(page.getByText('Die Berechnung ist abgebrochen.')).toBeVisible();
});

test('an office workbook is explained, asked about, and corrected in the preview @both', async ({ page, open }) => {
  const rows = rowsOf(
    'Angaben in MWh\nObjekt;Strom;Verbrauch 2024;Verbrauch 2025\nBad;9;70;73.5\nAmt;4;8;8.2\nSumme;13;78;81.7',
  );
  await open('#/sites');
  await choose(page, 'Datei wählen', {
    'liste.xls': workbook(
      [
        { name: 'alt', rows, isHidden: true },
        { name: 'Liste', rows },
      ],
      'biff8',
    ),
  });
  await expect(button(page, '2 Standorte übernehmen')).toBeDisabled();
  await button(page, /^Verbrauch 2025 2 Standorte, 81\.700\skWh/).click();
  await expect(
    page.getByText(/Blatt „Liste“, Tabelle ab Zeile 2, Spalte „Verbrauch 2025“, in MWh \(steht bei der Tabelle\)/),
  ).toBeVisible();
  await expect(page.getByText('Die Summe der Datei geht auf.')).toBeVisible();
  await expect(page.getByRole('listitem').filter({ hasText: 'Blatt „alt“' })).toContainText('ausgeblendet');
  await expect(page.getByRole('listitem').filter({ hasText: /Spalte: Strom/ })).toContainText('kein Gas');
  await button(page, /^Doch lesen: Summe/).click();
  await expect(button(page, '3 Standorte übernehmen')).toBeEnabled();
  await button(page, 'Antworten zurücknehmen').click();
  await button(page, /^Verbrauch 2024 2 Standorte/).click();
  await expect(page.getByRole('row', { name: /Bad/ })).toContainText('70.000');
});

test('a column of units holds in the saved portfolio, and a damaged file is named in plain words', async ({
  page,
  open,
}) => {
  await open('#/sites');
  await choose(page, 'Datei wählen', { 'liste.xlsx': 'PK\x03\x04 kaputt' });
  await expect(page.getByRole('alert')).toHaveText('liste.xlsx: Die XLSX-Datei ist beschädigt oder unvollständig.');
  await choose(page, 'Datei wählen', {
    'liste.csv': 'Name;Netzbetreiber;Menge;Einheit\nA;Netze BW;10;MWh\nB;Netze BW;10000;kWh',
  });
  await button(page, '2 Standorte übernehmen').click();
  await expect(button(page, /305,05/)).toHaveCount(2);
  await page.reload();
  await expect(button(page, /305,05/)).toHaveCount(2);
});
