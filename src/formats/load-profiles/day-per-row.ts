import { type Cell, cellText } from '../document/model';
import { type Account, columnLabel, emptyAccount, placeOf, rowAside, rowId } from '../tables/lists/account';
import type { Column, Table } from '../tables/lists/model';
import { sumLabelIn } from '../tables/lists/words';
import { fold } from '../text/fold';
import { DAY_MS, dayFrom, HOUR_MS } from '../values/berlin-time';
import { isEmptyValue } from '../values/cells';
import { isGasUnit, unitIn, unitName } from '../values/units';
import type { Point, TimeGrid } from './points';
import { hasClockTitles, isRowTotal, slotBlocks, slotsPerHour, stemOf, withSlotTitles } from './slot-blocks';
import { timeReader } from './times';
import { fail, type ProfileOptions } from './types';

/** The autumn night's extra columns, such as "3B", which most days leave empty. */
const REPEAT_TITLE = /\d\s?b\b/i;

/** A time that is the same all day, such as the gas day's 06:00 or the time of export, is no clock. */
function runsThroughDay({ rows, body }: Table, column: Column): boolean {
  if (column.kind !== 'stamp' && column.kind !== 'time') return column.kind === 'slot';
  const stamps = body.slice(0, 2000).flatMap((row) => column.stampOf(rows[row] ?? []) ?? []);
  return stamps.some(
    ({ day, time }, place) => place > 0 && day === stamps[place - 1]?.day && time !== stamps[place - 1]?.time,
  );
}

/** Titles that are clock times tell the day's start, whether they name starts or ends. Plain numbers do not. */
function dayStartOf(date: Column, first: Column | undefined, time: number | undefined): 0 | 6 | undefined {
  const hour = Number(
    /(\d\d?)(?::\d\d|\s?-\s?\d|\s?uhr)/i.exec(first?.path.at(-1) ?? '')?.[1] ??
      /^[067]$/.exec(first?.path.at(-1) ?? '')?.[0] ??
      Number.NaN,
  );
  if (hour === 6 || hour === 7) return 6;
  if (hour <= 1) return 0;
  return time === 6 * HOUR_MS || /gastag|gas day/.test(date.words) ? 6 : undefined;
}

/** Stands for all slots, under the words that their headings share or that the table's first heading has. */
function valueColumn(slots: readonly Column[], date: Column, total: Column | undefined): Column {
  const [first = date] = slots;
  const stems = slots.map(stemOf);
  const shared = stemOf(first)
    .split(' ')
    .filter((word) => stems.every((stem) => stem.includes(word)))
    .filter((word) => word && !/^(stunde|hour|std\.?|uhr|h|-|\.)$/i.test(word));
  const own = [...shared, ...(/[([].*[)\]]/.exec(date.heading) ?? [])].join(' ');
  // What adds up to a total is in the total's unit.
  const unit = !unitIn(own) && unitIn(total?.heading ?? '');
  const heading = unit && isGasUnit(unit) ? `${own} (${unitName(unit)})`.trim() : own;
  return { ...first, heading, path: heading ? [heading] : [], words: fold(heading) };
}

function gridOf(
  table: Table,
  date: Column,
  slots: Column[],
  others: Column[],
  options: ProfileOptions,
  account: Account,
): TimeGrid[] {
  const time = timeReader(table, [date], options);
  if (!time) return [];
  const perHour = slotsPerHour(slots) as number;
  const step = HOUR_MS / perHour;
  const stated =
    options.dayStart ?? dayStartOf(date, slots[0], date.stampOf(table.rows[table.body[0] ?? -1] ?? [])?.time);
  const usual = slots.filter(({ heading }) => !REPEAT_TITLE.test(heading)).slice(0, 24 * perHour);
  const beside = others.filter(({ kind }) => kind === 'number');
  const isOnly = slots.length + others.length + 1 === table.columns.length;
  const provenTotal = beside.find((column) => isRowTotal(table, column, slots));
  const dayTotal = provenTotal ?? beside.find(({ heading }) => isOnly && sumLabelIn(heading) === 'sum');
  // A word that all rows have marks none of them as a sum.
  const names = others.filter(
    ({ kind, sample }) => kind === 'text' && sample.some((cell) => sumLabelIn(cellText(cell)) !== 'sum'),
  );
  const [points, totals]: [Point[], Cell[]] = [[], []];
  let section = '';

  for (const row of table.body) {
    const cells = table.rows[row] ?? [];
    const day = time.read(cells)?.wall;
    if (day === undefined) {
      const text = cellText(cells[date.index]);
      if (/^\d/.test(text)) fail({ code: 'bad-stamp', line: row + 1, text });
      const isSum = slots.filter(({ index }) => !isEmptyValue(cells[index])).length > 1 || sumLabelIn(text);
      if (!isSum) section = cells.join(' ').trim();
      account.setAside.push(rowAside(table, row, isSum ? 'total-row' : 'text-row', false));
      continue;
    }
    const isTotal = names.some(({ index }) => sumLabelIn(cellText(cells[index])) === 'sum');
    if (isTotal && !options.include?.includes(rowId(table, row))) {
      account.setAside.push(rowAside(table, row, 'total-row', true));
      continue;
    }
    const wall = day - (day % DAY_MS) + (stated ?? 0) * HOUR_MS;
    const [start, end] = dayFrom(wall);
    const filled = slots.filter(({ index }) => !isEmptyValue(cells[index]));
    // On a clock change, a day with as many values as it has hours needs no clock; any other goes column by column.
    const isCounted = end - start !== DAY_MS && filled.length === (end - start) / step;
    const offset = isCounted ? wall - start : undefined;
    (isCounted || filled.length === usual.length ? filled : usual).forEach(({ index: column }, slot) => {
      points.push({ wall: wall + slot * step, offset, duration: step, hasTime: true, row, column, section });
    });
    if (dayTotal) totals.push(cells[dayTotal.index] ?? '');
  }

  for (const column of beside) {
    account.setAside.push({
      ...placeOf(table),
      what: 'column',
      label: columnLabel(column),
      reason: column === dayTotal || sumLabelIn(column.heading) === 'sum' ? 'total-column' : 'other-quantity',
    });
  }
  const reading = { layout: 'day-per-row', dayStart: stated, dateOrder: time.dateOrder } as const;
  const numbers = [valueColumn(slots, date, provenTotal)];
  return [
    {
      table,
      place: 0,
      points,
      numbers,
      valueCells: slots,
      others,
      sumRows: [],
      totals,
      stamp: 'start',
      zone: 'german',
      hasBothEnds: true,
      reading,
    },
  ];
}

/** A date and then a column for each hour or quarter hour, once or in several blocks. None for another layout. */
export function dayPerRow(found: Table, options: ProfileOptions, account: Account): TimeGrid[] {
  const table = withSlotTitles(found);
  const { columns } = table;
  const date = columns.find(({ kind }) => kind === 'date') ?? columns.find(({ kind }) => kind === 'stamp');
  if (!date || (hasClockTitles(table) ? [date] : columns).some((column) => runsThroughDay(table, column))) return [];
  const blocks = slotBlocks(table, date);
  const taken = new Set([date, ...blocks.flat()]);
  const others = columns.filter((column) => !taken.has(column));
  // The blocks share their rows and the columns beside them, which are accounted for once.
  return blocks.flatMap((slots, place) =>
    gridOf(table, date, slots, others, options, place === 0 ? account : emptyAccount()),
  );
}
