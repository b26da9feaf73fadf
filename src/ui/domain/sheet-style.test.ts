import { expect, test } from 'vitest';
import { BUNDLED_TARIFFS } from '../../formats/bundled';
import { sheetStyle } from './sheet-style';

const colorsOf = (drawn) => drawn.map(({ id }) => sheetStyle(id, drawn).color);

test('drawn sheets never share a colour, and one more changes none of theirs', () => {
  const colors = colorsOf(BUNDLED_TARIFFS);
  expect(new Set(colors).size).toBe(BUNDLED_TARIFFS.length);
  expect(colorsOf(BUNDLED_TARIFFS.slice(0, 5))).toEqual(colors.slice(0, 5));
  expect(colors[0]).toBe(sheetStyle(BUNDLED_TARIFFS[0].id).color);
});
