import { expect, test } from 'vitest';
import { scanDoubts, scanLabelDoubts } from './scan-doubts';

const column = (texts, confidence) =>
  texts.map((text, line) => ({
    text,
    value: text.replaceAll('.', '').replace(',', '.'),
    line,
    paths: [`slp.energy.bands.${line}.price`],
    isMoney: true,
    confidence,
  }));
const doubted = (figures) => scanDoubts(figures).map(({ printed }) => printed);

test('low confidence is a doubt only in a figure that is used', () => {
  const [used, other] = column(['1,50', '2,50'], 0.6);
  expect(scanDoubts([used, { ...other, paths: [] }])).toEqual([
    { code: 'low-confidence', printed: '1,50', path: 'slp.energy.bands.0.price', line: 0 },
  ]);
});

test('a recognised figure whose decimal places are unlike its column is a doubt', () => {
  expect(doubted(column(['9,00', '797', '6,99', '6,09'], 0.95))).toEqual(['797']);
  expect(doubted(column(['787', '3,722', '5.099'], 0.95))).toEqual(['3,722']);
  expect(doubted(column(['2,4571', '1,966', '1,8571', '1,7931'], 0.95))).toEqual([]);
  expect(doubted(column(['0', '12,00', '24,00'], 0.95))).toEqual([]);
});

test('figures from a text layer are not doubted', () => {
  expect(doubted(column(['9,00', '797', '6,99', '6,09'], undefined))).toEqual([]);
});

test('an unsure date of validity or meter size is a doubt, and another unsure date is none', () => {
  const line = (texts, index) => ({ index, words: texts.map((text) => ({ text, confidence: 0.5 })) });
  const lines = [
    ['ab', '01.01.2027'],
    ['Stand', '14.10.2026'],
    ['G25', '13,20'],
  ].map(line);
  const figures = [{ text: '13,20', line: 2, paths: ['metering.operation.0.price'] }];
  expect(scanLabelDoubts({ validFrom: '2027-01-01' }, lines, figures)).toEqual([
    { code: 'low-confidence', printed: '01.01.2027', path: 'validFrom', line: 0 },
    { code: 'low-confidence', printed: 'G25', path: 'metering.operation.0', line: 2 },
  ]);
});
