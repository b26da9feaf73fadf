import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  addDays,
  annualKwhOf,
  calculate,
  calendarYear,
  checkInvoiceLine,
  coverPeriod,
  gasBill,
  kwhWithin,
  priceParts,
  RATES,
  ratesOver,
  sum,
  sumAmounts,
} from '..';
import { billOf, bundled, problemsOf, rlm, SEED, slp, unwrap } from '../testing/fixtures';

const pfalzgas = bundled('pfalzgas-2024');
/** A real sheet's prices under made-up dates. */
const inYear = (id, year) => ({
  ...bundled(id),
  id: `${id}-${year}`,
  validFrom: `${year}-01-01`,
  validTo: `${year}-12-31`,
});
const next = inYear('tws-netz-2027', 2025);
const used = (from, to, kwh, more = {}) => ({ period: { from, to }, kwh, method: 'heating', ...more });
const partsOf = (sheets, consumption, site = {}) =>
  unwrap(priceParts(coverPeriod(sheets, consumption.period), consumption, slp(annualKwhOf(consumption), site)));

test('base prices are shared by 366 days in a leap year and by 365 in others', () => {
  const base = (tariff, year) =>
    billOf(
      tariff,
      slp('200000', { period: { from: `${year}-01-01`, to: `${year}-06-30`, kwh: '0' } }),
    ).networkCharge.toFixed(2);
  expect([base(pfalzgas, 2024), base(inYear('pfalzgas-2024', 2023), 2023)]).toEqual(['61.66', '61.49']);
});

test('a period outside the sheet’s validity is refused', () => {
  const site = slp('1', { period: { from: '2024-12-01', to: '2025-01-31', kwh: '1' } });
  expect(problemsOf(calculate(pfalzgas, site))).toMatchObject([{ code: 'outside-validity' }]);
});

test('a year split into parts adds up to the whole year within rounding', () => {
  const ids = [
    'pfalzgas-2024',
    'unknown-operator-2015',
    'meissener-stadtwerke-2010',
    'netze-bw-2027',
    'netzgesellschaft-forst-2017',
  ];
  const cuts = fc.uniqueArray(fc.integer({ min: 1, max: 364 }), { maxLength: 5 });
  const property = fc.property(
    fc.constantFrom(...ids),
    fc.constantFrom(2023, 2024),
    cuts,
    fc.nat(1_500_000),
    fc.boolean(),
    fc.constantFrom('days', 'heating'),
    (id, year, cuts, kwh, isRlm, method) => {
      const tariff = inYear(id, year);
      const extras = { meter: { size: 'G25', reading: 'yearly' }, concession: { group: 'special' } };
      const site = isRlm && tariff.rlm ? rlm(String(kwh), '700', extras) : slp(String(kwh), extras);
      const period = calendarYear(year);
      const starts = [0, ...cuts.sort((a, b) => a - b)].map((days) => addDays(period.from, days));
      const coverage = starts.map((from, index) => ({
        from,
        to: starts[index + 1] ? addDays(starts[index + 1], -1) : period.to,
        tariff,
        isStandIn: false,
      }));
      const parts = unwrap(priceParts(coverage, { period, kwh: String(kwh), method }, site));
      const whole = billOf(tariff, site);
      const lineCount = parts.flatMap(({ bill }) => bill.lines).length + whole.lines.length;
      expect(parts.reduce((total, { site }) => total + Number(site.period.kwh), 0)).toBe(kwh);
      expect(
        sum(parts.map(({ bill }) => bill.net))
          .minus(whole.net)
          .abs()
          .toNumber(),
      ).toBeLessThanOrEqual(cuts.length === 0 ? 0 : lineCount * 0.005);
    },
  );
  fc.assert(property, SEED);
});

describe('a period over two sheets', () => {
  const split = (more) =>
    partsOf([pfalzgas, next], used('2024-10-01', '2025-09-30', '10000', more)).map(
      ({ tariff, site }) => `${tariff.id} ${site.period.kwh}`,
    );

  test('is split by heating shares, by days or by a reading', () => {
    expect(split({})).toEqual(['pfalzgas-2024 3600', 'tws-netz-2027-2025 6400']);
    expect(split({ method: 'days' })).toEqual(['pfalzgas-2024 2515', 'tws-netz-2027-2025 7485']);
    expect(split({ reading: { day: '2024-12-31', kwhUntil: '4000' } })).toEqual([
      'pfalzgas-2024 4000',
      'tws-netz-2027-2025 6000',
    ]);
  });

  test('prices each part under its sheet', () => {
    // 24 × 92/366 + 3,600 × 1.8792 ct, and 35.15 × 273/365 + 6,400 × 2.626 ct.
    expect(
      partsOf([pfalzgas, next], used('2024-10-01', '2025-09-30', '10000')).map(({ bill }) =>
        bill.networkCharge.toFixed(2),
      ),
    ).toEqual(['73.68', '194.35']);
  });

  test('names the days that no sheet covers, also past the year of a sheet without an end', () => {
    const standIns = (tariff, from, to) =>
      coverPeriod([tariff], { from, to })
        .filter(({ isStandIn }) => isStandIn)
        .map(({ from, to }) => `${from} ${to}`);
    expect(standIns(pfalzgas, '2024-10-01', '2025-09-30')).toEqual(['2025-01-01 2025-09-30']);
    expect(standIns(bundled('weidenthal-2013'), '2013-12-01', '2014-01-31')).toEqual(['2014-01-01 2014-01-31']);
  });
});

test('part of a year is scaled to a year to pick the band', () => {
  expect(annualKwhOf(used('2024-01-01', '2024-03-31', '4500'))).toBe('10000');
  expect(annualKwhOf(used('2023-02-15', '2024-02-14', '4000.5'))).toBe('4000.5');
  expect(String(kwhWithin(used('2024-01-01', '2024-12-31', '1000'), { from: '2024-06-01', to: '2024-08-31' }))).toBe(
    '40',
  );
});

describe('the whole bill', () => {
  const year = used('2024-01-01', '2024-12-31', '10000');
  const bill = (offer?) => gasBill(partsOf([pfalzgas], year), year, {}, offer);
  const vat = ({ vat }) =>
    vat.map(({ value, net, amount }) => `${value} % of ${net.toFixed(2)} = ${amount.toFixed(2)}`);

  test('each levy follows its own dates', () => {
    expect(bill().levies.map(({ levy, amount }) => `${levy} ${amount.toFixed(2)}`)).toEqual([
      'energyTax 55.00',
      'co2 81.63',
      'storage 10.84',
      'storage 10.43',
      'balancing 0.00',
    ]);
  });

  test('a VAT change splits the bill, and all-in prices leave the rest for gas and margin', () => {
    const net = bill({ kind: 'net', ctPerKwh: '10', eurosPerMonth: '10' });
    // 45 % of the gas and 91 of 366 days fall before April.
    expect(vat(net)).toEqual(['7 % of 479.84 = 33.59', '19 % of 640.16 = 121.63']);
    expect([net.gross, net.perMonth, net.supply].map(String)).toEqual(['1275.22', '106.27', '750.18']);
    expect(String(bill({ kind: 'gross', ctPerKwh: '10', eurosPerMonth: '10' }).gross)).toBe('1120');
  });

  test('a pure energy price has everything else on top', () => {
    const built = bill({ kind: 'energy', ctPerKwh: '5', eurosPerMonth: '0' });
    expect([built.supply, built.net, built.gross.minus(sumAmounts(built.vat))].map(String)).toEqual([
      '500',
      '869.82',
      '869.82',
    ]);
  });

  test('an unknown rate is a marked assumption, and the user’s figure replaces only that', () => {
    const spans = ratesOver('co2', { from: '2025-07-01', to: '2027-06-30' }, 'slp', '1.5');
    expect(spans.map(({ value, isAssumed }) => `${value} ${isAssumed}`)).toEqual([
      '0.9977 false',
      '1.5 true',
      '1.5 true',
    ]);
    expect(ratesOver('balancing', calendarYear(2020), 'slp')).toMatchObject([{ isAssumed: true }]);
  });

  test.each(Object.entries(RATES))('the dates of %s leave no hole', (_, { periods }) => {
    expect(periods.slice(1).map(({ from }) => from)).toEqual(periods.slice(0, -1).map(({ to }) => addDays(to, 1)));
  });
});

test.each([
  ['energy', '187.92', []],
  ['energy', '217.92', [{ code: 'neighbouring-band', direction: 'lower' }]],
  ['base', '124', [{ code: 'neighbouring-band', direction: 'higher' }]],
  ['energy', '262.60', [{ code: 'other-sheet', tariff: next }]],
  ['concession', '22', [{ code: 'other-levy', group: 'tariff', ctPerKwh: '0.22' }]],
  ['meter-operation', '62.85', [{ code: 'other-meter', size: 'G16' }]],
  ['energy', '223.62', [{ code: 'gross-for-net', percent: '19' }]],
  ['energy', '223.63', []],
])('an invoice’s %s of %s is explained only by what gives it exactly', (item, invoiced, mistakes) => {
  const year = used('2024-01-01', '2024-12-31', '10000');
  const parts = partsOf([pfalzgas], year, {
    meter: { size: 'G4', reading: 'yearly' },
    concession: { group: 'special' },
  });
  expect(checkInvoiceLine(parts, year, [pfalzgas, next], item, invoiced).mistakes).toEqual(mistakes);
});
