import { expect, test } from 'vitest';
import { parseTariff, replayExamples } from '..';
import { bundled, HEADER, madeUp, problemsOf, slp, table } from '../testing/fixtures';

const verdicts = (tariff) => replayExamples(tariff).map(({ verdict }) => verdict);

test.each([
  // Half of 0.001 ct on 100,000 kWh is 50 cents.
  ['steps', ['- 2.000'], '2000.50', 'rounding'],
  ['steps', ['- 2.000'], '2000.60', 'differs'],
  ['steps', ['- 2.0000'], '2000.50', 'differs'],
  ['zones', ['50000 3.000', '- 1.000'], '1999.50', 'rounding'],
  // Only the quantity above the Sockel meets the price.
  ['sockel', ['90000 0 2.000', '- 1800.00 2.000'], '2000.05', 'rounding'],
  ['sockel', ['90000 0 2.000', '- 1800.00 2.000'], '2000.50', 'differs'],
])('%s of %j against a printed %s: %s', (model, rows, networkCharge, verdict) => {
  const examples = [slp('100000', { networkCharge })];
  expect(verdicts(madeUp({ slp: { energy: table(model, rows) }, examples }))).toEqual([verdict]);
});

test('hidden digits explain a real sheet’s examples, but a stated deviation goes first', () => {
  const tariff = bundled('energienetze-mittelrhein-2027');
  const examples = tariff.examples.map(({ knownDeviation: _, ...example }) => example);
  expect(verdicts({ ...tariff, examples })).toEqual(['rounding', 'rounding']);
  expect(verdicts(tariff)).toEqual(['known-deviation', 'known-deviation']);
});

test('a sum that is not printed is not shown as printed', () => {
  const [, { figures }] = replayExamples(bundled('stadtwerke-wittenberge-2027'));
  expect(figures.map(({ figure }) => figure)).toEqual(['energy', 'capacity']);
});

test('an example needs at least one amount', () => {
  const sheet = { ...HEADER, slp: { energy: table('steps', ['- 2']) }, examples: [slp('1')] };
  expect(problemsOf(parseTariff(sheet))).toMatchObject([{ path: 'examples.0.networkCharge', fault: 'missing' }]);
});
