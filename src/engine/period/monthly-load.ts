import { calendarYear, type DateRange, monthsOf, overlap } from '../dates';
import { Decimal, sum, ZERO } from '../money';
import { annualKwhOf, type Consumption, isOneYear, kwhWithin } from './quantities';

/** What a load profile says about one month, or about the days of it that the profile covers. */
export interface LoadMonth extends DateRange {
  kwh: string;
  peakKw: string;
}

/** Months in order, without a hole. */
export type MonthlyLoad = readonly [LoadMonth, ...LoadMonth[]];

export function daysOfLoad(load: MonthlyLoad): DateRange {
  return { from: load[0].from, to: (load.at(-1) ?? load[0]).to };
}

function wholeConsumption(load: MonthlyLoad): Consumption {
  let reached = ZERO;
  const readings = load.map(({ to, kwh }) => {
    reached = reached.plus(kwh);
    return { day: to, kwhUntil: reached.toFixed() };
  });
  return { period: daysOfLoad(load), kwh: reached.toFixed(), method: 'days', readings };
}

/** For a period inside the profile's days. Part of a month goes by days. */
export function consumptionOfLoad(load: MonthlyLoad, period: DateRange): Consumption {
  const whole = wholeConsumption(load);
  const until = (day: string): string => kwhWithin(whole, { from: period.from, to: day }).toFixed();
  const readings = monthsOf(period).map(({ to }) => ({ day: to, kwhUntil: until(to) }));
  return { period, kwh: until(period.to), method: 'days', readings };
}

/** The calendar year if the profile covers it, or else its twelve months nearest to that year, or else all of it. */
export function monthsForYear(load: MonthlyLoad, year: number): MonthlyLoad {
  // A year from mid-month to mid-month has thirteen pieces.
  if (isOneYear(daysOfLoad(load))) return load;
  const first = load.findIndex((month) => overlap(month, calendarYear(year)));
  const start = Math.max(0, Math.min(first, load.length - 12));
  return load.slice(start, start + 12) as unknown as MonthlyLoad;
}

/** The quantities that pick a year's prices. Less than a year is scaled up by days, and its peak may be too low. */
export function annualLoad(months: MonthlyLoad): { annualKwh: string; peakKw: string } {
  const kwh = sum(months.map((month) => new Decimal(month.kwh))).toFixed();
  return {
    annualKwh: annualKwhOf({ period: daysOfLoad(months), kwh, method: 'days' }),
    peakKw: Decimal.max(...months.map(({ peakKw }) => peakKw)).toFixed(),
  };
}
