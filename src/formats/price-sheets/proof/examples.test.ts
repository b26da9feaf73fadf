import { expect, test } from 'vitest';
import { parseTariff, replayExamples } from '../../../engine';
import { unwrap } from '../../../engine/testing/fixtures';
import { readPriceSheets } from '../..';
import { utf8 } from '../../testing/files';

const SHEET = `Netzentgelte Gas der Testnetz GmbH, gültig ab 01.01.2027
1. Kunden ohne Leistungsmessung
von kWh|bis kWh|Grundpreis €/a|Arbeitspreis ct/kWh
0|1.000|5,00|3,000
1.001|4.000|15,00|2,000
4.001|500.000|35,00|1,500
2. Kunden mit Leistungsmessung, Zonenmodell
von kWh|bis kWh|Arbeitspreis ct/kWh
0|2.000.000|0,400
2.000.001|5.000.000|0,300
5.000.001|90.000.000|0,200
von kW|bis kW|Leistungspreis €/kW
0|800|15,00
801|2.000|12,00
2.001|50.000|9,00
`;
const [SLP, RLM] = ['10000 185.00', '3000000 1000 25400.00'];

async function replayed(text) {
  const [{ sheet, doubts }] = unwrap(await readPriceSheets(utf8((SHEET + text).replaceAll('|', '\t')), 'blatt.txt'));
  const replays = replayExamples(unwrap(parseTariff(sheet))).map(({ example, verdict }) =>
    [
      example.annualKwh,
      example.peakKw,
      example.networkCharge ?? [example.energy, example.capacity].filter(Boolean).join('+'),
      verdict !== 'matches' && verdict,
    ]
      .filter(Boolean)
      .join(' '),
  );
  return [...replays, ...doubts.filter(({ path }) => /^(slp|rlm)/.test(path)).map(({ code }) => code)];
}

// biome-ignore format: one example to a line
test.each([
  ['a sentence', 'Ein Musterkunde mit 10.000 kWh im Jahr zahlt 185,00 EUR.', [SLP]],
  ['two sentences', 'Beispiele\nBei 10.000 kWh ergeben sich 185,00 €.\nBei 3 Mio. kWh und 1.000 kW ergeben sich 25.400,00 €.', [SLP, RLM]],
  ['rows of a table', '3. Beispiele\nKunde|Arbeit kWh|Leistung kW|Netzentgelt €\nHaushalt|10.000|-|185,00\nGewerbe|3.000.000|1.000|25.400,00', [SLP, RLM]],
  ['columns of a table', '3. Beispiele\n|Haushalt|Gewerbe\nJahresarbeit in kWh|10.000|3.000.000\nHöchstleistung in kW|-|1.000\nNetzentgelt in €|185,00|25.400,00', [SLP, RLM]],
  ['units in the labels', 'Rechenbeispiel\nJahresarbeit (MWh)|3.000\nLeistung (kW)|1.000\nNetzentgelt (€)|25.400,00', [RLM]],
  ['zone by zone', 'Beispiel für 3.000.000 kWh und 1.000 kW\nZone 1|2.000.000 kWh|0,400 ct/kWh|8.000,00 €\nZone 2|1.000.000 kWh|0,300 ct/kWh|3.000,00 €\nSumme Arbeit|11.000,00 €\nSumme Leistung|14.400,00 €\nGesamt|25.400,00 €', [RLM]],
  ['energy and capacity apart', 'Beispiel Arbeit: 3.000.000 kWh kosten 11.000,00 €.\nBeispiel Leistung: 1.000 kW kosten 14.400,00 €.', ['3000000 1000 11000.00+14400.00']],
  ['a total with metering, levy and tax', 'Beispiel: 10.000 kWh\nGrundpreis 35,00 €\nArbeitsentgelt 150,00 €\nMessstellenbetrieb 12,00 €\nKonzessionsabgabe 22,00 €\nSumme netto 219,00 €\nUmsatzsteuer 41,61 €\nSumme brutto 260,61 €', [SLP]],
  ['parts with no total', 'Beispiel: Bei 10.000 kWh fallen ein Grundpreis von 35,00 € und ein Arbeitsentgelt von 150,00 € an.', ['10000 150.00']],
  ['a table of fees right below', 'Beispiel: 10.000 kWh kosten 185,00 €.\nMessstellenbetrieb\nG400|900,00 €', [SLP]],
  ['a boiler’s rating', 'Beispiel SLP: 10.000 kWh, Kessel mit 20 kW, Netzentgelt 185,00 €', [SLP]],
  ['a cent of rounding', 'Beispiel: 10.000 kWh, Netzentgelt 185,01 €', ['10000 185.01 rounding']],
  ['a wrong result', 'Beispiel: 10.000 kWh, Netzentgelt 195,00 €', ['10000 195.00 differs', 'example-differs']],
  ['a rebate, which refutes nothing', 'Beispiel mit Kommunalrabatt: 10.000 kWh, Netzentgelt 166,50 €', []],
  ['a turn of phrase', 'Das gilt zum Beispiel für Umzüge.\nAb 400.000 kWh kostet die Sonderablesung 45,00 €.', []],
])('%s', async (_, text, expected) => {
  expect(await replayed(text)).toEqual(expected);
});
