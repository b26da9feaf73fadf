import { expect, test } from 'vitest';
import { billOf, HEADER, slp, table, unwrap } from '../../../engine/testing/fixtures';
import { finishDraft } from '../../../storage/finish-draft';
import { setValue, spliceRow } from './edits';
import { previewOf } from './preview';

const BANDS = 'slp.energy.bands';
const draft = {
  sheet: { ...HEADER, slp: { energy: table('steps', ['1000 0 3', '4000 10 2']) } },
  doubts: [{ code: 'empty-cell', path: `${BANDS}.1.price` }],
};

test('a doubt moves with its row, and goes with it or with a correction', () => {
  expect(spliceRow(draft, BANDS, 0, {}).doubts[0].path).toBe(`${BANDS}.2.price`);
  expect(spliceRow(draft, BANDS, 0).doubts[0].path).toBe(`${BANDS}.0.price`);
  expect(spliceRow(draft, BANDS, 1).doubts).toEqual([]);
  expect(setValue(draft, `${BANDS}.1.price`, '2.1').doubts).toEqual([]);
});

test('a doubt left open shows on the results that use its cell', () => {
  const tariff = unwrap(finishDraft(draft));
  expect(['500', '2000'].map((kwh) => billOf(tariff, slp(kwh)).warnings.length)).toEqual([0, 1]);
});

test('clearing the last value of an optional part removes the part', () => {
  const added = setValue(draft, 'provenance.credit', 'Someone');
  expect(setValue(added, 'provenance.credit', undefined).sheet).toEqual(draft.sheet);
});

test('the preview computes what is complete while other fields are still wrong', () => {
  const broken = setValue(setValue(draft, 'operator', undefined), 'rlm.energy.model', 'steps');
  expect(finishDraft(broken).ok).toBe(false);
  expect(previewOf(broken).slp).toEqual(draft.sheet.slp);
});
