// The time that each row of a list is for.
import { type Cell, cellText } from '../document/model';
import type { Column, Table } from '../tables/lists/model';
import { serialDate } from '../tables/lists/time-columns';
import { HALF_YEAR_WORDS, MONTH_WORDS, QUARTER_WORDS } from '../tables/lists/words';
import { fold } from '../text/fold';
import { remembered } from '../text/remember';
import { DAY_MS } from '../values/berlin-time';
import { isYear, shareOf, wholeNumber } from '../values/cells';
import { monthOf } from '../values/dates';
import { readStamp } from '../values/stamps';

/** In months since the year 0, or since January where the file names no year. A lone date has no length. */
export interface Period {
  start: number;
  months?: number;
}

export interface Calendar {
  columns: [Column, ...Column[]];
  periodOf: (cells: readonly Cell[]) => Period | undefined;
}

const PERIOD_HEADINGS = /monat|month|quartal|quarter|zeitraum|period/;
const YEAR_HEADINGS = /jahr|year|\bfy\b/;
const EVENT_HEADINGS = /bau|built|sanier|renov|eich|erstellt|created|fallig|\bdu\b/;
const END_HEADINGS = /\b(bis|to|until)\b|ende?\b/;
const MONTH = new RegExp(`^(?:${MONTH_WORDS.source})$`);

function monthNumber(ms: number): number {
  return new Date(ms).getUTCFullYear() * 12 + new Date(ms).getUTCMonth();
}

/** Bills begin and end a few days off the first of a month. */
function between(from: number, to: number): Period {
  const [start, end] = [monthNumber(from + 14 * DAY_MS), monthNumber(to + 15 * DAY_MS)];
  return { start, months: end - start };
}

const namedPeriod: (text: string) => Period | undefined = remembered((text) => {
  const [from, to] = text.split(/ ?– ?| - | bis | to |(?<=\.\d{4})-/).map((part) => readStamp(part)?.day);
  if (from && to) return between(from, to);
  if (isYear(/^(?:[a-z]{2,3} ?)?(\d{4})(?:[/–-](?:20\d\d|[2-9]\d|1[3-9]))?$/i.exec(text)?.[1]) && !monthOf(text))
    return { start: Number(/\d{4}/.exec(text)) * 12, months: 12 };
  const words = fold(
    text.replace(/^(20\d\d)[m]?(\d\d)$/i, '$1 $2').replace(/(?<=\d{4})(?=q)|(?<=[a-z]{3})(?=\d)/i, ' '),
  );
  const [written = ''] = /\b20\d\d\b|(?<=\S )\d\d$/.exec(words) ?? [];
  const rest = words.replace(written.length === 2 ? /\d\d$/ : written, '').trim();
  const year = written ? 2000 + (Number(written) % 100) : 0;
  const months = QUARTER_WORDS.exec(rest)?.[0] === rest ? 3 : HALF_YEAR_WORDS.exec(rest)?.[0] === rest ? 6 : 0;
  if (months && /\d/.test(rest)) return { start: year * 12 + (Number(/\d/.exec(rest)) - 1) * months, months };
  // Months are numbered to keep them in order: 01 Januar.
  const [, number, name = ''] = /^(?:(\d\d?) )?(.*)/.exec(rest) ?? [];
  const month =
    MONTH.test(name) && (!number || Number(number) === monthOf(name)) ? monthOf(name) : written ? wholeNumber(rest) : 0;
  return month >= 1 && month <= 12 ? { start: year * 12 + month - 1, months: 1 } : undefined;
});

function periodIn(cell: Cell | undefined, { words }: Column): Period | undefined {
  const months = /quart/.test(words) ? 3 : 1;
  const start = (wholeNumber(cell) - 1) * months;
  if (start >= 0 && start < 12)
    return /^(\w*monat|month|quartal|quarter|periode?)$/.test(words) ? { start, months } : undefined;
  // A workbook takes 10.2020 for a number, and drops its zero.
  return namedPeriod(typeof cell === 'number' && cell < 13 ? cell.toFixed(4) : cellText(cell));
}

/** Dates that lost their format. */
function withSerialsRead(column: Column): Column {
  const { kind, words, sample, index } = column;
  const isSerial =
    kind === 'number' &&
    /^(\w*datum|date|monat|month|von|bis|from|to)$/.test(words) &&
    shareOf(sample, serialDate) > 0.6;
  return isSerial ? { ...column, kind: 'date', stampOf: (cells) => serialDate(cells[index]) } : column;
}

/** Slashes put the month first if only that gives dates, or if all would otherwise be in January. */
function daysOf({ sample, stampOf }: Column): (cells: readonly Cell[]) => number | undefined {
  const stamps = sample.flatMap((cell) => readStamp(cell) ?? []).filter(({ day, otherDay }) => day !== otherDay);
  const isMonthFirst =
    stamps.every(({ otherDay }) => otherDay) &&
    (stamps.some(({ day }) => !day) || stamps.every(({ otherDay = 0 }) => new Date(otherDay).getUTCDate() === 1));
  return (cells) => (isMonthFirst && stampOf(cells)?.otherDay) || stampOf(cells)?.day;
}

/** The ways in which a table may date its rows, the most telling first. */
export function calendarsOf(table: Table): Calendar[] {
  const columns = table.columns.filter(({ words }) => !EVENT_HEADINGS.test(words));
  const named = columns.filter(
    (column) =>
      (column.kind !== 'number' ||
        PERIOD_HEADINGS.test(column.words) ||
        YEAR_HEADINGS.test(column.words) ||
        (column.index === 0 && column.heading === '') ||
        (column.sample.every(isYear) && new Set(column.sample).size <= column.sample.length / 2)) &&
      shareOf(column.sample, (cell) => periodIn(cell, column)) > 0.6,
  );
  const years = named.filter((column) => shareOf(column.sample, (cell) => periodIn(cell, column)?.months === 12) > 0.6);
  const [year] = years;
  const byName = (column: Column): Calendar => ({
    columns: year && !years.includes(column) ? [column, year] : [column],
    periodOf: (cells) => {
      const period = periodIn(cells[column.index], column);
      const start = year && periodIn(cells[year.index], year)?.start;
      return period && start && period.start < 12 ? { ...period, start: start + period.start } : period;
    },
  });
  const dates = columns.map(withSerialsRead).filter(({ kind }) => kind === 'date' || kind === 'stamp');
  const byDate = (column: Column, place: number): Calendar => {
    const end = dates.slice(place + 1, place + 2).find(({ words }) => END_HEADINGS.test(words));
    const [fromOf, toOf] = [daysOf(column), end && daysOf(end)];
    return {
      columns: [column, ...(end ? [end] : [])].map(({ index }) => table.columns[index]) as Calendar['columns'],
      periodOf: (cells) => {
        const [from, to] = [fromOf(cells), toOf?.(cells)];
        return from === undefined ? undefined : to ? between(from, to) : { start: monthNumber(from) };
      },
    };
  };
  return [...named.filter((column) => !years.includes(column)).map(byName), ...dates.map(byDate), ...years.map(byName)];
}

export function monthName(start: number): string {
  const month = String((start % 12) + 1).padStart(2, '0');
  return start < 24 ? month : `${month}/${Math.floor(start / 12)}`;
}
