import { expect, test } from 'vitest';
import { draftsOf, SLP_TABLE } from '../../testing/read-text';

async function read(text) {
  const [{ sheet, doubts }] = await draftsOf(`${SLP_TABLE}\n\n${text.replaceAll('|', '\t')}`);
  const rates = (sheet.concession ?? []).map((rate) => Object.values(rate).join(' '));
  return [...rates, ...doubts.filter(({ path }) => path.startsWith('concession')).map(({ code }) => code)].sort();
}

const BY_TOWN = ['cooking 100000 0.61', 'cooking 25000 0.51', 'tariff 100000 0.27', 'tariff 25000 0.22'];
const ONE_TOWN = ['cooking 0.51', 'special 0.03', 'tariff 0.22'];

// biome-ignore format: one case to a line
test.each([
  ['towns across the page', '4. Konzessionsabgabe in ct/kWh\nGruppe|bis 25.000 Einwohner|bis 100.000 Einwohner\nKochen und Warmwasser|0,51|0,61\nSonstige Tarifkunden|0,22|0,27', BY_TOWN],
  ['towns down the page', '4. Konzessionsabgabe in ct/kWh\nEinwohner|Kochen/Warmwasser|übrige Tarifkunden\nbis 25.000|0,51|0,22\nbis 100.000|0,61|0,27', BY_TOWN],
  ['towns by their names', '4. Konzessionsabgabe in ct/kWh\nOrt|Kochgas|Tarifkunden\nAdorf|0,51|0,22\nBestadt|0,61|0,27', BY_TOWN],
  ['one sentence', 'Die Konzessionsabgabe beträgt für Kochen und Warmwasser 0,51 ct/kWh, für sonstige Tarifkunden 0,22 ct/kWh und für Sondervertragskunden 0,03 ct/kWh.', ONE_TOWN],
  ['gross rates in brackets', 'Die Konzessionsabgabe beträgt\nfür Kochgas 0,51 ct/kWh (brutto 0,61 ct/kWh),\nfür übrige Tarifkunden 0,22 ct/kWh (brutto 0,26 ct/kWh),\nfür Sonderkunden 0,03 ct/kWh (brutto 0,04 ct/kWh).', ONE_TOWN],
  ['a rate for no known group', '4. Konzessionsabgabe\nSonderkunden|0,03 ct/kWh\nGärtnereien|0,15 ct/kWh', ['line-not-read', 'special 0.03']],
  ['a surcharge of another kind', '4. Umlagen\nBilanzierungsumlage|0,22 ct/kWh', []],
])('the levy with %s', async (_, text, rates) => {
  expect(await read(text)).toEqual(rates);
});
