import { expect, test } from 'vitest';
import { problemsOf, unwrap } from '../../engine/testing/fixtures';
import { readTypedNumber } from './typed-number';

test.each([
  '3.500.000',
  '3,500,000',
  '3500000',
  '3 500 000',
  '3\u202f500\u202f000',
  "3'500'000",
  '3,5 Mio',
  '3.5 Mio. kWh',
  '3,5mio',
  '3.5m',
  '3.5 million',
  '3500 MWh',
  '3,5 GWh/a',
  '3500k',
  ' 3500000 kwh ',
  '3.500.000,',
  '3.500.000,-',
])('%s is 3.5 million kWh in both languages', (text) => {
  expect([',', '.'].map((mark) => unwrap(readTypedNumber(text, 'energy', mark)))).toEqual(['3500000', '3500000']);
});

test.each([
  ['1.500', 'energy', ',', '1500'],
  ['1.500', 'energy', '.', '1.500'],
  ['1,500', 'energy', '.', '1500'],
  ['1.500,5', 'energy', ',', '1500.5'],
  ['0.045', 'energy', ',', '0.045'],
  ['2,5 MW', 'power', ',', '2500'],
  ['2500 kWh/h', 'power', ',', '2500'],
  ['11.254', 'rate', ',', '11.254'],
  ['11,250', 'rate', '.', '11.250'],
  ['1.234 m³', 'volume', ',', '1234'],
  ['1.234 m3', 'volume', ',', '1234'],
])('%s as %s with mark %s is %s', (text, kind, mark, expected) => {
  expect(unwrap(readTypedNumber(text, kind, mark))).toBe(expected);
});

test.each([
  ['-5', 'negative-number'],
  ['viel', 'not-a-number'],
  ['1.50.000', 'not-a-number'],
  ['12 34', 'not-a-number'],
  ['1e9', 'not-a-number'],
  ['5 constructor', 'not-a-number'],
  ['500 kW', 'wrong-unit'],
  ['100 m³', 'wrong-unit'],
  ['99999999999999999', 'number-too-long'],
])('%s is refused as %s', (text, code) => {
  expect(problemsOf(readTypedNumber(text, 'energy', ','))).toMatchObject([{ code }]);
});
