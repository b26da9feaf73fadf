import { risesLikeCounter } from '../tables/lists/counters';
import { type Weighed, weigh } from '../tables/lists/evidence';
import type { Column } from '../tables/lists/model';
import {
  CONSUMPTION_WORDS,
  IDENTIFIER_WORDS,
  MONEY_WORDS,
  namesOtherMedium,
  PLAN_WORDS,
  READING_WORDS,
} from '../tables/lists/words';
import { fold } from '../text/fold';
import { DAY_MS, HOUR_MS } from '../values/berlin-time';
import { figureKind, LOCATION_ID, roughValue, shareOf, stepsOf } from '../values/cells';
import { isGasUnit } from '../values/units';
import { readObis } from './obis';
import { cellAt, type Point, type TimeGrid } from './points';
import type { RowGroup } from './row-groups';
import { type SeriesUnit, seriesUnit } from './series-unit';
import { isErrorMark, type Mark } from './values';
import { MEASURAND_WORDS, NOT_TAKEN_WORDS, PROVISIONAL_WORDS, placeIn, REGISTER_WORDS, VALUE_WORDS } from './words';

/** Enough to tell a counter from a load, also where it stands still for weeks. */
const WEIGHED_VALUES = 3000;

/** One column of one group of rows, which may be a series of gas used. */
export interface Candidate extends Weighed, SeriesUnit {
  id: string;
  /** The same for this series at each location of its table, so that a question is asked once. */
  kindId: string;
  grid: TimeGrid;
  group: RowGroup;
  column: Column;
  name: string;
  /** Whose values they are, by the rows and by the heading. */
  rowPlace: string;
  columnPlace: string;
  /** Its first values in the order of time, as floats. */
  values: number[];
  mark: Mark;
  /** Its few whole values could be codes as well as the stages of a burner. */
  mayBeCode: boolean;
  isProvisional: boolean;
  isReading: ReturnType<typeof risesLikeCounter>;
  register: string | undefined;
}

function isoWeek(wall: number): number {
  const day = Math.floor(wall / DAY_MS);
  const thursday = (day - ((day + 3) % 7) + 3) * DAY_MS;
  return Math.floor((thursday - Date.UTC(new Date(thursday).getUTCFullYear(), 0)) / (7 * DAY_MS)) + 1;
}

const CALENDAR_PARTS: readonly ((date: Date) => number)[] = [
  (date) => isoWeek(date.getTime()),
  (date) => date.getUTCFullYear(),
  (date) => date.getUTCMonth() + 1,
  (date) => date.getUTCDate(),
  (date) => date.getUTCDay() || 7,
  (date) => date.getUTCHours(),
  (date) => date.getUTCHours() + 1,
];

/** True where the values only repeat a part of their own date or gas day, such as the calendar week. */
function repeatsCalendar(points: readonly Point[], values: readonly number[]): boolean {
  const fits = (part: (date: Date) => number, shift: number): boolean =>
    values.slice(0, 200).every((value, place) => value === part(new Date((points[place]?.wall ?? 0) - shift)));
  return CALENDAR_PARTS.some((part) => fits(part, 0) || fits(part, 6 * HOUR_MS));
}

/** KW is the calendar week as well as the kilowatt. */
function isCalendarWeek(
  { path, words }: Column,
  hasOthers: boolean,
  points: readonly Point[],
  values: readonly number[],
): boolean {
  const known = values.filter(Number.isFinite);
  const fits =
    /\b(kw|cw)\b/.test(words) &&
    known.every((value) => Number.isInteger(value) && value <= 53) &&
    shareOf(stepsOf(known), Boolean) < 0.1;
  const [isNamed, isWeek] = [
    /woche|week|\bnr\b/.test(words) || /^(KW|CW)$/.test(path.at(-1) ?? ''),
    fits && repeatsCalendar(points, values),
  ];
  return fits && (hasOthers ? isNamed || isWeek : isNamed && isWeek);
}

/** An evenly spread choice, so that a long series is judged by all of it. */
function inOrderOfTime(points: readonly Point[]): Point[] {
  const timed = points.filter(({ hasTime }) => hasTime);
  const ordered = (timed[0]?.wall ?? 0) > (timed.at(-1)?.wall ?? 0) ? timed.reverse() : timed;
  const stride = Math.ceil(ordered.length / WEIGHED_VALUES);
  return stride > 1 ? ordered.filter((_, place) => place < WEIGHED_VALUES / 3 || place % stride === 0) : ordered;
}

/** Flags, states and the numbers of devices are whole, and there are few of them. */
function codesIn(known: readonly number[]): 'yes' | 'maybe' | undefined {
  const distinct = [...new Set(known)];
  if (distinct.length > Math.min(5, known.length / 2) || !distinct.every(Number.isInteger)) return undefined;
  const isOnAndOff = distinct.includes(0) && distinct.some((value) => value >= 10);
  return distinct.length <= 3 && !isOnAndOff ? 'yes' : 'maybe';
}

/** A balance swings to both sides, where a load has at most an error code or a stray correction below zero. */
function swings(known: readonly number[]): boolean {
  const negative = known.filter((value) => value < 0);
  const highest = Math.max(...known);
  const isEven = new Set(negative).size > 1 || highest <= -3 * Math.min(...negative);
  return negative.length > 0.03 * known.length && highest > 0 && isEven;
}

/** `hasOthers` tells whether the table has more than one column or block of numbers. */
export function candidatesOf(
  grid: TimeGrid,
  group: RowGroup,
  columns: readonly Column[],
  hasOthers: boolean,
  markOf: (column: Column) => Mark,
): Omit<Candidate, 'id'>[] {
  const { table } = grid;
  const points = inOrderOfTime(group.points);
  const rowPlace = [...group.places, ...group.labels.map(placeIn)].filter(Boolean).join(' ');
  return columns.map((column) => {
    const mark = markOf(column);
    const values = points.map((point) => {
      const cell = cellAt(table, point, column);
      const value = roughValue(cell, mark.mark);
      return value < -1 && isErrorMark(cell) ? Number.NaN : value;
    });
    const known = values.filter(Number.isFinite);
    const unit = seriesUnit(grid, group, column);
    const name = [...group.labels, column.heading].join(' ').trim();
    const words = fold(name.replaceAll('€', ' eur '));
    const obis = readObis(name);
    const isWeek = isCalendarWeek(column, hasOthers, points, values);
    const hasUnit = unit.isOwn && isGasUnit(unit.unit) && !isWeek;
    const namesQuantity = CONSUMPTION_WORDS.test(words);
    // The only numbers of a table are its values, however they look.
    const isInDoubt = hasOthers && !hasUnit && !namesQuantity;
    const namesValues = VALUE_WORDS.test(words) || READING_WORDS.test(words);
    // A column of units may as well stand beside a device's number.
    const isBesideUnit =
      hasOthers && !namesQuantity && unit.source === 'unit-column' && known.every((value) => value > 0);
    const codes = (isInDoubt || isBesideUnit) && !namesValues && !LOCATION_ID.test(name) ? codesIn(known) : undefined;
    const areWhole = known.every(Number.isInteger);
    const isFixed = known.length > 1 && shareOf(stepsOf(known), Boolean) < 0.03 && known[0] !== 0;
    return {
      kindId: `${table.id}/${column.index}/${name}`,
      grid,
      group,
      column,
      name,
      rowPlace,
      columnPlace: placeIn(column.heading),
      values,
      mark,
      ...unit,
      mayBeCode: codes === 'maybe',
      isProvisional: obis?.isProvisional || PROVISIONAL_WORDS.test(words),
      isReading:
        obis?.isReading ||
        (READING_WORDS.test(words) &&
          !/differenz|delta|vorschub/.test(words) &&
          shareOf(stepsOf(known), (step) => step < 0) <= 0.25)
          ? 'yes'
          : risesLikeCounter(known),
      register: obis?.register ?? REGISTER_WORDS.exec(words)?.[0],
      ...weigh({
        'has-unit': hasUnit,
        'names-quantity': namesQuantity || namesValues,
        // A load that never changes is a rating or a booking.
        'plan-or-past': PLAN_WORDS.test(words) || (hasOthers && isFixed && hasUnit && unit.unit?.base === 'kW'),
        'hidden-column': table.sheet.hiddenColumns.has(column.index),
        'no-numbers': !group.points.some((point) => figureKind(cellAt(table, point, column)) === 'number'),
        'other-medium': namesOtherMedium(words) || obis?.isElectricity,
        calendar: isWeek || (isInDoubt && areWhole && repeatsCalendar(points, values)),
        identifier:
          codes === 'yes' ||
          (isInDoubt &&
            areWhole &&
            ((IDENTIFIER_WORDS.test(words) && !/\d/.test(words)) ||
              isFixed ||
              (known.length > 2 &&
                stepsOf(known).every((step) => step === stepsOf(known.slice(0, 2))[0] && step !== 0)))),
        'other-quantity':
          (unit.unit?.base === 'other' && !hasUnit) ||
          (obis && !obis.unit && !obis.isElectricity) ||
          (NOT_TAKEN_WORDS.test(words) && !/leistung|power|load/.test(words)) ||
          (!hasUnit && (MONEY_WORDS.test(words) || (MEASURAND_WORDS.test(words) && !namesQuantity))) ||
          ((hasOthers || group.labels.length > 0) &&
            (swings(known) ||
              (!namesQuantity &&
                !namesValues &&
                shareOf(known, (value) => value < 0) > 0.1 &&
                (isInDoubt || !known.some((value) => value > 0))))) ||
          (/^ersatzwert/.test(words) && hasOthers),
      }),
    };
  });
}
