import { expect, test } from 'vitest';
import { parseSite, parseTariff } from '..';
import { HEADER, problemsOf, rlm, slp, table } from '../testing/fixtures';

const energy = (energy) => ({ slp: { energy } });
const valid = energy(table('steps', ['1000 0 3']));
const sigmoid = { model: 'sigmoid', localStamp: '1', turningPoint: '0', exponent: '1', transportStamp: '1' };

test.each([
  [energy(table('steps', ['4000 0 2', '1000 0 3'])), 'slp.energy.bands.1.upTo', 'limits-not-rising'],
  [energy(table('zones', ['- 2', '1000 3'])), 'slp.energy.bands.0.upTo', 'open-band-not-last'],
  [energy(table('steps', ['1000 0 1,5'])), 'slp.energy.bands.0.price', 'not-a-decimal'],
  [energy(table('steps', ['1000 0 -1'])), 'slp.energy.bands.0.price', 'not-a-decimal'],
  [energy(table('steps', [])), 'slp.energy.bands', 'missing'],
  [energy(table('ladder', ['1000 0 3'])), 'slp.energy.model', 'not-a-choice'],
  [energy(sigmoid), 'slp.energy.turningPoint', 'not-positive'],
  [
    energy(table('sockel', ['1000 0 3.00', '- 40 2.00'], { unitPrice: 'implied' })),
    'slp.energy.bands.0.price',
    'implied-price-mismatch',
  ],
  [{}, '', 'no-price-table'],
  [{ ...valid, colour: 'red' }, 'colour', 'unknown-key'],
  [{ ...valid, validFrom: '2027-02-30' }, 'validFrom', 'not-a-date'],
  [{ ...valid, validFrom: '2027-01-01', validTo: '2026-12-31' }, 'validTo', 'ends-before-start'],
  [{ ...valid, source: { title: 'x', url: 'javascript:alert(1)' } }, 'source.url', 'not-a-web-address'],
  [
    {
      ...valid,
      metering: {
        operation: [
          { to: 'G6', price: '1' },
          { from: 'G6', price: '2' },
        ],
      },
    },
    'metering.operation.1',
    'priced-twice',
  ],
])('a bad sheet is refused with place and cause: %#', (parts, path, fault) => {
  expect(problemsOf(parseTariff({ ...HEADER, ...parts }))).toMatchObject([{ path, fault }]);
});

test('a sheet from a newer release is refused as such', () => {
  expect(problemsOf(parseTariff({ ...HEADER, ...valid, formatVersion: 3 }))).toEqual([
    { code: 'newer-format', found: 3, supported: 2 },
  ]);
});

test.each([null, undefined, 'text', 7, []])('%j is refused without an exception', (json) => {
  expect([parseTariff(json).ok, parseSite(json).ok]).toEqual([false, false]);
});

test.each([
  [slp('-1'), 'annualKwh'],
  [rlm('2000000', undefined), 'peakKw'],
  [slp('1', { municipalRebatePercent: '11' }), 'municipalRebatePercent'],
  [slp('1', { period: { from: '2024-02-01', to: '2024-01-01', kwh: '1' } }), 'period.to'],
])('a bad site is refused: %j', (site, path) => {
  expect(problemsOf(parseSite(site))).toMatchObject([{ path }]);
});
