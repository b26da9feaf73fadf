import { cellText } from '../document/model';
import type { Column } from '../tables/lists/model';
import { CONSUMPTION_WORDS } from '../tables/lists/words';
import { groupBy } from '../text/group-by';
import { remembered } from '../text/remember';
import { instantsOf } from '../values/berlin-time';
import { isEmptyValue, LOCATION_ID, shareOf, wholeNumber } from '../values/cells';
import { unitIn } from '../values/units';
import { OBIS_CODE } from './obis';
import { cellAt, type Point, type TimeGrid } from './points';
import { fail, type ProfileOptions } from './types';
import { LOCATION_WORDS, METER_WORDS } from './words';

/** The rows of one series, where several stand in turn or one below the other. */
export interface RowGroup {
  points: Point[];
  /** From columns of locations. */
  places: string[];
  /** From other columns: a place too, or the kind of series. */
  labels: string[];
}

type Labelling = (points: readonly Point[]) => string[];

/** A label that is written once holds for the rows below. */
function labelsIn({ table }: TimeGrid, { index }: Column): Labelling {
  return (points) => {
    let last = '';
    return points.map(({ row }) => {
      last = cellText(table.rows[row]?.[index]) || last;
      return last;
    });
  };
}

/** Spaces of any kind and number, and signs without width, make no other name. */
const spellingOf = remembered((label: string) =>
  label
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .trim()
    .toLowerCase(),
);

function split(groups: readonly RowGroup[], labelling: Labelling, into: 'places' | 'labels'): RowGroup[] {
  return groups.flatMap((group) => {
    const labels = labelling(group.points);
    return groupBy([...labels.keys()], (place) => spellingOf(labels[place] ?? '')).map((places) => ({
      ...group,
      [into]: [...group[into], labels[places[0]] ?? ''],
      points: places.map((place) => group.points[place] as Point),
    }));
  });
}

/** The autumn night's 02:00 comes twice by right. */
function repeatsIn(groups: readonly RowGroup[]): number {
  return groups.reduce((total, { points }) => {
    const walls = Float64Array.from(
      points.filter(({ hasTime }) => hasTime),
      ({ wall }) => wall,
    ).sort();
    return (
      total +
      walls.filter(
        (wall, place) => wall === walls[place - 1] && (wall === walls[place - 2] || instantsOf(wall).length < 2),
      ).length
    );
  }, 0);
}

/** Numbers can label rows too, if they are few and whole. */
function mayLabel({ kind, sample, heading, words }: Column, { numbers }: TimeGrid): boolean {
  if (kind !== 'number') return ['text', 'identifier', 'unit'].includes(kind);
  const isQuantity =
    unitIn(heading) ||
    CONSUMPTION_WORDS.test(words) ||
    /wert|valu/.test(words) ||
    numbers.every((other) => other.sample === sample);
  return (
    !isQuantity &&
    sample.every((cell) => wholeNumber(cell) >= 0) &&
    (new Set(sample).size <= sample.length / 2 ||
      (sample.every((cell) => wholeNumber(cell) > 9999) && !METER_WORDS.test(words)))
  );
}

/** The nth value for a time belongs to the nth location; where they stand in blocks, each new start begins one. */
const byOccurrence: Labelling = (points) => {
  const starts = points.filter(({ wall }) => wall === points[0]?.wall).length;
  const isInTurn = points[1]?.wall === points[0]?.wall;
  let count = 0;
  return points.map(({ wall }, place) => {
    count += Number(wall === points[0]?.wall);
    return `#${isInTurn ? (place % starts) + 1 : count}`;
  });
};

function firstConflict({ table }: TimeGrid, groups: readonly RowGroup[], values: readonly Column[]): Point | undefined {
  const conflicts = groups.flatMap((group) => {
    const points = group.points.filter((point) => values.some((column) => !isEmptyValue(cellAt(table, point, column))));
    const first = new Map(points.toReversed().map((point) => [point.wall, point]));
    return points.filter((point) =>
      values.some((column) => cellAt(table, point, column) !== cellAt(table, first.get(point.wall) as Point, column)),
    );
  });
  const count = groups.reduce((total, { points }) => total + points.length, 0);
  return conflicts.length >= Math.max(3, count / 5) ? conflicts[0] : undefined;
}

/** Splits by location and OBIS code, and then by whichever labels explain times that still repeat. */
export function groupRows(grid: TimeGrid, options: ProfileOptions): { groups: RowGroup[]; used: Column[] } {
  const columns = grid.others.filter((column) => mayLabel(column, grid));
  const holds = (pattern: RegExp, { sample }: Column): boolean =>
    shareOf(sample, (cell) => pattern.test(cellText(cell))) > 0.9;
  const named = columns.filter(
    ({ words, sample }) =>
      LOCATION_WORDS.test(words) && (grid.points.length < 4 || new Set(sample).size < grid.points.length),
  );
  const places =
    named.length > 0
      ? named
      : columns.filter(
          (column) =>
            holds(LOCATION_ID, column) &&
            !METER_WORDS.test(column.words) &&
            new Set(column.sample).size < grid.points.length / 2,
        );
  const codes = columns.filter((column) => !places.includes(column) && holds(OBIS_CODE, column));

  let groups: RowGroup[] = [{ points: grid.points, places: [], labels: [] }];
  for (const column of places) groups = split(groups, labelsIn(grid, column), 'places');
  for (const column of codes) groups = split(groups, labelsIn(grid, column), 'labels');
  const used = [...places, ...codes];
  const bySection: Labelling = (points) =>
    points.map(({ section }) => section || (grid.table.title.at(-1)?.join(' ') ?? ''));
  const isNamedById = ({ section }: Point): boolean => LOCATION_ID.test(section);
  if (grid.points.at(-1) && isNamedById(grid.points.at(-1) as Point)) groups = split(groups, bySection, 'places');

  for (let repeats = repeatsIn(groups); repeats > grid.points.length / 10; ) {
    const tries = [...columns.filter((column) => !used.includes(column)), undefined].map((column) => {
      const tried = split(groups, column ? labelsIn(grid, column) : bySection, 'labels');
      return { column, groups: tried, repeats: repeatsIn(tried) };
    });
    const [best] = tries
      .filter((one) => one.repeats <= repeats * 0.7 && one.groups.length <= Math.max(2, grid.points.length / 2))
      .sort((a, b) => a.repeats - b.repeats || a.groups.length - b.groups.length);
    if (!best) {
      const conflict =
        options.repeats !== 'corrections' &&
        firstConflict(
          grid,
          groups,
          grid.numbers.filter((column) => !columns.includes(column)),
        );
      if (conflict && !options.repeats) fail({ code: 'repeated-times', line: conflict.row + 1 });
      if (conflict) groups = split(groups, byOccurrence, 'places');
      break;
    }
    // Columns that part the rows alike, such as a quantity's name and its unit, all describe the series.
    const alike = tries.filter((one) => one.repeats === best.repeats && one.groups.length === best.groups.length);
    for (const { column } of alike) groups = split(groups, column ? labelsIn(grid, column) : bySection, 'labels');
    used.push(...alike.flatMap(({ column }) => column ?? []));
    repeats = best.repeats;
  }
  return { groups, used };
}
