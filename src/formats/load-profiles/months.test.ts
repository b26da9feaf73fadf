import { expect, test } from 'vitest';
import { profileMonths } from './months';

const hoursFrom = (start, count) => ({
  starts: Array.from({ length: count }, (_, hour) => Date.parse(start) + hour * 3_600_000),
  kwh: Array.from({ length: count }, (_, hour) => (hour === 743 ? '9' : '1')),
});

test('months go by gas days, through the clock change', () => {
  expect(profileMonths(hoursFrom('2024-03-01T06:00+01:00', 743 + 720))).toEqual({
    load: [
      { from: '2024-03-01', to: '2024-03-31', kwh: '743', peakKw: '1' },
      { from: '2024-04-01', to: '2024-04-30', kwh: '728', peakKw: '9' },
    ],
    days: 'gas',
    hasGaps: false,
  });
});

test('a file from midnight goes by calendar days, and a day that is cut short is a gap', () => {
  expect(profileMonths(hoursFrom('2024-01-01T00:00+01:00', 744))).toMatchObject({
    load: [{ to: '2024-01-31', kwh: '752' }],
    days: 'calendar',
    hasGaps: false,
  });
  expect(profileMonths(hoursFrom('2024-01-01T06:00+01:00', 740)).hasGaps).toBe(true);
});
