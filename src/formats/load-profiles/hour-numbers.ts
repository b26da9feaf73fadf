import { type Cell, cellText } from '../document/model';
import type { Column, Table } from '../tables/lists/model';
import { groupBy } from '../text/group-by';
import { DAY_MS, dayFrom, HOUR_MS } from '../values/berlin-time';
import type { Stamp } from '../values/stamps';

type Row = readonly Cell[];

/** On a day of 23 or 25 hours, numbers with no gap or repeat count the hours passed. They keep the day's first offset. */
function offsetIfCounted(start: number, hours: readonly number[], step: number): number | undefined {
  const [from, to] = dayFrom(start);
  const [length, distinct] = [(to - from) / step, [...new Set(hours)]];
  const isCounted = distinct.length === length && Math.max(...distinct) - Math.min(...distinct) === length - 1;
  return to - from !== DAY_MS && isCounted ? start - from : undefined;
}

/** Reads the numbers of hours or quarter hours. They start at 1 unless there is a 0, and at 06:00 beside a gas day. */
export function hourReader(
  table: Table,
  { index }: Column,
  dayOf: (row: Row) => number | undefined,
  isGasDay: boolean,
): (row: Row) => Stamp | undefined {
  const hourOf = (row: Row): number | undefined =>
    /^\d{1,3}$/.test(cellText(row[index])) ? Number(row[index]) : undefined;
  const rows = table.body
    .map((index) => table.rows[index] ?? [])
    .filter((row) => hourOf(row) !== undefined && dayOf(row) !== undefined);
  const first = rows.some((row) => hourOf(row) === 0) ? 0 : 1;
  const last = rows.reduce((most, row) => Math.max(most, hourOf(row) ?? 0), 0);
  const step = HOUR_MS / (last > 50 ? 4 : last > 25 ? 2 : 1);
  const dayStart = isGasDay ? 6 : 0;
  // Within one gas day, clock hours run from 6 to 23 and on from 0, or their ends from 7 to 24 and on from 1.
  const isClock =
    isGasDay &&
    step === HOUR_MS &&
    rows
      .slice(1)
      .some(
        (row, at) =>
          hourOf(row) === first && hourOf(rows[at] ?? []) === first + 23 && dayOf(row) === dayOf(rows[at] ?? []),
      );
  const offsets = new Map(
    groupBy(rows, (row) => String(dayOf(row))).map((group) => {
      const day = dayOf(group[0]) ?? 0;
      const hours = group.flatMap((row) => hourOf(row) ?? []);
      return [day, isClock ? undefined : offsetIfCounted(day + dayStart * HOUR_MS, hours, step)];
    }),
  );
  return (row) => {
    const number = hourOf(row);
    if (number === undefined) return undefined;
    const passed = isClock ? (number - first - dayStart + 24) % 24 : number - first;
    return { time: dayStart * HOUR_MS + passed * step, offset: offsets.get(dayOf(row) ?? 0) };
  };
}
