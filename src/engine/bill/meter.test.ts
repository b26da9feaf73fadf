import { describe, expect, test } from 'vitest';
import { parseTariff } from '..';
import { billOf, bundled, HEADER, madeUp, problemsOf, rlm, slp, table } from '../testing/fixtures';

const free = table('steps', ['- 0']);
const network = { slp: { energy: free }, rlm: { energy: free, capacity: free } };

/** The prices of the metering lines, then the gaps. */
function fees(metering, kind, meter) {
  const site = kind === 'slp' ? slp('1', { meter }) : rlm('1', '1', { meter });
  const { lines, gaps } = billOf(madeUp({ ...network, metering }), site);
  const prices = lines.filter(({ amount }) => !amount.isZero()).map(({ amount }) => amount.toFixed());
  return [...prices, ...gaps.map(({ code }) => code)].join(' ');
}

describe('meter types', () => {
  const operation = [
    { from: 'G65', to: 'G400', type: 'turbine', price: '600' },
    { from: 'G16', to: 'G250', type: 'rotary', price: '300' },
    { to: 'G100', type: 'bellows', price: '20' },
  ];

  test.each([
    ['G100', undefined, '20'],
    ['G160', undefined, '300'],
    ['G400', undefined, '600'],
    ['G100', 'turbine', '600'],
    ['G4', 'turbine', 'no-meter-price'],
  ])('%s of type %s pays %s, in any order of the rows', (size, type, expected) => {
    for (const rows of [operation, operation.toReversed()])
      expect(fees({ operation: rows }, 'slp', { size, type })).toBe(expected);
  });

  test('a row without a type holds for every type that has no row of its own', () => {
    const metering = { operation: [{ price: '10' }, { type: 'turbine', price: '600' }] };
    expect([undefined, 'rotary', 'turbine'].map((type) => fees(metering, 'slp', { size: 'G100', type }))).toEqual([
      '10',
      '10',
      '600',
    ]);
  });
});

describe('readings', () => {
  const yearly = { interval: 'yearly', price: '2' };
  const monthly = { interval: 'monthly', price: '24' };
  const daily = { interval: 'daily', price: '200' };
  const hourly = { interval: 'hourly', price: '600' };
  const bare = { price: '90' };
  const surcharge = { ...hourly, surcharge: true };

  test.each([
    ['the standard is the least frequent', [monthly, yearly], 'slp', 'standard', '2'],
    ['for RLM it is at least monthly', [yearly, hourly, daily], 'rlm', 'standard', '200'],
    ['a yearly reading is no standard for RLM', [yearly], 'rlm', 'standard', 'no-reading-price'],
    ['the sheet may name its standard', [monthly, { ...daily, standard: true }], 'rlm', 'standard', '200'],
    ['a price without an interval is the standard', [monthly, bare], 'rlm', 'standard', '90'],
    ['it covers the usual interval of SLP', [bare], 'slp', 'yearly', '90'],
    ['but no other', [bare], 'slp', 'monthly', 'no-reading-price'],
    ['it covers the usual intervals of RLM', [bare, monthly], 'rlm', 'daily', '90'],
    ['unless another row does', [bare, monthly], 'rlm', 'monthly', '24'],
    ['it covers hourly data where no interval is named', [bare], 'rlm', 'hourly', '90'],
    ['and only there', [bare, monthly], 'rlm', 'hourly', 'no-reading-price'],
    ['a surcharge comes on top of the standard', [surcharge, yearly, monthly], 'rlm', 'hourly', '24 600'],
    ['a surcharge is never the standard', [{ ...surcharge, standard: true }], 'rlm', 'standard', 'no-reading-price'],
    ['a surcharge alone leaves a gap', [surcharge], 'rlm', 'hourly', '600 no-reading-price'],
    ['a site that asks for no reading pays none', [bare], 'slp', undefined, ''],
  ])('%s', (_, reading, kind, asked, expected) => {
    expect(fees({ reading }, kind, { reading: asked })).toBe(expected);
  });

  test('a price by meter size needs the size', () => {
    const reading = [
      { to: 'G25', price: '3' },
      { from: 'G40', price: '160' },
    ];
    expect(
      ['G25', 'G40', undefined].map((size) =>
        fees({ operation: [{ price: '0' }], reading }, 'slp', { size, reading: 'yearly' }),
      ),
    ).toEqual(['3', '160', 'no-reading-price']);
  });

  test('the standard may be part of the meter’s price, also under a surcharge', () => {
    const metering = { operation: [{ price: '100', includesReading: 'monthly' }], reading: [surcharge] };
    expect(fees(metering, 'rlm', { size: 'G100', reading: 'standard' })).toBe('100');
    expect(fees(metering, 'rlm', { size: 'G100', reading: 'hourly' })).toBe('100 600');
  });

  test('billing follows the standard reading', () => {
    const net = (reading) => billOf(bundled('pfalzgas-undated'), slp('20000', { meter: { size: 'G4', reading } })).net;
    expect(net('standard')).toEqual(net('yearly'));
  });

  test.each([
    [
      [
        { to: 'G40', price: '3' },
        { from: 'G40', price: '9' },
      ],
      'metering.reading.1',
      'priced-twice',
    ],
    [[hourly, surcharge], 'metering.reading.1', 'priced-twice'],
    [[{ from: 'G40', to: 'G4', price: '3' }], 'metering.reading.0.to', 'ends-before-start'],
    [[{ ...bare, surcharge: true }], 'metering.reading.0.interval', 'missing'],
  ])('%j is refused', (reading, path, fault) => {
    expect(problemsOf(parseTariff({ ...HEADER, ...network, metering: { reading } }))).toMatchObject([{ path, fault }]);
  });
});
