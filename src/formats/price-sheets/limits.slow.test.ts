import { describe, expect, test } from 'vitest';
import { MAX_BANDS } from '../../engine';
import { problemsOf, table, unwrap } from '../../engine/testing/fixtures';
import { readPriceSheets } from '..';
import { utf8 } from '../testing/files';

const open = (text) => readPriceSheets(utf8(text), 'blatt.txt');
const read = async (text) => unwrap(await open(text))[0];
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const german = (value, places) => value.toFixed(places).replace('.', ',');

const HEADING = 'Netzentgelte Gas\nKunden ohne Leistungsmessung\nkWh Grundpreis €/Jahr Arbeitspreis ct/kWh';
const STEPS = `${HEADING}\n0 1.000 5,00 3,000\n1.001 4.000 15,00 2,000\n4.001 50.000 35,00 1,500`;
const STEPS_TABLE = table('steps', ['1000 5.00 3.000', '4000 15.00 2.000', '50000 35.00 1.500']);

/** Steps whose charges join: from, to, base price and energy price. */
const bands = (count) =>
  times(count, (band) => [
    band && band * 5000 + 1,
    (band + 1) * 5000,
    german(5 + (band * (band + 1)) / 200, 2),
    german(3 - band * 0.0002, 4),
  ]);
const lines = (rows) => rows.map((cells) => cells.join('\t')).join('\n');

describe.each([
  ['both limits', lines],
  ['upper limits only', (rows) => lines(rows.map((cells) => cells.slice(1)))],
  ['the last band first', (rows) => lines(rows.toReversed())],
  ['one cell to a line', (rows) => rows.flat().join('\n')],
  ['all cells on one line', (rows) => rows.flat().join('\t')],
  ['bands across the page', (rows) => lines(times(4, (column) => rows.map((cells) => cells[column])))],
])('a table with %s', (_, print) => {
  test('is read whole at the most bands allowed', async () => {
    const rows = bands(MAX_BANDS);
    const { sheet } = await read(`${HEADING}\n${print(rows)}`);
    const expected = rows.map((cells) => cells.slice(1).join(' ').replaceAll(',', '.'));
    expect(sheet.slp.energy).toEqual(table('steps', expected));
  }, 60_000);

  test.each([MAX_BANDS + 1, 500])(
    'is refused at %i bands, not cut short',
    async (count) => {
      const result = await open(`${HEADING}\n${print(bands(count))}`);
      expect(problemsOf(result)).toEqual([{ code: 'too-many-bands', limit: MAX_BANDS }]);
    },
    60_000,
  );
});

test('a table with too many bands is refused beside a good one', async () => {
  const result = await open(`${STEPS}\nKunden mit Leistungsmessung\n${lines(bands(MAX_BANDS + 1))}`);
  expect(problemsOf(result)[0].code).toBe('too-many-bands');
});

test('a table in the last of 10,000 lines is read', async () => {
  const { sheet } = await read(`${'Es gelten die Bedingungen.\n'.repeat(9994)}${STEPS}`);
  expect(sheet.slp.energy).toEqual(STEPS_TABLE);
}, 60_000);

test('a table is found after more numbers than can be searched, and the gap in the search is named', async () => {
  const noise = times(9900, (row) => times(8, (column) => 1000 + ((row * 7919 + column * 104_729) ** 2 % 899_981)));
  const { sheet, doubts } = await read(`${lines(noise)}\n${STEPS}`);
  expect(sheet.slp.energy).toEqual(STEPS_TABLE);
  expect(doubts).toContainEqual(expect.objectContaining({ code: 'line-not-read', path: '' }));
}, 60_000);

test.each(['1', '§', 'ohne-', 'gültig', 'Grundpreis', '\u00a0', '1#'])(
  'lines of 20,000 characters that repeat "%s" do not hide a table',
  async (unit) => {
    const long = `x${unit.repeat(19_998 / unit.length)}x\n`;
    expect((await read(`${long.repeat(5)}${STEPS}`)).sheet.slp.energy).toEqual(STEPS_TABLE);
  },
  60_000,
);
