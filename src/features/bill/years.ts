import {
  annualLoad,
  type Consumption,
  calendarYear,
  type DateRange,
  Decimal,
  daysOfLoad,
  type MonthlyLoad,
  monthsForYear,
  yearOf,
  yearsOf,
} from '../../engine';
import { type Entries, numberIn } from './entries';

/** Each calendar year has its own peak. */
export interface YearPeak {
  year: number;
  /** `kw`, then `kw2` and so on. There is none where a profile covers the whole year. */
  field?: string;
  /** What holds while the field is empty: the highest peak known in that year, or the first year's. */
  usual?: string;
  peakKw?: string;
}

export function coversYear(load: MonthlyLoad, year: number): boolean {
  const [days, { from, to }] = [daysOfLoad(load), calendarYear(year)];
  return days.from <= from && to <= days.to;
}

export function yearPeaks(params: URLSearchParams, period: DateRange, load?: MonthlyLoad): YearPeak[] {
  const typedIn = (field: string): string | undefined => numberIn(params, field, 'power') ?? undefined;
  return yearsOf(period).map((year, place) => {
    const field = place === 0 ? 'kw' : `kw${place + 1}`;
    if (!load)
      return { year, field, usual: place > 0 ? typedIn('kw') : undefined, peakKw: typedIn(field) ?? typedIn('kw') };
    const measured = Decimal.max(...load.filter(({ from }) => yearOf(from) === year).map(({ peakKw }) => peakKw));
    if (coversYear(load, year)) return { year, peakKw: measured.toFixed() };
    const hasEarlierMonths = load[0].from > calendarYear(year).from;
    const usual = Decimal.max(measured, (hasEarlierMonths && typedIn('kwBefore')) || 0);
    return { year, field, usual: usual.toFixed(), peakKw: Decimal.max(usual, typedIn(field) ?? 0).toFixed() };
  });
}

/** The user's figure, or the sum of the months before and the known days where those reach the year's end. */
export function statedAnnual(
  { params, optional }: Entries,
  { period, kwh }: Pick<Consumption, 'period' | 'kwh'>,
): string | undefined {
  const before = period.to === calendarYear(yearOf(period.from)).to && numberIn(params, 'kwhBefore', 'energy');
  return optional('annual', 'energy') ?? (before ? new Decimal(before).plus(kwh).toFixed() : undefined);
}

/** The user's figure stands only for a year that the profile covers in part. */
export function annualKwhIn(year: number, load: MonthlyLoad, stated: string | undefined): string {
  const measured = annualLoad(monthsForYear(load, year)).annualKwh;
  return coversYear(load, year) ? measured : (stated ?? measured);
}
