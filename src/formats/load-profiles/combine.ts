import { Decimal, ONE, volumeToKwh } from '../../engine';
import { groupBy } from '../text/group-by';
import { HOUR_MS } from '../values/berlin-time';
import { placesNote } from './notes';
import { differences } from './readings';
import { unitOfName } from './series-unit';
import { byStanding } from './standing';
import {
  fail,
  type Interval,
  type LoadUnit,
  type ProfileNote,
  type ProfileOptions,
  type Series,
  type SeriesValues,
} from './types';

/** The kWh of one unit of a value that lasts this long. */
function kwhPerUnit(unit: LoadUnit, durationMs: number, { stateNumber, kwhPerM3 }: ProfileOptions): Decimal {
  const { base, exponent } = unitOfName(unit);
  const isRate = base === 'kW' || base.endsWith('/h');
  const size = new Decimal(`1e${exponent}`).times(isRate ? durationMs : 1).div(isRate ? HOUR_MS : 1);
  if (!base.includes('m³')) return size;
  const volume = base.startsWith('N') ? 'Nm³' : 'm³';
  const state = volume === 'Nm³' ? '1' : stateNumber;
  return state && kwhPerM3 ? volumeToKwh(size, state, kwhPerM3) : fail({ code: 'needs-factors', unit: volume });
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

/** Series of one kind from several tables, as one run of intervals in the file's unit. */
function readTogether(run: readonly Series[]): SeriesValues {
  const parts: SeriesValues[] = [];
  for (const { read } of run) parts.push(read(parts.at(-1)));
  const reading = {
    ...(parts[0] as SeriesValues).reading,
    strays: parts.find((part) => part.reading.strays)?.reading.strays,
  };
  const all = parts.length === 1 ? (parts[0]?.intervals ?? []) : parts.flatMap(({ intervals }) => intervals);
  const keyOf = (note: ProfileNote): unknown => (note.code === 'strays' ? note : note.code);
  const notes = [...new Map(parts.flatMap((part) => part.notes).map((note) => [keyOf(note), note])).values()];
  if (!run[0]?.isReading) return { intervals: all, reading, notes };
  const { intervals, spread, changes } = differences(all);
  notes.push(
    { code: 'from-readings' },
    ...placesNote('readings-spread', spread),
    ...placesNote('meter-changes', changes),
  );
  return { intervals, reading, notes };
}

function toKwh(intervals: readonly Interval[], unit: LoadUnit, options: ProfileOptions): void {
  const factors = new Map<number, Decimal>();
  for (const interval of intervals) {
    const duration = interval.end - interval.start;
    if (interval.value && duration >= 23 * HOUR_MS) fail({ code: 'not-hourly' });
    const factor = factors.get(duration) ?? kwhPerUnit(unit, duration, options);
    factors.set(duration, factor);
    if (unit !== 'kWh' && !factor.eq(ONE)) interval.value = interval.value?.times(factor);
  }
}

/**
 * The best series is taken. A provisional one, or one from another table, only fills its holes. Series are added
 * only where they are the registers of one meter and their total is missing.
 */
export function combine(all: readonly Series[], options: ProfileOptions): SeriesValues {
  const kindOf = ({ name, unit, isProvisional, isReading, register, source }: Series): string =>
    `${unit} ${isProvisional} ${isReading} ${register} ${source ? '' : name}`;
  const [best, ...others] = groupBy(all.toSorted(byStanding), kindOf) as [
    [Series, ...Series[]],
    ...[Series, ...Series[]][],
  ];
  const [main] = best;
  const registers = others.filter(([{ register }]) => main.register && register && register !== main.register);
  if (main.register && registers.length === 0 && !options.acceptsPart)
    fail({ code: 'partial-series', name: main.name });

  const values = readTogether(best);
  const { byStart, notes } = withoutRepeats(values.intervals);
  toKwh([...byStart.values()], main.unit, options);
  if (main.isProvisional) for (const interval of byStart.values()) interval.status = 'provisional';
  for (const run of others) {
    const [other] = run;
    const isAdded = registers.includes(run);
    const isElsewhere = run.some(({ source }) => !best.some((one) => one.source === source));
    const mayFill = !other.register && (isElsewhere || (other.isProvisional && other.unit === main.unit));
    const more = isAdded || mayFill ? readTogether(run) : undefined;
    const intervals = [...withoutRepeats(more?.intervals ?? []).byStart.values()];
    notes.push(...(more?.notes.filter(({ code }) => code === 'strays') ?? []));
    values.reading.strays ??= more?.reading.strays;
    const taken = intervals.filter(({ start, value }) => value && (isAdded || !byStart.get(start)?.value));
    toKwh(taken, other.unit, options);
    for (const interval of taken) {
      const value = interval.value?.plus(byStart.get(interval.start)?.value ?? 0);
      byStart.set(interval.start, {
        ...interval,
        value,
        status: other.isProvisional ? 'provisional' : interval.status,
      });
    }
    if (taken.length === 0) notes.push({ code: 'series-ignored', name: other.name });
  }
  if (main.register) {
    const name = [best, ...registers].map(([{ name }]) => name).join(' + ');
    notes.push({ code: registers.length > 0 ? 'parts-added' : 'partial-series', name });
  }
  const intervals = [...byStart.values()].sort((a, b) => a.start - b.start);
  return { intervals, reading: { ...values.reading, unit: main.unit }, notes: [...notes, ...values.notes] };
}
