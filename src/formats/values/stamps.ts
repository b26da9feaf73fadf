import type { Cell } from '../document/model';
import { remembered } from '../text/remember';
import { DAY_MS, HOUR_MS } from './berlin-time';
import { readLeadingDate } from './dates';

/** What one cell says about time. Days and times are wall-clock milliseconds, in no zone yet. */
export interface Stamp {
  day?: number;
  /** The same digits read month first, for a date with slashes. */
  otherDay?: number;
  time?: number;
  offset?: number;
  /** The second half of a range in one cell. */
  until?: Stamp;
}

const WEEKDAY = /^(?:mo|di|mi|do|fr|sa|so|tu|we|th|su)[a-z]*\.?,?\s+/i;
const TIME =
  /^(\d\d?)([ab])?(?:[:.]|(?=\d\d$))(\d\d)(?::(\d\d)(?:[.,]\d+)?)?\s*(?:uhr|h)?\s*([ap]m)?\s*(z|utc|mesz|mez|cest|cet|[+-]\d\d(?::?\d\d)?|[ab])?$/i;
const ZONES: Record<string, number> = { z: 0, utc: 0, mez: 1, cet: 1, b: 1, mesz: 2, cest: 2, a: 2 };
const EXCEL_EPOCH = Date.UTC(1899, 11, 30);

function readTime(text: string): Stamp | undefined {
  const [, hours, letter, minutes, seconds = 0, half, zone = letter] = TIME.exec(text) ?? [];
  if (hours === undefined || Number(hours) > 24 || Number(minutes) > 59) return undefined;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'pm' ? 12 : 0) : Number(hours);
  const numeric = /^([+-]\d\d):?(\d\d)?$/.exec(zone ?? '');
  const offset = numeric ? Number(numeric[1]) + Number(numeric[2] ?? 0) / 60 : ZONES[zone?.toLowerCase() ?? ''];
  return {
    time: hour * HOUR_MS + Number(minutes) * 60_000 + Number(seconds) * 1000,
    offset: offset === undefined ? undefined : offset * HOUR_MS,
  };
}

function readOne(text: string): Stamp | undefined {
  const leading = readLeadingDate(text);
  if (!leading)
    return /:|(uhr|h)$/i.test(text) ? readTime(text.replace(/^\d\d?(?= ?(?:uhr|h)$)/i, '$&:00')) : undefined;
  const { rest: after, ...date } = leading;
  const rest = after.replace(/^(?:T|[\s,]+(?:-\s+)?)/, '');
  const time = rest === '' ? {} : readTime(rest.replace(/^\d\d?(?= ?(?:uhr|h)?$)/i, '$&:00'));
  return time && (date.day ?? date.otherDay) !== undefined ? { ...date, ...time } : undefined;
}

/** "06-07" names an hour. On the nights of a clock change its two ends are two hours apart, or the same. */
function readHourRange(text: string): Stamp | undefined {
  const [, from, to] = (/^(\d\d?) ?[-–] ?(\d\d?)(?: ?(?:uhr|h))?$/i.exec(text) ?? []).map(Number);
  if (from === undefined || to === undefined || from > 23 || to > 24 || (to - from + 24) % 24 > 2) return undefined;
  return { time: from * HOUR_MS, until: { time: to * HOUR_MS } };
}

function readAny(cell: string): Stamp | undefined {
  if (!/\d[:./ -]|uhr|\dh$|\d{12}|\dT\d/i.test(cell)) return undefined;
  const text = cell.replace(/\s+/g, ' ').replace(WEEKDAY, '');
  // "06:00-07:00" is a range, though it also looks like a time west of Greenwich.
  const [, from, to] = /^(.*:\d\d)(?: ?[–—] ?| - | bis |(?<!T[\d:.]+)-)(.*\d:\d\d.*)$/.exec(text) ?? [];
  const [start, until] = [from && readOne(from), to && readOne(to)];
  return start && until ? { ...start, until } : (readOne(text) ?? readHourRange(text));
}

const readKnown = remembered(readAny);
const USUAL_STAMP = /^(?:\d{4}-\d\d-\d\d|\d\d\.\d\d\.\d{4})[ T]\d\d:\d\d(?::\d\d)?(?:Z|\+\d\d:\d\d)?$/;
const DATE_LENGTH = 10;

export function readStamp(cell: Cell | undefined): Stamp | undefined {
  if (typeof cell !== 'string' || cell.length < 2 || cell.length > 70 || (/^[\d,]*$/.test(cell) && cell.length !== 12))
    return undefined;
  if (!USUAL_STAMP.test(cell)) return readKnown(cell);
  // No stamp comes twice, but its day and its time do.
  const day = readKnown(cell.slice(0, DATE_LENGTH))?.day;
  const clock = readKnown(cell.slice(DATE_LENGTH + 1));
  return day === undefined || !clock ? undefined : { day, time: clock.time, offset: clock.offset };
}

/** An Excel date that lost its format. Binary fractions miss the minute by a hair, so it is rounded. */
export function fromSerial(serial: number): Stamp {
  const ms = EXCEL_EPOCH + Math.round(serial * 1440) * 60_000;
  return serial < 2 ? { time: ms - EXCEL_EPOCH } : { day: ms - (ms % DAY_MS), time: ms % DAY_MS };
}

export function stampKind(stamps: readonly Stamp[]): 'stamp' | 'date' | 'time' {
  if (stamps.every(({ day, otherDay }) => (day ?? otherDay) === undefined)) return 'time';
  const isOneMoment = stamps.every(({ day, time }) => time !== undefined && day === stamps[0]?.day);
  return new Set(stamps.map(({ time }) => time ?? 0)).size > 1 || isOneMoment ? 'stamp' : 'date';
}
