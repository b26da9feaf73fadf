import { expect, test } from 'vitest';
import { cheapestAt, Decimal, findCrossoversByHours, findCrossoversBySize, rateAtHours, sampleHours } from '..';
import { bundled, madeUp, table } from '../testing/fixtures';

const sheet = (id: string, energy: string[], capacity: string[]) =>
  madeUp({ id, rlm: { energy: table('steps', energy), capacity: table('steps', capacity) } });
// The first saves 10 €/kW and the second 0.4 ct/kWh, so they meet at 2,500 hours.
const peaky = sheet('peaky', ['- 0.6'], ['20000 10']);
const steady = sheet('steady', ['- 0.2'], ['- 20']);
const summary = ({ stretches }) => stretches.map(({ from, cheaper }) => `${from} ${cheaper.id}`);

test('the rate at a site’s hours is its network charge per kWh', () => {
  const rate = rateAtHours(bundled('pfalzgas-2024'), '3500000', new Decimal(1400));
  expect(rate.times(35_000).toFixed(2)).toBe('46888.53');
  expect(rateAtHours(peaky, '50000000', new Decimal(1000))).toBeUndefined();
});

test('hours are sampled on both sides of a capacity limit', () => {
  const samples = sampleHours([peaky], '50000000', { min: 0, max: 8000, scale: 'linear' }, 4);
  expect(samples.map(({ position }) => position)).toEqual([0, 2000, 2499, 2500, 4000, 6000, 8000]);
});

test('the whole charge breaks even where neither of its parts does', () => {
  expect(summary(findCrossoversByHours(peaky, steady, '5000000'))).toEqual(['0 peaky', '2500 steady']);
  expect(findCrossoversByHours(peaky, steady, '5000000').searchedFrom.toNumber()).toBe(250);
  expect(findCrossoversByHours(peaky, bundled('weidenthal-2013'), '5000000')).toBeUndefined();
});

test('a growing site breaks even at a base price and at a capacity step', () => {
  const stepped = sheet('stepped', ['- 1000 0.1'], ['2000 20', '- 30']);
  const found = findCrossoversBySize(stepped, steady, new Decimal(2000));
  expect(summary(found)).toEqual(['0 steady', '1000000 stepped', '4000000 steady']);
});

test('there is a cheapest sheet only where all have a price, and the site is possible', () => {
  const cheapest = (kwh: string, kw: string) => cheapestAt([peaky, steady], kwh, kw)?.id;
  expect(cheapest('2400000', '1000')).toBe('peaky');
  expect(cheapest('2600000', '1000')).toBe('steady');
  expect(cheapest('4000000', '30000')).toBeUndefined();
  expect(cheapest('9000000', '1000')).toBeUndefined();
  expect(cheapestAt([peaky], '4000000', '30000')).toBeUndefined();
});
