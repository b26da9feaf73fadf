import { expect, test } from 'vitest';
import { queueOf } from '../../../storage/draft-queue';
import { changesToSave } from './saving';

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
