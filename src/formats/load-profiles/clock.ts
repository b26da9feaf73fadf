import { areSumsOf } from '../tables/totals';
import { groupBy } from '../text/group-by';
import { DAY_MS, HOUR_MS, instantsOf } from '../values/berlin-time';
import { shareOf } from '../values/cells';
import { fail, type Interval, type ProfileNote, type ProfileOptions } from './types';

/** A time as the file writes it. */
export interface Moment {
  wall: number;
  offset?: number;
  /** Known where the file gives both ends. */
  duration?: number;
  hasTime: boolean;
}

export interface Entry extends Pick<Interval, 'value' | 'status' | 'meter'> {
  at: Moment;
  wall: number;
}

export interface Placed {
  intervals: Interval[];
  stamp: 'start' | 'end';
  zone: ProfileOptions['zone'];
  notes: ProfileNote[];
}

const MINUTE_MS = 60_000;

export function mostCommon(values: Iterable<number>): number | undefined {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || a[0] - b[0])[0]?.[0];
}

/** 00:14:59 and 00:14 both mean the end of the quarter hour. */
export function roundedUp(ms: number): number {
  const minutes = Math.round(ms / MINUTE_MS);
  return (minutes % 5 === 4 ? minutes + 1 : minutes) * MINUTE_MS;
}

/** The usual distance between the moments, in whole minutes. */
export function stepOf(moments: readonly Moment[]): number {
  const inMinutes = (ms: number): number => Math.round(ms / MINUTE_MS);
  const durations = moments.filter(({ duration = 0 }) => duration > 0).map(({ duration = 0 }) => inMinutes(duration));
  const walls = new Float64Array(durations.length > 0 ? [] : moments.map(({ wall }) => wall)).sort();
  const gaps = walls.map((wall, index) => inMinutes(wall - (walls[index - 1] ?? wall)));
  const minutes = mostCommon(durations.length > 0 ? durations : gaps.filter(Boolean));
  const step = minutes && minutes * MINUTE_MS;
  return step ?? (moments.some(({ hasTime }) => hasTime) ? HOUR_MS : DAY_MS);
}

/** Loggers write a little early or late, and some name an end as 00:14 or 00:14:59. */
function snapped(wall: number, step: number): number {
  const grid = Math.min(step, 15 * MINUTE_MS);
  const nearest = Math.round(wall / grid) * grid;
  return Math.abs(nearest - wall) <= Math.min(2 * MINUTE_MS, grid / 2)
    ? nearest
    : Math.round(wall / MINUTE_MS) * MINUTE_MS;
}

/** A day or gas day that begins one step late, or stamps like 00:14:59, mark the end of their interval. */
function guessStamp(entries: readonly Entry[], step: number): { stamp: 'start' | 'end'; isSure: boolean } {
  const isJustBefore = ({ at, wall }: Entry): boolean => wall - at.wall === 1000 || wall - at.wall === MINUTE_MS;
  if (shareOf(entries.slice(0, 100), isJustBefore) > 0.9) return { stamp: 'end', isSure: true };
  const time = entries.reduce((first, { wall }) => Math.min(first, wall), Infinity) % DAY_MS;
  if ([0, 6 * HOUR_MS].includes(time)) return { stamp: 'start', isSure: true };
  const isEnd = step < HOUR_MS ? time % HOUR_MS === step : [HOUR_MS, 7 * HOUR_MS].includes(time);
  return { stamp: isEnd ? 'end' : 'start', isSure: false };
}

/** In file order, the first 02:00 of the autumn night is summer time and the second is winter time. */
function toInstants(entries: readonly Entry[], shift: number, zone: Placed['zone']): (number | undefined)[] {
  const seen = new Set<number>();
  return entries.map(({ wall, at: { offset }, value }) => {
    const time = wall - shift;
    if (offset !== undefined || zone !== 'german') return time - (offset ?? (zone === 'utc' ? 0 : HOUR_MS));
    const instants = instantsOf(time);
    // The spring night has no 02:00. An empty row there is a placeholder; a value is the end of the hour before.
    if (instants.length === 0) return value?.gt(0) ? time - HOUR_MS : undefined;
    const instant = instants.find((candidate) => !seen.has(candidate)) ?? instants[0] ?? time;
    if (instants.length > 1) seen.add(instant);
    return instant;
  });
}

function repeats(instants: readonly (number | undefined)[]): number {
  const known = new Float64Array(instants.filter((instant) => instant !== undefined)).sort();
  return known.reduce((count, instant, index) => count + Number(instant === known[index - 1]), 0);
}

/** Some exports add the autumn night's two 02:00 hours into one, which would fake a peak. */
function splitMergedHour(intervals: Interval[], step: number): boolean {
  const atNight = intervals.filter(({ start }) => (start + HOUR_MS) % DAY_MS < 4 * HOUR_MS);
  const byStart = new Map(atNight.map((interval) => [interval.start, interval]));
  const hourTotal = (start: number): number =>
    Array.from(
      { length: HOUR_MS / step },
      (_, index) => byStart.get(start + index * step)?.value?.toNumber() ?? Number.NaN,
    ).reduce((a, b) => a + b);
  const merged = atNight.filter(({ start }) => {
    if (start % DAY_MS >= HOUR_MS || byStart.has(start + HOUR_MS) || instantsOf(start + 2 * HOUR_MS).length < 2)
      return false;
    const hour = start - (start % HOUR_MS);
    return hourTotal(hour) > 0.8 * (hourTotal(hour - HOUR_MS) + hourTotal(hour + 2 * HOUR_MS));
  });
  for (const interval of merged) {
    interval.value = interval.value?.div(2);
    intervals.push({ ...interval, start: interval.start + HOUR_MS, end: interval.end + HOUR_MS });
  }
  return merged.length > 0;
}

/** A day's total stands among the values with a date alone, with a day's length, or as a second midnight. */
export function findDaySums(entries: readonly Entry[]): Set<Entry> {
  const sums = new Set(entries.filter(({ at }) => (at.duration ?? 0) >= 23 * HOUR_MS));
  if (entries.every(({ at }) => at.hasTime)) return sums;
  for (const day of groupBy(entries, ({ wall }) => String(wall - (wall % DAY_MS)))) {
    const total = day.reduce((sum, { value }) => sum + (value?.toNumber() ?? 0), 0);
    for (const entry of day.filter(({ at }) => !at.hasTime)) {
      const hasTwin = day.some((other) => other !== entry && other.wall === entry.wall);
      const others = total - (entry.value?.toNumber() ?? 0);
      if (
        entry.value &&
        (hasTwin ? others <= 0.6 * total : day.length > 2 && areSumsOf([total - others], () => [others]))
      )
        sums.add(entry);
    }
  }
  return sums;
}

/** Places a file's values in real time, always by German clocks and never by the browser's. It changes the entries. */
export function placeEntries(kept: Entry[], known: Pick<ProfileOptions, 'stamp' | 'zone' | 'areReadings'>): Placed {
  const step = stepOf(kept.map(({ at }) => at));
  if (HOUR_MS % step !== 0) fail({ code: 'not-hourly' });
  for (const entry of kept) entry.wall = snapped(entry.wall, step);
  const falls = kept.filter((entry, index) => entry.wall < (kept[index - 1]?.wall ?? 0)).length;
  const ordered = falls > kept.length / 2 ? kept.toReversed() : kept;
  // Some write the day's last end as 00:00 beside the old date.
  const entries = ordered.map((entry, index) =>
    entry.wall + DAY_MS - step === ordered[index - 1]?.wall &&
    entry.wall % DAY_MS === 0 &&
    ordered[index + 1]?.wall !== entry.wall + step
      ? { ...entry, wall: entry.wall + DAY_MS }
      : entry,
  );
  const guess = guessStamp(entries, step);
  const stamp = known.stamp ?? guess.stamp;

  // An end stamp may name the clock as it stood before or after a change; standard time knows no change at all.
  const readings = (known.zone ? [known.zone] : (['german', 'standard'] as const)).flatMap((zone) =>
    (stamp === 'end' ? [0, step] : [0]).map((shift) => {
      const instants = toInstants(entries, shift, zone);
      return { zone, instants, back: stamp === 'end' ? step - shift : 0, repeats: repeats(instants) };
    }),
  );
  const { zone, instants, back } = readings.reduce((best, reading) =>
    reading.repeats < best.repeats ? reading : best,
  );
  const intervals: Interval[] = [];
  entries.forEach(({ value, status, meter }, index) => {
    const instant = instants[index];
    if (instant !== undefined)
      intervals.push({ start: instant - back, end: instant - back + step, value, status, meter });
  });

  const notes: ProfileNote[] = [];
  if (!known.stamp && !guess.isSure) notes.push({ code: 'stamp-assumed' });
  if (zone === 'german' && !known.areReadings && splitMergedHour(intervals, step))
    notes.push({ code: 'merged-autumn-hour' });
  return { intervals, stamp, zone: entries.every(({ at }) => at.offset !== undefined) ? undefined : zone, notes };
}
