import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readPriceSheets } from '../price-sheets/read';
import { AS_PRINTED, summary } from '../testing/drawn-sheet';
import { utf8 } from '../testing/files';
import { workbook } from '../testing/office';
import { readWorkbook } from './workbook';

const n = (v: number, z: string) => ({ t: 'n', v, z });
const HEAD = [
  ['Testnetz GmbH'],
  ['Preisblatt Netzentgelte Gas, gültig ab 01.01.2027'],
  ['Kunden ohne Leistungsmessung'],
];
const HEADINGS = ['von kWh', 'bis kWh', 'Grundpreis €/Jahr', 'Arbeitspreis ct/kWh'];
const BANDS = [
  [0, 1000, 5, 3],
  [1001, 4000, 15, 2],
  [4001, 1_500_000, 35, 1.5],
];
const BODY = BANDS.map(([from, to, base, price]) => [from, to, n(base, '#,##0.00'), n(price, '0.000')]);
const ROWS = [...HEAD, HEADINGS, ...BODY];
const OLD = 'Vorläufiges Preisblatt, gültig ab 01.01.2026';

function edited(bytes, edits: Record<string, (xml: string) => string>) {
  const parts = unzipSync(bytes);
  for (const [name, edit] of Object.entries(edits)) parts[name] = strToU8(edit(strFromU8(parts[name])));
  return zipSync(parts);
}

describe.each(['xlsx', 'biff8', 'ods'])('in %s', (type) => {
  const sheetOf = (rows) => summary(workbook([{ rows }], type));

  test('a price is rounded as it is shown', async () => {
    const body = BANDS.map(([from, to, base, price]) => [
      from,
      to,
      n(base - 0.005, '0.00'),
      n(price + 0.0004, '0.000'),
    ]);
    expect(await sheetOf([...HEAD, HEADINGS, ...body])).toEqual(AS_PRINTED);
  });

  test('a format gives the unit', async () => {
    const body = BANDS.map(([from, to, , price]) => [from, to, n(5, '0.00" €/Monat"'), n(price * 10, '0.00" €/MWh"')]);
    const { bands } = await sheetOf([...HEAD, ['von kWh', 'bis kWh', 'Grundpreis', 'Arbeitspreis'], ...body]);
    const printed = await summary(
      utf8(
        [
          ...HEAD,
          ['von kWh;bis kWh;Grundpreis €/Monat;Arbeitspreis €/MWh'],
          ...BANDS.map(([from, to, , price]) => `${from};${to};5,00;${price * 10},00`),
        ].join('\n'),
      ),
    );
    expect(bands).toEqual(printed.bands);
  });

  test('an error is named, and its cell is a doubt', async () => {
    const rows = ROWS.with(5, BODY[1].with(3, type === 'ods' ? '#DIV/0!' : { t: 'e', v: 7 }));
    const [{ sheet, doubts }] = (await readPriceSheets(workbook([{ rows }], type), 'blatt')).value;
    expect(sheet.slp.energy.bands[1].price).toBe('');
    expect(doubts).toContainEqual(expect.objectContaining({ code: 'cell-error', printed: '#DIV/0!' }));
    expect(doubts).toContainEqual(expect.objectContaining({ code: 'empty-cell', path: 'slp.energy.bands.1.price' }));
  });
});

test('a format scales its number, words it, or shows nothing', () => {
  const cells = [
    n(1_500_000, '0.0,," Mio. kWh"'),
    n(4000, '"bis "#,##0'),
    n(6, '0.00E+00'),
    n(0, '0;-0;"-"'),
    n(7, ';;;'),
    { t: 's', v: 'alt', z: ';;;' },
    n(1.005, '0.00 [$€-407]'),
    n(12, '0 kWh'),
    n(5, '_-* #,##0.00\\ "€"_-;\\-* #,##0.00\\ "€"_-'),
  ];
  const [sheet] = readWorkbook(workbook([{ rows: [cells] }]), { asShown: true }).value;
  expect(sheet.shownTexts[0]).toEqual(['1.5 Mio. kWh', 'bis 4000', '6', '-', '', '', '1.01 €', '12 kWh', '5.00 €']);
});

test('a format that spells a number in its own way leaves its value', () => {
  const cells = [n(2.5, '# ?/?'), n(1_500_000, '#\\ ###\\ ##0'), n(-5, '0.00;(0.00)')];
  const [sheet] = readWorkbook(workbook([{ rows: [cells] }]), { asShown: true }).value;
  expect(sheet.shownTexts[0].map((text, at) => text ?? String(sheet.rows[0][at]))).toEqual(['2.5', '1500000', '-5']);
});

test('an OpenDocument cell is what its own text shows', () => {
  const cells = [
    { ...n(2.5, '0'), w: '2,5' },
    { ...n(1234.567, '0'), w: '1.234,57 €/a' },
    { ...n(1500, '0'), w: '1.500' },
  ];
  const [sheet] = readWorkbook(workbook([{ rows: [cells] }], 'ods'), { asShown: true }).value;
  expect(sheet.shownTexts[0]).toEqual(['2.5', '1234.57 €/a', '1500']);
});

test('lists and profiles keep their digits', () => {
  expect(readWorkbook(workbook([{ rows: [[n(1.2345, '0.0')]] }])).value[0]).toMatchObject({ rows: [[1.2345]] });
});

test('hidden rows and columns do not count, but a title merged across them does', async () => {
  const rows = [[OLD], ...HEAD, ['Arbeitspreis ct/kWh', ...HEADINGS], ...BODY.map((row) => [9.9, ...row])];
  const merges = ['A2:E2', 'A3:E3', 'A4:E4'];
  expect(await summary(workbook([{ rows, merges, hiddenRows: [0], hiddenColumns: [0] }]))).toEqual(AS_PRINTED);
});

test.each([
  [
    'a row of no height',
    { 'xl/worksheets/sheet1.xml': (xml) => xml.replace('<row r="1"', '$& ht="0" customHeight="1"') },
  ],
  [
    'a column of no width',
    {
      'xl/worksheets/sheet1.xml': (xml) =>
        xml.replace(
          /(<cols>.*<\/cols>)?<sheetData>/,
          '<cols><col min="6" max="6" width="0" customWidth="1"/></cols><sheetData>',
        ),
    },
  ],
  [
    'a white font',
    {
      'xl/styles.xml': (xml) =>
        xml
          .replace('</fonts>', '<font><color rgb="FFFFFFFF"/></font>$&')
          .replace('</cellXfs>', '<xf numFmtId="0" fontId="1" fillId="0"/>$&'),
      'xl/worksheets/sheet1.xml': (xml) => xml.replace('<c r="F1"', '$& s="3"'),
    },
  ],
])('%s does not count', async (_, edits) => {
  const bytes = workbook([{ rows: [['', '', '', '', '', OLD], ...ROWS] }]);
  expect(await summary(edited(bytes, edits))).toEqual(AS_PRINTED);
});

test.each([';', '    '])('scientific notation is one number in text parted by "%s"', async (gap) => {
  const scientific = (value: number) => value.toExponential(2).replace('.', ',').replace('e+', 'E+0');
  const body = BANDS.map(([from, to, base, price]) => [from, to, scientific(base), scientific(price)]);
  const lines = [HEADINGS, ...body].map((row) =>
    row.map((cell) => String(cell).padEnd(gap === ';' ? 0 : 20)).join(gap),
  );
  expect(await summary(utf8([...HEAD, ...lines].join('\n')))).toEqual({
    ...AS_PRINTED,
    bands: ['1000 5 3', '4000 15 2', '1500000 35 1.5'],
  });
});
