import { shareByDays } from '../bill/lines';
import { type YearShare, yearShares } from '../dates';
import { Decimal, hundredths, roundCents, sum, sumAmounts } from '../money';
import type { Metering } from '../vocabulary';
import type { NetworkPart } from './network-parts';
import { type Offer, type OfferStretch, priceOffer, sharesOfBase } from './offer';
import { type Consumption, isOneYear, kwhWithin } from './quantities';
import { type Levy, leviesOf, type RateName, type RateSpan, ratesOver } from './rates';
import { type Charge, type VatLine, type VatMethod, vatLines, vatSpans } from './vat';

export interface LevyLine extends RateSpan {
  levy: Levy;
  kwh: Decimal;
  amount: Decimal;
}

export interface GasBill {
  levies: LevyLine[];
  /** The supplier's own two lines, gross or net as the offer is, in all and for each set of prices. */
  offer?: { energy: Decimal; base: Decimal; shares: YearShare[]; stretches: OfferStretch[] };
  /**
   * What is left for gas and margin, net, and for the network too if no parts were given.
   * Without an offer it is unknown, and the totals leave it out.
   */
  supply?: Decimal;
  net: Decimal;
  vat: VatLine[];
  gross: Decimal;
  perMonth: Decimal;
}

export interface BillOptions {
  /** `split` unless given. */
  vatMethod?: VatMethod;
  /** For the levies, where no parts say it. */
  metering?: Metering;
  passesConversion?: boolean;
}

export type AssumedRates = Partial<Record<RateName, string>>;

function networkCharges(parts: readonly NetworkPart[], hasRebate: boolean): Charge[] {
  return parts.flatMap((part) =>
    part.bill.lines
      .filter(({ kind }) => hasRebate || kind !== 'rebate')
      .map(
        ({ amount, shares, kind }): Charge => ({
          amount,
          days: part,
          accrues: shares || kind === 'capacity' ? 'by-days' : 'by-kwh',
        }),
      ),
  );
}

function totalsOf(net: Decimal, vat: VatLine[], { period }: Consumption): Omit<GasBill, 'levies'> {
  const gross = net.plus(sumAmounts(vat));
  const months = shareByDays(new Decimal(12), sharesOfBase(period, period));
  return { net, vat, gross, perMonth: roundCents(gross.div(months)) };
}

/** The supplier's bill around the operator's charges: taxes, levies, the gas itself and VAT. */
export function gasBill(
  parts: readonly NetworkPart[],
  consumption: Consumption,
  assumed: AssumedRates,
  offer?: Offer,
  { vatMethod = 'split', metering = parts[0]?.site.metering ?? 'slp', passesConversion }: BillOptions = {},
): GasBill {
  const { period } = consumption;
  const levies = leviesOf(passesConversion).flatMap((levy) =>
    ratesOver(levy, period, metering, assumed[levy]).map((span): LevyLine => {
      const kwh = kwhWithin(consumption, span);
      return { ...span, levy, kwh, amount: roundCents(hundredths(kwh, span.value)) };
    }),
  );
  const passedOn: Charge[] = [
    ...networkCharges(parts, true),
    ...levies.map((line): Charge => ({ amount: line.amount, days: line, accrues: 'by-kwh' })),
  ];
  const stretches = offer ? priceOffer(offer, consumption) : [];
  const offered = stretches.flatMap((days): Charge[] => [
    { amount: days.energy, days, accrues: 'by-kwh' },
    { amount: days.base, days, accrues: 'by-days' },
  ]);
  const charges = offer && offer.kind !== 'energy' ? offered : [...passedOn, ...offered];

  const spans = vatSpans(period, vatMethod, 'supplier', assumed.vat);
  const vat = vatLines(spans, charges, consumption, offer?.kind === 'gross');
  const net = sum(vat.map((line) => line.net));
  return {
    levies,
    offer: offer && {
      energy: sum(stretches.map(({ energy }) => energy)),
      base: sum(stretches.map(({ base }) => base)),
      shares: isOneYear(period) ? [] : yearShares(period),
      stretches,
    },
    supply: offer && net.minus(sumAmounts(passedOn)),
    ...totalsOf(net, vat, consumption),
  };
}

/** The operator's own invoice: its charges and their VAT, which is due on the amount before a municipal rebate. */
export function networkBill(
  parts: readonly NetworkPart[],
  consumption: Consumption,
  assumed: AssumedRates,
  { vatMethod = 'split' }: BillOptions = {},
): GasBill {
  const spans = vatSpans(consumption.period, vatMethod, 'operator', assumed.vat);
  const vat = vatLines(spans, networkCharges(parts, false), consumption, false);
  return { levies: [], ...totalsOf(sum(parts.map(({ bill }) => bill.net)), vat, consumption) };
}
