// The columns of a table with a day per row: which are the hours of a day, and how many times over.
import { cellText } from '../document/model';
import { columnsOf } from '../tables/lists/columns';
import { headingPaths } from '../tables/lists/heading-paths';
import type { Column, Table } from '../tables/lists/model';
import { sumLabelIn } from '../tables/lists/words';
import { areSumsOf } from '../tables/totals';
import { fold } from '../text/fold';
import { groupBy } from '../text/group-by';
import { roughValue, shareOf, stepsOf } from '../values/cells';
import { readStamp } from '../values/stamps';
import { LOCATION_WORDS, MEASURAND_WORDS } from './words';

const SLOT_TITLE = /(?<!\d)\d{1,3}(?!\d)|^\d{4}$/;
const CLOCK_TIMES = /\d\d?[ab]?:\d\d(:\d\d)?( ?[ab]\b)?|\d\d? ?[-–] ?\d\d?/gi;
const LAST_NUMBER = /\d+( ?[a-d]\b)?(?=\D*$)/i;
const FEWEST_HOURS = 23;

export function slotsPerHour({ length }: readonly Column[]): number | undefined {
  return [1, 2, 4].find((count) => length >= FEWEST_HOURS * count && length <= 25 * count);
}

function isTitled({ path }: Column): boolean {
  return path.some((title) => SLOT_TITLE.test(title.replace(/m[³3]/, '')));
}

/** The titles of hours look like figures, so they may have been taken for the first row of values. That has no date. */
export function withSlotTitles(table: Table): Table {
  const { sheet, rows, firstRow, columns } = table;
  const [first = 0] = table.body;
  const texts = (rows[first] ?? []).map(cellText);
  const areTitles =
    first - firstRow < 4 &&
    columns.filter(isTitled).length < FEWEST_HOURS &&
    texts.filter((text) => SLOT_TITLE.test(text)).length >= FEWEST_HOURS &&
    !columns.some(({ stampOf }) => stampOf(rows[first] ?? [])?.day) &&
    !texts.some((text) => sumLabelIn(text) === 'sum' && text === texts.find(Boolean));
  if (!areTitles) return table;
  const headings = Array.from({ length: first - firstRow + 1 }, (_, place) => firstRow + place);
  const body = table.body.slice(1);
  return { ...table, body, columns: columnsOf(rows, body, headingPaths(sheet, headings, columns.length)) };
}

export function hasClockTitles({ columns }: Table): boolean {
  const isClock = ({ path }: Column): boolean => readStamp(path.at(-1))?.time !== undefined;
  return columns.filter(isClock).length >= FEWEST_HOURS;
}

export function isRowTotal({ rows, body }: Table, column: Column, columns: readonly Column[]): boolean {
  const parts = columns.filter((other) => other !== column);
  return ([',', '.'] as const).some((mark) => {
    const valuesIn = (row: number | undefined, of: readonly Column[]): number[] =>
      of.map(({ index }) => roughValue(rows[row ?? -1]?.[index], mark));
    return areSumsOf(
      body.slice(0, 30).flatMap((row) => valuesIn(row, [column])),
      (place) => valuesIn(body[place], parts),
    );
  });
}

/** A heading without the time or number of its slot: "kWh" of "kWh_7". */
export function stemOf({ heading }: Column): string {
  const text = heading.replace(/m3/gi, 'm³').replaceAll('_', ' ');
  const timeless = text.replace(CLOCK_TIMES, ' ');
  return timeless === text ? text.replace(LAST_NUMBER, ' ') : timeless;
}

/** Where the first heading comes again after a whole day, another block begins. */
function splitAtRestarts(columns: readonly Column[]): Column[][] {
  const blocks: Column[][] = [[]];
  for (const [place, column] of columns.entries()) {
    const open = blocks.at(-1) as Column[];
    const restarts = column.heading === open[0]?.heading && column.heading !== open.at(-1)?.heading;
    if (restarts && Math.min(open.length, columns.length - place) >= FEWEST_HOURS) blocks.push([column]);
    else open.push(column);
  }
  return blocks;
}

function inOrder(slots: Column[]): Column[] {
  const numbers = slots.map(({ path }) => Number(path.at(-1)?.replace(/\D/g, '')));
  return shareOf(stepsOf(numbers), (step) => step < 0) > 0.8 ? slots.toReversed() : slots;
}

/** A form with room for shorter steps says nothing about the step, unless its headings are times. */
function withoutSpare(slots: Column[]): Column[] {
  const filled = slots.slice(0, slots.findLastIndex(({ kind }) => kind !== 'empty') + 1);
  const isShorter = slotsPerHour(filled) && slotsPerHour(filled) !== slotsPerHour(slots);
  return isShorter && !slots.some(({ heading }) => /:\d\d/.test(heading)) ? filled : slots;
}

/**
 * Each run of columns that covers a day, such as one in kWh and one in m³. Their headings are alike but for a time or
 * a number. Without such headings, all columns that are nothing else make one block.
 */
export function slotBlocks(table: Table, date: Column): Column[][] {
  const after = table.columns.slice(date.index + 1);
  const side = after.length < FEWEST_HOURS ? table.columns.slice(0, date.index).filter(isTitled) : after;
  const later = side.filter(({ path }) => !sumLabelIn(path.at(-1) ?? ''));
  const isOther = ({ words, path }: Column): boolean =>
    MEASURAND_WORDS.test(words) || (LOCATION_WORDS.test(words) && path.length === 1);
  const runs = groupBy(later.filter(isTitled), (column) => fold(stemOf(column))).flatMap(splitAtRestarts);
  const blocks = runs.filter((run) => slotsPerHour(run) && run.some(({ kind }) => kind === 'number'));
  const mayBeSlots = later.filter(
    (one) => (one.kind === 'number' || (one.kind === 'empty' && /\d/.test(one.heading))) && !isOther(one),
  );
  const titled = mayBeSlots.filter(isTitled);
  // One odd heading, such as that of the autumn night's extra hour, does not end the only block.
  const areSeveral = runs.filter(({ length }) => length >= FEWEST_HOURS).length > 1;
  const found =
    areSeveral || blocks.some(({ length }) => length > titled.length)
      ? blocks.filter(([first]) => !isOther(first as Column))
      : [slotsPerHour(titled) ? titled : mayBeSlots];
  return found
    .map(inOrder)
    .map(withoutSpare)
    .filter(({ length }) => length <= 110)
    .map((slots) => slots.filter((column) => !isRowTotal(table, column, slots)))
    .filter(slotsPerHour);
}
