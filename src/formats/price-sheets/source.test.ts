import { expect, test } from 'vitest';
import { sourceOf } from './source';

const doubtsOf = async (text) => (await sourceOf({ kind: 'text', text })).value.doubts;

test('text past the longest line allowed is named', async () => {
  expect(await doubtsOf(`Preise\n${'x'.repeat(20_000)} bis 900 3,10`)).toEqual([
    { code: 'line-not-read', text: 'bis 900 3,10', path: '' },
  ]);
});

test('empty cells past it are no loss', async () => {
  expect(await doubtsOf(`Preise${';'.repeat(25_000)}`)).toEqual([]);
});
