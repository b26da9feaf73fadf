import { BILL_PARTS, type BillPart, partAmount } from '../bill/lines';
import { type DateRange, type IsoDate, monthsOf } from '../dates';
import { type Decimal, sum, ZERO } from '../money';
import { type NetworkPart, priceParts } from './network-parts';
import { type Consumption, kwhWithin } from './quantities';

export interface MonthCharge extends DateRange {
  kwh: Decimal;
  amounts: Record<BillPart, Decimal>;
  net: Decimal;
}

function accruedUntil(day: IsoDate, parts: readonly NetworkPart[], consumption: Consumption): Decimal[] {
  const bills = parts.flatMap((part) => {
    if (part.from > day) return [];
    if (part.to <= day) return [part.bill];
    const cut = priceParts([{ ...part, to: day }], consumption, part.site);
    return cut.ok ? cut.value.map(({ bill }) => bill) : [];
  });
  return BILL_PARTS.map((name) => sum(bills.map((bill) => partAmount(bill, name))));
}

/** The operator's net charges month by month. The running total is rounded, so the months add up to the period. */
export function chargesByMonth(parts: readonly NetworkPart[], consumption: Consumption): MonthCharge[] {
  let reached: Decimal[] = [];
  return monthsOf(consumption.period).map((month) => {
    const total = accruedUntil(month.to, parts, consumption);
    const own = total.map((amount, place) => amount.minus(reached[place] ?? ZERO));
    reached = total;
    const amounts = Object.fromEntries(BILL_PARTS.map((name, place) => [name, own[place]])) as MonthCharge['amounts'];
    return { ...month, kwh: kwhWithin(consumption, month), amounts, net: sum(own) };
  });
}
