import { expect, test } from 'vitest';
import { breakEvens, calculate, causesOf, completeSite, estimatePeak, pairRows, standingsOf } from '.';
import { ALL_BUNDLED, madeUp, table, unwrap } from './testing/fixtures';

const bundled = (id) => ALL_BUNDLED.find((tariff) => tariff.id === id);
const USUAL = {
  meter: 'auto',
  reading: 'auto',
  devices: [],
  levy: 'special',
  town: '25000',
  exempt: false,
  levyRate: '',
  rebate: '',
  vat: '19',
};
const siteOf = (annualKwh, peakKw, chosen = {}) =>
  completeSite({ metering: peakKw ? 'rlm' : 'slp', annualKwh, peakKw }, { ...USUAL, ...chosen });
const billOf = (tariff, site) => unwrap(calculate(tariff, site));

test('a peak is estimated from full-load hours, in whole kW that can deliver the energy', () => {
  const { peakKw } = estimatePeak('3500000');
  expect(peakKw).toBe('1015');
  expect(billOf(bundled('pfalzgas-2024'), siteOf('3500000', peakKw)).networkCharge.toFixed(2)).toBe('33960.17');
  expect(
    [
      ['3500000', '6000'],
      ['3500000', '8784'],
      ['1000', '3448'],
      ['0', '3448'],
    ].map((one) => estimatePeak(...one).peakKw),
  ).toEqual(['583', '399', '1', '0']);
});

test('each sheet gets its own standard reading, and a reading that the user chose stays a gap', () => {
  const getec = bundled('getec-net-2027');
  expect(billOf(getec, siteOf('5000000', '1450')).net.toFixed(2)).toBe('26054.34');
  expect(billOf(getec, siteOf('5000000', '1450', { reading: 'monthly' })).gaps).toEqual([
    { code: 'no-reading-price', interval: 'monthly' },
  ]);
});

test('an estimated size gives way to the next larger one, or else the next smaller; a chosen one stays a gap', () => {
  const operation = [
    { from: 'G4', to: 'G4', price: '10' },
    { from: 'G25', to: 'G40', price: '50' },
  ];
  const sheet = madeUp({
    slp: { energy: table('steps', ['- 0 1']) },
    validFrom: '2027-01-01',
    metering: { operation, reading: [{ price: '3' }] },
  });
  const meterOf = (site) => billOf(sheet, site).lines.find(({ kind }) => kind === 'meter-operation')?.item;
  expect(meterOf(siteOf('20000'))).not.toHaveProperty('insteadOf');
  expect(meterOf(siteOf('200000'))).toMatchObject({ size: 'G25', insteadOf: 'G6' });
  expect(meterOf(siteOf('1500000'))).toMatchObject({ size: 'G40', insteadOf: 'G65' });
  expect(billOf(sheet, siteOf('200000', undefined, { meter: 'G6' })).gaps).toEqual([
    { code: 'no-meter-price', size: 'G6' },
  ]);
  const ranked = (chosen) => standingsOf([sheet], siteOf('200000', undefined, chosen), 'net').lead.tariffs.length;
  expect([ranked({}), ranked({ meter: 'G6' })]).toEqual([1, 0]);
});

const [old, pfalzgas] = ['unknown-operator-2015', 'pfalzgas-2024'].map(bundled);

test('two bills differ by their parts, and a cent of rounding is none of them', () => {
  const rows = pairRows(...[old, pfalzgas].map((tariff) => billOf(tariff, siteOf('3500000', '2500'))));
  expect(causesOf(rows, 'networkCharge').map(({ name, difference }) => `${name} ${difference}`)).toEqual([
    'energy 5860.97',
    'capacity -4421.53',
    'rounding -0.01',
  ]);
  expect(rows.find(({ name }) => name === 'networkCharge').difference.toFixed(2)).toBe('1439.43');
  expect(causesOf(rows, 'gross').map(({ name }) => name)).toEqual(['energy', 'capacity', 'metering', 'rounding']);
});

test('break-even points lie between half and twice the site, and the bills turn at them', () => {
  const [byPeak, bySize] = breakEvens(old, pfalzgas, siteOf('3500000', '2500'));
  expect([byPeak.from, byPeak.to, bySize.from, bySize.to].map(Number)).toEqual([1250, 5000, 1750000, 7000000]);
  expect(byPeak.stretches.map(({ cheaper }) => cheaper)).toEqual([old, pfalzgas]);
  const turn = byPeak.stretches[1].from;
  const dearer = (kw) =>
    Math.sign(
      pairRows(...[old, pfalzgas].map((tariff) => billOf(tariff, siteOf('3500000', kw.toFixed(0))))).find(
        ({ isTotal }) => isTotal,
      ).difference,
    );
  expect([dearer(turn.minus(2)), dearer(turn.plus(2))]).toEqual([1, -1]);
  expect(breakEvens(old, pfalzgas, siteOf('3500000', '1015'))[0].stretches).toHaveLength(1);
  expect(breakEvens(old, old, siteOf('20000'))).toEqual([]);
});
