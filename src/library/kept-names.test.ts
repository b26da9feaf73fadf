import { expect, test } from 'vitest';
import * as engine from '../engine';
import * as formats from '../formats';
import kept from './kept-names.json';

test('the engine and the formats keep the names that were promised', () => {
  expect(kept.engine.filter((name) => !(name in engine))).toEqual([]);
  expect(kept.formats.filter((name) => !(name in formats))).toEqual([]);
});
