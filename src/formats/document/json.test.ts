import { expect, test } from 'vitest';
import { problemsOf } from '../../engine/testing/fixtures';
import { readPack } from '../packs/read';
import { utf8 } from '../testing/files';
import { parseJson } from './json';

const nested = (depth: number) => '['.repeat(depth) + ']'.repeat(depth);
const pack = (sheets: string) => readPack(utf8(`{"packVersion":1,"title":"x","sheets":${sheets}}`));

test('64 levels are read, and 65 are refused', () => {
  expect(parseJson(nested(64), 99).ok).toBe(true);
  expect(problemsOf(parseJson(nested(65), 99))).toEqual([{ code: 'nested-too-deep', limit: 64 }]);
});

test('brackets and commas in a text do not count', () => {
  expect(parseJson(JSON.stringify(['\\', `"${'[,'.repeat(99)}`]), 2).ok).toBe(true);
});

test('keys count once, in whichever object they stand', () => {
  expect(parseJson('[{"a":0,"b":0},{"a":0,"b":0}]', 100).ok).toBe(true);
  expect(problemsOf(parseJson('[{"a":0},{"b":0},{"c":0}]', 100))).toEqual([{ code: 'too-many-json-keys', limit: 2 }]);
});

test('a pack is held to the limits before it is parsed', async () => {
  expect(problemsOf(await pack('['.repeat(99)))).toEqual([{ code: 'nested-too-deep', limit: 64 }]);
  expect(problemsOf(await pack(`[${'{},'.repeat(3e6)}`))).toEqual([{ code: 'too-many-json-values', limit: 6e6 }]);
});
