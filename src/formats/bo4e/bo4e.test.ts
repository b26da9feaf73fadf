import { expect, test } from 'vitest';
import { calculate, parseTariff, REFERENCE_CASES } from '../../engine';
import { ALL_BUNDLED, billOf, bundled, madeUp, problemsOf, slp, table, unwrap } from '../../engine/testing/fixtures';
import { readPriceSheets, toBo4e } from '..';
import { utf8 } from '../testing/files';

const readAll = (json) => readPriceSheets(utf8(JSON.stringify(json)), 'bo4e.json');
const read = async (json) => unwrap(await readAll(json))[0];

const steps = (key, prices, limits = [0, 1000, 1001, null]) =>
  prices.map((price, index) => ({
    [key]: price,
    staffelgrenzeVon: limits[2 * index],
    staffelgrenzeBis: limits[2 * index + 1],
  }));
const energy = {
  berechnungsmethode: 'STUFEN',
  leistungstyp: 'ARBEITSPREIS_WIRKARBEIT',
  preiseinheit: 'CT',
  preisstaffeln: steps('preis', [3, 2]),
};
const sheetOf = (...preispositionen) => ({
  bezeichnung: 'Testnetz',
  sparte: 'GAS',
  bilanzierungsmethode: 'SLP',
  preispositionen,
});

test.each(ALL_BUNDLED.map((tariff) => [tariff.id, tariff]))(
  '%s reads back whole, and to the same charges from the BO4E fields alone',
  async (_, tariff) => {
    const objects = toBo4e(tariff);
    expect((await read(objects)).sheet).toEqual(tariff);

    const { sheet } = await read(objects.map(({ zusatzAttribute: _, ...object }) => object));
    const plain = unwrap(parseTariff({ ...sheet, rounding: tariff.rounding }));
    for (const quantities of REFERENCE_CASES) {
      const site = {
        ...quantities,
        meter: { size: 'G25', reading: 'yearly', devices: ['converter'] },
        concession: { group: 'tariff', inhabitants: 600_000 },
      };
      const figures = (one) => [calculate(one, site)].map(({ value }) => [String(value?.net), value?.gaps]);
      expect(figures(plain)).toEqual(figures(tariff));
    }
  },
);

test('a price changed by another program wins over the sheet that our export carries', async () => {
  const objects = structuredClone(toBo4e(bundled('tws-netz-2027')));
  objects[0].preispositionen[0].preisstaffeln[0].preis = 9;
  const { sheet, doubts } = await read(objects);
  expect([sheet.slp.energy.bands[0].price, doubts[0].code]).toEqual(['9', 'not-imported']);
});

test('the .NET and Go dialect: old names, timestamps, euros per kWh and exclusive limits', async () => {
  const limits = [0, 1000, 1000, 0];
  const { sheet, doubts } = await read({
    data: {
      boTyp: 'PREISBLATT',
      Herausgeber: { name1: 'Testnetz' },
      gueltigkeit: { startzeitpunkt: '2025-12-31T23:00:00Z', endzeitpunkt: '2026-12-31T23:00:00Z' },
      preis_positionen: [
        {
          ...energy,
          berechnungsmethode: 'STAFFELN',
          preiseinheit: 'EUR',
          preisstaffeln: steps('einheitspreis', ['0.03', '0.02'], limits),
        },
        {
          leistungstyp: 'GRUNDPREIS',
          preiseinheit: 'EUR',
          bezugsgroesse: 'MONAT',
          preisstaffeln: steps('einheitspreis', ['1', '2'], limits),
        },
      ],
    },
  });
  expect(sheet).toMatchObject({ operator: 'Testnetz', validFrom: '2026-01-01', validTo: '2026-12-31' });
  expect(billOf(unwrap(parseTariff(sheet)), slp('1000')).networkCharge.toFixed(2)).toBe('44.00');
  expect(doubts.map(({ code }) => code)).toContain('exclusive-limits');
});

test('zones with one base price charge it once', async () => {
  const base = { leistungstyp: 'GRUNDPREIS', preiseinheit: 'EUR', preisstaffeln: [{ preis: 10 }] };
  const { sheet } = await read(sheetOf({ ...energy, berechnungsmethode: 'ZONEN' }, base));
  expect(sheet.slp.energy).toEqual(table('zones', ['1000 3', '- 2'], { base: '10' }));
});

const withoutOwnSheet = async (tariff) =>
  unwrap(parseTariff((await read(toBo4e(tariff).map(({ zusatzAttribute: _, ...object }) => object))).sheet));

test('a base price beside zones, meter types and readings by size come back from the BO4E fields alone', async () => {
  const parts = {
    slp: { energy: table('zones', ['1000 3', '- 2'], { base: '2.5', basePer: 'month' }) },
    metering: {
      operation: [
        { from: 'G4', to: 'G40', type: 'bellows', price: '20' },
        { from: 'G25', to: 'G100', type: 'rotary', price: '20' },
      ],
      reading: [
        { from: 'G4', to: 'G25', price: '3' },
        { from: 'G40', to: 'G100', price: '90' },
      ],
    },
  };
  const { slp, metering } = await withoutOwnSheet(madeUp(parts));
  expect({ slp, metering }).toEqual(parts);
});

test('a surcharge goes out with the standard reading added', async () => {
  const { metering } = await withoutOwnSheet(bundled('stadtwerke-wolfenbuettel-2027'));
  expect(metering.reading).toContainEqual({ interval: 'hourly', price: '658.44', onlyFor: 'rlm' });
});

test('sigmoid stamps in euros under a position in cents are put right, with a doubt', async () => {
  const preisstaffeln = [{ sigmoidparameter: { a: 0.003, b: 1e7, c: 0.9, d: 0.001 } }];
  const { sheet, doubts } = await read(sheetOf({ ...energy, berechnungsmethode: 'SIGMOID', preisstaffeln }));
  expect(sheet.slp.energy).toMatchObject({ localStamp: '0.3', transportStamp: '0.1' });
  expect(doubts.map(({ code }) => code)).toContain('unit-by-arithmetic');
});

test('a position added to our export by another program is named', async () => {
  const objects = structuredClone(toBo4e(bundled('tws-netz-2027')));
  objects[0].preispositionen.push({ leistungstyp: 'SONSTIGER_PREIS' });
  expect((await read(objects)).doubts).toMatchObject([{ name: expect.stringContaining('SONSTIGER_PREIS') }]);
});

test.each([
  [sheetOf({ ...energy, berechnungsmethode: 'FUNKTIONEN' }), { code: 'bo4e-unsupported', found: '"FUNKTIONEN"' }],
  [sheetOf({ ...energy, preiseinheit: 2000 }), { code: 'bo4e-unsupported', place: 'preispositionen[0].preiseinheit' }],
  [
    sheetOf({ ...energy, preisstaffeln: [{}] }),
    { code: 'bo4e-missing', place: 'preispositionen[0].preisstaffeln[0].preis' },
  ],
  [{ ...sheetOf(energy), sparte: 'STROM' }, { code: 'electricity-sheet' }],
  [{}, { code: 'no-prices-found' }],
])('what cannot be priced is refused by name: %#', async (json, problem) => {
  expect(problemsOf(await readAll(json))).toMatchObject([problem]);
});
