import {
  calendarYear,
  countDays,
  type DateRange,
  DECIMAL_PATTERN,
  daysOfLoad,
  isIsoDate,
  type MonthlyLoad,
  monthsForYear,
  monthsOf,
  yearsOf,
} from '../../engine';
import { listOf } from '../../formats/link/param-values';
import type { ProfileMonths } from '../../formats/load-profiles/months';
import { coversYear } from './years';

/** A link carries this many of a profile's last months. */
const MAX_MONTHS = 60;

/** The link holds a profile's months, so the result outlasts a reload and can be sent without the file. */
export function loadParams(months: ProfileMonths | undefined): Record<string, string | null> {
  const load = months?.load.slice(-MAX_MONTHS);
  return {
    loadDays: load ? `${load[0]?.from},${load.at(-1)?.to}` : null,
    loadKwh: load?.map(({ kwh }) => kwh).join(',') ?? null,
    loadKw: load?.map(({ peakKw }) => peakKw).join(',') ?? null,
    loadBy: months?.days ?? null,
    basis: months?.hasGaps ? 'gaps' : null,
  };
}

export function readLoad(params: URLSearchParams): MonthlyLoad | undefined {
  const [from = '', to = ''] = listOf(params.get('loadDays'));
  const [energies, peaks] = [listOf(params.get('loadKwh')), listOf(params.get('loadKw'))];
  if (!isIsoDate(from) || !isIsoDate(to) || countDays({ from, to }) > MAX_MONTHS * 31) return undefined;
  const [first, ...rest] = monthsOf({ from, to }).map((days, place) => ({
    ...days,
    kwh: energies[place] ?? '',
    peakKw: peaks[place] ?? '',
  }));
  const isSound =
    first && [first, ...rest].every(({ kwh, peakKw }) => DECIMAL_PATTERN.test(kwh) && DECIMAL_PATTERN.test(peakKw));
  return isSound ? [first, ...rest] : undefined;
}

/** The last whole calendar year, or else the last twelve months. */
export function usualPeriod(load: MonthlyLoad): DateRange {
  const years = yearsOf(daysOfLoad(load));
  const whole = years.findLast((year) => coversYear(load, year));
  return whole ? calendarYear(whole) : daysOfLoad(monthsForYear(load, years.at(-1) ?? 0));
}
