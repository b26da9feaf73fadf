import { Decimal } from '../../engine';
import { damaged } from '../document/problems';
import { groupBy } from '../text/group-by';
import { HOUR_MS, instantsOf } from '../values/berlin-time';
import { type Segment, segmentsOf } from './edifact';
import { readObis } from './obis';
import { unitOfName } from './series-unit';
import { dropStrays } from './strays';
import {
  fail,
  type Interval,
  type LoadUnit,
  type Location,
  type ProfileOptions,
  type Series,
  type SeriesValues,
} from './types';

/** QTY qualifiers: substitute, provisional and proposed values; unusable and missing ones; sums and forecasts. */
const STATUSES: Record<string, Interval['status']> = { 67: 'substitute', Z18: 'provisional', 201: 'substitute' };
const UNUSABLE = ['20', 'Z30'];
const NOT_A_VALUE = ['79', '187'];
const QTY_UNITS: Record<string, LoadUnit> = { KWH: 'kWh', KWT: 'kW', MWH: 'MWh', MTQ: 'm³' };

interface Line {
  location: string;
  code: string;
  /** When its message was written. */
  sentAt: number;
  unit?: LoadUnit;
  intervals: Interval[];
}

/** A series without a code is taken for hourly energy. */
function unitOfCode(code: string): LoadUnit | undefined {
  const meaning = readObis(code);
  return meaning ? meaning.unit : 'kWh';
}

function instantOf(text: string, notBefore: number): number | undefined {
  const [, year, month, day, hour, minute, second, offset] =
    /^(\d{4})(\d\d)(\d\d)(\d\d)?(\d\d)?(\d\d)?([+-]\d\d)?$/.exec(text) ?? [];
  if (!year || Number(month) > 12 || Number(day) > 31) return undefined;
  const wall = Date.UTC(
    Number(year),
    Number(month) - 1,
    Number(day),
    Number(hour ?? 0),
    Number(minute ?? 0),
    Number(second ?? 0),
  );
  if (offset) return wall - Number(offset) * HOUR_MS;
  const instants = instantsOf(wall);
  return instants.find((instant) => instant >= notBefore) ?? instants[0] ?? wall - HOUR_MS;
}

function readLines(text: string): Line[] {
  const lines: Line[] = [];
  let [location, periodStart, step, count, sentAt, isOpen] = ['', 0, HOUR_MS, 0, 0, false];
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
    if ((tag === 'UNH' || tag === 'UNZ') && isOpen) fail(damaged('MSCONS', 'UNT'));
    if (tag === 'UNH' || tag === 'UNT') isOpen = tag === 'UNH';
    if (tag === 'RFF' && qualifier === 'Z13' && value === '13006') fail({ code: 'mscons-cancellation' });
    if (tag === 'LOC' && qualifier === '172') location = second[0] || (second.at(-1) ?? '');
    if (tag === 'LOC' || tag === 'LIN' || tag === 'UNT') [line, interval] = [undefined, undefined];
    if (tag === 'PIA' || (tag === 'QTY' && !line)) {
      line = { location, code: tag === 'PIA' ? (second[0] ?? '') : '', sentAt, intervals: [] };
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
        status: STATUSES[qualifier],
      };
      line.unit ??= QTY_UNITS[extra];
      if (!NOT_A_VALUE.includes(qualifier)) line.intervals.push(interval);
    }
    if (tag !== 'DTM') continue;
    if (qualifier === '137') sentAt = instantOf(value, 0) ?? bad(segment);
    if (qualifier === '672') step = Number(value) * 60_000 || bad(segment);
    if (qualifier === '163' && !interval) periodStart = instantOf(value, 0) ?? bad(segment);
    if (qualifier === '163' && interval) interval.start = instantOf(value, interval.start) ?? bad(segment);
    if (qualifier === '163' && interval) interval.end = interval.start + step;
    if (qualifier === '164' && interval) interval.end = instantOf(value, interval.start + 1) ?? bad(segment);
  }
  return isOpen ? fail(damaged('MSCONS', 'UNT')) : lines;
}

/** Of two values for one hour the later counts, so the lines go in the order in which they were sent. */
function toSeries(lines: [Line, ...Line[]], options: ProfileOptions): Series {
  const [{ code, unit: stated }] = lines;
  const { isProvisional = false, register } = readObis(code) ?? {};
  const implied = unitOfCode(code) ?? 'kWh';
  const intervals = lines.toSorted((a, b) => a.sentAt - b.sentAt).flatMap((line) => line.intervals);
  const notes: SeriesValues['notes'] = code.startsWith('7-') ? [] : [{ code: 'maybe-electricity' }];
  const unit = options.unit ?? (implied === 'kWh' ? (stated ?? implied) : implied);
  const read: Series['read'] = () => {
    const { strays, notes: more } = dropStrays(
      intervals,
      unitOfName(unit).exponent,
      options.strays,
      ({ start, value }) => ({ at: start, text: `${value}` }),
    );
    return { intervals, notes: [...notes, ...more], reading: { layout: 'mscons', strays } };
  };
  return { name: code, unit, isProvisional, isReading: false, register, source: '', read };
}

export function readMscons(text: string, options: ProfileOptions): Location[] {
  const lines = readLines(text);
  const ofGas = lines.filter(
    ({ code, intervals }) => unitOfCode(code) && !readObis(code)?.isReading && intervals.length > 0,
  );
  // The process number is no guide: older electricity messages carry the one that now means gas.
  if (ofGas.length === 0)
    fail({ code: lines.some(({ code }) => code.startsWith('1-')) ? 'electricity-profile' : 'mscons-without-profile' });
  return groupBy(ofGas, ({ location }) => location).map((ofLocation) => ({
    name: ofLocation[0].location,
    series: groupBy(ofLocation, ({ code }) => code).map((ofCode) => toSeries(ofCode, options)),
  }));
}
