import { describe, expect, test } from 'vitest';
import { calculate, networkRange, twelveMonthsAfter } from '../../engine';
import { ALL_BUNDLED, bundled, slp } from '../../engine/testing/fixtures';
import { outlookOf } from './outlook';
import { estimate } from './testing/links';

const BILL = 'from=2026-01-01&to=2026-12-31&kwh=20000';
const flat = (year, price, more = {}) => ({
  ...bundled('tws-netz-2027'),
  id: `flat-${year}`,
  status: 'final',
  validFrom: `${year}-01-01`,
  validTo: `${year}-12-31`,
  slp: { energy: { model: 'steps', bands: [{ upTo: null, base: '100', price }] } },
  ...more,
});
function ahead(query, tariffs?) {
  const { present, changes, passedOn, networkUnknownFrom } = outlookOf(estimate(query, tariffs));
  const cost = ({ gross, perMonth }) => `${gross.toFixed(2)} ${perMonth.toFixed(2)}`;
  const moves = changes.map(({ of, amount, isUnsettled }) => `${of} ${amount.toFixed(2)}${isUnsettled ? '?' : ''}`);
  return [cost(present), ...moves, cost(passedOn), networkUnknownFrom];
}

describe('the next twelve months', () => {
  test('follow the bill, also over a leap day', () => {
    expect(['2026-12-31', '2027-03-14', '2028-02-28'].map((to) => twelveMonthsAfter({ from: to, to }).to)).toEqual([
      '2027-12-31',
      '2028-03-14',
      '2029-02-28',
    ]);
  });

  test('cost the last prices, and the CO2 price would add to them', () => {
    // 20,000 kWh × (1.1791 − 1.0884) ct × 1.19.
    expect(ahead(`${BILL}&price=10&base=12&from2=2026-10-01&price2=11`)).toEqual([
      '2344.00 195.33',
      'co2 21.59?',
      '2365.59 197.13',
      '2027-01-01',
    ]);
  });

  test('hold a new sheet against the present one, as far as one is loaded', () => {
    const sheets = [flat(2026, '2'), flat(2027, '2.5', { status: 'provisional' })];
    expect(ahead(`sheet=flat-2026&${BILL}&offer=net&price=10`, sheets)).toEqual([
      '2380.00 198.33',
      'network 119.00?',
      'co2 21.59?',
      '2520.59 210.05',
      undefined,
    ]);
    // January to March hold 45 % of the gas.
    const toMarch = 'sheet=flat-2026&from=2026-01-01&to=2026-03-31&kwh=9000&price=10';
    expect(ahead(toMarch, sheets).slice(0, 2)).toEqual(['2000.00 166.67', 'network 53.55?']);
    expect(ahead(toMarch, sheets.slice(0, 1)).slice(1)).toEqual(['co2 9.71?', '2009.71 167.48', '2027-01-01']);
  });

  test('with every change passed on are next year’s own bill', () => {
    const sheets = [flat(2025, '2'), flat(2026, '2.5')];
    const billOf = (year) => `sheet=flat-${year}&kwh=20000&offer=energy&price=5&base=10`;
    const { passedOn, changes } = outlookOf(estimate(billOf(2025), sheets));
    expect(changes.map(({ of }) => of)).toEqual(['network', 'co2', 'storage']);
    expect(
      passedOn.gross
        .minus(estimate(billOf(2026), sheets).bill.gross)
        .abs()
        .toNumber(),
    ).toBeLessThanOrEqual(0.03);
  });

  test('start from a rate that the user gave, and take no rate beyond the known ones for a change', () => {
    expect(ahead(`${BILL}&price=10&rate-co2=1.1791`)).toEqual(['2000.00 166.67', '2000.00 166.67', '2027-01-01']);
    expect(ahead('from=2027-01-01&to=2027-12-31&kwh=20000&price=10&rate-co2=1.5')).toHaveLength(3);
  });

  test('count the end of a reduced VAT', () => {
    expect(ahead('from=2023-04-01&to=2024-03-31&kwh=10000&offer=net&price=10')).toContainEqual(
      expect.stringMatching(/^vat 12\d\.\d\d$/),
    );
  });
});

describe('the range of the loaded sheets', () => {
  const rangeOf = (tariffs, year) => JSON.parse(JSON.stringify(networkRange(tariffs, slp('20000'), year) ?? null));

  test('is that of the nearest year that has two', () => {
    const sheets = [
      flat(2024, '1'),
      flat(2024, '3'),
      flat(2026, '9'),
      flat(2027, '2'),
      flat(2027, '4'),
      flat(2027, '3'),
    ];
    expect(rangeOf(sheets, 2026)).toEqual({ year: 2027, count: 3, low: '500', high: '900' });
    expect(rangeOf(sheets, 2025)).toEqual({ year: 2024, count: 2, low: '300', high: '700' });
    expect(rangeOf(sheets.slice(1, 4), 2026)).toBeNull();
  });

  test('spans the bundled sheets of 2027', () => {
    const bills = ALL_BUNDLED.filter(({ validFrom }) => validFrom === '2027-01-01').map((one) =>
      calculate(one, slp('20000')),
    );
    const charges = bills.flatMap((bill) => (bill.ok ? Number(bill.value.networkCharge) : []));
    const { low, high } = rangeOf(ALL_BUNDLED, 2026);
    expect([Number(low), Number(high)]).toEqual([Math.min(...charges), Math.max(...charges)]);
  });
});
