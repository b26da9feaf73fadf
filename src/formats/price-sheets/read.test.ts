import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { parseTariff } from '../../engine';
import { bundled, problemsOf, table, unwrap } from '../../engine/testing/fixtures';
import { readPriceSheets } from '..';
import { pdfOf, utf8, utf16, windows1252 } from '../testing/files';

const read = async (text) =>
  unwrap(await readPriceSheets(typeof text === 'string' ? utf8(text) : text, 'blatt.txt'))[0];
const refusal = async (bytes) => problemsOf(await readPriceSheets(bytes, 'blatt'))[0];
const doubtsOn = ({ doubts }, path) => doubts.filter((doubt) => doubt.path.startsWith(path)).map(({ code }) => code);

const STEPS = '0 1.000 5,00 3,000\n1.001 4.000 15,00 2,000\n4.001 50.000 35,00 1,500';
const STEPS_TABLE = table('steps', ['1000 5.00 3.000', '4000 15.00 2.000', '50000 35.00 1.500']);

const WHOLE_SHEET = `Vorläufiges Preisblatt Gas der Testnetz Süd GmbH & Co. KG
inkl. vorgelagerter Netze, gültig vom 01.01. bis 31.12.2027
1. Kunden ohne Leistungsmessung
${STEPS}
Beispiel: Bei 10.000 kWh beträgt das Netzentgelt 185,00 €.
2. Kunden mit Leistungsmessung
AP = 0,30 / (1 + (W / 10.000.000)^0,9) + 0,10
LP = 4,00 + 10,00 / (1 + (P / 2.000)^1,2)
Rechenbeispiel
Jahresarbeit 5.000.000 kWh
Höchstleistung 2.000 kW
Netzentgelt 32.765,00 €
3. Entgelte für Zähler
Zählergröße\tMessstellenbetrieb\tMessung jährlich
G2,5 - G6\t12,00\t3,50
G10 bis G25\t30,00\t3,50
> G25\t150,00\t3,50
Mengenumwerter\t400,00
4. Konzessionsabgabe
bis 25.000 Einwohner\t0,51\t0,22
Sondervertragskunden\t0,03`;

test('a whole sheet is read with no doubt, and its example settles how the sigmoid price is rounded', async () => {
  const { sheet, doubts } = await read(WHOLE_SHEET);
  expect(doubts).toEqual([]);
  expect(unwrap(parseTariff(sheet))).toMatchObject({
    id: 'testnetz-sud-2027',
    operator: 'Testnetz Süd GmbH & Co. KG',
    validFrom: '2027-01-01',
    validTo: '2027-12-31',
    status: 'provisional',
    upstreamIncluded: true,
    slp: { energy: STEPS_TABLE },
    rlm: {
      energy: {
        localStamp: '0.30',
        turningPoint: '10000000',
        exponent: '0.9',
        transportStamp: '0.10',
        priceDecimals: 4,
      },
      capacity: { localStamp: '10.00', transportStamp: '4.00' },
    },
    metering: {
      operation: [
        { from: 'G2.5', to: 'G6', price: '12.00' },
        { from: 'G10', to: 'G25' },
        { from: 'G40', price: '150.00' },
      ],
      reading: [{ interval: 'yearly', price: '3.50' }],
      devices: [{ device: 'converter', price: '400.00' }],
    },
    concession: [
      { group: 'cooking', upToInhabitants: 25_000, ctPerKwh: '0.51' },
      { group: 'tariff', ctPerKwh: '0.22' },
      { group: 'special', ctPerKwh: '0.03' },
    ],
    examples: [{ networkCharge: '185.00' }, { networkCharge: '32765.00' }],
  });
});

test.each([
  ['Windows-1252', windows1252],
  ['UTF-16 without a mark', utf16],
  ['decomposed umlauts and Mac line ends', (text) => utf8(`\ufeff${text.normalize('NFD').replaceAll('\n', '\r')}`)],
  [
    'a PDF',
    (text) =>
      pdfOf(
        text.split('\n').map((line) => line.split('\t')),
        5,
      ),
  ],
])('%s reads like the clean text', async (_, save) => {
  expect((await read(await save(WHOLE_SHEET))).sheet).toEqual((await read(WHOLE_SHEET)).sheet);
});

test.each([
  [
    'bands across the page',
    'von 0 1.001 4.001\nbis 1.000 4.000 50.000\nGrundpreis 5,00 15,00 35,00\nArbeitspreis 3,000 2,000 1,500',
  ],
  ['rows from the top down', STEPS.split('\n').reverse().join('\n')],
  ['one line', `${STEPS.replaceAll('\n', ' ')} 1 2 3 4 5`],
  [
    'one column after the other',
    '0 1.001 4.001 1.000 4.000 50.000 5,00 15,00 35,00 3,000 2,000 1,500'.replaceAll(' ', '\n'),
  ],
  [
    'titles inside the first row',
    STEPS.replaceAll(' ', '\n').replace('5,00', 'Grundpreis\nin €/Jahr\n5,00\nArbeitspreis'),
  ],
  [
    'English CSV',
    'from,to,base,price\n0,"1,000",5.00,3.000\n"1,001","4,000",15.00,2.000\n"4,001","50,000",35.00,1.500',
  ],
  [
    'a column with municipal rebate',
    '0 1.000 5,00 2,700 3,000\n1.001 4.000 15,00 1,800 2,000\n4.001 50.000 35,00 1,350 1,500',
  ],
  [
    'gross prices on lines of their own',
    '0 1.000 5,00 3,000\n(5,95) (3,570)\n1.001 4.000 15,00 2,000\n(17,85) (2,380)\n4.001 50.000 35,00 1,500\n(41,65) (1,785)',
  ],
  [
    'base and unit prices in two tables',
    'Grundpreis €/a\n0 1.000 5,00\n1.001 4.000 15,00\n4.001 50.000 35,00\nArbeitspreis ct/kWh\n0 1.000 3,000\n1.001 4.000 2,000\n4.001 50.000 1,500',
  ],
  ['units with no space before them', STEPS.replace(/(\S+) (\S+) (\S+) (\S+)/g, '$1kWh $2kWh $3EUR $4ct')],
  ['article ids', STEPS.replace(/ (\d+,00) /g, ' 2-02-0-001 $1 2-01-7-004 ')],
  ['a year in each row', STEPS.replaceAll('.', '').replace(/^/gm, '2027 ').replaceAll(' ', ';')],
  ['one price per row', STEPS.replace(/(\S+) (\S+) (\S+) (\S+)/g, 'Grundpreis;$1;$2;$3\nArbeitspreis;$1;$2;$4')],
  [
    'a gross table before the net one',
    `0 1.000 5,95 3,570\n1.001 4.000 17,85 2,380\n4.001 50.000 41,65 1,785\nPreise\n${STEPS}`,
  ],
  [
    'a base price by the day',
    'Grundpreis €/Tag\n0 1.000 0,01370 3,000\n1.001 4.000 0,04110 2,000\n4.001 50.000 0,09589 1,500',
  ],
  ['the next table going on from the same limit', `${STEPS}\n0 50.000 0,00 0,500\n50.001 900.000 250,00 0,400`],
  ['limits in thousands', 'bis 1 Tsd. kWh 5,00 3,000\nbis 4 Tsd. kWh 15,00 2,000\nbis 50 Tsd. kWh 35,00 1,500'],
  ['limits in MWh', 'bis MWh;€/a;ct/kWh\n0;1;5,00;3,000\n1;4;15,00;2,000\n4;50;35,00;1,500'],
])('%s', async (_, text) => {
  expect((await read(text)).sheet.slp.energy).toEqual(STEPS_TABLE);
});

test.each([
  ['short names', 'BMWOT 0,1204 ct/kWh\nBMWOV 0,3112 ct/kWh\nWPW 14.500.000 kWh\nEW 0,9'],
  ['gross beside net', 'AE OT 0,1204 0,1433\nAE OV 0,3112 0,3703\nWP A 14.500.000\nE A 0,9'],
  [
    'names after the values',
    '0,1204 Briefmarke Transportnetz\n0,3112 Briefmarke Verteilnetz\n14.500.000 kWh Wendepunkt\n0,9 Exponent',
  ],
])('a sigmoid with %s', async (_, text) => {
  expect((await read(text)).sheet.rlm.energy).toEqual({
    model: 'sigmoid',
    localStamp: '0.3112',
    turningPoint: '14500000',
    exponent: '0.9',
    transportStamp: '0.1204',
  });
});

test('widths of zones add up to limits', async () => {
  const { sheet } = await read(
    'Arbeitspreis ct/kWh\nfür die ersten 1.500.000 kWh 0,450\nfür die weiteren 500.000 kWh 0,370\nfür die weiteren 1.000.000 kWh 0,314\nfür alle weiteren kWh 0,250',
  );
  expect(sheet.rlm.energy).toEqual(table('zones', ['1500000 0.450', '2000000 0.370', '3000000 0.314', '- 0.250']));
});

test('a base price beside zones stays beside them, and one by the day is converted with a doubt', async () => {
  const prices = 'von bis ct/kWh\n0 1.000 3,00\n1.001 4.000 2,00';
  const zones = table('zones', ['1000 3.00', '4000 2.00']);
  const monthly = await read(`SLP, Zonenmodell\nGrundpreis 1,00 €/Monat\n${prices}`);
  expect([monthly.sheet.slp.energy, doubtsOn(monthly, 'slp')]).toEqual([
    { ...zones, base: '1.00', basePer: 'month' },
    [],
  ]);
  const daily = await read(`SLP, Zonenmodell\nGrundpreis 0,10 €/Tag\n${prices}`);
  expect([daily.sheet.slp.energy, doubtsOn(daily, 'slp')]).toEqual([{ ...zones, base: '36.50' }, ['daily-base']]);
});

test('a Sockel in whole euros is not the limit of an open last band', async () => {
  const { sheet } = await read(
    'Leistungspreis €/kW\n0 800 0 16,41\n801 1.500 13.128 13,92\n1.501 3.000 22.872 11,27\n3.001 39.777 8,83',
  );
  expect(sheet.rlm.capacity.bands.at(-1)).toEqual({ upTo: null, base: '39777', price: '8.83' });
});

test('without base prices the model is a doubt, until an example settles it', async () => {
  const prices = 'SLP ct/kWh\n0 1.000 3,00\n1.001 4.000 2,00\n';
  expect(doubtsOn(await read(prices), 'slp')).toEqual(['model-assumed']);
  for (const [total, model] of [
    ['60,00', 'steps'],
    ['70,00', 'zones'],
  ]) {
    const draft = await read(`${prices}Beispiel: 3.000 kWh kosten ${total} €`);
    expect([draft.sheet.slp.energy.model, doubtsOn(draft, 'slp')]).toEqual([model, []]);
  }
});

test('arithmetic overrules a wrong unit label, and says so', async () => {
  const draft = await read(`von bis Grundpreis €/Monat Arbeitspreis ct/kWh\n${STEPS}`);
  expect([draft.sheet.slp.energy, doubtsOn(draft, 'slp')]).toEqual([STEPS_TABLE, ['unit-by-arithmetic']]);
});

test('scan errors are repaired, each with its cell and line', async () => {
  const { sheet, doubts } = await read('0 1.OOO 5,00 3,000\n1.001 4,000 1500 2,000\n4.001 50.000 35,00 1500');
  expect(sheet.slp.energy).toEqual(STEPS_TABLE);
  const repairs = doubts.filter(({ code }) => code === 'repaired-cell').map(({ path, line }) => `${path} ${line}`);
  expect(repairs.sort()).toEqual(
    ['0.upTo 0', '1.base 1', '1.upTo 1', '2.price 2'].map((cell) => `slp.energy.bands.${cell}`),
  );
});

test('an example that does not come out, and a part that was not read, are named', async () => {
  const draft = await read(
    `${STEPS}\nBeispiel: 10.000 kWh, Netzentgelt 999,00 €\n2. Leistungsgemessene Kunden: siehe Anlage`,
  );
  expect([doubtsOn(draft, 'slp'), doubtsOn(draft, 'rlm')]).toEqual([['example-differs'], ['not-found']]);
});

test('our own JSON comes back whole', async () => {
  const { $schema: _, ...sheet } = bundled('pfalzgas-undated');
  expect((await read(JSON.stringify(sheet))).sheet).toEqual(sheet);
});

describe('other files are refused as what they are', () => {
  test.each([
    ['Ihr Zähler 4711 wird am 3.4.2027 zwischen 9 und 11 Uhr getauscht.', 'no-prices-found'],
    ['Rechnung\nPos Menge Preis Betrag\n1 100 2,50 250,00\n2 250 1,80 450,00\n3 40 9,90 396,00', 'other-document'],
    [`Netzentgelte Niederspannung und Mittelspannung\n${STEPS}`, 'electricity-sheet'],
    ['  \n', 'empty-file'],
    ['{"formatVersion": 1,', 'damaged-file'],
    ['{"formatVersion": 7}', 'newer-format'],
    ['%PDF-1.7 and no more', 'damaged-file'],
    ['1\n'.repeat(10_001), 'too-many-lines'],
  ])('text %#', async (text, code) => {
    expect(await refusal(utf8(text))).toMatchObject({ code });
  });

  test('a scan, a picture and a Word file', async () => {
    expect(await refusal(await pdfOf([]))).toEqual({ code: 'scanned-pdf' });
    expect(await refusal(windows1252('\x89PNG\r\n'))).toMatchObject({ kind: 'image' });
    expect(await refusal(zipSync({ 'word/document.xml': utf8('<a/>') }))).toMatchObject({ kind: 'word' });
  });

  test('anything past a limit', async () => {
    const manyCells = utf8('<c><v>1</v></c>'.repeat(3_000_001));
    const inflated = zipSync({ 'xl/workbook.xml': utf8('<a/>') }, { level: 0 });
    // The size that the archive's directory states for its last part.
    new DataView(inflated.buffer).setUint32(Buffer.from(inflated).lastIndexOf('PK\x01\x02') + 24, 2 ** 30, true);
    expect(await refusal(new Uint8Array(31 * 2 ** 20))).toMatchObject({ code: 'file-too-large' });
    expect(await refusal(await pdfOf(Array(101).fill(['x']), 1))).toMatchObject({ code: 'too-many-pages', pages: 101 });
    expect(await refusal(inflated)).toMatchObject({ code: 'workbook-too-large' });
    expect(
      await refusal(zipSync({ 'xl/workbook.xml': utf8('<a/>'), 'xl/worksheets/sheet1.xml': manyCells }, { level: 1 })),
    ).toMatchObject({ code: 'workbook-too-large' });
  });
});
