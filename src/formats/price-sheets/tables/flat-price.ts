import type { Line } from '../lines';
import type { Token } from '../tokens';
import { PER_MONTH } from './readings';
import type { FoundTable } from './to-table';

/** A few small operators have one base price and one energy price for every SLP site. Nothing can prove such a reading. */
export function findFlatPrice(lines: readonly Line[]): FoundTable[] {
  const example = lines.findIndex(({ plain }) => /beispiel/.test(plain));
  const part = example < 0 ? lines : lines.slice(0, example);
  const labelled = (label: RegExp, unit: RegExp): Token[] =>
    part.flatMap(({ numbers }) =>
      numbers.filter(({ before, after }) => label.test(before) && unit.test(`${before} ${after}`)),
    );
  const [prices, bases] = [labelled(/arbeitspreis/, /\bc(en)?t\b/), labelled(/grundpreis/, /€|eur/)];
  const [price, base] = [prices[0], bases[0]];
  if (!price || !base || prices.length > 1 || bases.length > 1 || !part.some(({ plain }) => /netz/.test(plain)))
    return [];
  const period = PER_MONTH.test(`${base.before} ${base.after}`) ? ({ basePer: 'month' } as const) : {};
  const table: FoundTable['table'] = {
    model: 'steps',
    ...period,
    bands: [{ upTo: null, base: base.digits, price: price.digits }],
  };
  const doubts: FoundTable['doubts'] = [{ code: 'model-assumed', model: 'steps', path: 'model', line: price.line }];
  return [
    { table, alternatives: [], dimension: 'energy', firstLine: price.line, heading: '', tokens: [price, base], doubts },
  ];
}
