import { expect, test } from 'vitest';

import { curveEnvelope, curveValue, Decimal, findCrossovers, MEASURES, sampleQuantities, TABLE_SLOTS } from '..';
import { ALL_BUNDLED, billOf, bundled, madeUp, slp, table } from '../testing/fixtures';

const sheet = (id, model, rows) => madeUp({ id, slp: { energy: table(model, rows) } });
const stretches = (a, b, slot = 'slp.energy') =>
  findCrossovers(a, b, slot).stretches.map(({ from, cheaper }) => `${from} ${cheaper.id}`);

test('a curve breaks exactly at an edge and ends where the sheet ends', () => {
  const tariff = sheet('a', 'steps', ['1234 3', '4000 2']);
  const points = sampleQuantities([tariff], 'slp.energy', { min: 0, max: 5000, scale: 'linear' }, 1).map(
    ({ position, quantity }) => `${position} ${curveValue(tariff, 'slp.energy', 'marginal', quantity)}`,
  );
  expect(points).toEqual(['0 3', '1234 3', '1234 2', '4000 2', '4000 undefined', '5000 undefined']);
});

test('the cost curve shows the bill’s own cents', () => {
  for (const tariff of ALL_BUNDLED) {
    expect(curveValue(tariff, 'slp.energy', 'cost', new Decimal('12345.6'))).toEqual(
      billOf(tariff, slp('12345.6')).networkCharge,
    );
  }
});

test('the marginal price of a sigmoid is the slope of its cost', () => {
  const at = (measure, kw) => curveValue(bundled('pfalzgas-2024'), 'rlm.capacity', measure, new Decimal(kw)).toNumber();
  expect(at('marginal', 2500)).toBeCloseTo((at('cost', 2510) - at('cost', 2490)) / 20, 2);
});

test.each(TABLE_SLOTS.flatMap((slot) => MEASURES.map((measure) => [slot, measure])))(
  'the band of %s %s spans every sheet',
  (slot, measure) => {
    const samples = sampleQuantities(ALL_BUNDLED, slot, { min: 100, max: 1e8, scale: 'log' }, 20);
    curveEnvelope(ALL_BUNDLED, slot, measure, samples).forEach((span, index) => {
      const values = ALL_BUNDLED.flatMap((tariff) => curveValue(tariff, slot, measure, samples[index].quantity) ?? []);
      expect([span.low, span.high].map(String)).toEqual([Decimal.min(...values), Decimal.max(...values)].map(String));
    });
  },
);

test('the cheaper sheet changes where lines cross and where one jumps', () => {
  const flat = sheet('flat', 'steps', ['- 0 2']);
  expect(stretches(flat, sheet('based', 'steps', ['10000 30 1', '20000 0 3']))).toEqual([
    '0 flat',
    '3000 based',
    '10000 flat',
  ]);
  expect(stretches(flat, sheet('same', 'zones', ['500 2', '- 2']))).toEqual([]);
});

test('a sigmoid crosses a flat price of half its stamp at the turning point', () => {
  const energy = { model: 'sigmoid', localStamp: '2', turningPoint: '54321', exponent: '1.3', transportStamp: '1' };
  expect(stretches(madeUp({ id: 's', slp: { energy } }), sheet('flat', 'steps', ['- 2']))).toEqual([
    '0 flat',
    '54321 s',
  ]);
});
