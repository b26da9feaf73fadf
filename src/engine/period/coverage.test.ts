import { expect, test } from 'vitest';
import { calculate, calculateYear, calendarYear, contestsIn, coverPeriod, priceParts } from '..';
import { madeUp, problemsOf, slp, table, unwrap } from '../testing/fixtures';

const YEAR = calendarYear(2027);
const sheet = (id, price, from = '2027-01-01', to = '2027-12-31', more = {}) => ({
  ...madeUp({ id, validFrom: from, validTo: to, slp: { energy: table('steps', [`- ${price}`]) } }),
  ...more,
});
const fromPack = { origin: { via: 'pack', title: 'Team' } };
const stretches = (sheets, period = YEAR, chosen = []) =>
  coverPeriod(sheets, period, chosen).map(
    ({ tariff, from, isStandIn }) => `${from} ${tariff.id}${isStandIn ? '?' : ''}`,
  );
const inBothOrders = (sheets, look) => {
  expect(look(sheets.toReversed())).toEqual(look(sheets));
  return look(sheets);
};

test('uncovered days take the sheet that is nearest in days', () => {
  const sheets = [sheet('a', '1', '2027-01-01', '2027-06-30'), sheet('b', '2', '2027-07-01', '2027-09-30')];
  const charge = (given) => unwrap(calculateYear(coverPeriod(given, YEAR), slp('20000'))).bill.networkCharge.toFixed(2);
  expect(inBothOrders(sheets, charge)).toBe('283.39');
});

test('a gap between two sheets is cut in its middle', () => {
  const sheets = [sheet('a', '1', '2027-01-01', '2027-03-31'), sheet('b', '2', '2027-04-11')];
  expect(inBothOrders(sheets, stretches)).toEqual(['2027-01-01 a', '2027-04-01 a?', '2027-04-06 b?', '2027-04-11 b']);
});

test('the later start counts first, then a final sheet, then the choice, then a sheet that was passed on', () => {
  const [own, packed] = [sheet('own', '1'), sheet('packed', '2', undefined, undefined, fromPack)];
  const provisional = { ...packed, status: 'provisional' };
  expect(stretches([own, { ...provisional, validFrom: '2027-07-01' }])).toEqual([
    '2027-01-01 own',
    '2027-07-01 packed',
  ]);
  expect(stretches([own, provisional], YEAR, ['packed'])).toEqual(['2027-01-01 own']);
  expect(stretches([own, packed], YEAR, ['own', 'packed'])).toEqual(['2027-01-01 own']);
  expect(inBothOrders([own, packed], (given) => contestsIn(coverPeriod(given, YEAR)))).toEqual([
    { ...YEAR, reason: 'passed-on', sheets: [own, packed], winner: packed },
  ]);
  expect(unwrap(calculateYear(coverPeriod([own, packed], YEAR), slp('1000'))).bill.warnings).toContainEqual(
    expect.objectContaining({ code: 'rival-sheet' }),
  );
});

test('sheets that tie give no amount, unless their prices are the same', () => {
  const priced = (other) => calculateYear(coverPeriod([sheet('a', '1'), other], YEAR), slp('1000'));
  expect(problemsOf(priced(sheet('b', '2')))).toMatchObject([{ code: 'sheets-tie', ...YEAR }]);
  expect(unwrap(priced(sheet('b', '1'))).bill.networkCharge.toFixed(2)).toBe('10.00');
});

test('a whole year as a period has the cents of the year, also where a Sockel amount has three decimals', () => {
  const energy = table('sockel', ['1000 0 1.0005', '- 10.005 1.0005']);
  const tariff = madeUp({ validFrom: YEAR.from, validTo: YEAR.to, slp: { energy } });
  const site = slp('20000');
  const [part] = unwrap(priceParts(coverPeriod([tariff], YEAR), { period: YEAR, kwh: '20000', method: 'days' }, site));
  expect(part.bill.networkCharge).toEqual(unwrap(calculate(tariff, site)).networkCharge);
});
