import { shareByDays } from '../bill/lines';
import { countDays, type DateRange, overlap, type YearShare, yearShares } from '../dates';
import { Decimal, hundredths, ONE, roundCents, sum, sumAmounts, ZERO } from '../money';
import type { NetworkPart } from './network-parts';
import { type Consumption, isOneYear, kwhWithin } from './quantities';
import { LEVIES, type Levy, type RateName, type RateSpan, ratesOver } from './rates';

/** `gross` and `net` are all-in prices. `energy` is the net price of the gas alone, with all else on top. */
export const OFFER_KINDS = ['gross', 'net', 'energy'] as const;

export interface Offer {
  kind: (typeof OFFER_KINDS)[number];
  ctPerKwh: string;
  eurosPerMonth: string;
}

export interface LevyLine extends RateSpan {
  levy: Levy;
  kwh: Decimal;
  amount: Decimal;
}

export interface VatLine extends RateSpan {
  net: Decimal;
  amount: Decimal;
}

export interface GasBill {
  levies: LevyLine[];
  /** The supplier's own two lines, gross or net as the offer is. */
  offer?: { energy: Decimal; base: Decimal; shares: YearShare[] };
  /** What is left for gas and margin, net. Without an offer it is unknown, and the totals leave it out. */
  supply?: Decimal;
  net: Decimal;
  vat: VatLine[];
  gross: Decimal;
  perMonth: Decimal;
}

/** An amount, and how it accrues over its days. */
interface Charge {
  amount: Decimal;
  days: DateRange;
  accrues: 'by-kwh' | 'by-days';
}

function accruedWithin(span: DateRange, { amount, days, accrues }: Charge, consumption: Consumption): Decimal {
  const common = overlap(span, days);
  if (!common) return ZERO;
  const kwh = kwhWithin(consumption, days);
  return accrues === 'by-kwh' && !kwh.isZero()
    ? amount.times(kwhWithin(consumption, common)).div(kwh)
    : amount.times(countDays(common)).div(countDays(days));
}

/** Each rate applies to what accrued in its days. The running total is rounded, so the shares add up. */
function vatLines(
  spans: readonly RateSpan[],
  charges: readonly Charge[],
  consumption: Consumption,
  isIncluded: boolean,
): VatLine[] {
  let reached = ZERO;
  return spans.map((span) => {
    const total = roundCents(
      sum(charges.map((charge) => accruedWithin({ from: consumption.period.from, to: span.to }, charge, consumption))),
    );
    const share = total.minus(reached);
    reached = total;
    const amount = roundCents(
      isIncluded ? share.times(span.value).div(new Decimal(100).plus(span.value)) : hundredths(share, span.value),
    );
    return { ...span, net: isIncluded ? share.minus(amount) : share, amount };
  });
}

/** VAT is taken once for each rate, so neighbouring spans with one rate are one. */
function mergeEqual(spans: readonly RateSpan[]): RateSpan[] {
  const merged: RateSpan[] = [];
  for (const span of spans) {
    const last = merged.at(-1);
    if (last && Number(last.value) === Number(span.value))
      Object.assign(last, { to: span.to, isAssumed: last.isAssumed || span.isAssumed });
    else merged.push({ ...span });
  }
  return merged;
}

/** The supplier's bill around the operator's charges: taxes, levies, the gas itself and VAT. */
export function gasBill(
  parts: readonly NetworkPart[],
  consumption: Consumption,
  assumed: Partial<Record<RateName, string>>,
  offer?: Offer,
): GasBill {
  const { period } = consumption;
  const metering = parts[0]?.site.metering ?? 'slp';
  const levies = LEVIES.flatMap((levy) =>
    ratesOver(levy, period, metering, assumed[levy]).map((span): LevyLine => {
      const kwh = kwhWithin(consumption, span);
      return { ...span, levy, kwh, amount: roundCents(hundredths(kwh, span.value)) };
    }),
  );
  const passedOn: Charge[] = [
    ...parts.flatMap((part) =>
      part.bill.lines.map(
        ({ amount, shares }): Charge => ({ amount, days: part, accrues: shares ? 'by-days' : 'by-kwh' }),
      ),
    ),
    ...levies.map((line): Charge => ({ amount: line.amount, days: line, accrues: 'by-kwh' })),
  ];

  // Twelve months are twelve base prices, also where they straddle a leap year.
  const shares = isOneYear(period) ? [] : yearShares(period);
  const months = (shares.length > 0 ? shareByDays(ONE, shares) : ONE).times(12);
  const priced = offer && {
    energy: roundCents(hundredths(new Decimal(consumption.kwh), offer.ctPerKwh)),
    base: roundCents(months.times(offer.eurosPerMonth)),
    shares,
  };
  const offered: Charge[] = priced
    ? [
        { amount: priced.energy, days: period, accrues: 'by-kwh' },
        { amount: priced.base, days: period, accrues: 'by-days' },
      ]
    : [];
  const charges = offer && offer.kind !== 'energy' ? offered : [...passedOn, ...offered];

  const vat = vatLines(
    mergeEqual(ratesOver('vat', period, metering, assumed.vat)),
    charges,
    consumption,
    offer?.kind === 'gross',
  );
  const net = sum(vat.map((line) => line.net));
  const gross = net.plus(sumAmounts(vat));
  return {
    levies,
    offer: priced,
    supply: priced && net.minus(sumAmounts(passedOn)),
    net,
    vat,
    gross,
    perMonth: roundCents(gross.div(months)),
  };
}
