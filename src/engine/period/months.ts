import { BILL_PARTS, type BillPart, partAmount } from '../bill/lines';
import { type DateRange, monthsOf, overlap } from '../dates';
import { type Decimal, sum, ZERO } from '../money';
import { bestFits, closenessOf, type Fit } from './invoice-fit';
import { backBilledIn, INVOICE_METHODS, type Invoicing, invoicedParts, type SoFar } from './invoice-methods';
import { type NetworkPart, priceParts } from './network-parts';
import { type Consumption, kwhWithin } from './quantities';

export interface MonthCharge extends DateRange {
  kwh: Decimal;
  amounts: Record<BillPart, Decimal>;
  /** The part of the capacity amount that a new peak adds to the earlier months. */
  backBilled: Decimal;
  net: Decimal;
}

function partsWithin(
  days: DateRange,
  parts: readonly NetworkPart[],
  consumption: Consumption,
  invoicing: Invoicing | undefined,
): NetworkPart[] {
  return parts.flatMap((part) => {
    const common = overlap(part, days);
    const cut = common && priceParts([{ ...part, ...common }], consumption, part.site);
    const invoiced = cut?.ok ? invoicedParts(cut.value, invoicing) : undefined;
    return invoiced?.ok ? invoiced.value : [];
  });
}

/** The operator's net charges month by month. The running total is rounded, so the months add up to the period. */
export function chargesByMonth(
  parts: readonly NetworkPart[],
  consumption: Consumption,
  invoicing?: Invoicing,
): MonthCharge[] {
  let reached: Decimal[] = [];
  return monthsOf(consumption.period).map((month) => {
    const accrued = partsWithin({ ...consumption.period, to: month.to }, parts, consumption, invoicing);
    const total = BILL_PARTS.map((name) => sum(accrued.map(({ bill }) => partAmount(bill, name))));
    const own = total.map((amount, place) => amount.minus(reached[place] ?? ZERO));
    reached = total;
    const amounts = Object.fromEntries(BILL_PARTS.map((name, place) => [name, own[place]])) as MonthCharge['amounts'];
    const backBilled = backBilledIn(partsWithin(month, parts, consumption, invoicing));
    return { ...month, kwh: kwhWithin(consumption, month), amounts, backBilled, net: sum(own) };
  });
}

/** The methods that explain a month's invoiced net total. */
export function checkMonth(
  month: DateRange,
  parts: readonly NetworkPart[],
  consumption: Consumption,
  invoiced: string,
  soFar?: SoFar,
): Fit[] {
  const fits = (soFar ? INVOICE_METHODS : [INVOICE_METHODS[0]]).flatMap((method): Fit[] => {
    const bills = partsWithin(month, parts, consumption, soFar && { method, soFar }).map(({ bill }) => bill);
    const lines = bills.flatMap((bill) => bill.lines);
    const closeness = closenessOf(sum(bills.map(({ net }) => net)), invoiced, lines);
    return closeness ? [{ method, closeness }] : [];
  });
  return bestFits(fits);
}
