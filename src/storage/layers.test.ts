import { expect, test } from 'vitest';
import { calculate } from '../engine';
import { madeUp, slp, table, unwrap } from '../engine/testing/fixtures';
import { BUNDLED_TARIFFS, isBundled } from '../formats/bundled';
import { indexLayers, withOrigin } from './layers';
import { comparePack, earlierVersion } from './pack-changes';

const [a, b, c, d] = BUNDLED_TARIFFS;
const changed = (sheet) => ({ ...sheet, notes: ['changed'] });
const origin = { via: 'pack', title: 'Test' };

test('a changed sheet under a bundled id carries its origin into every bill, and a copy leaves the bundled one', () => {
  const { byId } = indexLayers([BUNDLED_TARIFFS, withOrigin([changed(a), structuredClone(b)], origin)]);
  expect([isBundled(byId.get(a.id)), byId.get(b.id) === b]).toEqual([false, true]);
  expect(unwrap(calculate(byId.get(a.id), slp('1000'))).warnings).toContainEqual({ code: 'passed-on', origin });
});

test('a pack’s preview tells new, changed, identical, dropped and the user’s own apart', () => {
  const own = changed(c);
  const added = { ...a, id: 'added' };
  const changes = comparePack({ sheets: [added, changed(a), b, c] }, indexLayers([BUNDLED_TARIFFS, [own]]).byId, {
    sheets: [b, d],
  });
  expect(changes).toEqual({
    added: [added],
    changed: [changed(a)],
    identical: [b],
    own: [own],
    dropped: [d],
    contests: [],
  });
});

test.each([
  ['another operator', { operator: 'Testnetz GmbH' }],
  ['other days', { validTo: '2027-06-30' }],
])('a sheet with a loaded id and %s replaces nothing', (_, other) => {
  const { byId, tariffs } = indexLayers([[a], withOrigin([{ ...a, ...other }], { via: 'link' })]);
  expect([byId.get(a.id), byId.size]).toEqual([a, 2]);
  expect(tariffs.find((one) => one !== a)).toMatchObject({ ...other, origin: { via: 'link' } });
});

test('a pack’s sheet for the days of the user’s own is no new one, but its rival', () => {
  const [own, packed] = ['1', '2'].map((price) => ({
    ...madeUp({ id: `at-${price}`, validFrom: '2027-01-01', slp: { energy: table('steps', [`- ${price}`]) } }),
  }));
  const { added, contests } = comparePack({ title: 'Team', sheets: [packed] }, indexLayers([[own]]).byId);
  expect([added, contests]).toMatchObject([[], [{ sheets: [own, packed], winner: packed }]]);
});

test.each([
  ['the same id', { id: 'x', title: 'New' }, { id: 'x', title: 'Team' }, true],
  ['another id', { id: 'y', title: 'Team' }, { id: 'x', title: 'Team' }, false],
  ['no id', { title: 'Team' }, { id: 'x', title: 'Team' }, true],
  ['the first id', { id: 'x', title: 'Team' }, { title: 'Team' }, true],
  ['no id and another title', { title: 'New' }, { title: 'Team' }, false],
])('a pack with %s: is it a version of the loaded one?', (_, pack, stored, isVersion) => {
  expect(earlierVersion(pack, [stored]) === stored).toBe(isVersion);
});
