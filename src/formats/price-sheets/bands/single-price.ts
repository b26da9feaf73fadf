import type { Dimension } from '../../../engine';
import { toPlain } from '../../text/fold';
import { groupBy } from '../../text/group-by';
import { preferring } from '../../text/lists';
import { scaled } from '../../values/numbers';
import { quantityUnitsIn } from '../../values/price-units';
import type { Doubt } from '../draft';
import { editionKey } from '../labels/editions';
import type { Labelled } from '../labels/labelled';
import { BASE_WORDS } from '../labels/vocabulary';
import type { FoundTable } from './found';
import { statedPeriods } from './readings';
import { basePrice } from './to-table';

const NAMES: Record<Dimension, RegExp> = {
  energy: /arbeits(?:preis|entgelt)|\bap\b/,
  capacity: /leistungs(?:preis|entgelt)|\blp\b/,
};
const USUAL_PRICES: Record<Dimension, [number, number]> = { energy: [0.02, 7], capacity: [1, 60] };

const isNamed = ({ labels }: Labelled, words: RegExp): boolean => labels.some((label) => words.test(toPlain(label)));

/** The one figure that counts, where the others are gross, rebated, old or its parts. */
function only(figures: readonly Labelled[]): Labelled | undefined {
  const regular = figures.filter(({ own }) => own.tax !== 'gross' && !own.isRebated && own.age !== 'old');
  const [first, ...others] = preferring(
    regular,
    ({ own }) => own.share === 'total',
    ({ own }) => own.period === 'year',
  );
  return others.every(({ token }) => token.value === first?.token.value) ? first : undefined;
}

function singlePrice(figures: readonly Labelled[], dimension: Dimension): FoundTable[] {
  const price = only(
    figures.filter(
      (one) => one.isMoney && one.own.priceUnit?.dimension === dimension && isNamed(one, NAMES[dimension]),
    ),
  );
  const digits = scaled(price?.token.digits ?? '0', price?.own.priceUnit?.factor ?? 1);
  const [low, high] = USUAL_PRICES[dimension];
  if (!price || Number(digits) < low || Number(digits) > high) return [];
  const { line } = price.token;
  const isMetered = price.facets.metering === 'rlm';
  const bases = figures.filter(
    (one) =>
      one.isMoney &&
      !one.own.priceUnit &&
      isNamed(one, BASE_WORDS) &&
      (dimension === 'energy' || !figures.some(({ own }) => own.priceUnit?.dimension === 'energy')),
  );
  const base = only(bases);
  // A band that starts above zero is a piece of a larger table.
  const [upper, other] = figures.filter(
    ({ token, isMoney }) => token.line === line && !isMoney && token.value > 1 && price.table.kind !== 'prose',
  );
  const isWhole = !other && !/(?:\bab|uber|von|>)$/.test(upper?.token.before ?? '');
  if (!isWhole || (!base && (bases.length > 0 || !(upper || isMetered)))) return [];

  const [timesAYear = 1] = base ? statedPeriods(base, '') : [];
  const { base: amount, ...period } = basePrice(base?.token, timesAYear);
  const upTo = upper ? scaled(upper.token.digits, 10 ** (quantityUnitsIn(upper.token.after)[0]?.exponent ?? 0)) : null;
  const uses = Object.entries({ price, base, upTo: upper }).flatMap(([field, one]) =>
    one ? { path: `bands.0.${field}`, token: one.token } : [],
  );
  const doubts = uses.flatMap(({ path, token: { isRepaired, printed, digits, line } }): Doubt[] =>
    isRepaired ? [{ code: 'repaired-cell', printed, read: digits, path, line }] : [],
  );
  if (timesAYear === 365) doubts.push({ code: 'daily-base', path: '', line });
  // Nothing can prove a price that is picked from running text.
  if (price.table.kind === 'prose') doubts.push({ code: 'model-assumed', model: 'steps', path: 'model', line });
  const table = { model: 'steps' as const, ...period, bands: [{ upTo, base: amount, price: digits }] };
  const cells = uses.map(({ token }) => token);
  return [
    {
      table,
      alternatives: [],
      dimension,
      facets: price.facets,
      section: price.section,
      line,
      uses,
      cells,
      doubts,
      evidence: ['single-price'],
      isGuessed: true,
    },
  ];
}

/** One price for all quantities has no arithmetic, so each figure needs its name and its unit. */
export function singlePrices(free: readonly Labelled[]): FoundTable[] {
  const own = free.filter(
    ({ facets, section }) => section.topic !== 'levy' && facets.topic !== 'levy' && !facets.sizes,
  );
  return groupBy(own, ({ facets }) => `${facets.metering} ${editionKey(facets)}`).flatMap((figures) =>
    (figures[0].facets.metering === 'rlm' ? (['energy', 'capacity'] as const) : (['energy'] as const)).flatMap(
      (dimension) => singlePrice(figures, dimension),
    ),
  );
}
