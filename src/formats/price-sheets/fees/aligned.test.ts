import { expect, test } from 'vitest';
import { draftsOf, TITLE } from '../../testing/read-text';

const SHEET = `${TITLE}
1. Kunden ohne Leistungsmessung
von kWh    bis kWh      Grundpreis €/a    Arbeitspreis ct/kWh
      0    1.500.000             60,00                  1,500

2. Messstellenbetrieb und Messung
`;

async function read(text) {
  const [{ sheet, doubts }] = await draftsOf(SHEET + text);
  const rows = Object.values(sheet.metering).flatMap((list) => list.map((row) => Object.values(row).join(' ')));
  return [...rows, ...doubts.map(({ code }) => code)];
}

test('a label that is centred beside its rows holds for them, and not for the devices below', async () => {
  expect(
    await read(`
Bauart           Größe            Messstellenbetrieb €/a
                 G4 - G6                           12,00
Balgenzähler     G10 - G25                         30,00
                 G40 - G65                         90,00
                 G40 - G100                       200,00
Drehkolben
                 G160 - G250                      300,00
                 Mengenumwerter                   400,00`),
  ).toEqual([
    'G4 G6 bellows 12.00',
    'G10 G25 bellows 30.00',
    'G40 G65 bellows 90.00',
    'G40 G100 rotary 200.00',
    'G160 G250 rotary 300.00',
    'converter 400.00',
  ]);
});

test('"ja" and "nein" answer their heading', async () => {
  expect(
    await read(`
Leistungsmessung     Zähler         Betrieb der Messstelle €/a
nein                 G40 - G100                         150,00
ja                   G40 - G100                         280,00`),
  ).toEqual(['G40 G100 150.00 slp', 'G40 G100 280.00 rlm']);
});

test('of two prices for one reading, the one taken is named', async () => {
  const [{ sheet, doubts }] = await draftsOf(`${SHEET}
Zähler          Messstellenbetrieb €/a
G100                            280,00

Messung                 Anbindung              €/a
Stündliche Daten-       Festnetzmodem       900,00
bereitstellung          Funkmodem           600,00`);
  expect(sheet.metering.reading).toEqual([{ interval: 'hourly', price: '600.00' }]);
  expect(doubts).toMatchObject([{ code: 'price-chosen', taken: '600.00', left: '900.00' }]);
});

test('a price that is centred beside a wrapped label has all of it', async () => {
  expect(
    await read(`
Messung                                     €/a
tägliche Auslesung                       200,00
Aufpreis für stündliche Übermittlung
                                         700,00
aller Werte`),
  ).toEqual(['daily 200.00', 'hourly 700.00 true', 'not-found']);
});

test('the standard reading is marked for each kind of site', async () => {
  expect(
    await read(`
Zähler          Messstellenbetrieb €/a
G4                               12,00

Messung                                   SLP €/a       RLM €/a
jährliche Ablesung (Standard)                3,00             -
monatliche Ablesung                         36,00             -
tägliche Auslesung (Standard)                   -        200,00`),
  ).toEqual(['G4 G4 12.00', 'yearly 3.00 slp true', 'monthly 36.00 slp', 'daily 200.00 rlm true']);
});

test('one price under a title for operation and reading is taken for both, with a doubt', async () => {
  expect(await read('Zähler        €/a\nG4          15,00\nG10         33,00')).toEqual([
    'yearly G4 G4 15.00',
    'yearly G10 G10 33.00',
    'reading-included',
  ]);
});

test('justified prose is no table, however wide its spaces', async () => {
  const sentence = 'Der Mengenumwerter wird mit 400,00 €/a berechnet und ist auf der Rechnung genannt.';
  expect(
    await read(`Zähler     Messstellenbetrieb €/a\nG4         12,00\n\n\n${sentence.replaceAll(' ', '  ')}`),
  ).toEqual(['G4 G4 12.00', 'converter 400.00']);
});
