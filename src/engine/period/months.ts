import { BILL_PARTS, type Bill, type BillPart, partAmount } from '../bill/lines';
import { type DateRange, monthsOf, overlap } from '../dates';
import { type Decimal, sum, ZERO } from '../money';
import { bestFits, closenessOf, type Fit, mayRestOnForecast } from './invoice-fit';
import { backBilledIn, INVOICE_METHODS, type Invoicing, invoicedParts } from './invoice-methods';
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
    const invoiced = common && invoicedParts(priceParts([{ ...part, ...common }], consumption, part.site), invoicing);
    return invoiced?.ok ? invoiced.value : [];
  });
}

/** The operator's net charges month by month. The running total is rounded, so the months add up to the period. */
export function chargesByMonth(
  parts: readonly NetworkPart[],
  consumption: Consumption,
  invoicing?: Invoicing,
): MonthCharge[] {
  const slides = invoicing?.method.months === 'sliding';
  let reached: Decimal[] = [];
  return monthsOf(consumption.period).map((month) => {
    const accrued = partsWithin({ ...consumption.period, to: month.to }, parts, consumption, invoicing);
    const total = BILL_PARTS.map((name) => sum(accrued.map(({ bill }) => partAmount(bill, name))));
    const own = total.map((amount, place) => amount.minus(reached[place] ?? ZERO));
    reached = total;
    const amounts = Object.fromEntries(BILL_PARTS.map((name, place) => [name, own[place]])) as MonthCharge['amounts'];
    const backBilled = slides ? backBilledIn(partsWithin(month, parts, consumption, invoicing)) : ZERO;
    return { ...month, kwh: kwhWithin(consumption, month), amounts, backBilled, net: sum(own) };
  });
}

export interface CheckedMonth {
  /** The methods that explain the invoiced net total. */
  fits: Fit[];
  /** None does, but one might with the operator's forecast. */
  needsForecast: boolean;
}

export function checkMonth(
  month: DateRange,
  parts: readonly NetworkPart[],
  consumption: Consumption,
  invoiced: string,
  invoicing?: Invoicing,
): CheckedMonth {
  const billsBy = (by: Invoicing | undefined): Bill[] =>
    partsWithin(month, parts, consumption, by).map(({ bill }) => bill);
  const netOf = (bills: Bill[]): Decimal | undefined => bills[0] && sum(bills.map(({ net }) => net));
  const fits = (invoicing ? INVOICE_METHODS : [INVOICE_METHODS[0]]).flatMap((method): Fit[] => {
    const bills = billsBy(invoicing && { ...invoicing, method });
    const [net, lines] = [netOf(bills), bills.flatMap((bill) => bill.lines)];
    const closeness = net && closenessOf(net, invoiced, lines);
    return closeness ? [{ method, closeness }] : [];
  });
  const site = parts.find((part) => overlap(part, month))?.site;
  const isOpen = fits.length === 0 && invoicing !== undefined && site !== undefined;
  return {
    fits: bestFits(fits),
    needsForecast: isOpen && mayRestOnForecast(invoiced, invoicing, site, (by) => netOf(billsBy(by))),
  };
}
