import { expect, test } from 'vitest';
import { Decimal } from '../engine';
import { billOf, bundled, rlm } from '../engine/testing/fixtures';
import { explainLine } from './bill-lines';
import { LOCALES } from './locale';

const plain = (text) => text.replaceAll('\u00a0', ' ');
const explained = (id, site, index, locale = LOCALES.de) => {
  const { basis, formula, details } = explainLine(billOf(bundled(id), site).lines[index], locale);
  return [basis, formula, ...details].map(plain);
};

test('a sigmoid line shows its formula with the numbers filled in', () => {
  expect(explained('pfalzgas-2024', rlm('3500000', '2500'), 1)[2]).toMatch(
    /^14,283357 \/ \(1 \+ \(2\.500 \/ 2\.091,00\)\^1,36\) \+ 5,240602 ≈ 11,51894\d+ €\/kW$/,
  );
});

test('a zone line lists each share', () => {
  expect(explained('meissener-stadtwerke-2010', rlm('1600000', '500'), 0, LOCALES.en)).toEqual([
    'Zone 2: over 1,500,000 up to 2,000,000 kWh',
    '1,600,000 kWh, spread over the zones',
    'Zone 1: 1,500,000 kWh × 0.450 ct/kWh = 6,750.00 €',
    'Zone 2: 100,000 kWh × 0.370 ct/kWh = 370.00 €',
  ]);
});

test('an implied price stands beside the printed one', () => {
  expect(explained('unknown-operator-2015', rlm('5000000', '2400'), 1).slice(1)).toEqual([
    '(5.000.000 − 4.000.000) kWh × 0,277414 ct/kWh',
    'Preis aus den Sockelbeträgen abgeleitet; gedruckt: 0,2774 ct/kWh',
  ]);
});

test('a difference below half a cent has no sign', () => {
  expect(['-0.004', '0.004', '-0.005'].map((euros) => plain(LOCALES.de.signedEuro(new Decimal(euros))))).toEqual([
    '0,00 €',
    '0,00 €',
    '−0,01 €',
  ]);
});
