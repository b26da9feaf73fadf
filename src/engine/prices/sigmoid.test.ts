import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Decimal } from '..';
import { calculateWith } from '../bill/calculate';
import { madeUp, rlm, SEED, unwrap } from '../testing/fixtures';
import { FAST_RELATIVE_ERROR, sigmoidPrice } from './sigmoid';

const figure = (min, max, places) =>
  fc.integer({ min, max }).map((digits) => new Decimal(digits).div(10 ** places).toFixed());
const sigmoid = fc.record({
  model: fc.constant('sigmoid'),
  localStamp: figure(1, 20_000_000, 6),
  turningPoint: figure(1000, 2_000_000_000, 2),
  exponent: fc.oneof(figure(50, 400, 2), figure(1, 10_000, 2)),
  transportStamp: figure(0, 9_000_000, 6),
});
const quantity = figure(10, 2_000_000_000, 1);
const rounding = fc.constantFrom('lines', 'total');

function expectSameCents(tariff, site) {
  const cents = (precision) =>
    unwrap(calculateWith(precision, tariff, site)).lines.map((line) => `${line.kind} ${line.amount}`);
  expect(cents('fast')).toEqual(cents('exact'));
}

test('the fast price stays well within its error bound', () => {
  const property = fc.property(sigmoid, quantity, (table, x) => {
    const [fast, exact] = ['fast', 'exact'].map((precision) => sigmoidPrice(table, new Decimal(x), precision));
    fc.pre(exact.gt('1e-250'));
    expect(fast.minus(exact).abs().div(exact).toNumber()).toBeLessThan(FAST_RELATIVE_ERROR / 8);
  });
  fc.assert(property, { ...SEED, numRuns: 300 });
});

test('fast and exact bills have the same cents', () => {
  const places = fc.option(fc.integer({ min: 2, max: 6 }), { nil: undefined });
  const property = fc.property(
    sigmoid,
    sigmoid,
    quantity,
    quantity,
    rounding,
    places,
    (energy, capacity, kwh, kw, rounding, priceDecimals) => {
      expectSameCents(madeUp({ rounding, rlm: { energy: { ...energy, priceDecimals }, capacity } }), rlm(kwh, kw));
    },
  );
  fc.assert(property, { ...SEED, numRuns: 200 });
});

test('they also agree a hair above and below a half cent, in a line or in the total', () => {
  const hair = fc.constantFrom('1e-17', '-1e-17', '1e-14', '-1e-14');
  const property = fc.property(
    sigmoid,
    sigmoid,
    figure(10, 100_000, 1),
    rounding,
    hair,
    (energy, capacity, kw, rounding, hair) => {
      // Moves the transport stamp so that the rounded amount lands beside a half cent.
      const site = rlm('3500000', kw);
      const [energyLine, capacityLine] = unwrap(
        calculateWith('exact', madeUp({ rlm: { energy, capacity } }), site),
      ).lines;
      const amount = capacityLine.unrounded.plus(rounding === 'total' ? energyLine.unrounded : 0);
      const shift = amount.toDecimalPlaces(2).plus('0.015').minus(amount).div(kw).plus(hair);
      const tied = { ...capacity, transportStamp: shift.plus(capacity.transportStamp).toFixed(20) };
      expectSameCents(madeUp({ rounding, rlm: { energy, capacity: tied } }), site);
    },
  );
  fc.assert(property, { ...SEED, numRuns: 200 });
});

test('an exact half cent at the turning point rounds up', () => {
  const capacity = { model: 'sigmoid', localStamp: '2.01', turningPoint: '1', exponent: '1.3', transportStamp: '0' };
  const bill = unwrap(calculateWith('fast', madeUp({ rlm: { energy: capacity, capacity } }), rlm('0', '1')));
  expect(bill.networkCharge.toFixed(2)).toBe('1.01');
});
