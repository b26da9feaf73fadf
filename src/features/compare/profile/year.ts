import { Decimal, type LoadSummary, summariseLoad } from '../../../engine';
import type { SentProfile } from '../../../formats/load-profiles/preview';
import { berlinDate, HOUR_MS, instantsOf, toWallClock } from '../../../formats/values/berlin-time';

/** The hours of a profile that stand for one year, and how much of that year they cover. */
export interface ProfileYear extends LoadSummary {
  starts: number[];
  hourlyKwh: Decimal[];
  hoursInYear: number;
  isWholeYear: boolean;
}

/** A few missing hours are named but do not make a year a part year. */
const WHOLE_YEAR_SHARE = 0.99;

function yearsLater(instant: number, years: number): number {
  const wall = new Date(toWallClock(instant));
  wall.setUTCFullYear(wall.getUTCFullYear() + years);
  return instantsOf(wall.getTime())[0] ?? wall.getTime() - HOUR_MS;
}

/** Where a year may begin in a longer profile: a year before its end, or on any 1 January at 06:00 that leaves a whole year. */
export function yearStarts({ starts }: Pick<SentProfile, 'starts'>): number[] {
  const [first = 0, end] = [starts[0], (starts.at(-1) ?? 0) + HOUR_MS];
  if (end <= yearsLater(first, 1)) return [first];
  const [from, to] = [first, end].map((instant) => Number(berlinDate(instant).slice(0, 4))) as [number, number];
  const newYears = Array.from({ length: to - from + 1 }, (_, offset) => Date.UTC(from + offset, 0, 1, 5));
  return [
    ...new Set([yearsLater(end, -1), ...newYears.filter((start) => start >= first && yearsLater(start, 1) <= end)]),
  ];
}

export function yearFrom({ starts: all, kwh }: Pick<SentProfile, 'starts' | 'kwh'>, start: number): ProfileYear {
  const end = yearsLater(start, 1);
  const [from, to] = [all.findIndex((hour) => hour >= start), all.findLastIndex((hour) => hour < end) + 1];
  const starts = all.slice(from, to);
  const hourlyKwh = kwh.slice(from, to).map((digits) => new Decimal(digits));
  const hoursInYear = (end - start) / HOUR_MS;
  return {
    ...summariseLoad(hourlyKwh),
    starts,
    hourlyKwh,
    hoursInYear,
    isWholeYear: starts.length >= hoursInYear * WHOLE_YEAR_SHARE,
  };
}

/** Thins values out for a chart. Each stretch is stood for by its highest value, so no peak is lost. */
export function highestOfStretches(values: readonly number[], count: number): number[] {
  const size = Math.ceil(values.length / count);
  return Array.from({ length: Math.ceil(values.length / size) }, (_, stretch) => {
    const part = values.slice(stretch * size, (stretch + 1) * size);
    return stretch * size + part.indexOf(Math.max(...part));
  });
}
