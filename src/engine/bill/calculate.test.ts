import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BILL_PARTS, calculate, partAmount, rankTariffs, suggestMetering, sum, sumAmounts } from '..';
import { billOf, bundled, madeUp, problemsOf, rlm, SEED, slp, table } from '../testing/fixtures';

const pfalzgas = bundled('pfalzgas-2024');
const charge = (tariff, site) => billOf(tariff, site).networkCharge.toFixed(2);
const amounts = (tariff, site) =>
  Object.fromEntries(billOf(tariff, site).lines.map((line) => [line.kind, line.amount.toFixed(2)]));
const codes = (tariff, site) => billOf(tariff, site).warnings.map(({ code }) => code);

describe('price models', () => {
  const sheet = (model) => madeUp({ slp: { energy: table(model, ['1000 3', '4000 2']) } });

  test.each([
    ['steps', '1000', '30.00'],
    ['steps', '1000.6', '20.01'],
    ['steps', '3000', '60.00'],
    ['zones', '3000', '70.00'],
  ])('%s at %s kWh cost %s', (model, kwh, expected) => {
    expect(charge(sheet(model), slp(kwh))).toBe(expected);
  });

  test('beyond the last band there is a reason, not 0 €', () => {
    expect(problemsOf(calculate(sheet('steps'), slp('4001')))).toEqual([
      { code: 'beyond-last-band', slot: 'slp.energy', quantity: '4001', limit: '4000' },
    ]);
  });

  test('a table that was not transcribed is told from one that the operator lacks', () => {
    const reason = (id) => problemsOf(calculate(bundled(id), rlm('3500000', '2500')))[0];
    expect(reason('weidenthal-2013')).toMatchObject({ code: 'no-table', transcribed: true });
    expect(reason('tws-netz-2027')).toMatchObject({ code: 'no-table', transcribed: false });
  });

  test('a monthly base price counts twelve times', () => {
    expect(amounts(bundled('netzgesellschaft-forst-2017'), slp('20000'))).toEqual({ base: '19.68', energy: '269.40' });
  });

  test('the cent between rounded lines and a rounded total is a line of its own', () => {
    expect(amounts(pfalzgas, rlm('3500000', '2500'))).toEqual({
      energy: '18091.17',
      capacity: '28797.37',
      rounding: '-0.01',
    });
    expect(charge({ ...pfalzgas, rounding: 'lines' }, rlm('3500000', '2500'))).toBe('46888.54');
  });

  test('a half cent behind an implied price that does not terminate still rounds up', () => {
    const tariff = madeUp({ slp: { energy: table('sockel', ['3 0 0.33', '- 0.01 1'], { unitPrice: 'implied' }) } });
    expect(charge(tariff, slp('1.5'))).toBe('0.01');
  });

  test('a sheet may round its sigmoid price and its peak', () => {
    const sigmoid = {
      model: 'sigmoid',
      localStamp: '0.30',
      turningPoint: '10000000',
      exponent: '0.9',
      transportStamp: '0.10',
    };
    const sheet = (more, peakRounding) =>
      madeUp({ rlm: { energy: { ...sigmoid, ...more }, capacity: table('zones', ['- 10']), peakRounding } });
    expect(amounts(sheet({}, undefined), rlm('5000000', '1000.2'))).toEqual({
      energy: '14766.35',
      capacity: '10002.00',
    });
    expect(amounts(sheet({ priceDecimals: 4 }, 'up'), rlm('5000000', '1000.2'))).toEqual({
      energy: '14765.00',
      capacity: '10010.00',
    });
  });

  test.each([
    ['1500000', '500', 'slp'],
    ['1500000.1', '500', 'rlm'],
    ['1000', '500.1', 'rlm'],
  ])('%s kWh at %s kW suggests %s', (kwh, kw, expected) => {
    expect(suggestMetering(kwh, kw)).toBe(expected);
  });
});

describe('metering', () => {
  const meter = (size, reading, devices = []) => ({ meter: { size, reading, devices } });

  test('reading differs by metering type, and billing follows the reading', () => {
    const tariff = bundled('unknown-operator-2015');
    expect(amounts(tariff, slp('1', meter('G4', 'quarterly')))).toMatchObject({
      'meter-operation': '11.60',
      reading: '8.80',
      billing: '53.20',
    });
    expect(amounts(tariff, rlm('1', '1', meter('G650', 'quarterly', ['modem'])))).toMatchObject({
      'meter-operation': '308.00',
      reading: '26.40',
      device: '119.00',
    });
  });

  test('a combined price is charged once', () => {
    expect(amounts(bundled('pfalzgas-undated'), slp('20000', meter('G4', 'monthly')))).toEqual({
      base: '24.00',
      energy: '194.00',
      'meter-operation': '101.37',
      billing: '139.91',
    });
  });

  test('a missing price is a gap, and keeps the sheet out of a ranking by total', () => {
    const site = slp('20000', meter('G10', 'yearly'));
    const tariffs = ['wsw-netz-2027', 'tws-netz-2027'].map(bundled);
    const states = (total) => rankTariffs(tariffs, site, total).map(({ tariff, state }) => `${tariff.id} ${state}`);
    expect(billOf(tariffs[0], site).gaps).toEqual([{ code: 'no-meter-price', size: 'G10' }]);
    expect(states('net')).toEqual(['tws-netz-2027 ranked', 'wsw-netz-2027 incomplete']);
    expect(states('networkCharge')).toEqual(['wsw-netz-2027 ranked', 'tws-netz-2027 ranked']);
  });

  test('a sheet from before 2017 without billing prices has a gap; a later one has none', () => {
    expect(codes(bundled('meissener-stadtwerke-2010'), slp('1', meter('G4', 'yearly')))).toContain('no-billing-price');
    expect(codes(bundled('netzgesellschaft-forst-2017'), slp('1', meter('G4', 'yearly')))).not.toContain(
      'no-billing-price',
    );
  });
});

describe('concession levy, rebate and VAT', () => {
  const meissen = bundled('meissener-stadtwerke-2010');

  test.each([
    [pfalzgas, { group: 'tariff', inhabitants: 25_000 }, '22.00'],
    [pfalzgas, { group: 'tariff', inhabitants: 25_001 }, '27.00'],
    [pfalzgas, { group: 'cooking', inhabitants: 500_001 }, '93.00'],
    [pfalzgas, { group: 'special' }, '3.00'],
    [pfalzgas, { group: 'special', exempt: true }, '0.00'],
    [pfalzgas, { group: 'tariff', ctPerKwh: '0.1' }, '10.00'],
    [meissen, { group: 'tariff', inhabitants: 600_000 }, '27.00'],
    [meissen, { group: 'tariff', inhabitants: 1000 }, '22.00'],
  ])('the own rate comes first, then the lower of the sheet’s and the ceiling: %#', (tariff, concession, expected) => {
    expect(amounts(tariff, slp('10000', { concession })).concession).toBe(expected);
  });

  test('a tariff levy without a town size is a gap, and a rate above the ceiling a warning', () => {
    expect(codes(pfalzgas, slp('1', { concession: { group: 'tariff' } }))).toEqual(['no-concession-rate']);
    expect(codes(pfalzgas, slp('1', { concession: { group: 'special', ctPerKwh: '0.22' } }))).toEqual([
      'concession-above-ceiling',
    ]);
  });

  test('a special contract is free of the levy above 5 million kWh, not at it', () => {
    const levy = (kwh) => amounts(pfalzgas, rlm(kwh, '2000', { concession: { group: 'special' } })).concession;
    expect([levy('5000000'), levy('5000001')]).toEqual(['1500.00', '0.00']);
  });

  test('the rebate is on the network charge alone, and VAT on the amount before it', () => {
    const bill = billOf(
      pfalzgas,
      slp('10000', { concession: { group: 'special' }, municipalRebatePercent: '10', vatPercent: '19' }),
    );
    expect([bill.net, bill.vat, bill.gross].map(String)).toEqual(['193.73', '40.83', '234.56']);
  });
});

test('a doubt shows on the results that use the value, and on no others', () => {
  const tariff = bundled('pfalzgas-undated');
  expect(codes(tariff, slp('900'))).toEqual(['doubtful-value']);
  expect(codes(tariff, slp('20000'))).toEqual([]);
  expect(codes(tariff, rlm('3500000', '2500'))).toContain('doubtful-value');
});

test('lines add up to the net total, and parts to the gross total', () => {
  const tariffs = ['pfalzgas-2024', 'unknown-operator-2015', 'meissener-stadtwerke-2010'].map(bundled);
  const extras = {
    meter: { size: 'G250', reading: 'monthly' },
    concession: { group: 'special' },
    municipalRebatePercent: '7.5',
    vatPercent: '19',
  };
  const property = fc.property(fc.constantFrom(...tariffs), fc.nat(30_000_000), fc.nat(50_000), (tariff, kwh, kw) => {
    const bill = billOf(tariff, rlm(String(kwh), String(kw), extras));
    expect(String(sumAmounts(bill.lines))).toBe(String(bill.net));
    expect(String(sum(BILL_PARTS.map((part) => partAmount(bill, part))))).toBe(String(bill.gross));
  });
  fc.assert(property, SEED);
});
