import { readWorkbook } from '../src/formats/document/workbook';
import { downloaded, expect, test } from './support/app';
import { printedPages } from './support/print';

test('the comparison exports with its figures and caveats @both', async ({ page, open }) => {
  await open('#/compare?kwh=10000');
  const [header, ...rows] = String(await downloaded(page, 'Als CSV')).split('\r\n');
  expect(header).toBe(
    '\ufeffRang;Netzbetreiber;Preisjahr;Status;Netzentgelt €;Summe netto €;Summe brutto €;ct/kWh;Differenz €;Grundpreis €;Arbeit €;Leistung €;Zähler und Messung €;Konzessionsabgabe €;Kommunalrabatt €;Umsatzsteuer €;Hinweise;Quelle;Kennung;Annahmen;Gruppe;Rang in der Gruppe',
  );
  // The first column stays the rank among all years, and each row carries the caveats of its group.
  expect(rows[0]).toMatch(/^2;GETEC net GmbH;2027;.*Vorläufige Preise.*;Preisjahr 2027;1$/);
  expect(rows.find((row) => row.includes('pfalzgas-2024'))).toContain(';211,92;228,73;272,19;2,119;');
  expect(rows.find((row) => row.includes('ohra-energie'))).toMatch(
    /;285,80;;;.*Vorläufige Preise.*fremden Abschrift.*Kein Preis für/,
  );

  const { value: sheets } = readWorkbook(new Uint8Array(await downloaded(page, 'Als XLSX')));
  expect(sheets.map(({ name }) => name)).toEqual(['Vergleich', 'Rechenweg', 'Annahmen', 'Quellen']);
  expect(sheets[0].rows.find((row) => row.includes('pfalzgas-2024'))).toContain(211.92);
});

test('a chart saves as a picture @both', async ({ page, open }) => {
  await open();
  const picture = await downloaded(page, 'Als Bild');
  expect(picture.subarray(1, 4).toString()).toBe('PNG');
  expect(picture.length).toBeGreaterThan(30_000);
});

test('the printed report has inputs, ranking, curves and sources, and no controls', async ({ page, open }) => {
  await open('#/compare?kwh=10000');
  await expect(page.getByRole('application').first()).toBeVisible();
  const pages = await printedPages(page);
  const text = pages.join(' ');
  expect(text).toMatch(/Jahresverbrauch 10\.000.*Rangliste.*Pfalzgas GmbH 2024.*Preiskurven.*Quellen.*KI-Modell/);
  expect(text).not.toMatch(/Suchen|Als CSV|Musterfälle|commit/);
  expect(pages.length).toBeLessThanOrEqual(4);
});
