import { expect, test } from 'vitest';
import { PLAUSIBLE, plausibleReadings, readPlausibly } from './plausible';

test.each([
  ['18.000', 'energy', '.', 'annualKwh', ['18000']],
  ['18,000', 'energy', '.', 'annualKwh', ['18000']],
  ['18,000', 'energy', ',', 'annualKwh', ['18000']],
  ['18.000,5', 'energy', '.', 'annualKwh', ['18000.5']],
  ['3.500 MWh', 'energy', ',', 'annualKwh', ['3500000']],
  ['3.500 MWh', 'energy', '.', 'annualKwh', ['3500000', '3500']],
  ['250,000', 'energy', '.', 'annualKwh', ['250000']],
  ['250.000', 'energy', ',', 'annualKwh', ['250000']],
  ['250.000', 'energy', '.', 'annualKwh', ['250000', '250.000']],
  ['950,123', 'energy', ',', 'annualKwh', ['950.123']],
  ['18', 'energy', '.', 'annualKwh', ['18']],
  ['1.598', 'power', '.', 'peakKw', ['1598']],
  ['500.000', 'power', '.', 'peakKw', ['500.000']],
  ['2.124', 'amount', '.', 'euros', ['2124']],
  ['2.12', 'amount', ',', 'euros', ['2.12']],
  ['viel', 'energy', '.', 'annualKwh', ['']],
])('%s (%s) with the app’s mark %s reads by what is plausible for %s', (text, kind, mark, field, values) => {
  expect(readPlausibly([{ text }], kind, mark, PLAUSIBLE[field]).flat()).toEqual(values);
});

test.each([
  ['09.345', '11.012', '.', ['9345 11012']],
  ['09.345', '11.012', ',', ['9345 11012']],
  ['00.345', '01.012', '.', ['345 1012']],
  ['9,345', '11,012', ',', ['9345 11012']],
  ['345,678', '1.012,5', '.', ['345.678 1012.5']],
  ['345.678', '912.5', ',', ['345.678 912.5']],
  ['345,678', '912,345', ',', ['345.678 912.345']],
  ['345.678', '912.345', '.', ['345678 912345', '345.678 912.345']],
])('the readings %s and %s are read alike (mark %s)', (start, end, mark, readings) => {
  const read = readPlausibly([{ text: start }, { text: end }], 'volume', mark, plausibleReadings(365));
  expect(read.map((pair) => pair.join(' '))).toEqual(readings);
});

test('a reading from a link keeps its meaning, and decides the one that is typed', () => {
  expect(readPlausibly([{ value: '9345' }, { text: '11.012' }], 'volume', '.', plausibleReadings(365))).toEqual([
    ['9345', '11012'],
  ]);
});
