import { describe, expect, test } from 'vitest';
import { queueOf } from '../../../storage/draft-queue';
import { changesToSave, planFor } from './saving';

const sheetOf = (operator, price = '1.5', rest = {}) => ({
  formatVersion: 1,
  operator,
  validFrom: '2026-01-01',
  validTo: null,
  status: 'final',
  source: { title: 'blatt.pdf' },
  slp: { energy: { model: 'zones', bands: [{ upTo: null, price }] } },
  ...rest,
});
const draftOf = (sheet, doubts = []) => ({ formatVersion: 1, key: '', sheet, doubts, sourceLines: [] });
const loaded = [sheetOf('Nord', '1.5', { id: 'nord' }), sheetOf('West', '1.4', { id: 'west', status: 'provisional' })];

test.each([
  ['ready', draftOf(sheetOf('Ost'))],
  ['ready', draftOf(sheetOf('West', '1.5', { validFrom: '2027-01-01' }))],
  ['successor', draftOf(sheetOf('West'))],
  ['known', draftOf(sheetOf('Nord GmbH'))],
  ['differs', draftOf(sheetOf('Nord', '1.6'))],
  ['doubts', draftOf(sheetOf('Ost'), [{ code: 'not-found', path: 'rlm' }])],
  ['implausible', draftOf(sheetOf('Ost', '150'))],
  ['incomplete', draftOf(sheetOf(undefined))],
  ['edit', { ...draftOf(sheetOf('Nord')), original: loaded[0] }],
])('case %# is %s', (state, draft) => {
  const [entry] = queueOf([draft], loaded);
  expect([entry.state, Boolean(entry.tariff)]).toEqual([state, ['ready', 'successor'].includes(state)]);
});

test('a file that was dropped twice is saved once, and two sheets never share an id', () => {
  const sheets = [sheetOf('Ost'), sheetOf('Ost'), sheetOf('Ost', '1.4', { status: 'provisional' })];
  const entries = queueOf(
    sheets.map((sheet) => draftOf(sheet)),
    [],
  );
  const changes = changesToSave(entries, { isTaken: () => false, replaces: false });
  expect(changes.map(({ key }) => key)).toEqual(['sheet/ost-2026', 'sheet/ost-2026-2']);
});

test('a successor takes the place of its provisional sheet only when asked to', () => {
  const entries = queueOf([draftOf(sheetOf('West'))], loaded);
  const keyFor = (replaces) => changesToSave(entries, { isTaken: () => false, replaces })[0].key;
  expect([keyFor(false), keyFor(true)]).toEqual(['sheet/west-2026', 'sheet/west']);
});

describe('confirming one draft', () => {
  const zones = (price) => ({ model: 'zones', bands: [{ upTo: null, price }] });
  const doubt = { code: 'empty-cell', path: '' };
  const part = (key, rest, doubts = []) => ({
    ...draftOf(sheetOf('Ost', '1.5', { slp: undefined, ...rest }), doubts),
    key,
    sourceLines: ['…'],
  });
  const [slp, fees] = [{ slp: { energy: zones('1.5') } }, { metering: { operation: [{ price: '10' }] } }];
  const [energy, capacity] = [{ rlm: { energy: zones('0.4') } }, { rlm: { capacity: zones('12') } }];
  const saved = [sheetOf('Ost', '1.4', { id: 'ost', metering: { operation: [{ price: '9' }] } })];

  test.each([
    ['takes a file without doubts along', [part('a', slp, [doubt]), part('b', fees)], [], 'save', ['b']],
    ['leaves one with doubts for its review', [part('a', slp), part('b', fees, [doubt])], [], 'save', []],
    ['waits for the review of its prices', [part('a', fees), part('b', slp, [doubt])], [], 'wait', ['b']],
    ['never waits in a circle', [part('a', energy, [doubt]), part('b', capacity, [doubt])], [], 'save', ['b']],
    ['asks before other fees replace the saved ones', [part('a', fees)], saved, 'ask', []],
    ['asks with both halves of RLM', [part('a', { ...slp, ...energy }), part('b', capacity)], saved, 'ask', ['b']],
    ['cannot save a draft without any part', [part('a', {})], saved, 'mend', []],
  ])('%s', (_, drafts, loaded, action, partners) => {
    const plan = planFor(drafts[0], drafts, loaded);
    expect([plan.action, plan.partners.map(({ key }) => key)]).toEqual([action, partners]);
  });
});

test('a whole year’s sheet is not the same as a half year’s with its prices', () => {
  const half = sheetOf('Ost', '1.5', { validTo: '2026-06-30' });
  const states = (drafts, sheets) =>
    queueOf(
      drafts.map((one) => draftOf(one)),
      sheets,
    ).map(({ state }) => state);
  expect(states([half, sheetOf('Ost')], [])).toEqual(['ready', 'ready']);
  expect(states([sheetOf('Ost')], [{ ...half, id: 'half' }])).toEqual(['ready']);
});
