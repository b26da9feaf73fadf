import { describe, expect, test } from 'vitest';
import { calculate, chargesByMonth, checkInvoiceLine, sum } from '../../engine';
import { bundled, rlm, unwrap } from '../../engine/testing/fixtures';
import { settle } from './settlement';
import { estimate } from './testing/links';

const networkCharge = ({ parts }) => sum(parts.map(({ bill }) => bill.networkCharge)).toFixed(2);
const gross = (query) => estimate(query).bill.gross.toFixed(2);
const YEAR = 'sheet=pfalzgas-2024&from=2024-01-01&to=2024-12-31';
const JANUARY = 'sheet=pfalzgas-2024&from=2024-01-01&to=2024-01-31&kwh=776090&kw=1598.6';
const NO_OPERATOR = 'kwh=18000&offer=gross&price=11&base=12&from=2025-03-15&to=2026-03-14';

describe('SLP or RLM', () => {
  test('a peak over 500 kW makes a site RLM, as in the comparison, unless the user says otherwise', () => {
    const compared = unwrap(calculate(bundled('pfalzgas-2024'), rlm('1200000', '900'))).networkCharge.toFixed(2);
    expect([networkCharge(estimate(`${YEAR}&kwh=1200000&kw=900`)), compared]).toEqual(['22529.58', '22529.58']);
    expect(networkCharge(estimate(`${YEAR}&kwh=1200000&kw=900&type=slp`))).toBe('19734.40');
  });

  test.each(['', '&split=heating'])('an RLM month is scaled to a year by days (%s)', (more) => {
    // 776,090 × 366 / 31.
    expect(estimate(JANUARY + more).input.usage).toMatchObject({
      metering: 'rlm',
      annualKwh: '9162869',
      scaledBy: 'days',
    });
  });

  test('an annual quantity from the user wins, and a household’s month goes by heating shares', () => {
    expect(estimate(`${JANUARY}&annual=5000000`).input.usage).toMatchObject({
      annualKwh: '5000000',
      scaledBy: undefined,
    });
    expect(estimate('from=2024-01-01&to=2024-01-31&kwh=1700').input.usage).toMatchObject({
      annualKwh: '10000',
      scaledBy: 'heating',
    });
  });
});

describe('gas for cooking and hot water', () => {
  const SUMMER = 'from=2026-06-01&to=2026-08-31&kwh=600';

  test.each(['levy=cooking', 'split=days'])('goes by days (%s)', (use) => {
    // 600 × 365 / 92.
    expect(estimate(`${SUMMER}&${use}`).input.usage).toMatchObject({ annualKwh: '2380', scaledBy: 'days' });
  });

  test.each(['', 'levy=cooking&split=heating'])('is not heating gas (%s)', (use) => {
    expect(estimate(`${SUMMER}&${use}`).input.usage.annualKwh).toBe('15000');
  });
});

describe('rates in 2027', () => {
  const NEXT = 'sheet=tws-netz-2027&kwh=20000';
  const assumedIn = (query) => {
    const { levies, vat } = estimate(query).bill;
    return [...levies, ...vat]
      .filter(({ isAssumed }) => isAssumed)
      .map(({ levy = 'vat', value }) => `${levy} ${value}`);
  };

  test('hold where the law sets no end, and the CO2 price is assumed', () => {
    expect(assumedIn(NEXT)).toEqual(['co2 1.1791', 'balancing 0']);
    expect(estimate(NEXT).bill.levies.map(({ amount }) => amount.toFixed(2))).toEqual([
      '110.00',
      '235.82',
      '0.00',
      '0.00',
    ]);
  });

  test('still follow a link that gives another', () => {
    expect(assumedIn(`${NEXT}&rate-vat=20&rate-energyTax=0.6`)).toEqual([
      'energyTax 0.6',
      'co2 1.1791',
      'balancing 0',
      'vat 20',
    ]);
  });

  test('do not keep a net price from being judged, and are asked for only where they could explain a total', () => {
    expect(settle(estimate(`${NEXT}&offer=net&price=10&billed=2400`)).verdict.code).toBe('differs');
    const gasAlone = `${NEXT}&offer=energy&price=5&billed=2200`;
    expect(settle(estimate(gasAlone)).verdict).toMatchObject({ code: 'assumed', rates: ['co2', 'balancing'] });
    expect(settle(estimate(gasAlone.replace('2200', '9000'))).verdict.code).toBe('differs');
    expect(settle(estimate(`${gasAlone}&rate-co2=1.1&rate-balancing=0`)).verdict.code).toBe('differs');
  });
});

describe('all-in prices', () => {
  test.each([
    ['', 'no-operator'],
    ['&sheet=pfalzgas-2024', 'uncovered'],
    ['&sheet=tws-netz-2027&estimate=1&type=rlm&kw=10', 'refused'],
    ['&sheet=pfalzgas-2024&type=rlm', 'entries'],
  ])('give the total whatever the network (%s)', (more, cause) => {
    const { bill, gap } = estimate(NO_OPERATOR + more);
    expect([gap.cause, bill.gross.toFixed(2), bill.perMonth.toFixed(2), String(bill.levies[0].amount)]).toEqual([
      cause,
      '2124.00',
      '177.00',
      '99',
    ]);
  });

  test('take the base price by the year too', () => {
    expect(gross(NO_OPERATOR.replace('base=12', 'base=144&basePer=year'))).toBe('2124.00');
  });

  test('may change within the period, with the quantity from the bill or by heating shares', () => {
    const changed = 'kwh=10000&price=10&base=10&from=2025-01-01&to=2025-12-31&from2=2025-04-01&price2=12';
    expect([gross(changed), gross(`${changed}&until2=5000`)]).toEqual(['1230.00', '1220.00']);
    // 120 × 90/365 + 240 × 275/365, and 12 ct until a second change to 8 ct for the last 16 %.
    expect(gross(`${changed}&base2=20&from3=2025-12-01&price3=8`)).toBe('1256.41');
  });

  test('VAT is split by default, or goes by the last day', () => {
    const net = 'kwh=10000&offer=net&price=10&base=10&from=2024-01-01&to=2024-12-31';
    expect([gross(net), gross(`${net}&vatBy=split`), gross(`${net}&vatBy=end`)]).toEqual([
      '1275.22',
      '1275.22',
      '1332.80',
    ]);
    expect(gross('kwh=10000&offer=net&price=10&base=10&from=2022-01-01&to=2022-12-31&vatBy=end')).toBe('1198.40');
  });
});

test.each([
  [
    'price=0.11&base=144',
    [
      { name: 'price', likely: '11' },
      { name: 'base', fitsOtherPeriod: true },
    ],
  ],
  ['price=110', [{ name: 'price', likely: '11' }]],
  ['price=11&base=12&basePer=year', [{ name: 'base', fitsOtherPeriod: true }]],
  ['price=11&base=90000', [{ name: 'base', fitsOtherPeriod: false }]],
  ['price=11&from2=2026-07-01&price2=0.12', [{ name: 'price2', likely: '12' }]],
  ['price=0.12&base=144&sure=price-0.11,base-144', [{ name: 'price' }]],
  ['price=11&base=12', []],
  ['price=11&base=144&kwh=400000', []],
])('%s is queried as %j', (query, queries) => {
  expect(estimate(`${query}&kwh=18000`).input.queries).toMatchObject(queries);
});

test.each([
  ['', ['kwh missing']],
  ['kwh=viel&price=x', ['kwh invalid', 'price invalid']],
  ['kwh=250.000?', ['kwh invalid']],
  ['given=readings&start=5', ['end missing', 'stateNumber missing', 'kwhPerM3 missing']],
  ['given=readings&start=5&end=4&stateNumber=0.95&kwhPerM3=11', ['end invalid']],
  ['kwh=1&from=2024-02-30&to=', ['from invalid', 'to missing']],
  ['kwh=1&from2=', ['from2 missing', 'price missing']],
  ['kwh=9&price=9&from=2024-07-01&to=2025-06-30&between=5&from2=2025-03-01&until2=4', ['until2 invalid']],
  ['given=profile&loadDays=2024-01-01,2024-02-29&loadKwh=1&loadKw=1', ['loadDays invalid']],
  [`${YEAR}&kwh=2000000`, ['kw missing']],
  [`${YEAR}&kwh=2000000&kw=1&levyRate=x`, ['kw invalid', 'levyRate invalid']],
])('without a result, %s names what is in the way', (query, lacks) => {
  const { state, input, gap } = estimate(query);
  expect([state, [...input.lacks, ...(gap.lacks ?? [])].map(({ field, fault }) => `${field} ${fault}`)]).toEqual([
    'waiting',
    lacks,
  ]);
});

describe('the billed total', () => {
  const settled = (query) => JSON.parse(JSON.stringify(settle(estimate(query))));

  test('fits within rounding, and the instalments leave what is due or refunded', () => {
    expect(settled(`${NO_OPERATOR}&billed=2124.40&paid=1980`)).toEqual({
      verdict: { code: 'fits', difference: '0.4' },
      balance: { amount: '144.4', of: 'billed' },
    });
    expect(settled(`${NO_OPERATOR}&paid=2200`)).toEqual({ balance: { amount: '-76', of: 'estimate' } });
    expect(settled(`${NO_OPERATOR}&billed=2126`).verdict).toEqual({ code: 'differs', difference: '2' });
    expect(settled(`${NO_OPERATOR}&billed=x&paid=1`)).toEqual({});
  });

  test('names another reading of the same figures that fits', () => {
    expect(settled(`${NO_OPERATOR}&billed=2527.56`).verdict.fitting).toEqual({ key: 'offer', value: 'net' });
    expect(settled(`${YEAR}&kwh=10000&offer=net&price=10&base=10&billed=1332.80`).verdict.fitting).toEqual({
      key: 'vatBy',
      value: 'end',
    });
  });

  test.each([
    [`${YEAR}&kwh=10000`, 'no-tariff'],
    ['sheet=pfalzgas-2024&from=2025-01-01&to=2025-12-31&estimate=1&kwh=10000&offer=energy&price=5', 'estimated'],
    ['given=typical&price=11', 'estimated'],
    ['kwh=18000&price=0.11', 'queried'],
  ])('is not judged against %s', (query, reason) => {
    expect(settled(`${query}&billed=1000`).verdict).toEqual({ code: 'unknown', reason });
  });
});

test('an invoice is not judged against another year’s prices', () => {
  const { parts, consumption, input } = estimate(
    'sheet=pfalzgas-2024&kwh=10000&from=2024-02-01&to=2025-01-31&estimate=1',
  );
  const { ours: _, ...verdict } = checkInvoiceLine(parts, consumption, input.sheets, 'base', '124');
  expect(verdict).toEqual({ isEstimate: true, mistakes: [] });
});

describe('the network alone', () => {
  const kwh = [776090, 600000, 500000, 300000, 200000, 100000, 90000, 90000, 150000, 200000, 243910, 250000];
  const peaks = kwh.map((_, month) => (month === 1 ? 2500 : 1598.6));
  const load = `scope=network&sheet=pfalzgas-2024&given=profile&loadDays=2024-01-01,2024-12-31&loadKwh=${kwh}&loadKw=${peaks}`;

  test('takes the year from a load profile, and its months add up to it', () => {
    const year = estimate(load);
    const months = chargesByMonth(year.parts, year.consumption);
    expect([networkCharge(year), months.map((month) => Number(month.kwh))]).toEqual(['46888.53', kwh]);
    expect(sum(months.map(({ net }) => net))).toEqual(year.bill.net);
    expect(months[0].net).toEqual(estimate(`${load}&to=2024-01-31`).bill.net);
  });

  test('has no levies, and never the 7 % of gas supply', () => {
    const { bill, input } = estimate(`${load}&to=2024-01-31`);
    expect([bill.levies, bill.vat.map(({ value }) => value), input.usage.annualKwh]).toEqual([[], ['19'], '3500000']);
  });

  test('charges VAT on the amount before a municipal rebate', () => {
    const [plain, rebated] = ['', '&rebate=10'].map((more) => estimate(load + more).bill);
    expect([plain.net.minus(rebated.net).toFixed(2), rebated.vat]).toEqual(['4688.85', plain.vat]);
  });

  test('leaves out the hours of the old year with which a profile begins', () => {
    const early = load
      .replace('2024-01-01', '2023-12-31')
      .replace('loadKwh=', 'loadKwh=500,')
      .replace('loadKw=', 'loadKw=9000,');
    expect(networkCharge(estimate(early))).toBe('46888.53');
  });

  test('prices each calendar year of a longer profile by its own figures', () => {
    const next = { ...bundled('pfalzgas-2024'), id: 'next', validFrom: '2025-01-01', validTo: '2025-12-31' };
    const two = `${load.replace('2024-12-31', '2025-12-31').replace('&loadKw=', `,${kwh.map((one) => one * 2)}&loadKw=${peaks},`)}`;
    const tariffs = [bundled('pfalzgas-2024'), next];
    expect(estimate(two, tariffs).consumption.period).toEqual({ from: '2025-01-01', to: '2025-12-31' });
    expect(estimate(`${two}&from=2024-12-01`, tariffs).parts.map(({ site }) => site.annualKwh)).toEqual([
      '3500000',
      '7000000',
    ]);
  });
});
