import type { Worksheet } from '../document/model';
import {
  type Account,
  columnLabel,
  emptyAccount,
  placeOf,
  type Reason,
  sideNotesAside,
  tableAside,
} from '../tables/lists/account';
import type { Column, Table } from '../tables/lists/model';
import { CONSUMPTION_WORDS, namesOtherMedium } from '../tables/lists/words';
import { readTables } from '../tables/lists/worksheets';
import { fold } from '../text/fold';
import { HOUR_MS } from '../values/berlin-time';
import { LOCATION_ID } from '../values/cells';
import { type Candidate, candidatesOf } from './candidates';
import { type Choice, choose } from './choose';
import { stepOf } from './clock';
import { dayPerRow } from './day-per-row';
import { joinParts, type Part } from './join';
import type { TimeGrid } from './points';
import { groupRows } from './row-groups';
import { toSeries } from './table-series';
import { isTimeColumn } from './times';
import { fail, type Location, MAX_PROFILE_VALUES, type ProfileOptions } from './types';
import { valuePerRow } from './value-per-row';
import { markFinder } from './values';
import { isProfileHeading, LOCATION_WORDS, NOT_TAKEN_WORDS, placeIn, VALUE_WORDS } from './words';

/** Fewer rows than this, beside a longer table, are particulars of that one. */
const FEWEST_ROWS = 3;

function gridsOf(table: Table, options: ProfileOptions, account: Account): TimeGrid[] {
  const byDay = dayPerRow(table, options, account);
  return (byDay.length > 0 ? byDay : valuePerRow(table, options, account)).filter(({ points }) => points.length > 0);
}

function isHourly({ points }: TimeGrid): boolean {
  return points.some(({ hasTime }) => hasTime) && stepOf(points.slice(0, 100_000)) <= HOUR_MS;
}

/** The user's word stands above the evidence. */
function chooseWith(candidates: readonly Candidate[], { include = [], exclude = [], column }: ProfileOptions): Choice {
  const isTakenBack = ({ id }: Candidate): boolean => include.includes(id);
  const isLeftOut = (one: Candidate): boolean =>
    exclude.includes(one.id) || exclude.includes(one.kindId) || (column !== undefined && one.column.index !== column);
  const open = candidates.filter((one) => !isTakenBack(one) && !isLeftOut(one));
  const isPicked = column !== undefined && new Set(open.map(({ group }) => group)).size === 1;
  const choice = choose(isPicked ? [] : open, new Set(include));
  for (const one of candidates.filter(isLeftOut)) choice.setAside.set(one, one.ruledOutBy ?? 'weaker');
  for (const one of isPicked ? open : candidates.filter(isTakenBack)) {
    choice.setAside.delete(one);
    choice.locations.push({ place: [...one.group.places, one.name].join(' ').trim(), candidates: [one] });
  }
  return choice;
}

/** A location's id or name in the lines above the table. */
function placeAbove({ title }: Table): string {
  const lines = title.map((line) => line.join(' '));
  const id = lines.map((line) => LOCATION_ID.exec(line)?.[0]).find(Boolean);
  const keyed = lines.findLast((line) => LOCATION_WORDS.test(fold(/^([^\s:]+)[\s:]+\S/.exec(line)?.[1] ?? '')));
  return id ?? keyed?.replace(/^[^\s:]+[\s:]+/, '') ?? '';
}

/** The grids are rivals for the same gas: one, or the blocks of a day per row. */
function partsOf(grids: readonly TimeGrid[], options: ProfileOptions, account: Account): Part[] {
  const [grid] = grids as [TimeGrid];
  const { table } = grid;
  const findMark = markFinder(table);
  const used = new Set<Column>();
  const candidates = grids.flatMap((block) => {
    const { groups, used: labels } = groupRows(block, options);
    for (const column of labels) used.add(column);
    const columns = block.numbers.filter((column) => !used.has(column));
    const hasOthers = columns.length * grids.length > 1 || block.place > 0;
    return groups.flatMap((group, place) =>
      candidatesOf(block, group, columns, hasOthers, (column) => findMark(block.valueCells ?? [column])).map(
        (one): Candidate => ({ ...one, id: `${table.id}/${place}/${one.column.index}` }),
      ),
    );
  });
  const { locations, setAside } = chooseWith(candidates, options);
  for (const [{ id, group, column, evidence }, reason] of setAside) {
    const label = [...group.places, ...group.labels, columnLabel(column)].filter(Boolean).join(' › ');
    account.setAside.push({
      ...placeOf(table),
      id: evidence.includes('no-numbers') ? undefined : id,
      what: 'column',
      label,
      reason,
    });
  }
  for (const column of grid.others.filter(
    (one) => (one.kind === 'identifier' || one.kind === 'calendar') && !used.has(one),
  )) {
    if (!table.columns.some((other) => isTimeColumn(other) && /^(tag|day)/.test(other.words))) {
      account.setAside.push({
        ...placeOf(table),
        what: 'column',
        label: columnLabel(column),
        reason: column.kind === 'calendar' ? 'calendar' : 'identifier',
      });
    }
  }
  const context = { options, account, daySums: new Set<number>() };
  const above = placeAbove(table);
  const titled = placeIn(table.title.findLast((line) => line.length === 1)?.join(' ') ?? '');
  return locations.map(({ place, candidates: chosen }): Part => {
    const [{ group, values, rowPlace }] = chosen as [Candidate];
    const walls = group.points.map(({ wall }) => wall);
    const name = locations.length > 1 || rowPlace ? place || above : above || place;
    return {
      name: `${name} ${grid.place ? `#${grid.place}` : ''}`.trim(),
      isCertain: Boolean(group.places.length > 0 || (above && locations.length === 1) || LOCATION_ID.test(name)),
      hints: [titled, placeIn(table.sheet.name)],
      worksheet: table.sheet.name,
      from: walls.reduce((a, b) => Math.min(a, b)),
      to: walls.reduce((a, b) => Math.max(a, b)),
      values,
      size: group.points.length * chosen.length,
      series: chosen.map((one) => toSeries(context, one, locations.length === 1)),
    };
  });
}

/** Finds the locations of a document, and for each the series that hold its gas. */
export function readProfileTables(sheets: readonly Worksheet[], options: ProfileOptions, account: Account): Location[] {
  let hasCoarseValues = false;
  const read = (table: Table): { table: Table; grids: TimeGrid[]; account: Account } | undefined => {
    // What is set aside within a table counts only if the table does.
    const own = emptyAccount();
    const hasClock =
      table.columns.some(({ kind }) => ['stamp', 'time', 'slot'].includes(kind)) || table.columns.length > 23;
    const all = hasClock ? gridsOf(table, options, own) : [];
    const grids = all.filter(isHourly);
    hasCoarseValues ||=
      all.length > 0 ||
      (['date', 'number'].every((kind) => table.columns.some((column) => column.kind === kind)) && !table.isTransposed);
    return grids.length > 0 ? { table, grids, account: own } : undefined;
  };
  const readings = readTables(sheets, { vocabulary: isProfileHeading, read }, options, account);
  if (readings.length === 0) fail({ code: hasCoarseValues ? 'not-hourly' : 'no-load-profile' });

  const sizeOf = ({ grids }: (typeof readings)[number]): number =>
    Math.max(...grids.map(({ points }) => points.length));
  const otherSubject = ({ sheet, title }: Table): Reason | false => {
    const words = fold(`${sheet.name} ${title.at(-1)?.join(' ') ?? ''}`);
    if (namesOtherMedium(words)) return 'other-medium';
    return (
      NOT_TAKEN_WORDS.test(words) && !CONSUMPTION_WORDS.test(words) && !VALUE_WORDS.test(words) && 'other-quantity'
    );
  };
  const hasLong = readings.some((reading) => sizeOf(reading) >= 4 * FEWEST_ROWS);
  const hasGas = readings.some(({ table }) => !otherSubject(table));
  const parts = readings.flatMap((reading) => {
    const { table, grids } = reading;
    const reason = hasLong && sizeOf(reading) < FEWEST_ROWS ? 'summary' : hasGas && otherSubject(table);
    if (reason && !options.include?.includes(table.id)) {
      account.setAside.push(tableAside(table, reason));
      return [];
    }
    for (const aside of [...reading.account.setAside, ...sideNotesAside(table)]) account.setAside.push(aside);
    const rivals = grids[0]?.valueCells ? [grids] : grids.map((grid) => [grid]);
    return rivals.flatMap((some) => partsOf(some, options, account));
  });
  if (parts.length === 0) {
    const choices = account.setAside.flatMap(({ id, what, label }) => (id && what === 'column' ? [{ id, label }] : []));
    fail(choices.length > 0 ? { code: 'which-series', choices: choices.slice(0, 8) } : { code: 'no-load-profile' });
  }
  if (parts.reduce((total, { size }) => total + size, 0) > MAX_PROFILE_VALUES)
    fail({ code: 'too-many-values', limit: MAX_PROFILE_VALUES });
  return joinParts(parts);
}
