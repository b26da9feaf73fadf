import { type Cell, cellText } from '../document/model';
import type { Column, Table } from '../tables/lists/model';
import { DAY_MS, HOUR_MS } from '../values/berlin-time';
import type { Stamp } from '../values/stamps';
import { type Moment, roundedUp } from './clock';
import { hourReader } from './hour-numbers';
import { fail, type ProfileOptions } from './types';
import { stampRoleIn } from './words';

export interface TimeReader {
  read: (row: readonly Cell[]) => Moment | undefined;
  /** What the titles or the layout say. */
  stamp?: 'start' | 'end';
  hasBothEnds: boolean;
  dateOrder?: ProfileOptions['dateOrder'];
}

export function isTimeColumn({ kind }: Column): boolean {
  return ['stamp', 'date', 'time', 'slot'].includes(kind);
}

/** 01/02/2026 is settled by a day above 12, or by which reading makes the days follow each other. */
function dateOrderOf(table: Table, column: Column): ProfileOptions['dateOrder'] {
  if (!column.sample.slice(0, 5).some((cell) => /^\d\d?\/\d/.test(cellText(cell)))) return undefined;
  const rows = table.body.map((index) => table.rows[index] ?? []);
  const stamps = rows.flatMap((row) => column.stampOf(row) ?? []);
  const [byDay, byMonth] = (['day', 'otherDay'] as const).map((key) => {
    const days = stamps.map((stamp) => stamp[key] ?? Number.NaN);
    return days.some(Number.isNaN)
      ? Infinity
      : days.reduce((a, b) => Math.max(a, b)) - days.reduce((a, b) => Math.min(a, b));
  });
  if (byDay !== byMonth) return (byDay ?? 0) < (byMonth ?? 0) ? 'day-first' : 'month-first';
  return stamps.every(({ day, otherDay }) => day === otherDay)
    ? 'day-first'
    : fail({ code: 'ambiguous-date', sample: cellText(rows[0]?.[column.index]) });
}

/** Reads a row's time from one stamp, a start and an end, or a date with one or two times. */
export function timeReader(table: Table, columns: readonly Column[], options: ProfileOptions): TimeReader | undefined {
  const stamps = columns.filter(({ kind }) => kind === 'stamp');
  const dates = stamps.length > 0 ? stamps : columns.filter(({ kind }) => kind === 'date');
  const clocks = columns.filter(({ kind }) => kind === 'time');
  const slots = columns.filter(({ kind }) => kind === 'slot').slice(0, 1);
  const times = stamps.length > 0 ? [] : clocks.length > 0 ? clocks : slots;
  const startFirst = (pair: readonly Column[]): Column[] =>
    pair.toSorted((a, b) => Number(stampRoleIn(a.heading) === 'end') - Number(stampRoleIn(b.heading) === 'end'));
  const [date, endDate] = startFirst(dates);
  const [time, endTime] = startFirst(times);
  if (!date) return undefined;
  const dateOrder = options.dateOrder ?? dateOrderOf(table, date);
  const isGasDay = time !== undefined && /gastag|gas day/.test(date.words);
  const dayOf = (stamp: Stamp | undefined): number | undefined =>
    dateOrder === 'month-first' ? stamp?.otherDay : stamp?.day;
  const isNumbered = time?.kind === 'slot';
  const timeOf = isNumbered
    ? hourReader(table, time, (row) => dayOf(date.stampOf(row)), isGasDay)
    : (row: readonly Cell[]): Stamp | undefined => time?.stampOf(row);
  const title = stampRoleIn(`${date.heading} ${time?.heading ?? ''}`);
  const firstRow = table.rows[table.body.find((index) => date.stampOf(table.rows[index] ?? [])) ?? -1] ?? [];
  const isRange = Boolean(date.stampOf(firstRow)?.until ?? timeOf(firstRow)?.until);
  // A second stamp may be the same moment in UTC, which ends nothing.
  const hasBothEnds =
    isRange || Boolean(endTime) || (Boolean(endDate) && !time && !/utc/i.test(`${date.heading}${endDate?.heading}`));
  const startsGasDayLate = isGasDay && !isNumbered && timeOf(firstRow)?.time !== 6 * HOUR_MS;

  function read(row: readonly Cell[]): Moment | undefined {
    const dated = date?.stampOf(row);
    const timed = time ? timeOf(row) : dated;
    const day = dayOf(dated);
    if (day === undefined || (time && !timed && (row[time.index] ?? '') !== '')) return undefined;
    const clock = timed?.time ?? 0;
    const isNextMorning = isGasDay && timed && (clock < 6 * HOUR_MS || (clock === 6 * HOUR_MS && startsGasDayLate));
    const wall = day + clock + (isNextMorning ? DAY_MS : 0);
    const endDated = endDate?.stampOf(row) ?? timed?.until;
    const end = endTime ? endTime.stampOf(row) : endDated;
    const span =
      hasBothEnds && end ? roundedUp((dayOf(endDated) ?? day) + (end.time ?? 0)) - roundedUp(wall) : undefined;
    return {
      wall,
      offset: timed?.offset,
      duration: time && !timed ? DAY_MS : span,
      hasTime: timed?.time !== undefined,
    };
  }
  return { read, hasBothEnds, dateOrder, stamp: hasBothEnds || isNumbered ? 'start' : title };
}
