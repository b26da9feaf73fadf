import { expect, test } from 'vitest';
import { curveEnvelope, curveValue, Decimal } from '..';
import { billOf, madeUp, slp, table } from '../testing/fixtures';

const zones = (more) => madeUp({ slp: { energy: table('zones', ['1000 3', '- 2'], more) } });
const tariff = zones({ base: '2.50', basePer: 'month' });
const lines = (site) => billOf(tariff, site).lines.map(({ kind, amount }) => `${kind} ${amount.toFixed(2)}`);

test('a base price beside zones is a line of its own, due once', () => {
  expect(lines(slp('0'))).toEqual(['base 30.00', 'energy 0.00']);
  expect(lines(slp('5000'))).toEqual(['base 30.00', 'energy 110.00']);
});

test('in part of a year it goes by days, and the zones by their average price', () => {
  const period = { from: '2027-01-01', to: '2027-03-14', kwh: '2500' };
  expect(lines(slp('5000', { period }))).toEqual(['base 6.00', 'energy 55.00']);
});

test('the curves hold it', () => {
  const quantity = new Decimal(5000);
  const values = ['cost', 'average', 'marginal'].map((measure) => curveValue(tariff, 'slp.energy', measure, quantity));
  expect(values.map(String)).toEqual(['140', '2.8', '2']);
  const [{ low, high }] = curveEnvelope([tariff, zones()], 'slp.energy', 'cost', [{ position: 5000, quantity }]);
  expect([low, high].map(String)).toEqual(['110', '140']);
});
