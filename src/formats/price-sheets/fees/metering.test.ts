import { describe, expect, test } from 'vitest';
import { draftsOf, SLP_TABLE } from '../../testing/read-text';

/** Each row as "list subject price", with the codes of the doubts. */
async function read(text, separator = '\t') {
  const [{ sheet, doubts }] = await draftsOf(
    `${SLP_TABLE.replaceAll('\t', separator)}\n\n${text.replace(separator === ' ' ? /\|+/g : /\|/g, separator)}`,
  );
  const rows = Object.entries(sheet.metering ?? {}).flatMap(([list, entries]) =>
    entries.map(({ from, to, type, interval, device, includesReading, onlyFor, standard, surcharge, price }) =>
      [
        list === 'operation' ? '' : (device ?? list),
        interval,
        (from ?? to) && `${from ?? ''}-${to ?? ''}`,
        type,
        includesReading && `with ${includesReading}`,
        onlyFor,
        standard && 'standard',
        surcharge && 'surcharge',
        price,
      ]
        .filter(Boolean)
        .join(' '),
    ),
  );
  return [
    ...rows,
    ...doubts.filter(({ path, code }) => /^metering/.test(path) && code !== 'not-found').map(({ code }) => code),
  ].sort();
}

const SIMPLE = ['G2.5-G6 12.00', 'G10-G25 30.00', 'reading yearly 3.50'];

// biome-ignore format: one table to a line
const TABLES = [
  ['reading before operation', 'Zähler|Messung (jährlich)|Messstellenbetrieb\nG2,5 - G6|3,50|12,00\nG10 - G25|3,50|30,00', SIMPLE],
  ['net beside gross', 'Zähler|Messstellenbetrieb||Messung jährlich|\n|netto|brutto|netto|brutto\nG 2,5 bis G 6|12,00|14,28|3,50|4,17\nG 10 bis G 25|30,00|35,70|3,50|4,17', SIMPLE],
  ['gross first, and a sum', 'Zähler|Messstellenbetrieb brutto|Messstellenbetrieb netto|Messung jährlich|Summe\nG2,5-G6|14,28|12,00|3,50|15,50\nG10-G25|35,70|30,00|3,50|33,50', SIMPLE],
  ['a month beside the year', 'Messstellenbetrieb\nZähler|€/Monat|€/Jahr\nG2,5-G6|1,00|12,00\nG10-G25|2,50|30,00\nMessung\njährliche Ablesung|3,50 €/Jahr', SIMPLE],
  ['prices by the month', 'Messstellenbetrieb in €/Monat\nG2,5-G6|1,00\nG10-G25|2,50\nMessung in €/Jahr\n1 x jährlich|3,50', SIMPLE],
  ['last year beside this year', 'Preise ab 01.01.2027\nMessstellenbetrieb\nZähler|2026|2027\nG4|11,00|12,00', ['G4-G4 12.00']],
  ['stacked abbreviations', '|Messstellenbetrieb|Messung|Messung\n||tägl.|stdl.\n> G65 ≤ G250|400,00|200,00|900,00\n> G250|700,00|200,00|900,00', ['G100-G250 400.00', 'G400- 700.00', 'reading daily 200.00', 'reading hourly 900.00']],
  ['SLP beside RLM', 'Messstellenbetrieb\nZähler|SLP|RLM\nG4 - G25|20,00|-\nG40 - G100|150,00|310,00\nG160 und größer|-|520,00', ['G4-G25 slp 20.00', 'G40-G100 slp 150.00', 'G40-G100 rlm 310.00', 'G160- rlm 520.00']],
  ['SLP above RLM', '3.1 Kunden ohne Leistungsmessung\nZähler|Messstellenbetrieb|Messung\nG4 - G100|20,00|3,00\n3.2 Kunden mit Leistungsmessung\nZähler|Messstellenbetrieb|Messung 2 x täglich\nG40 - G100|300,00|180,00', ['G4-G100 slp 20.00', 'G40-G100 rlm 300.00', 'reading slp 3.00', 'reading daily rlm 180.00']],
  ['operation with reading', 'Messstellenbetrieb inkl. Messung\nZähler|jährlich|monatlich\nbis G6|15,00|48,00\nbis G25|33,00|66,00', ['-G6 with yearly 15.00', '-G6 with monthly 48.00', 'G10-G25 with yearly 33.00', 'G10-G25 with monthly 66.00']],
  ['reading by size', 'Zähler|Messstellenbetrieb|Messung jährlich\nG2,5-G6|12,00|3,50\nG10-G25|30,00|5,00', ['G2.5-G6 12.00', 'G10-G25 30.00', 'reading yearly G2.5-G6 3.50', 'reading yearly G10-G25 5.00']],
  ['billing as a third column', 'Zähler|Messstellenbetrieb|Messung|Abrechnung\n||jährlich|jährlich\nG4|12,00|3,50|11,00', ['G4-G4 12.00', 'reading yearly 3.50', 'billing yearly 11.00']],
  ['devices under a subheading', 'Zähler|Messung jährlich|Messstellenbetrieb\nG4|3,50|12,00\nZusatzgeräte\nMengenumwerter|-|400,00\nDatenlogger ohne Modem|-|90,00\nModem|-|60,00', ['G4-G4 12.00', 'reading yearly 3.50', 'converter 400.00', 'logger 90.00', 'modem 60.00']],
  ['readings as rows', 'Messdienstleistung|€/a netto|€/a brutto\nSLP, jährlich|3,50|4,17\nRLM, tägliche Fernauslesung|200,00|238,00\nRLM, stündliche Datenbereitstellung|900,00|1.071,00', ['reading yearly slp 3.50', 'reading daily rlm 200.00', 'reading hourly rlm 900.00']],
  ['a price for each reading', 'Messung|€ je Ablesung\njährlich|3,00\nvierteljährlich|3,00', ['reading yearly 3.00', 'reading quarterly 12.00']],
  ['sizes across the page', 'Zählergröße|G2,5 - G6|G10 - G25\nMessstellenbetrieb|12,00|30,00\nMessung jährlich|3,50|3,50', SIMPLE],
  ['a gross row under the net one', 'Messstellenbetrieb\nZähler|G4|G10\nnetto|12,00|30,00\nbrutto|14,28|35,70', ['G4-G4 12.00', 'G10-G10 30.00']],
  ['a column called Ablesung', '3. Messentgelte\nZähler|Messstellenbetrieb|Ablesung\nG2,5 - G6|12,00|3,50\nG10, G16, G25|30,00|3,50', ['G2.5-G6 12.00', 'G10-G25 30.00', 'reading 3.50']],
  ['SLP and RLM as subheadings', 'Zähler|MSB|MDL\nKunden ohne Leistungsmessung\nG4|12,00|3,50\nKunden mit Leistungsmessung (tägliche Auslesung)\nG4|90,00|200,00', ['G4-G4 slp 12.00', 'G4-G4 rlm 90.00', 'reading slp 3.50', 'reading daily rlm 200.00']],
  ['a remark between title and table', 'Messstellenbetrieb\nAlle Preise zzgl. Konzessionsabgabe\nG4|12,00', ['G4-G4 12.00']],
  ['services paid once', 'Messstellenbetrieb\nG4|12,00\n5. Sonstige Leistungen\nBefundprüfung G10 - G25|150,00\n6. Sperrung\nbis G25|60,00\nab G40|120,00', ['G4-G4 12.00']],
  ['a surcharge', 'Messung\ntäglich|200,00\nZuschlag für stündliche Werte|500,00', ['reading daily 200.00', 'reading hourly surcharge 500.00']],
  ['two kinds of meter that share sizes', 'Messstellenbetrieb\nBalgenzähler G40 - G100|150,00\nDrehkolbenzähler G65 - G250|300,00', ['G40-G100 bellows 150.00', 'G65-G250 rotary 300.00']],
  ['remote reading with no interval', 'Zähler|Messstellenbetrieb RLM|Messung RLM\nG100|300,00|250,00', ['G100-G100 rlm 300.00', 'reading rlm 250.00']],
];

describe.each([
  ['a worksheet', (text) => read(text, ';')],
  ['text with tabs', (text) => read(text)],
  ['text with spaces', (text) => read(text, ' ')],
])('as %s', (_, readAs) => {
  test.each(TABLES)('%s', async (_, text, rows) => {
    expect(await readAs(text)).toEqual(rows.toSorted());
  });
});

test('one cell to a line', async () => {
  const text = 'Zähler\nMessstellenbetrieb\nMessung jährlich\nG2,5 - G6\n12,00\n3,50\nG10 - G25\n30,00\n3,50';
  expect(await read(text)).toEqual(SIMPLE.toSorted());
});

test('an empty cell under "bis" is an open end', async () => {
  expect(await read('Messstellenbetrieb\nvon|bis|€/a\nG4|G25|12,00\nG40||150,00', ';')).toEqual([
    'G4-G25 12.00',
    'G40- 150.00',
  ]);
});

test('a later subheading replaces the one that was stacked into the headings', async () => {
  const text = 'Zähler SLP|Messstellenbetrieb SLP\nG4|12,00\nRLM|\nG4|90,00';
  expect(await read(text, ';')).toEqual(['G4-G4 rlm 90.00', 'G4-G4 slp 12.00']);
});

test('in flat text, an amount whose row has lost a cell keeps its column', async () => {
  const text = 'Messstellenbetrieb\nZähler|€/a|€/Monat\nG4|24,00|2,00\nG10|36,00\nG25|5,00';
  expect(await read(text, ' ')).toEqual(['G10-G10 36.00', 'G25-G25 60.00', 'G4-G4 24.00']);
});

test('gross prices alone are named, not taken', async () => {
  expect(await read('Messstellenbetrieb (brutto)\nG4|14,28')).toEqual(['line-not-read']);
});
