import { type IsoDate, isIsoDate } from '../../engine';

// biome-ignore format: a row of months reads better than a column
const MONTHS = [
  'j[aä]n', 'feb', 'm[aä]r|mrz', 'apr', 'ma[iy]', 'jun', 'jul', 'aug', 'sep', 'o[ck]t', 'nov', 'de[cz]',
];
const MONTH_PATTERNS = MONTHS.map((name) => new RegExp(`^(?:${name})`, 'i'));
const DATE =
  /^(?:(?<isoYear>\d{4})[-/.](?<isoMonth>\d\d?)[-/.](?<isoDay>\d\d?)|(?<first>\d\d?)(?<separator>[./-]) ?(?<second>\d\d?)\k<separator> ?(?<year>\d{4}|\d\d)|(?<dayBefore>\d\d?)[. -]{1,2}(?<name>[a-zä]{3,9})[. -]{1,2}(?<yearAfter>\d{4})|(?<nameFirst>[a-z]{3,9})\.? (?<dayAfter>\d\d?),? (?<yearLast>\d{4})|(?<packed>20\d{6})(?=T|\s\d|\d{4}$))/i;

/** The source of a pattern for a day and its month in running text. The year may be left to the end of a range. */
export const DAY_AND_MONTH = String.raw`(?<![\d.])\d\d?\.\s?(?:\d\d?\.|(?:${MONTHS.join('|')})[a-z]{0,7}\.?)`;
/** The same for a whole date. */
export const DATE_IN_TEXT = String.raw`(?:${DAY_AND_MONTH}(?:\s?(?:19|20)\d\d(?!\d|,\d)|\d\d(?![\d,]))|\b\d{4}-\d\d-\d\d\b)`;

/** From 1; zero if the name is no month's. */
export function monthOf(name: string): number {
  return MONTH_PATTERNS.findIndex((pattern) => pattern.test(name)) + 1;
}

/** Midnight of a day in wall-clock milliseconds, if there is such a day. */
export function dayOf(year: string, month: number, day: string | number): number | undefined {
  const ms = Date.UTC(Number(year) + (year.length === 2 ? 2000 : 0), month - 1, Number(day));
  return month >= 1 && month <= 12 && new Date(ms).getUTCDate() === Number(day) && ms > 0 ? ms : undefined;
}

export interface LeadingDate {
  day?: number;
  /** The same digits read month first, for a date with slashes. */
  otherDay?: number;
  /** The text after it. */
  rest: string;
}

export function readLeadingDate(text: string): LeadingDate | undefined {
  const match = DATE.exec(text);
  if (!match) return undefined;
  const { first = '', second = '', year, name, nameFirst, packed, ...parts } = match.groups ?? {};
  const rest = text.slice(match[0].length);
  if (year) {
    const otherDay = parts.separator === '/' ? dayOf(year, Number(first), second) : undefined;
    return { day: dayOf(year, Number(second), first), otherDay, rest };
  }
  if (name) return { day: dayOf(parts.yearAfter ?? '', monthOf(name), parts.dayBefore ?? ''), rest };
  if (nameFirst) return { day: dayOf(parts.yearLast ?? '', monthOf(nameFirst), parts.dayAfter ?? ''), rest };
  if (packed) return { day: dayOf(packed.slice(0, 4), Number(packed.slice(4, 6)), packed.slice(6)), rest };
  return { day: dayOf(parts.isoYear ?? '', Number(parts.isoMonth), parts.isoDay ?? ''), rest };
}

export function readIsoDate(text: string): IsoDate | undefined {
  const day = readLeadingDate(text.trim().replace(/\s+/g, ' '))?.day;
  const iso = day === undefined ? '' : new Date(day).toISOString().slice(0, 10);
  return isIsoDate(iso) ? iso : undefined;
}
