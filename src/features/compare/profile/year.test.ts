import { expect, test } from 'vitest';
import { hoursFrom } from '../../../formats/testing/profiles';
import { highestOfStretches, yearFrom, yearStarts } from './year';

const profile = (first, count) => {
  const hours = hoursFrom(first, count, () => 1);
  return { starts: hours.map(({ start }) => start), kwh: hours.map(() => '1') };
};
const years = (sent) =>
  yearStarts(sent)
    .map((start) => yearFrom(sent, start))
    .map(({ totalKwh, isWholeYear }) => `${totalKwh} ${isWholeYear}`);

test('less than a year is not a year, and of more than a year only one counts', () => {
  expect(years(profile('2026-01-01T05:00Z', 8016))).toEqual(['8016 false']);
  expect(years(profile('2024-01-01T05:00Z', 8784))).toEqual(['8784 true']);
  expect(years(profile('2023-12-01T05:00Z', 12_000))).toEqual(['8760 true', '8784 true']);
});

test('thinning a year for the chart keeps its peak', () => {
  const values = Array.from({ length: 8760 }, (_, index) => (index === 4321 ? 900 : 100));
  const kept = highestOfStretches(values, 365);
  expect(kept).toHaveLength(365);
  expect(kept).toContain(4321);
});
