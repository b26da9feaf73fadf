import { Decimal, ONE, summariseLoad, volumeToKwh } from '../../engine';
import { HOUR_MS } from '../text/berlin-time';
import { mostCommon } from './clock';
import {
  fail,
  type Interval,
  type LoadProfile,
  type LoadUnit,
  type ProfileNote,
  type ProfileOptions,
  type Series,
} from './types';
import { unitRank } from './value-columns';

const NAMED_PLACES = 5;

/** The kWh of one unit of a value that lasts this long. */
function kwhPerUnit(unit: LoadUnit, durationMs: number, { stateNumber, kwhPerM3 }: ProfileOptions): Decimal {
  if (unit === 'm³' || unit === 'Nm³') {
    const state = unit === 'Nm³' ? '1' : stateNumber;
    return state && kwhPerM3 ? volumeToKwh(ONE, state, kwhPerM3) : fail({ code: 'needs-factors', unit });
  }
  const size = new Decimal(unit.startsWith('M') ? 1000 : unit.startsWith('k') ? 1 : '0.001');
  return unit.endsWith('h') ? size : size.times(durationMs).div(HOUR_MS);
}

function placesNote(code: 'duplicates' | 'conflicts' | 'substitutes' | 'provisional', places: number[]): ProfileNote[] {
  return places.length > 0 ? [{ code, count: places.length, first: places.slice(0, NAMED_PLACES) }] : [];
}

/** A value sent twice counts once. Of two that differ, the later is taken as the correction. */
function withoutRepeats(intervals: readonly Interval[]): { byStart: Map<number, Interval>; notes: ProfileNote[] } {
  const byStart = new Map<number, Interval>();
  const [duplicates, conflicts]: [number[], number[]] = [[], []];
  for (const interval of intervals) {
    const earlier = byStart.get(interval.start)?.value;
    if (earlier && interval.value) (earlier.eq(interval.value) ? duplicates : conflicts).push(interval.start);
    if (interval.value || !earlier) byStart.set(interval.start, interval);
  }
  return { byStart, notes: [...placesNote('duplicates', duplicates), ...placesNote('conflicts', conflicts)] };
}

function gapNotes(sorted: readonly Interval[]): ProfileNote[] {
  const gaps: { start: number; end: number }[] = [];
  let reached = sorted[0]?.start ?? 0;
  for (const { start, end, value } of sorted) {
    if (!value) continue;
    if (start > reached) gaps.push({ start: reached, end: start });
    reached = Math.max(reached, end);
  }
  const last = sorted.at(-1)?.end ?? 0;
  if (last > reached) gaps.push({ start: reached, end: last });
  const hours = gaps.reduce((total, { start, end }) => total + end - start, 0) / HOUR_MS;
  return gaps.length > 0
    ? [{ code: 'gaps', hours, count: gaps.length, first: gaps.slice(0, NAMED_PLACES).map(({ start }) => start) }]
    : [];
}

/** The final billing series comes before a device's own, and that before a provisional one. */
function standing({ name, isProvisional }: Series): number {
  return isProvisional ? 2 : Number(!name.includes('7-20:'));
}

/** The series of one location are never added. The best is taken; a provisional one only fills its holes. */
export function toProfile(all: readonly Series[], options: ProfileOptions): LoadProfile {
  const [main, ...others] = all.toSorted(
    (a, b) => unitRank(a.unit) - unitRank(b.unit) || standing(a) - standing(b),
  ) as [Series, ...Series[]];
  const { byStart, notes } = withoutRepeats(main.intervals);
  const provisional = main.isProvisional ? [...byStart.keys()] : [];
  for (const other of others) {
    const fills =
      other.isProvisional && other.unit === main.unit
        ? other.intervals.filter(({ start, value }) => value && !byStart.get(start)?.value)
        : [];
    for (const interval of fills) {
      byStart.set(interval.start, interval);
      provisional.push(interval.start);
    }
    if (fills.length === 0) notes.push({ code: 'series-ignored', name: other.name });
  }

  const intervals = [...byStart.values()].sort((a, b) => a.start - b.start);
  const step = mostCommon(intervals.map(({ start, end }) => end - start)) ?? HOUR_MS;
  if (step > HOUR_MS || step <= 0) fail({ code: 'not-hourly' });
  const factor = kwhPerUnit(main.unit, step, options);
  const hours: LoadProfile['hours'] = [];
  for (const { start, end, value } of intervals) {
    if (!value) continue;
    if (end - start >= 23 * HOUR_MS) fail({ code: 'not-hourly' });
    const kwh = value.times(end - start === step ? factor : kwhPerUnit(main.unit, end - start, options));
    // German hours begin when UTC hours do.
    const [hourStart, last] = [start - (start % HOUR_MS), hours.at(-1)];
    if (last?.start === hourStart) last.kwh = last.kwh.plus(kwh);
    else hours.push({ start: hourStart, kwh });
  }
  if (hours.length === 0) fail({ code: 'no-load-profile' });

  const { totalKwh, peakKw, peakIndex } = summariseLoad(hours.map(({ kwh }) => kwh));
  const substitutes = intervals.filter(({ isSubstitute, value }) => isSubstitute && value).map(({ start }) => start);
  return {
    location: main.location,
    totalKwh,
    peakKw,
    peakAt: hours[peakIndex]?.start ?? 0,
    hours,
    stepMinutes: step / 60_000,
    reading: { ...main.reading, unit: main.unit },
    notes: [
      ...gapNotes(intervals),
      ...notes,
      ...placesNote('substitutes', substitutes),
      ...placesNote('provisional', provisional),
      ...main.notes,
    ],
  };
}
