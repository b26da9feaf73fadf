import 'fake-indexeddb/auto';
import { readFileSync } from 'node:fs';
import { beforeEach, expect, test } from 'vitest';
import { replayExamples } from '../engine';
import { billOf, problemsOf, slp, unwrap } from '../engine/testing/fixtures';
import { sheetsFromLink } from '../formats/packs/link';
import { readPack } from '../formats/packs/read';
import { rowReader } from '../formats/site-lists/sites';
import { utf8 } from '../formats/testing/files';
import { OPERATOR_NAMES, SHEET_CHOICES } from './answers';
import { backupText, planRestore, readBackup } from './backup';
import { applyChanges, loadCollection, readRecords } from './database';
import { DRAFT_FILES, DRAFTS, readOne, withoutDraftFiles } from './drafts';
import { PACKS } from './packs';
import { MAPPINGS, PORTFOLIOS } from './portfolios';
import { SHEETS } from './sheets';

// The samples are what released versions wrote. They are never changed, only added to.
const sample = (name) => readFileSync(`src/storage/samples/${name}.json`);
const sheet = JSON.parse(sample('sheet-v1'));

beforeEach(async () => {
  await applyChanges((await readRecords()).map(({ key }) => ({ key })));
});

test('a sheet of format version 1 opens whole and computes as it did', () => {
  const tariff = unwrap(SHEETS.parse(sheet));
  expect(tariff).toEqual(sheet);
  expect(replayExamples(tariff).map(({ verdict }) => verdict)).toEqual(['known-deviation', 'matches']);
});

test('a sheet of format version 2 opens whole and computes as it did', () => {
  const stored = JSON.parse(sample('sheet-v2'));
  const tariff = unwrap(SHEETS.parse(stored));
  expect(tariff).toEqual(stored);
  expect(replayExamples(tariff).map(({ verdict }) => verdict)).toEqual(['matches']);
  const { lines } = billOf(tariff, slp('5000', { meter: { size: 'G40', type: 'rotary', reading: 'hourly' } }));
  expect(lines.map(({ amount }) => amount.toFixed())).toEqual(['30', '110', '300', '90', '600']);
});

test('a portfolio of format version 4 and a mapping of version 3 keep their column of meter types', () => {
  const portfolio = unwrap(PORTFOLIOS.parse(JSON.parse(sample('portfolio-v4'))));
  expect(unwrap(rowReader(portfolio)(portfolio.rows[0])).site.meter).toEqual({ size: 'G40', type: 'rotary' });
  expect(unwrap(MAPPINGS.parse(JSON.parse(sample('mapping-v3')))).mapping).toEqual(portfolio.mapping);
});

test('a portfolio of format version 1 gives the sites that it did', () => {
  const portfolio = unwrap(PORTFOLIOS.parse(JSON.parse(sample('portfolio-v1'))));
  expect(portfolio.rows.map(rowReader(portfolio)).map((row) => unwrap(row).site.annualKwh)).toEqual(['10640', '1064']);
});

test('a portfolio and a mapping of format version 2 keep their column of units', () => {
  const portfolio = unwrap(PORTFOLIOS.parse(JSON.parse(sample('portfolio-v2'))));
  expect(portfolio.rows.map(rowReader(portfolio)).map((row) => unwrap(row).site.annualKwh)).toEqual([
    '1240000',
    '42500',
  ]);
  expect(unwrap(MAPPINGS.parse(JSON.parse(sample('mapping-v2')))).mapping).toEqual(portfolio.mapping);
});

test.each([1, 2, 3, 4])('a portfolio of format version %i opens whole', (version) => {
  const stored = JSON.parse(sample(`portfolio-v${version}`));
  expect(unwrap(PORTFOLIOS.parse(stored))).toEqual({ ...stored, formatVersion: 4 });
});

test('a pack of version 1 opens whole from its file, from storage and from a link', async () => {
  expect(unwrap(await readPack(sample('pack-file-v1')))).toEqual({
    title: 'Test',
    madeOn: '2026-12-21',
    sheets: [sheet],
    bad: [],
  });
  expect(unwrap(PACKS.parse(JSON.parse(sample('pack-v1'))))).toEqual(JSON.parse(sample('pack-v1')));
  expect(unwrap(await sheetsFromLink(readFileSync('src/storage/samples/link-v1.txt', 'utf8').trim())).sheets).toEqual([
    sheet,
  ]);
});

test.each([
  ['pack-v2', PACKS],
  ['operator-name-v1', OPERATOR_NAMES],
  ['sheet-choice-v1', SHEET_CHOICES],
])('%s opens whole', (name, collection) => {
  expect(unwrap(collection.parse(JSON.parse(sample(name))))).toEqual(JSON.parse(sample(name)));
});

test.each([1, 2])('a draft of format version %i opens whole, unfinished as it is', (version) => {
  const draft = JSON.parse(sample(`draft-v${version}`));
  expect(unwrap(DRAFTS.parse(draft))).toEqual(draft);
  expect(problemsOf(DRAFTS.parse({ ...draft, formatVersion: 3 }))).toMatchObject([{ code: 'newer-format' }]);
  expect(DRAFTS.parse({ ...draft, sheet: { operator: {} } }).ok).toBe(false);
});

test('the file of a draft comes back as it went in, and stays out of backups', async () => {
  const draft = { key: 'draft/a', value: JSON.parse(sample('draft-v1')) };
  await applyChanges([draft, { key: 'draft-file/ab', value: { formatVersion: 1, bytes: Uint8Array.of(37, 80) } }]);
  expect((await readOne(DRAFT_FILES, 'ab')).bytes).toEqual(Uint8Array.of(37, 80));
  expect(await readOne(DRAFT_FILES, 'a')).toBeUndefined();
  expect(withoutDraftFiles(await readRecords())).toEqual([draft]);
});

test('a backup of format version 1 restores whole', async () => {
  await applyChanges(unwrap(readBackup(sample('backup-v1'))));
  expect(await loadCollection(SHEETS)).toEqual({ items: [sheet], unreadable: [] });
  expect((await loadCollection(PORTFOLIOS)).items).toEqual([
    { ...JSON.parse(sample('portfolio-v1')), formatVersion: 4 },
  ]);
  expect((await loadCollection(MAPPINGS)).items).toEqual([{ ...JSON.parse(sample('mapping-v1')), formatVersion: 3 }]);
});

test('a record that cannot be read is kept, reported and backed up', async () => {
  const records = [
    { key: 'sheet/future', value: { formatVersion: 9 } },
    { key: 'sheet/good', value: sheet },
  ];
  await applyChanges(records);
  expect(await loadCollection(SHEETS)).toEqual({ items: [sheet], unreadable: [records[0]] });
  expect(unwrap(readBackup(utf8(backupText(await readRecords()))))).toEqual(records);
});

test('changes apply all or not at all', async () => {
  await applyChanges([{ key: 'sheet/a', value: 1 }]);
  expect(
    await applyChanges([
      { key: 'sheet/b', value: 2 },
      { key: 'sheet/a', value: 3, onlyIf: (stored) => stored === undefined },
    ]),
  ).toBe(false);
  await expect(
    applyChanges([
      { key: 'sheet/b', value: 2 },
      { key: 'sheet/c', value: () => 'cannot be stored' },
    ]),
  ).rejects.toThrow();
  expect(await readRecords()).toEqual([{ key: 'sheet/a', value: 1 }]);
});

test('a restore tells new records from differing and equal ones', async () => {
  await applyChanges([
    { key: 'x/same', value: { a: 1, b: 2 } },
    { key: 'x/other', value: 1 },
  ]);
  const plan = await planRestore([
    { key: 'x/same', value: { b: 2, a: 1 } },
    { key: 'x/other', value: 2 },
    { key: 'x/new', value: 3 },
  ]);
  expect(plan).toMatchObject({ added: [{ key: 'x/new' }], differing: [{ key: 'x/other' }], unchanged: 1 });
});

test.each([
  ['null', 'not-a-backup'],
  ['{"backupVersion":1,"records":[null]}', 'not-a-backup'],
  ['{"backupVersion":2}', 'newer-format'],
])('%s is refused as %s', (text, code) => {
  expect(problemsOf(readBackup(utf8(text)))).toMatchObject([{ code }]);
});
