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
import { roughValue, shareOf, stepsOf } from '../values/cells';
import { isGasUnit } from '../values/units';
import { readObis } from './obis';
import { cellAt, type Point, type TimeGrid } from './points';
import type { RowGroup } from './row-groups';
import { type SeriesUnit, seriesUnit } from './series-unit';
import type { Mark } from './values';
import { MEASURAND_WORDS, NOT_TAKEN_WORDS, PROVISIONAL_WORDS, placeIn, REGISTER_WORDS } from './words';

/** Enough to tell a counter from a load, also where it stands still for weeks. */
const WEIGHED_VALUES = 3000;

/** One column of one group of rows, which may be a series of gas used. */
export interface Candidate extends Weighed, SeriesUnit {
  id: string;
  group: RowGroup;
  column: Column;
  name: string;
  /** Whose values they are, by the rows and by the heading. */
  rowPlace: string;
  columnPlace: string;
  /** Its first values in the order of time, as floats. */
  values: number[];
  mark: Mark;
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

export function candidatesOf(
  grid: TimeGrid,
  group: RowGroup,
  columns: readonly Column[],
  markOf: (column: Column) => Mark,
): Omit<Candidate, 'id'>[] {
  const { table } = grid;
  const points = inOrderOfTime(group.points);
  const rowPlace = [...group.places, ...group.labels.map(placeIn)].filter(Boolean).join(' ');
  return columns.map((column) => {
    const mark = markOf(column);
    const values = points.map((point) => roughValue(cellAt(table, point, column), mark.mark));
    const known = values.filter(Number.isFinite);
    const unit = seriesUnit(grid, group, column);
    const name = [...group.labels, column.heading].join(' ').trim();
    const words = fold(name.replaceAll('€', ' eur '));
    const obis = readObis(name);
    const isWeek = isCalendarWeek(column, columns.length > 1, points, values);
    const hasUnit = unit.isOwn && isGasUnit(unit.unit) && !isWeek;
    const namesQuantity = CONSUMPTION_WORDS.test(words);
    // The only numbers of a table are its values, however they look.
    const isInDoubt = columns.length > 1 && !hasUnit && !namesQuantity;
    const areWhole = known.every(Number.isInteger);
    const isFixed = known.length > 1 && shareOf(stepsOf(known), Boolean) < 0.03 && known[0] !== 0;
    return {
      group,
      column,
      name,
      rowPlace,
      columnPlace: placeIn(column.heading),
      values,
      mark,
      ...unit,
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
        'names-quantity': namesQuantity,
        'plan-or-past': PLAN_WORDS.test(words),
        'hidden-column': table.sheet.hiddenColumns.has(column.index),
        'other-medium': namesOtherMedium(words) || obis?.isElectricity,
        calendar: isWeek || (isInDoubt && areWhole && repeatsCalendar(points, values)),
        identifier:
          isInDoubt &&
          areWhole &&
          ((IDENTIFIER_WORDS.test(words) && !/\d/.test(words)) ||
            isFixed ||
            (known.length > 2 && stepsOf(known).every((step) => step === stepsOf(known.slice(0, 2))[0] && step !== 0))),
        'other-quantity':
          (unit.unit?.base === 'other' && !hasUnit) ||
          (obis && !obis.unit && !obis.isElectricity) ||
          (NOT_TAKEN_WORDS.test(words) && !/leistung|power|load/.test(words)) ||
          (!hasUnit && (MONEY_WORDS.test(words) || (MEASURAND_WORDS.test(words) && !namesQuantity))) ||
          (isInDoubt && shareOf(known, (value) => value < 0) > 0.1) ||
          (/^ersatzwert/.test(words) && columns.length > 1),
      }),
    };
  });
}
