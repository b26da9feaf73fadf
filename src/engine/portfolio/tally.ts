import { type Decimal, ZERO } from '../money';
import { OFFER_PARTS, type OfferPart, type SiteOffer } from './offer';

export const CERTAINTIES = ['known', 'estimated', 'unpriced'] as const;
export type Certainty = (typeof CERTAINTIES)[number];

/** The kWh only weigh the sites, so a float will do; the cents are whole. */
export type Shares = Record<Certainty, { sites: number; kwh: number; cents: number }>;

export function sharesOf(
  certainties: readonly Certainty[],
  kwh: Float64Array,
  centsAt: (row: number) => number,
): Shares {
  const shares = Object.fromEntries(CERTAINTIES.map((one) => [one, { sites: 0, kwh: 0, cents: 0 }])) as Shares;
  for (const [row, certainty] of certainties.entries()) {
    const share = shares[certainty];
    share.sites += 1;
    share.kwh += kwh[row] ?? 0;
    share.cents += centsAt(row) || 0;
  }
  return shares;
}

/** Over the sites that have an offer. */
export interface LotOffer {
  kwh: string;
  net: string;
  gross: string;
  parts: Record<OfferPart, string>;
}

export function offerAdder(): { add: (offer: SiteOffer) => void; lot: () => LotOffer } {
  const sums = new Map<string, Decimal>();
  const add = (key: string, value: Decimal): unknown => sums.set(key, value.plus(sums.get(key) ?? ZERO));
  const euros = (key: string): string => (sums.get(key) ?? ZERO).toFixed(2);
  return {
    add: ({ kwh, parts, bill: { net, gross } }) => {
      for (const [key, value] of Object.entries({ kwh, net, gross, ...parts })) add(key, value);
    },
    lot: () => ({
      kwh: (sums.get('kwh') ?? ZERO).toFixed(),
      net: euros('net'),
      gross: euros('gross'),
      parts: Object.fromEntries(OFFER_PARTS.map((part) => [part, euros(part)])) as LotOffer['parts'],
    }),
  };
}
