import { countDays, type DateRange, overlap } from '../dates';
import { Decimal, hundredths, roundCents, sum, ZERO } from '../money';
import { type Consumption, kwhWithin } from './quantities';
import { type RateSpan, ratesOver } from './rates';

/**
 * In law the rate at the end of a reading period holds for all of it (UStG § 27 (1); BMF letter of 2022-10-25).
 * A supplier may split the period instead. Both appear on real bills.
 */
export const VAT_METHODS = ['split', 'end'] as const;
export type VatMethod = (typeof VAT_METHODS)[number];

/** The 7 % of UStG § 28 (5) names only the supply of gas, so an operator's invoice keeps the standard rate. */
const GAS_SUPPLY_ONLY = { reduced: '7', standard: '19' };

export interface VatLine extends RateSpan {
  net: Decimal;
  amount: Decimal;
}

/** An amount, and how it accrues over its days. */
export interface Charge {
  amount: Decimal;
  days: DateRange;
  accrues: 'by-kwh' | 'by-days';
}

function accruedWithin(span: DateRange, { amount, days, accrues }: Charge, consumption: Consumption): Decimal {
  const common = overlap(span, days);
  if (!common) return ZERO;
  if (common.from === days.from && common.to === days.to) return amount;
  const kwh = kwhWithin(consumption, days);
  return accrues === 'by-kwh' && !kwh.isZero()
    ? amount.times(kwhWithin(consumption, common)).div(kwh)
    : amount.times(countDays(common)).div(countDays(days));
}

/** Each rate applies to what accrued in its days. The running total is rounded, so the shares add up. */
export function vatLines(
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

/** The rates of a period. More than one under `split` means that the method matters. */
export function vatSpans(
  period: DateRange,
  method: VatMethod,
  issuer: 'supplier' | 'operator',
  assumed?: string,
): RateSpan[] {
  const spans = ratesOver('vat', period, 'slp', assumed).map((span) =>
    issuer === 'operator' && !span.isAssumed && span.value === GAS_SUPPLY_ONLY.reduced
      ? { ...span, value: GAS_SUPPLY_ONLY.standard }
      : span,
  );
  return method === 'end' ? spans.slice(-1).map((last) => ({ ...last, ...period })) : mergeEqual(spans);
}
