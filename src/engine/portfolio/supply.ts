import { calendarYear, type DateRange, isIsoDate, overlap } from '../dates';
import { Decimal } from '../money';
import { type Consumption, isOneYear, shareOfYear, splitFor } from '../period/quantities';
import type { Site } from '../site';

/** The days of a year on which a site is supplied. An open end of its supply is the year's. */
export function daysOfSupply(supply: Partial<DateRange> | undefined, year: number): DateRange | null {
  const whole = calendarYear(year);
  if (!supply) return whole;
  return overlap({ from: supply.from ?? whole.from, to: supply.to ?? whole.to }, whole);
}

export function sameDaysIn(year: number, days: DateRange): DateRange {
  const moved = (day: string): string => {
    const there = `${year}${day.slice(4)}`;
    return day.endsWith('02-29') && !isIsoDate(there) ? `${year}-02-28` : there;
  };
  return { from: moved(days.from), to: moved(days.to) };
}

/** The share of a site's annual quantity that falls on some days, in whole kWh as on a bill. */
export function consumptionOn(period: DateRange, { annualKwh, metering, concession }: Site): Consumption {
  const method = splitFor(metering, concession?.group);
  const kwh = isOneYear(period) ? annualKwh : new Decimal(annualKwh).times(shareOfYear(period, method)).toFixed(0);
  return { period, kwh, method };
}
