import { countDays, Decimal, type MonthlyLoad, monthsOf, summariseLoad } from '../../engine';
import { groupBy } from '../text/group-by';
import { DAY_MS, HOUR_MS, toWallClock } from '../values/berlin-time';
import type { SentProfile } from './preview';

const GAS_DAY_START_MS = 6 * HOUR_MS;

export interface ProfileMonths {
  load: MonthlyLoad;
  /** Operators bill by gas days. A file that begins at midnight is cut by calendar days, so that its months are whole. */
  days: 'gas' | 'calendar';
  hasGaps: boolean;
}

export function profileMonths({ starts, kwh }: Pick<SentProfile, 'starts' | 'kwh'>): ProfileMonths {
  const days = toWallClock(starts[0] ?? 0) % DAY_MS === 0 ? 'calendar' : 'gas';
  const hours = starts.map((start, place) => ({
    day: new Date(toWallClock(start) - (days === 'gas' ? GAS_DAY_START_MS : 0)).toISOString().slice(0, 10),
    kwh: new Decimal(kwh[place] ?? 0),
  }));
  const monthOf = (day: string): string => day.slice(0, 7);
  const byMonth = new Map(groupBy(hours, ({ day }) => monthOf(day)).map((group) => [monthOf(group[0].day), group]));
  const range = { from: hours[0]?.day ?? '', to: hours.at(-1)?.day ?? '' };
  const load = monthsOf(range).map((month) => {
    const { totalKwh, peakKw } = summariseLoad((byMonth.get(monthOf(month.from)) ?? []).map((hour) => hour.kwh));
    return { ...month, kwh: totalKwh.toDecimalPlaces(3).toFixed(), peakKw: peakKw.toDecimalPlaces(3).toFixed() };
  });
  const span = ((starts.at(-1) ?? 0) - (starts[0] ?? 0)) / HOUR_MS + 1;
  // The clock change takes one hour from a span of whole days.
  const hasGaps = hours.length < span || span < countDays(range) * 24 - 1;
  return { load: load as unknown as MonthlyLoad, days, hasGaps };
}
