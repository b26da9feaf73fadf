import { strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { problemsOf, unwrap } from '../../engine/testing/fixtures';
import { readSiteList } from '..';
import { utf8, utf16, windows1252, workbookOf } from '../testing/files';
import { openSiteTable } from './table';

const read = (content) => readSiteList(typeof content === 'string' ? utf8(content) : content, 'sites');
const sites = async (content) =>
  unwrap(await read(content)).map((row) =>
    row.ok
      ? Object.values(row.value.site).join(' ')
      : row.problems.map(({ line, role, code }) => `${line} ${role} ${code}`).join(),
  );

const GERMAN = 'Standort;Jahresverbrauch (kWh);Höchstleistung (kW)\nBäckerei;12.500,5;\nGießerei;3.500.000;2.500';

test.each([
  ['Windows-1252', windows1252(GERMAN)],
  ['UTF-16 with tabs', utf16(GERMAN.replaceAll(';', '\t'))],
  [
    'a title, a sep line, a sum and a footnote',
    `sep=;\nVerbrauch 2027;;\n\n${GERMAN}\nSumme;3.512.500,5;\n\nStand: Dezember`,
  ],
  ['English', 'Peak load (MW),Site,Annual consumption (MWh)\n,Bakery,12.5005\n2.5,Foundry,"3,500"'],
  ['units in a row of their own', 'Name;Menge;Leistung\n;MWh;kW\nA;12,5005;0\nB;3500;2500'],
  ['units in the cells', 'Name;Verbrauch;Leistung\nA;12500,5 kWh;-\nB;3,5 GWh;2,5 MW'],
  [
    'look-alike columns',
    'Verbrauchsstelle;Verbrauch Vorjahr;Verbrauch m³;Verbrauch kWh;Leistungspreis €/kW;max. kWh/h\nA;1;1;12500,5;9;\nB;1;1;3500000;9;2500',
  ],
])('%s', async (_, content) => {
  expect(await sites(content)).toEqual(['slp 12500.5', 'rlm 3500000 2500']);
});

test('a bad row has its line and cause, and the others are read', async () => {
  const rows = [
    'A;folgt;;',
    'B;-5;;',
    'C;2.000.000;;',
    'D;5.000.000;100;',
    'E;1;;Vielleicht',
    'F;1.5;;',
    'G;1;2;SLP;zu viel',
    'Gesamtschule;2.000.000;;SLP',
  ];
  expect(await sites(`Name;Verbrauch;Leistung;Messart\n${rows.join('\n')}`)).toEqual([
    '2 annualKwh not-a-number',
    '3 annualKwh negative',
    '4 peakKw missing',
    '5 peakKw impossible',
    '6 metering not-a-choice',
    '7 annualKwh other-mark',
    '8 annualKwh extra-cells',
    'slp 2000000',
  ]);
});

test('consumption by the month is not taken for a year', async () => {
  expect(problemsOf(await read('Name;Verbrauch kWh/Monat\nA;1000'))[0].code).toBe('no-consumption-column');
  expect(await sites('Name;Verbrauch 12 Monate\nA;1000')).toEqual(['slp 1000']);
});

test('1.500 is a question where nothing in the list settles it', async () => {
  expect(await sites('Site;Consumption\nA;1.500\nB;20')).toEqual(['2 annualKwh ambiguous', 'slp 20']);
  expect(await sites(await workbookOf([['Menge MWh'], ['5,000']]))).toEqual(['2 annualKwh ambiguous']);
  expect(await sites(await workbookOf([['Menge kWh'], ['5.000']]))).toEqual(['slp 5000']);
});

test('a meter and a levy group in the list are taken', async () => {
  const [row] = unwrap(
    await read('Verbrauch;Zählergröße;Ablesung;Konzessionsabgabe;Einwohner\n1;G 2,5;halbjährlich;Tarif;30.000'),
  );
  expect(unwrap(row).site).toMatchObject({
    meter: { size: 'G2.5', reading: 'half-yearly' },
    concession: { group: 'tariff', inhabitants: 30_000 },
  });
});

test('a line in another encoding leaves the others as they are', async () => {
  const bytes = new Uint8Array([...utf8('Standort;Verbrauch in m³\nBüro;1\n'), ...windows1252('Küche;2')]);
  const { mapping, rows } = unwrap(await openSiteTable(bytes));
  expect([mapping.energyUnit, ...rows.map(({ cells }) => cells[0])]).toEqual(['m³', 'Büro', 'Küche']);
});

const packed = async () =>
  unzipSync(
    await workbookOf([
      ['Verbrauch kWh', 'Leistung kW'],
      [1200, 9],
    ]),
  );

test('a workbook may be packed with backslashes', async () => {
  const parts = Object.entries(await packed()).map(([name, part]) => [name.replaceAll('/', '\\'), part]);
  expect(await sites(zipSync(Object.fromEntries(parts)))).toEqual(['slp 1200 9']);
});

test.each([
  ['<c r="B2"><f>3*3</f></c>', '2 peakKw not-a-number'],
  ['<c r="B2" t="n"><f>3*3</f><v></v></c>', '2 peakKw not-a-number'],
  ['<c r="B2"><f t="shared" si="0"/><v/></c>', '2 peakKw not-a-number'],
  ['<c r="B2" t="str"><f>""</f><v></v></c>', 'slp 1200'],
  ['<c r="B2"><f>3*3</f><v>9</v></c>', 'slp 1200 9'],
])('a formula counts only with its stored result: %s', async (cell, expected) => {
  const parts = await packed();
  const sheet = new TextDecoder().decode(parts['xl/worksheets/sheet1.xml']).replace(/<c r="B2".*?<\/c>/, cell);
  expect(await sites(zipSync({ ...parts, 'xl/worksheets/sheet1.xml': strToU8(sheet) }))).toEqual([expected]);
});

test('a postcode keeps its zero, also where Excel made it a number', async () => {
  for (const bytes of [
    utf8('PLZ;Verbrauch\n01067;1'),
    await workbookOf([
      ['PLZ', 'Verbrauch'],
      [1067, 1],
    ]),
  ]) {
    expect(unwrap(await openSiteTable(bytes)).rows[0].cells[0]).toBe('01067');
  }
});

test.each([
  ['Name;Ort\nA;B', 'no-consumption-column'],
  ['Name;Verbrauch 2025;Verbrauch 2026\nA;1;2', 'several-consumption-columns'],
  ['Name;Verbrauch [m³]\nA;100', 'sites-need-factors'],
  ['Name;Verbrauch', 'no-sites'],
  ['Name;Verbrauch\n"A;1\nB;2', 'unclosed-quote'],
  [`Verbrauch${'\n1'.repeat(200_001)}`, 'too-many-sites'],
])('a list that cannot be read is refused: %#', async (text, code) => {
  expect(problemsOf(await read(text))).toMatchObject([{ code }]);
});
