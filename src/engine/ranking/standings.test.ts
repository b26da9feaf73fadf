import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  caveatsOn,
  METER_SIZES,
  METER_TYPES,
  parseTariff,
  priceYear,
  READINGS,
  rankTariffs,
  standingsOf,
  TOTALS,
} from '..';
import { ALL_BUNDLED, HEADER, madeUp, rlm, SEED, slp, table } from '../testing/fixtures';
import { quoteTariffs } from './quotes';
import { QUOTE } from './table-charges';

const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const figure = (max: number, places: number) =>
  fc.integer({ min: 0, max: max * 10 ** places }).map((digits) => (digits / 10 ** places).toFixed(places));
// Few digits make half cents and equal amounts common.
const price = fc.oneof(figure(3, 1), figure(3, 3), figure(20, 4), fc.constantFrom('1.005', '0.00499999999999999999'));
const LIMITS = ['500', '1000', '1000.5', '4000', '50000', '1500000', '5000000', '5000000.00000000000001'];
const bands = (band) =>
  fc
    .tuple(
      fc.subarray(LIMITS, { minLength: 1 }),
      fc.boolean(),
      fc.array(fc.record(band), { minLength: 9, maxLength: 9 }),
    )
    .map(([limits, isOpen, rows]) =>
      [...limits, ...(isOpen ? [null] : [])].map((upTo, row) => ({ upTo, ...rows[row] })),
    );
const priceTable = fc.oneof(
  fc.record({
    model: fc.constantFrom('steps', 'sockel'),
    basePer: fc.constantFrom('year', 'month'),
    bands: bands({ base: fc.oneof(figure(500, 2), figure(5, 3)), price }),
  }),
  fc.record({
    model: fc.constant('zones'),
    base: maybe(fc.oneof(figure(500, 2), figure(5, 3))),
    basePer: fc.constantFrom('year', 'month'),
    bands: bands({ price }),
  }),
  fc.record({
    model: fc.constant('sigmoid'),
    localStamp: price,
    transportStamp: price,
    turningPoint: fc.constantFrom('1000', '4000', '4273338'),
    exponent: fc.constantFrom('1', '1.25', '2'),
    priceDecimals: maybe(fc.integer({ min: 0, max: 4 })),
  }),
);
const DOUBT_PATHS = [
  'slp.energy.bands.1',
  'rlm.energy.base',
  'rlm.capacity',
  'metering.reading.0',
  'concession',
  'operator',
];
const sheet = fc
  .record({
    validFrom: fc.constantFrom('2027-01-01', '2026-01-01', '2015-01-01', null),
    rounding: fc.constantFrom('lines', 'total'),
    slp: maybe(fc.record({ energy: priceTable })),
    rlm: fc.record({ energy: priceTable, capacity: priceTable, peakRounding: maybe(fc.constantFrom('up', 'nearest')) }),
    metering: maybe(
      fc.record({
        operation: price.map((price) => [
          { to: 'G250', price },
          { from: 'G100', type: 'turbine', price: '600' },
        ]),
        reading: price.map((price) => [
          { interval: 'yearly', price },
          { from: 'G40', price },
          { interval: 'hourly', price, surcharge: true },
        ]),
      }),
    ),
    concession: maybe(figure(1, 3).map((ctPerKwh) => [{ group: 'tariff', ctPerKwh }])),
    doubts: maybe(fc.constantFrom(...DOUBT_PATHS).map((path) => [{ path, note: 'Smudged' }])),
  })
  .map((parts) => parseTariff({ ...HEADER, ...parts }).value);
const quantity = fc.oneof(
  fc.constantFrom(...LIMITS, '0', '5', '1000.00000000000000000001', '9999999999999.99'),
  fc.integer({ min: 1, max: 12_000 }).map((steps) => String(steps * 500)),
  figure(60_000, 0),
  figure(6000, 2),
);
const site = fc.record({
  metering: fc.constantFrom('slp', 'rlm'),
  annualKwh: quantity,
  peakKw: quantity,
  meter: maybe(
    fc.record({
      size: fc.constantFrom(...METER_SIZES),
      type: maybe(fc.constantFrom(...METER_TYPES)),
      reading: fc.constantFrom(...READINGS),
    }),
  ),
  concession: maybe(
    fc.record({
      group: fc.constantFrom('special', 'tariff'),
      inhabitants: maybe(fc.constant(20_000)),
      ctPerKwh: maybe(figure(1, 3)),
    }),
  ),
  municipalRebatePercent: maybe(fc.constantFrom('10', '2.5')),
  vatPercent: maybe(fc.constantFrom('19', '7', '50')),
});

const isDoubtful = ({ bill }, total) => caveatsOn(bill, total).some(({ code }) => code === 'doubtful-value');
const ids = ({ tariffs }) => tariffs.map(({ id }) => id);

test('states, cents, order and ranks are those of calculate', () => {
  const tariffs = [...ALL_BUNDLED, ...fc.sample(sheet, { ...SEED, numRuns: 120 })];
  tariffs.push(...tariffs.slice(-10).map((tariff) => ({ ...tariff })));
  const places = (list) => list.map((tariff) => tariffs.indexOf(tariff));
  const placesOf = (entries) => places(entries.map(({ tariff }) => tariff));
  fc.assert(
    fc.property(site, fc.constantFrom(...TOTALS), fc.constantFrom('newest', 'all'), (site, total, years) => {
      const entries = rankTariffs(tariffs, site, total);
      const { states, cents } = quoteTariffs(tariffs, site, total);
      expect(
        placesOf(entries).map((place) => [states[place], states[place] <= QUOTE.doubtful && cents[place]]),
      ).toEqual(
        entries.map((entry) =>
          entry.state === 'ranked'
            ? [isDoubtful(entry, total) ? QUOTE.doubtful : QUOTE.sound, entry.amount.times(100).toNumber()]
            : [QUOTE[entry.state], false],
        ),
      );

      const ranked = entries.filter(({ state }) => state === 'ranked');
      const yearOf = ({ tariff }) => priceYear(tariff) ?? 0;
      const sound = ranked.filter((entry) => yearOf(entry) && !isDoubtful(entry, total));
      const newest = Math.max(...sound.map(yearOf));
      const lead = sound.filter((entry) => years === 'all' || yearOf(entry) === newest);
      const others = ranked.filter((entry) => !lead.includes(entry)).sort((a, b) => yearOf(b) - yearOf(a));
      const standings = standingsOf(tariffs, site, total, years);
      expect(places(standings.lead.tariffs)).toEqual(placesOf(lead));
      expect(standings.lead.ranks).toEqual(lead.map(({ rank }) => 1 + lead.findIndex((other) => other.rank === rank)));
      expect(places(standings.others.tariffs)).toEqual(placesOf(others));
    }),
    { ...SEED, numRuns: 400 },
  );
});

describe('like with like', () => {
  const flat = (id: string, validFrom: string | null, row: string, more = {}) =>
    madeUp({ id, validFrom, slp: { energy: table('steps', [row]) }, ...more });
  const sheets = [
    flat('undated', null, '- 0.5'),
    flat('old', '2013-01-01', '- 1'),
    flat('dear', '2026-01-01', '- 3', { status: 'provisional' }),
    flat('cheap', '2026-01-01', '- 2', { status: 'provisional' }),
    flat('smudged', '2028-01-01', '- 0.1', { doubts: [{ path: 'slp', note: 'Smudged' }] }),
    flat('small', '2027-01-01', '1000 2'),
  ];

  test('the newest year with a sound price for the site leads', () => {
    const { leadYear, lead, others, unpriced } = standingsOf(sheets, slp('5000'), 'networkCharge');
    expect([leadYear, ids(lead), ids(others)]).toEqual([2026, ['cheap', 'dear'], ['smudged', 'old', 'undated']]);
    expect(lead.shared).toEqual([{ code: 'provisional', count: 2 }]);
    expect(unpriced['beyond-last-band']).toEqual([sheets[5]]);
    expect(standingsOf(sheets, slp('1000'), 'networkCharge').leadYear).toBe(2027);
  });

  test('undated and doubtful results do not lead among all years either, nor alone', () => {
    expect(ids(standingsOf(sheets, slp('5000'), 'networkCharge', 'all').lead)).toEqual(['old', 'cheap', 'dear']);
    expect(ids(standingsOf([sheets[0], sheets[4]], slp('5000'), 'networkCharge').lead)).toEqual([]);
  });

  test('a doubt about a meter price keeps a sheet out of the net ranking only', () => {
    const leads = (total) => ids(standingsOf(ALL_BUNDLED, slp('5000', { meter: { size: 'G4' } }), total).lead);
    expect(leads('networkCharge')).toContain('enrw-rottweil-2027');
    expect(leads('net')).not.toContain('enrw-rottweil-2027');
  });

  test('no RLM prices and none transcribed are different reasons', () => {
    const { unpriced } = standingsOf(ALL_BUNDLED, rlm('5000000', '1450'), 'networkCharge');
    expect(unpriced['no-table'].map(({ id }) => id)).toEqual(['weidenthal-2013']);
    expect(unpriced['not-transcribed'].map(({ id }) => id)).toContain('netze-bw-2027');
  });
});
