import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Decimal, roughly, roundCents } from '.';
import { SEED } from './testing/fixtures';

test('half a cent rounds away from zero', () => {
  expect(['0.005', '-0.005', '0.0049999', '2.675'].map((euros) => roundCents(new Decimal(euros)).toFixed(2))).toEqual([
    '0.01',
    '-0.01',
    '0.00',
    '2.68',
  ]);
});

test('the quick float of a decimal is off by a few units of the last place at most', () => {
  const property = fc.property(
    fc.bigInt({ min: -(10n ** 35n), max: 10n ** 35n }),
    fc.integer({ min: -45, max: 5 }),
    (digits, exponent) => {
      const value = new Decimal(`${digits}e${exponent}`);
      expect(Math.abs(roughly(value) - value.toNumber())).toBeLessThanOrEqual(
        Math.abs(value.toNumber()) * 8 * 2 ** -53,
      );
    },
  );
  fc.assert(property, { ...SEED, numRuns: 2000 });
});
