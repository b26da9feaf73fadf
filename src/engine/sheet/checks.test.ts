import { expect, test } from 'vitest';
import { checkTables } from '..';
import { ALL_BUNDLED, bundled, madeUp, table } from '../testing/fixtures';

const findings = (energy) => JSON.parse(JSON.stringify(checkTables(madeUp({ slp: { energy } }))));

test('a jump at an edge is found, and rounding is not', () => {
  expect(checkTables(bundled('pfalzgas-undated'))).toMatchObject([{ code: 'jump', path: 'slp.energy.bands.1.base' }]);
  expect(checkTables(bundled('unknown-operator-2015'))).toEqual([]);
});

test('a Sockel amount is held against the zones below it', () => {
  expect(findings(table('sockel', ['1000 0 3.00', '- 33 2.00']))).toMatchObject([
    { code: 'sockel-mismatch', printed: '33', zoneSum: '30' },
  ]);
});

test('a price in euros, or a hundred times too high, is found, and no bundled price is', () => {
  expect(findings(table('zones', ['1000 0.025', '- 250'])).map(({ direction }) => direction)).toEqual(['low', 'high']);
  expect(ALL_BUNDLED.flatMap(checkTables).filter(({ code }) => code === 'factor-100')).toEqual([]);
});
