import { type Cell, cellText } from '../document/model';
import { type Account, columnLabel, placeOf, rowAside } from '../tables/lists/account';
import type { Column, Table } from '../tables/lists/model';
import { sumLabelIn } from '../tables/lists/words';
import { areSumsOf } from '../tables/totals';
import { fold } from '../text/fold';
import { DAY_MS, dayFrom, HOUR_MS } from '../values/berlin-time';
import { isEmptyValue, roughValue } from '../values/cells';
import type { Point, TimeGrid } from './points';
import { timeReader } from './times';
import { fail, type ProfileOptions } from './types';
import { LOCATION_WORDS, MEASURAND_WORDS } from './words';

/** The autumn night's extra columns, such as "3B", which most days leave empty. */
const REPEAT_TITLE = /\d\s?b\b/i;
const SLOT_TITLE = /(?<!\d)\d{1,3}(?!\d)|^\d{4}$/;

function slotsPerHour({ length }: readonly Column[]): number | undefined {
  return [1, 2, 4].find((count) => length >= 23 * count && length <= 25 * count);
}

function isRowTotal({ rows, body }: Table, column: Column, columns: readonly Column[]): boolean {
  const valuesIn = (row: number | undefined, of: readonly Column[]): number[] =>
    of.map(({ index }) => roughValue(rows[row ?? -1]?.[index]));
  const parts = columns.filter((other) => other !== column);
  return areSumsOf(
    body.slice(0, 30).flatMap((row) => valuesIn(row, [column])),
    (place) => valuesIn(body[place], parts),
  );
}

/** The columns that are headed by a time or a number; without such headings, all that are nothing else. */
function slotColumns(table: Table, date: Column): Column[] {
  const later = table.columns.filter(({ index, kind, heading, words, path }) => {
    const isOther =
      sumLabelIn(path.at(-1) ?? '') || MEASURAND_WORDS.test(words) || (LOCATION_WORDS.test(words) && path.length === 1);
    return index > date.index && (kind === 'number' || (kind === 'empty' && /\d/.test(heading))) && !isOther;
  });
  const titled = later.filter(({ path }) => path.some((title) => SLOT_TITLE.test(title.replace(/m[³3]/, ''))));
  const slots = slotsPerHour(titled) ? titled : later;
  return slots.length > 110 ? [] : slots.filter((column) => !isRowTotal(table, column, slots));
}

/** Titles that are clock times tell the day's start, whether they name starts or ends. Plain numbers do not. */
function dayStartOf(date: Column, first: Column | undefined): 0 | 6 | undefined {
  const hour = Number(
    /(\d\d?)(?::\d\d|\s?-\s?\d|\s?uhr)/i.exec(first?.path.at(-1) ?? '')?.[1] ??
      /^[067]$/.exec(first?.path.at(-1) ?? '')?.[0] ??
      Number.NaN,
  );
  if (hour === 6 || hour === 7) return 6;
  if (hour <= 1) return 0;
  return /gastag|gas day/.test(date.words) ? 6 : undefined;
}

/** Stands for all slots, under the words that their headings share or that the table's first heading has. */
function valueColumn(slots: readonly Column[], date: Column): Column {
  const [first = date] = slots;
  const shared = first.heading
    .split(' ')
    .filter(
      (word) => slots.every(({ heading }) => heading.includes(word)) && !/^(stunde|hour|std\.?|uhr|-)$/i.test(word),
    );
  const heading = [...shared, ...(/[([].*[)\]]/.exec(date.heading) ?? [])].join(' ');
  return { ...first, heading, path: heading ? [heading] : [], words: fold(heading) };
}

/** A date and then a column for each hour or quarter hour. Undefined where the table has another layout. */
export function dayPerRow(table: Table, options: ProfileOptions, account: Account): TimeGrid | undefined {
  const date = table.columns.find(({ kind }) => kind === 'date');
  const slots =
    date && !table.columns.some(({ kind }) => ['stamp', 'time', 'slot'].includes(kind)) ? slotColumns(table, date) : [];
  const perHour = slotsPerHour(slots);
  const time = date && perHour && timeReader(table, [date], options);
  if (!date || !perHour || !time) return undefined;

  const step = HOUR_MS / perHour;
  const stated = options.dayStart ?? dayStartOf(date, slots[0]);
  const usual = slots.filter(({ heading }) => !REPEAT_TITLE.test(heading)).slice(0, 24 * perHour);
  const others = table.columns.filter((column) => column !== date && !slots.includes(column));
  const beside = others.filter(({ kind }) => kind === 'number');
  const dayTotal = beside.find((column) => isRowTotal(table, column, slots) || sumLabelIn(column.heading) === 'sum');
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
      reason: column === dayTotal ? 'total-column' : 'other-quantity',
    });
  }
  const reading = { layout: 'day-per-row', dayStart: stated, dateOrder: time.dateOrder } as const;
  const numbers = [valueColumn(slots, date)];
  return {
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
  };
}
