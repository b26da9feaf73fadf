import { shareByDays } from '../bill/lines';
import { addDays, countDays, type DateRange, type IsoDate, type YearShare, yearShares } from '../dates';
import { Decimal, hundredths, roundCents } from '../money';
import { type Consumption, isOneYear, kwhWithin } from './quantities';

/** `gross` and `net` are all-in prices. `energy` is the net price of the gas alone, with all else on top. */
export const OFFER_KINDS = ['gross', 'net', 'energy'] as const;

export interface SupplierPrices {
  ctPerKwh: string;
  /** The base price is given by the month or by the year. Without either there is none. */
  eurosPerMonth?: string;
  eurosPerYear?: string;
}

export interface Offer extends SupplierPrices {
  kind: (typeof OFFER_KINDS)[number];
  /** Later prices, in order, each with its first day inside the period. */
  changes?: readonly (SupplierPrices & { from: IsoDate })[];
}

/** The supplier's two lines for the days of one set of prices, gross or net as the offer is. */
export interface OfferStretch extends DateRange {
  prices: SupplierPrices;
  kwh: Decimal;
  energy: Decimal;
  base: Decimal;
  shares: YearShare[];
}

export function yearlyBase({ eurosPerMonth = '0', eurosPerYear }: SupplierPrices): Decimal {
  return eurosPerYear === undefined ? new Decimal(eurosPerMonth).times(12) : new Decimal(eurosPerYear);
}

/** Twelve months are one year's base price, also where they straddle a leap year. */
export function sharesOfBase(days: DateRange, period: DateRange): YearShare[] {
  return isOneYear(period) ? [{ days: countDays(days), daysInYear: countDays(period) }] : yearShares(days);
}

export function priceOffer({ kind: _kind, changes = [], ...first }: Offer, consumption: Consumption): OfferStretch[] {
  const { period } = consumption;
  return [{ ...first, from: period.from }, ...changes].map(({ from, ...prices }, place) => {
    const next = changes[place];
    const days = { from, to: next ? addDays(next.from, -1) : period.to };
    const kwh = kwhWithin(consumption, days);
    const shares = sharesOfBase(days, period);
    const energy = roundCents(hundredths(kwh, prices.ctPerKwh));
    return { ...days, prices, kwh, energy, base: roundCents(shareByDays(yearlyBase(prices), shares)), shares };
  });
}
