import { expect, test } from 'vitest';
import { calculate } from '../engine';
import { slp, unwrap } from '../engine/testing/fixtures';
import { BUNDLED_TARIFFS, isBundled } from '../formats/bundled';
import { indexLayers, withOrigin } from './layers';
import { comparePack } from './pack-changes';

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
  expect(changes).toEqual({ added: [added], changed: [changed(a)], identical: [b], own: [own], dropped: [d] });
});
