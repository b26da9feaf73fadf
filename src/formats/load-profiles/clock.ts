import type { Decimal } from '../../engine';
import { DAY_MS, HOUR_MS, instantsOf } from '../text/berlin-time';
import { fail, type Interval, type ProfileNote, type ProfileOptions } from './types';

/** A value with its time as the file writes it. */
export interface Entry {
  wall: number;
  offset?: number;
  /** Known where the file gives both ends. */
  duration?: number;
  hasTime: boolean;
  value: Decimal | undefined;
  isSubstitute?: boolean;
}

export interface Placed {
  intervals: Interval[];
  stamp: 'start' | 'end';
  zone: ProfileOptions['zone'];
  notes: ProfileNote[];
}

const MINUTE_MS = 60_000;

export function mostCommon(values: readonly number[]): number | undefined {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || a[0] - b[0])[0]?.[0];
}

/** 00:14:59 and 00:14 both mean the end of the quarter hour. */
export function roundedUp(ms: number): number {
  const minutes = Math.ceil(ms / MINUTE_MS);
  return (minutes % 5 === 4 ? minutes + 1 : minutes) * MINUTE_MS;
}

function stepOf(entries: readonly Entry[]): number {
  const walls = [...new Set(entries.map(({ wall }) => roundedUp(wall)))].sort((a, b) => a - b);
  const durations = entries.flatMap(({ duration }) => (duration && duration > 0 ? duration : []));
  const step =
    mostCommon(durations) ?? mostCommon(walls.slice(1).map((wall, index) => wall - (walls[index] ?? 0))) ?? HOUR_MS;
  return HOUR_MS % step === 0 ? step : fail({ code: 'not-hourly' });
}

/** A day or gas day that begins one step late, or a stamp like 00:14:59, marks the end of its interval. */
function guessStamp(first: number, step: number): { stamp: 'start' | 'end'; isSure: boolean } {
  const time = first % DAY_MS;
  if (roundedUp(time) !== time) return { stamp: 'end', isSure: true };
  if ([0, 6 * HOUR_MS].includes(time)) return { stamp: 'start', isSure: true };
  const isEnd = step < HOUR_MS ? time % HOUR_MS === step : [HOUR_MS, 7 * HOUR_MS].includes(time);
  return { stamp: isEnd ? 'end' : 'start', isSure: false };
}

/** In file order, the first 02:00 of the autumn night is summer time and the second is winter time. */
function toInstants(entries: readonly Entry[], shift: number, zone: Placed['zone']): (number | undefined)[] {
  const seen = new Set<number>();
  return entries.map(({ wall, offset, value }) => {
    const time = roundedUp(wall) - shift;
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
  const known = instants.filter((instant) => instant !== undefined);
  return known.length - new Set(known).size;
}

/** Some exports add the autumn night's two 02:00 hours into one, which would fake a peak. */
function splitMergedHour(intervals: Interval[], step: number): boolean {
  const byStart = new Map(intervals.map((interval) => [interval.start, interval]));
  const hourTotal = (start: number): number =>
    Array.from(
      { length: HOUR_MS / step },
      (_, index) => byStart.get(start + index * step)?.value?.toNumber() ?? Number.NaN,
    ).reduce((a, b) => a + b);
  const merged = intervals.filter(({ start }) => {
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
function withoutSums(entries: readonly Entry[], step: number): Entry[] {
  const totals = new Map<number, number>();
  const counts = new Map<number, number>();
  for (const { wall, value } of entries) {
    counts.set(wall, (counts.get(wall) ?? 0) + 1);
    totals.set(wall - (wall % DAY_MS), (totals.get(wall - (wall % DAY_MS)) ?? 0) + (value?.toNumber() ?? 0));
  }
  return entries.filter(({ wall, duration = step, hasTime, value }) => {
    if (duration >= 23 * HOUR_MS) return false;
    if (hasTime || counts.get(wall) === 1) return true;
    return !value || value.toNumber() < 0.4 * (totals.get(wall) ?? 0);
  });
}

/** Places a file's values in real time, always by German clocks and never by the browser's. */
export function placeEntries(all: readonly Entry[], known: Pick<ProfileOptions, 'stamp' | 'zone'>): Placed {
  const step = stepOf(all);
  const kept = withoutSums(all, step);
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
  const guess = guessStamp(
    entries.reduce((first, { wall }) => Math.min(first, wall), Infinity),
    step,
  );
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
  const intervals = entries.flatMap(({ value, isSubstitute }, index): Interval[] => {
    const instant = instants[index];
    return instant === undefined ? [] : [{ start: instant - back, end: instant - back + step, value, isSubstitute }];
  });

  const notes: ProfileNote[] = [];
  if (all.length > kept.length) notes.push({ code: 'sum-rows', count: all.length - kept.length });
  if (!known.stamp && !guess.isSure) notes.push({ code: 'stamp-assumed' });
  if (zone === 'german' && splitMergedHour(intervals, step)) notes.push({ code: 'merged-autumn-hour' });
  return { intervals, stamp, zone: entries.every(({ offset }) => offset !== undefined) ? undefined : zone, notes };
}
