import { read, utils } from '@e965/xlsx';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { Decimal } from '../../engine';
import { unwrap } from '../../engine/testing/fixtures';
import { parseCsv } from '../document/csv';
import { decodeText } from '../document/decode';
import { readWorkbook } from '../document/workbook';
import { writeReport } from './report';

const TEXTS = ['=1+1', '+49 30', '-x', '@SUM(A1)', '01067', 'a;"b"'];
const table = {
  name: 'Test',
  columns: [{ heading: '=Name' }, { heading: '€', places: 2 }],
  rows: TEXTS.map((text) => [text, new Decimal('-1234.5')]),
};
const bytesOf = async (format) => new Uint8Array(await (await writeReport([table], format)).arrayBuffer());

test('CSV is for German Excel, no text starts a formula, and all of it reads back', async () => {
  const bytes = await bytesOf('csv');
  expect([...bytes.slice(0, 3)]).toEqual([0xef, 0xbb, 0xbf]);
  expect(decodeText(bytes).split('\n').slice(0, 6)).toEqual([
    "'=Name;€",
    "'=1+1;-1234,50",
    "'+49 30;-1234,50",
    "'-x;-1234,50",
    "'@SUM(A1);-1234,50",
    '"=""01067""";-1234,50',
  ]);
  expect(
    unwrap(parseCsv(decodeText(bytes)))
      .slice(1, -1)
      .map(([text]) => text),
  ).toEqual(TEXTS);
});

test('XLSX has real numbers with a format, and text without formulas', async () => {
  const bytes = await bytesOf('xlsx');
  const parts = unzipSync(bytes);
  expect(unwrap(readWorkbook(bytes))[0].rows.slice(1)).toEqual(TEXTS.map((text) => [text, -1234.5]));
  expect(strFromU8(parts['xl/worksheets/sheet1.xml'])).not.toContain('<f>');
  expect(strFromU8(parts['xl/styles.xml'])).toContain('#,##0.00');
});

test('a long, wide workbook reads back with any text, also such as XML cannot hold', async () => {
  const texts = ['<b>&amp;"\'', 'a\u000bb', '_x0041_', 'Süd 🔥', 'two\nlines'];
  const rows = Array.from({ length: 1500 }, (_, row) => [...Array(28).fill(row + 0.25), texts[row % 5], `Nr. ${row}`]);
  const columns = rows[0].map((_, place) => ({ heading: `S${place}`, places: 2 }));
  const file = await writeReport([table, { name: 'A & B', columns, rows }], 'xlsx');
  const { Sheets } = read(new Uint8Array(await file.arrayBuffer()));
  expect(utils.sheet_to_json(Sheets['A & B'], { header: 1 }).slice(1)).toEqual(rows);
});
