import { expect, test } from 'vitest';
import { draftsOf, SLP_TABLE, TITLE } from '../../testing/read-text';

const sheetOf = async (...parts) => (await draftsOf([TITLE, ...parts].join('\n\n').replaceAll('|', '\t')))[0];
const SLP = `Kunden ohne Leistungsmessung\n${SLP_TABLE}`;
const METER = 'Zähler|€/a\nG4 - G6|12,00';

test('a table of contents without page numbers opens no section', async () => {
  const contents =
    'Preisblatt 1 Netzentgelte\nPreisblatt 2 Messstellenbetrieb\nPreisblatt 3 Sperrung\nAnhang: Beispiele';
  const { sheet } = await sheetOf(
    contents,
    `Preisblatt 1\n${SLP}`,
    `Preisblatt 2\nMessstellenbetrieb\n${METER}`,
    'Preisblatt 3\nSperrung\nbis G6|60,00',
  );
  expect(sheet.metering).toEqual({ operation: [{ from: 'G4', to: 'G6', price: '12.00' }] });
});

test('nor does one with dots and page numbers', async () => {
  const { sheet } = await sheetOf('Netzentgelte . . . . . .|2\nSonderentgelte ............|3', SLP);
  expect(sheet.slp.energy.bands).toHaveLength(2);
});

test('where the numbers start again under a new title, the part before it has ended', async () => {
  const { sheet } = await sheetOf(
    `Preise für Kunden ohne Leistungsmessung\n1. Tabelle\n${SLP_TABLE}\n\n2. Hinweis\nEs gilt das Jahr.`,
    `Preise für die Zähler\n1. Messstellenbetrieb\n${METER}`,
  );
  expect(sheet.metering.operation).toEqual([{ from: 'G4', to: 'G6', price: '12.00' }]);
});

test('a numbered running header does not end the section that it interrupts', async () => {
  const header = 'Anlage 2 zum Rahmenvertrag';
  const [{ sheet }] = await draftsOf(
    [
      header,
      TITLE,
      `1. ${SLP}`,
      '2. Messstellenbetrieb',
      '2.1 Kunden mit Leistungsmessung',
      'Es gilt das Jahr.',
      header,
      METER,
    ]
      .join('\n\n')
      .replaceAll('|', '\t'),
  );
  expect(sheet.metering.operation).toEqual([{ from: 'G4', to: 'G6', price: '12.00', onlyFor: 'rlm' }]);
});

test.each([
  ['So geht es: ein Haushalt mit 3.000 kWh\n15,00 € + 3.000 kWh x 2,000 ct/kWh\nJahresentgelt = 75,00 €'],
  [
    'Eine Bäckerei verbraucht 3.000 kWh im Jahr.\nArbeit|3.000 kWh * 2,000 ct|60,00 €\nGrundpreis||15,00 €\nSumme||75,00 €',
  ],
  ['Ein Kunde mit 3.000 kWh zahlt 60,00 € für die Arbeit und 15,00 € Grundpreis, zusammen 75,00 €.'],
  ['Beispiel: Bei einer Abnahme von 3.000 kWh sind 75,00 € zu zahlen, davon 15,00 € als Grundpreis.'],
])('a worked case is an example whatever it is called: %s', async (text) => {
  const { sheet } = await sheetOf(SLP, text);
  expect(sheet.examples).toEqual([{ metering: 'slp', annualKwh: '3000', networkCharge: '75.00' }]);
});

test.each([
  [
    '2. Sonderentgelte nach § 20 Abs. 2 GasNEV\nDas Sonderentgelt ist vorläufig und gilt zzgl. der vorgelagerten Netze.',
    'final',
    undefined,
  ],
  ['2. Hinweise\nDie Netzentgelte sind vorläufig. Sie gelten zzgl. der vorgelagerten Netze.', 'provisional', false],
  ['Endgültige Fassung. Sie ersetzt die am 14.10.2026 genannten vorläufigen Entgelte.', 'final', undefined],
])('a statement holds for what its section covers: %s', async (text, status, upstreamIncluded) => {
  const { sheet } = await sheetOf(`1. ${SLP}`, text);
  expect([sheet.status, sheet.upstreamIncluded]).toEqual([status, upstreamIncluded]);
});

test('a grid of unit prices that gives no table is one doubt', async () => {
  const { doubts } = await sheetOf(`1. ${SLP}`, '2. Gewerbe\nTarif|Arbeitspreis ct/kWh\nBäcker|1,234\nMetzger|1,111');
  expect(doubts).toMatchObject([{ code: 'line-not-read', text: 'Bäcker\t1,234' }]);
});
