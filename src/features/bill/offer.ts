import {
  type DateRange,
  type IsoDate,
  isIsoDate,
  OFFER_KINDS,
  type Offer,
  type PriceQuery,
  queryPrices,
  type SupplierPrices,
} from '../../engine';
import { listOf, oneOf } from '../../formats/link/param-values';
import type { Entries } from './entries';

/** The parameters of the supplier's later prices end in these: `from2`, `price2`, `base2` and `until2`. */
export const CHANGE_SUFFIXES = ['2', '3', '4'] as const;

export interface PriceChange {
  suffix: string;
  /** Undefined unless it lies inside the period, after the change before it. */
  from?: IsoDate;
}

export function readChanges({ params, refuse }: Entries, period: DateRange | undefined): PriceChange[] {
  let previous = period?.from ?? '';
  return CHANGE_SUFFIXES.filter((suffix) => params.has(`from${suffix}`)).map((suffix) => {
    const from = params.get(`from${suffix}`) ?? '';
    if (!period) return { suffix };
    if (!isIsoDate(from) || from <= previous || from > period.to) return { suffix, from: refuse(`from${suffix}`) };
    previous = from;
    return { suffix, from };
  });
}

/** Undefined without an energy price. A price that a change leaves empty stays as it was. */
export function readOffer(entries: Entries, changes: readonly PriceChange[]): Offer | undefined {
  const { params, optional } = entries;
  const baseKey = params.get('basePer') === 'year' ? 'eurosPerYear' : 'eurosPerMonth';
  const ctPerKwh = (changes.length > 0 ? entries.required : optional)('price', 'rate');
  const first = { ctPerKwh: ctPerKwh ?? '0', [baseKey]: optional('base', 'amount') ?? '0' };
  let prices: SupplierPrices = first;
  const later = changes.flatMap(({ suffix, from }) => {
    prices = {
      ctPerKwh: optional(`price${suffix}`, 'rate') ?? prices.ctPerKwh,
      [baseKey]: optional(`base${suffix}`, 'amount') ?? prices[baseKey],
    };
    return from ? { ...prices, from } : [];
  });
  if (ctPerKwh === undefined) return undefined;
  return { ...first, kind: oneOf(params.get('offer'), OFFER_KINDS) ?? 'gross', changes: later };
}

/** `token` goes into the link's `sure` once the user has confirmed the figure, and holds for that figure only. */
export type OpenQuery = PriceQuery & { name: string; value: string; token: string };

export function openQueries(
  params: URLSearchParams,
  offer: Offer,
  changes: readonly PriceChange[],
  annualKwh: string,
): OpenQuery[] {
  const suffixes = ['', ...changes.flatMap(({ suffix, from }) => (from ? suffix : []))];
  const sure = listOf(params.get('sure'));
  return [offer, ...(offer.changes ?? [])].flatMap((prices, place) =>
    queryPrices(prices, annualKwh).flatMap((query) => {
      const name = query.field + suffixes[place];
      const value = query.field === 'price' ? prices.ctPerKwh : (prices.eurosPerYear ?? prices.eurosPerMonth ?? '0');
      const token = `${name}-${value}`;
      return params.get(name) && !sure.includes(token) ? { ...query, name, value, token } : [];
    }),
  );
}
