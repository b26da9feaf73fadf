import { Decimal } from '../../engine';
import { HOUR_MS, instantsOf } from '../text/berlin-time';
import { type Segment, segmentsOf } from './edifact';
import { fail, type Interval, type LoadUnit, type ProfileOptions, type Series } from './types';

/** QTY qualifiers: substitute, provisional and proposed values; unusable and missing ones; sums and forecasts. */
const SUBSTITUTE = ['67', 'Z18', '201'];
const UNUSABLE = ['20', 'Z30'];
const NOT_A_VALUE = ['79', '187'];
const QTY_UNITS: Record<string, LoadUnit> = { KWH: 'kWh', KWT: 'kW', MWH: 'MWh', MTQ: 'm³' };

interface Line {
  location: string;
  code: string;
  unit?: LoadUnit;
  intervals: Interval[];
}

/** By OBIS code: hourly energy taken out, or hourly volume. Brennwert, feed-in and the like are none of these. */
function unitOfCode(code: string): LoadUnit | undefined {
  const [, medium, quantity] = /^(\d+)-\d+:(\d+\.\d+\.\d+)/.exec(code) ?? [];
  if (medium === undefined) return 'kWh';
  return medium === '7'
    ? ({ '99.33.17': 'kWh', '99.23.15': 'm³', '99.23.17': 'Nm³' } as const)[quantity ?? '']
    : undefined;
}

function instantOf(text: string, notBefore: number): number | undefined {
  const [, year, month, day, hour, minute, offset] =
    /^(\d{4})(\d\d)(\d\d)(\d\d)?(\d\d)?(?:\d\d)?([+-]\d\d)?$/.exec(text) ?? [];
  if (!year || Number(month) > 12 || Number(day) > 31) return undefined;
  const wall = Date.UTC(Number(year), Number(month) - 1, Number(day), Number(hour ?? 0), Number(minute ?? 0));
  if (offset) return wall - Number(offset) * HOUR_MS;
  const instants = instantsOf(wall);
  return instants.find((instant) => instant >= notBefore) ?? instants[0] ?? wall - HOUR_MS;
}

function readLines(text: string): Line[] {
  const lines: Line[] = [];
  let [location, periodStart, step, count] = ['', 0, HOUR_MS, 0];
  let line: Line | undefined;
  let interval: Interval | undefined;
  const bad = (segment: Segment): never =>
    fail({
      code: 'bad-segment',
      segment: count,
      text: segment
        .map((element) => element.join(':'))
        .join('+')
        .slice(0, 60),
    });

  for (const segment of segmentsOf(text)) {
    count += 1;
    const [[tag] = [], [qualifier = '', value = '', extra = ''] = [], second = []] = segment;
    if (tag === 'UNH' && second[0] !== 'MSCONS') fail({ code: 'mscons-without-profile' });
    if (tag === 'RFF' && qualifier === 'Z13' && value === '13006') fail({ code: 'mscons-cancellation' });
    if (tag === 'LOC' && qualifier === '172') location = second[0] || (second.at(-1) ?? '');
    if (tag === 'LOC' || tag === 'LIN' || tag === 'UNT') [line, interval] = [undefined, undefined];
    if (tag === 'PIA' || (tag === 'QTY' && !line)) {
      line = { location, code: tag === 'PIA' ? (second[0] ?? '') : '', intervals: [] };
      lines.push(line);
    }
    if (tag === 'QTY' && line) {
      const isUsable = !UNUSABLE.includes(qualifier);
      if (isUsable && unitOfCode(line.code) && !/^\d{1,15}([.,]\d{1,15})?$/.test(value)) bad(segment);
      // Without times of its own, a value follows on from the one before.
      const start = line.intervals.at(-1)?.end ?? periodStart;
      interval = {
        start,
        end: start + step,
        value: isUsable && /^\d+([.,]\d+)?$/.test(value) ? new Decimal(value.replace(',', '.')) : undefined,
        isSubstitute: SUBSTITUTE.includes(qualifier),
      };
      line.unit ??= QTY_UNITS[extra];
      if (!NOT_A_VALUE.includes(qualifier)) line.intervals.push(interval);
    }
    if (tag !== 'DTM') continue;
    if (qualifier === '672') step = Number(value) * 60_000 || bad(segment);
    if (qualifier === '163' && !interval) periodStart = instantOf(value, 0) ?? bad(segment);
    if (qualifier === '163' && interval) interval.start = instantOf(value, interval.start) ?? bad(segment);
    if (qualifier === '163' && interval) interval.end = interval.start + step;
    if (qualifier === '164' && interval) interval.end = instantOf(value, interval.start + 1) ?? bad(segment);
  }
  return lines;
}

export function readMscons(text: string, options: ProfileOptions): Series[] {
  const lines = readLines(text);
  const series = new Map<string, Series>();
  for (const { location, code, unit, intervals } of lines) {
    const implied = unitOfCode(code);
    if (!implied || intervals.length === 0) continue;
    const key = `${location} ${code}`;
    const known = series.get(key);
    if (known) known.intervals = known.intervals.concat(intervals);
    else {
      const notes: Series['notes'] = code.startsWith('7-') ? [] : [{ code: 'maybe-electricity' }];
      series.set(key, {
        location,
        name: code,
        isProvisional: code.startsWith('7-10:'),
        unit: options.unit ?? (implied === 'kWh' ? (unit ?? implied) : implied),
        intervals,
        notes,
        reading: { layout: 'mscons' },
      });
    }
  }
  // The process number is no guide: older electricity messages carry the one that now means gas.
  if (series.size === 0)
    fail({ code: lines.some(({ code }) => code.startsWith('1-')) ? 'electricity-profile' : 'mscons-without-profile' });
  return [...series.values()];
}
