import { expect, test } from 'vitest';
import { splitLine } from '../../../formats/price-sheets/split-line';
import { putFigure, setValue, spliceRow } from '../editor/edits';
import { figureFor, marksOf, neighbour } from './marks';

const figure = (text, line, ...paths) => ({ text, value: text, line, paths, isMoney: true });
const state = {
  sheet: { concession: [{ ctPerKwh: '0.22' }, { ctPerKwh: '0.03' }] },
  doubts: [],
  figures: [figure('0.22', 0, 'concession.0.ctPerKwh'), figure('0.27', 0), figure('0.03', 2, 'concession.1.ctPerKwh')],
};

test('figures follow their rows, and count as unused once their field is gone', () => {
  const removed = spliceRow(state, 'concession', 0);
  expect(marksOf(removed)).toEqual(['unused', 'unused', 'used']);
  expect(figureFor('concession.0.ctPerKwh', removed.figures)).toBe(2);
  expect(marksOf(setValue(state, 'concession', undefined))).toEqual(['unused', 'unused', 'unused']);
});

test('a figure that is put into a field takes over from the one before', () => {
  const put = putFigure(state, 1, 'concession.0.ctPerKwh', '0.27');
  expect([put.sheet.concession[0].ctPerKwh, marksOf(put)]).toEqual(['0.27', ['unused', 'used', 'used']]);
});

test('a field without a figure points at its row', () => {
  expect([figureFor('concession.1.group', state.figures), figureFor('operator', state.figures)]).toEqual([
    2,
    undefined,
  ]);
});

test('arrows stop at the ends, and skip lines without figures', () => {
  const from = (index, key) => neighbour(state.figures, index, key);
  expect([from(0, 'ArrowLeft'), from(1, 'ArrowDown'), from(2, 'ArrowUp'), from(2, 'ArrowDown')]).toEqual([0, 2, 0, 2]);
});

test('a figure is not found inside a longer one', () => {
  const parts = splitLine('01.01.2026: 1 500,1 €', [[7, figure('1\u202f500,1', 0)]]);
  expect(parts).toEqual([{ text: '01.01.2026: ' }, { text: '1 500,1', figure: 7 }, { text: ' €' }]);
  expect(splitLine('0,15 15', [[0, figure('15', 0)]])[0].text).toBe('0,15 ');
});
