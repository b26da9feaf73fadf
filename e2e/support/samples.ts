import { pdfOf } from '../../src/formats/testing/files';
import { button, choose, expect } from './app';

const SHEET_ROWS = [
  ['Preisblatt Gas der Testnetz GmbH, gültig vom 01.01.2026 bis 31.12.2026'],
  ['Kunden ohne Leistungsmessung'],
  ['von kWh', 'bis kWh', 'Grundpreis €/a', 'Arbeitspreis ct/kWh'],
  ['0', '1.000', '5,00', '3,000'],
  ['1.001', '4,000', '15,00', '2,000'],
  ['4.001', '1.500.000', '35,00', '1,500'],
  ['Beispiel: Bei 10.000 kWh beträgt das Netzentgelt 185,00 €.'],
];

/** A made-up sheet with one scan error. 20,000 kWh cost 335.00 €. */
export const SHEET_TEXT = SHEET_ROWS.map((cells) => cells.join('\t')).join('\n');
export const sheetPdf = () => pdfOf(SHEET_ROWS);

export const SITE_LIST = `Standorte Süd;;;;
Standort;PLZ;Netzbetreiber;Jahresverbrauch (kWh);Höchstleistung (kW)
=Bäckerei;01067;TWS Netz GmbH;85.000;
Gießerei;67227;Pfalzgas GmbH;3.500.000;2.500
Lager;88212;TWS Netz GmbH;folgt;
Büro;89073;BW Netz;12.500,5;`;

export async function importSites(page, content: string | Uint8Array = SITE_LIST) {
  await choose(page, 'Datei wählen', { 'Süd.csv': content });
  await button(page, /Standorte? übernehmen$/).click();
}

export async function importSheet(page, content: string | Uint8Array = SHEET_TEXT) {
  await choose(page, 'Dateien wählen', { 'blatt.txt': content });
  await button(page, 'Bestätigen und speichern').click();
  await expect(page.getByText('Gespeichert.')).toBeVisible();
}

/** A made-up sheet under which 20,000 kWh cost 200 times `price` in euros. */
export const flatSheet = (name: string, price: string, more = {}) => ({
  formatVersion: 1,
  id: `${name.toLowerCase()}-2027`,
  operator: `Testnetz ${name}`,
  validFrom: '2027-01-01',
  validTo: '2027-12-31',
  status: 'final',
  source: { title: 'Made up for tests' },
  slp: { energy: { model: 'steps', bands: [{ upTo: null, price }] } },
  ...more,
});

export const packText = (sheets, title = 'Team', more = {}) =>
  JSON.stringify({ packVersion: 1, title, ...more, sheets });
