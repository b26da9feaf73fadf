import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { backBilledIn, chargesByMonth, checkInvoiceLine, checkMonth, partAmount, sum } from '../../engine';
import { bundled, SEED } from '../../engine/testing/fixtures';
import { settle } from './settlement';
import { estimate } from './testing/links';

/** A made-up year under GETEC net 2027. */
const KWH = [750000, 680000, 560000, 400000, 250000, 170000, 150000, 160000, 220000, 400000, 580000, 680000];
const PEAKS = [1200, 1300, 1100, 900, 600, 400, 350, 380, 550, 900, 1250, 1450];
const GETEC = 'scope=network&sheet=getec-net-2027';
const profile = (days, kwh, peaks) => `given=profile&loadDays=${days}&loadKwh=${kwh}&loadKw=${peaks}`;
const YEAR = `${GETEC}&${profile('2027-01-01,2027-12-31', KWH, PEAKS)}`;
const JANUARY = `${GETEC}&from=2027-01-01&to=2027-01-31&kwh=750000&annual=5000000&kw=1450`;
const MARCH = `${GETEC}&from=2027-03-01&to=2027-03-31&kwh=560000&annual=5000000&kw=1450`;
const DECEMBER = `${GETEC}&from=2027-12-01&to=2027-12-31&kwh=680000&annual=5000000&kw=1450`;
const JULY = `${GETEC}&${profile('2027-07-01,2027-07-31', [100000], [350])}`;

const monthsOf = (query, tariffs?) => {
  const { parts, consumption, input } = estimate(query, tariffs);
  return chargesByMonth(parts, consumption, input.year);
};
const column = (query, part) =>
  monthsOf(query)
    .map(({ amounts }) => amounts[part].toFixed(2))
    .join(' ');
const amount = (query, part) => sum(estimate(query).parts.map(({ bill }) => partAmount(bill, part))).toFixed(2);
const named = ({ method, closeness, without }) =>
  [method.months, method.by, closeness, without?.amount].join(' ').trim();
function check(query, item, invoiced) {
  const { parts, consumption, input } = estimate(query);
  const { fits, needs, mistakes } = checkInvoiceLine(parts, consumption, input.sheets, item, invoiced, input.year);
  return fits?.map(named) ?? needs ?? mistakes.map(({ code }) => code);
}

describe('a year of invoices', () => {
  test('slides through the zones, and bills the peak so far by days or twelfths', () => {
    expect(column(`${YEAR}&months=sliding`, 'energy')).toBe(
      '1275.00 1156.00 560.00 360.00 225.00 153.00 135.00 144.00 198.00 360.00 522.00 612.00',
    );
    expect(column(`${YEAR}&months=sliding`, 'capacity')).toBe(
      '1296.05 1329.05 1379.28 1334.80 1379.29 1334.79 1379.29 1379.29 1334.79 1379.29 1334.79 2849.29',
    );
    expect(column(`${YEAR}&months=sliding&monthsBy=twelfths`, 'capacity')).toBe(
      '1271.67 1435.00 1353.33 1353.33 1353.34 1353.33 1353.33 1353.34 1353.33 1353.33 1353.34 2823.33',
    );
  });

  test('keeps the year’s average without the parameter', () => {
    expect(column(YEAR, 'energy')).toBe(
      '855.00 775.20 638.40 456.00 285.00 193.80 171.00 182.40 250.80 456.00 661.20 775.20',
    );
    expect(column(YEAR, 'capacity')).toBe(
      '1504.13 1358.58 1504.14 1455.61 1504.14 1455.62 1504.13 1504.14 1455.62 1504.13 1455.63 1504.13',
    );
  });

  test('back-bills the earlier months at each new peak', () => {
    // 980 € × 31/365 in February, and 1,470 € × 334/365 in December.
    expect(monthsOf(`${YEAR}&months=sliding`).map(({ backBilled }) => Number(backBilled))).toEqual([
      0, 83.24, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1345.15,
    ]);
  });

  test('comes to the same total by every method, under every price model', () => {
    const ids = [
      'getec-net-2027',
      'pfalzgas-2024',
      'unknown-operator-2015',
      'energienetze-bayern-2026',
      'meissener-stadtwerke-2010',
    ];
    const twelve = (min, max) => fc.array(fc.integer({ min, max }), { minLength: 12, maxLength: 12 });
    const property = fc.property(
      fc.constantFrom(...ids),
      twelve(0, 400_000),
      twelve(600, 3000),
      fc.constantFrom('months=sliding', 'months=sliding&monthsBy=twelfths', 'monthsBy=twelfths'),
      (id, kwh, peaks, method) => {
        const year = bundled(id).validFrom.slice(0, 4);
        const query = `scope=network&rebate=10&sheet=${id}&${profile(`${year}-01-01,${year}-12-31`, kwh, peaks)}`;
        const months = monthsOf(`${query}&${method}`);
        expect(sum(months.map(({ net }) => net))).toEqual(estimate(query).bill.net);
        // A month priced alone rounds each of its lines, where the table rounds the running total.
        for (const month of [months[0], months[5], months[11]]) {
          const alone = estimate(`${query}&${method}&from=${month.from}&to=${month.to}`).bill.net;
          expect(alone.minus(month.net).abs().toNumber()).toBeLessThanOrEqual(0.08);
        }
      },
    );
    fc.assert(property, { ...SEED, numRuns: 25 });
  });

  test('is recognised by its months’ totals', () => {
    const { parts, consumption, input } = estimate(YEAR);
    const fitting = monthsOf(`${YEAR}&months=sliding`).map((month) =>
      checkMonth(month, parts, consumption, month.net.toFixed(2), input.year).fits.map(({ method }) => method),
    );
    expect(fitting).toEqual(KWH.map(() => [{ months: 'sliding', by: 'days' }]));
    expect(checkMonth({ from: '2027-01-01', to: '2027-01-31' }, parts, consumption, '3000', input.year).fits).toEqual(
      [],
    );
  });
});

describe('one month', () => {
  test('needs nothing earlier in January', () => {
    const sliding = `${JANUARY}&months=sliding&kwNow=1200`;
    expect([amount(JANUARY, 'energy'), amount(sliding, 'energy'), amount(sliding, 'capacity')]).toEqual([
      '855.00',
      '1275.00',
      '1296.05',
    ]);
    expect(estimate(sliding).input.year.estimated).toEqual([]);
  });

  test('takes the year so far from the user, or from a profile', () => {
    for (const query of [`${DECEMBER}&kwhBefore=4320000&kwBefore=1300`, `${YEAR}&from=2027-12-01`]) {
      const { parts, input } = estimate(`${query}&months=sliding`);
      const figures = ['energy', 'capacity'].map((part) => amount(`${query}&months=sliding`, part));
      expect([...figures, backBilledIn(parts).toFixed(2), input.year.estimated]).toEqual([
        '612.00',
        '2849.29',
        '1345.15',
        [],
      ]);
    }
  });

  test('estimates the earlier months where it must, and says so', () => {
    const { year } = estimate(`${DECEMBER}&months=sliding`).input;
    expect([year.estimated, year.fields.map(({ usual }) => usual)]).toEqual([
      ['energy', 'capacity'],
      ['4320000', '1450'],
    ]);
    expect(amount(`${DECEMBER}&months=sliding`, 'capacity')).toBe('1504.14');
  });

  test('names figures that contradict each other, and adds up a year that they complete', () => {
    const conflicts = (more) => estimate(MARCH + more).input.year.fields.map(({ conflict }) => conflict);
    expect(conflicts('&kwhBefore=14300000&kwBefore=1300&kwNow=1100')).toEqual(['above-year', undefined, 'falls']);
    expect(conflicts('&kwhBefore=1430000&kwNow=13000')).toEqual([undefined, undefined, 'above-year']);
    const rest = `${GETEC}&${profile('2027-07-01,2027-12-31', KWH.slice(6), PEAKS.slice(6))}&kwhBefore=2810000`;
    expect(estimate(rest).input.usage).toMatchObject({ annualKwh: '5000000', scaledBy: undefined });
  });

  test('shares fees by twelfths too, and part of a month by its days', () => {
    // (879.24 + 265.10) / 12, and 17,710 × 15 / (12 × 31).
    expect(amount(`${JANUARY}&monthsBy=twelfths`, 'metering')).toBe('95.36');
    expect(amount(`${JANUARY.replace('01-31', '01-15')}&monthsBy=twelfths`, 'capacity')).toBe('714.11');
  });

  test('keeps the forecast’s energy price under a sigmoid, and changes nothing without load metering', () => {
    const sigmoid = 'scope=network&sheet=pfalzgas-2024&from=2024-01-01&to=2024-01-31&kwh=750000&annual=5000000&kw=1450';
    expect(amount(`${sigmoid}&months=sliding`, 'energy')).toBe(amount(sigmoid, 'energy'));
    const household = 'sheet=pfalzgas-2024&from=2024-02-01&to=2024-02-29&kwh=3000';
    expect(estimate(`${household}&months=sliding&monthsBy=twelfths`).bill).toEqual(estimate(household).bill);
  });

  test('starts again on 1 January', () => {
    const next = { ...bundled('getec-net-2027'), id: 'next', validFrom: '2028-01-01', validTo: '2028-12-31' };
    const query = `${GETEC}&months=sliding&${profile('2027-01-01,2028-01-31', [...KWH, 750000], [...PEAKS, 1200])}&from=2027-12-01&to=2028-01-31`;
    const months = monthsOf(query, [bundled('getec-net-2027'), next]);
    // 15,260 € × 31/366.
    expect(months.map(({ amounts }) => `${amounts.energy} ${amounts.capacity}`)).toEqual([
      '612 2849.29',
      '1275 1292.51',
    ]);
  });
});

describe('the check', () => {
  test.each([
    [JANUARY, 'energy', '1275.00', ['sliding days exact', 'sliding twelfths exact']],
    [`${JANUARY}&months=sliding`, 'energy', '855.00', ['average days exact', 'average twelfths exact']],
    [`${JANUARY}&kwNow=1200`, 'capacity', '1296.05', ['sliding days exact']],
    [`${JANUARY}&kwNow=1200`, 'capacity', '1271.66', ['sliding twelfths rounding']],
    [`${JANUARY}&kwNow=1200`, 'capacity', '1475.83', ['average twelfths exact']],
    [`${DECEMBER}&kwBefore=1300`, 'capacity', '2849.29', ['sliding days exact']],
    [
      `${DECEMBER}&kwBefore=1300&kw=1450`,
      'capacity',
      '1475.83',
      ['average twelfths exact', 'sliding twelfths exact 1347.5'],
    ],
    [`${MARCH}&kwhBefore=1430000`, 'energy', '560.00', ['sliding days exact', 'sliding twelfths exact']],
    [JANUARY, 'capacity', '790.71', ['average days exact 713.42', 'sliding days rounding 713.42']],
    [`${MARCH}&kwBefore=1300&kwNow=1300`, 'capacity', '665.86', ['sliding days exact 713.42']],
    [`${DECEMBER}&kwBefore=1400`, 'capacity', '1239.10', ['sliding days exact 713.42']],
    [DECEMBER, 'energy', '612.00', ['sliding days exact', 'sliding twelfths exact']],
  ])('finds the method (%#)', (query, item, invoiced, methods) => {
    expect(check(query, item, invoiced)).toEqual(methods);
  });

  test('lets a digit that the sheet does not print explain a difference, and no more', () => {
    // 750,000 kWh × 0.00005 ct, and a cent of rounding.
    expect(check(JANUARY, 'energy', '1275.38')).toEqual([
      'sliding days hidden-digits',
      'sliding twelfths hidden-digits',
    ]);
    expect(check(JANUARY, 'energy', '1275.39')).toEqual([]);
    // The operator's own example computes with 0.2235 ct, where its table prints 0.224.
    const example = 'scope=network&sheet=energienetze-mittelrhein-2027&kwh=25000000&kw=10000';
    expect(check(example, 'energy', '74455.20')).toContain('average days hidden-digits');
  });

  test('asks for the earlier months before it names a mistake', () => {
    expect([check(MARCH, 'energy', '560.00'), check(DECEMBER, 'capacity', '2849.29')]).toEqual([
      'earlier-months',
      'earlier-months',
    ]);
    expect(check(MARCH, 'energy', '666.40')).toBe('earlier-months');
    expect(check(`${MARCH}&kwhBefore=1430000`, 'energy', '666.40')).toEqual(['gross-for-net']);
  });

  test('finds the method behind a supplier’s total too', () => {
    const month =
      'sheet=getec-net-2027&from=2027-01-01&to=2027-01-31&kwh=750000&annual=5000000&kw=1200&offer=energy&price=3.5000';
    const rates = '&rate-co2=1.1791&rate-balancing=0';
    const billed = estimate(`${month}&months=sliding`).bill.gross;
    expect(settle(estimate(`${month}${rates}&billed=${billed}`)).verdict.fitting).toEqual({
      key: 'months',
      value: 'sliding',
    });
    // The gas price's last digit allows 0.46 €, and the sheet's as much again.
    expect(settle(estimate(`${month}${rates}&months=sliding&billed=${billed.plus('0.8')}`)).verdict.code).toBe('fits');
  });

  test.each([
    ['pfalzgas-2024', 2024],
    ['energienetze-bayern-2026', 2026],
    ['getec-net-2027', 2027],
  ])('asks for the forecast that could explain an amount under %s, and excuses no other', (id, year) => {
    const whole = `scope=network&sheet=${id}&${profile(`${year}-01-01,${year}-12-31`, KWH, PEAKS)}`;
    const march = `${whole}&from=${year}-03-01&to=${year}-03-31`;
    const billed = amount(`${march}&forecastKwh=9000000`, 'energy');
    expect([billed === amount(march, 'energy'), check(march, 'energy', billed)]).toEqual([false, 'forecast']);
    expect(check(`${march}&forecastKwh=9000000`, 'energy', billed)).toContain('average days exact');
    expect(check(march, 'energy', `${billed.split('.')[0]}0`)).toEqual([]);

    const forecast = '&forecastKwh=9000000&forecastKw=1200';
    const judged = (query, invoiced) => {
      const { parts, consumption, input } = estimate(query);
      const days = { from: `${year}-03-01`, to: `${year}-03-31` };
      const { fits, needsForecast } = checkMonth(days, parts, consumption, invoiced, input.year);
      return [fits.length > 0, needsForecast];
    };
    const total = estimate(march + forecast).bill.net.toFixed(2);
    expect([judged(whole, total), judged(whole + forecast, total), judged(whole, '50000')]).toEqual([
      [false, true],
      [true, false],
      [false, false],
    ]);
    expect(estimate(whole + forecast).bill).toEqual(estimate(whole).bill);
  });

  test('names a levy that the annual quantity frees', () => {
    expect(check(MARCH.replace('5000000', '5200000'), 'concession', '168')).toEqual(['exempt-levy']);
  });
});

describe('a load profile', () => {
  test('means RLM, unless the user says otherwise', () => {
    // 350 kW × 16.80 € × 31/365.
    expect([estimate(JULY).input.usage.metering, amount(JULY, 'capacity')]).toEqual(['rlm', '499.40']);
    expect(estimate(`${JULY}&type=slp`).input.usage.metering).toBe('slp');
  });

  test('of part of a year takes the annual quantity and peak from the user, and a whole year does not', () => {
    const stated = '&annual=5000000&kw=1450';
    expect([amount(JULY + stated, 'energy'), amount(JULY + stated, 'capacity')]).toEqual(['114.00', '1504.13']);
    expect(estimate(`${JULY}&kwBefore=1300`).input.usage.peakKw).toBe('1300');
    expect(estimate(`${YEAR}&annual=1&kw=9999`).bill).toEqual(estimate(YEAR).bill);
  });

  test('gives each calendar year its own peak, as the form does', () => {
    const next = { ...bundled('getec-net-2027'), id: 'next', validFrom: '2028-01-01', validTo: '2028-12-31' };
    const peaksOf = (query) =>
      estimate(`${GETEC}&${query}`, [bundled('getec-net-2027'), next]).parts.map(({ site }) => site.peakKw);
    const turned = (values) => [...values.slice(6), ...values.slice(0, 6)];
    const fromJuly = profile('2027-07-01,2028-06-30', turned(KWH), turned(PEAKS));
    const typed = 'from=2027-07-01&to=2028-06-30&kwh=5000000&kw=1450';
    expect([fromJuly, `${fromJuly}&kw2=1600`, typed, `${typed}&kw2=1300`].map(peaksOf)).toEqual([
      ['1450', '1300'],
      ['1450', '1600'],
      ['1450', '1450'],
      ['1450', '1300'],
    ]);
  });
});
