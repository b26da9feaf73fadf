/** A calendar day as `YYYY-MM-DD`. Such strings sort like the days they name. */
export type IsoDate = string;

/** Both days are included. */
export interface DateRange {
  from: IsoDate;
  to: IsoDate;
}

export interface YearShare {
  days: number;
  daysInYear: number;
  /** The fraction counts months, or the days of one month, in a year of twelve equal months. */
  isByMonths?: true;
}

const DAY_MS = 86_400_000;

export function isIsoDate(text: string): boolean {
  return /^(19|2\d)\d\d-\d\d-\d\d$/.test(text) && !Number.isNaN(Date.parse(text)) && addDays(text, 0) === text;
}

export function yearOf(date: IsoDate): number {
  return Number(date.slice(0, 4));
}

export function addDays(date: IsoDate, days: number): IsoDate {
  return new Date(Date.parse(date) + days * DAY_MS).toISOString().slice(0, 10);
}

export function countDays({ from, to }: DateRange): number {
  return (Date.parse(to) - Date.parse(from)) / DAY_MS + 1;
}

export function calendarYear(year: number): DateRange {
  return { from: `${year}-01-01`, to: `${year}-12-31` };
}

export function overlap(a: DateRange, b: DateRange): DateRange | null {
  const { from } = a.from > b.from ? a : b;
  const { to } = a.to < b.to ? a : b;
  return from <= to ? { from, to } : null;
}

export function yearsOf({ from, to }: DateRange): number[] {
  return Array.from({ length: yearOf(to) - yearOf(from) + 1 }, (_, offset) => yearOf(from) + offset);
}

/** The days that a range takes from each calendar year it touches. */
export function yearShares(range: DateRange): YearShare[] {
  return yearsOf(range).map((year) => ({
    days: countDays(overlap(range, calendarYear(year)) ?? range),
    daysInYear: countDays(calendarYear(year)),
  }));
}

export function calendarMonth(day: IsoDate): DateRange {
  const from = `${day.slice(0, 7)}-01`;
  return { from, to: addDays(`${addDays(from, 31).slice(0, 7)}-01`, -1) };
}

/** A range cut at the first of each month. */
export function monthsOf({ from, to }: DateRange): DateRange[] {
  const months: DateRange[] = [];
  for (let first = from; first <= to; ) {
    const last = calendarMonth(first).to;
    months.push({ from: first, to: last < to ? last : to });
    first = addDays(last, 1);
  }
  return months;
}

/** The share of a year where each month is a twelfth, and part of a month goes by its days. */
export function twelfthShares(range: DateRange): YearShare[] {
  const pieces = monthsOf(range).map((piece) => ({
    days: countDays(piece),
    daysInMonth: countDays(calendarMonth(piece.from)),
  }));
  const cut = pieces.filter(({ days, daysInMonth }) => days < daysInMonth);
  return [
    ...(cut.length < pieces.length ? [{ days: pieces.length - cut.length, daysInYear: 12 }] : []),
    ...cut.map(({ days, daysInMonth }) => ({ days, daysInYear: 12 * daysInMonth })),
  ].map((share) => ({ ...share, isByMonths: true }));
}
