import { ZERO } from '../../engine';
import { type Cell, cellText } from '../document/model';
import { type Account, checkTotals, columnLabel, placeOf, rowAside, rowId } from '../tables/lists/account';
import { unitColumnOf, unitInRow } from '../tables/lists/column-units';
import type { Column } from '../tables/lists/model';
import { IDENTIFIER_WORDS, READING_WORDS, sumLabelIn } from '../tables/lists/words';
import { fold } from '../text/fold';
import { remembered } from '../text/remember';
import { figureKind, isEmptyValue, roughValue, stepsOf, unitInCell } from '../values/cells';
import type { Candidate } from './candidates';
import { type Entry, findDaySums, placeEntries } from './clock';
import { straysNote } from './notes';
import { cellAt, type Point, type TimeGrid } from './points';
import { loadUnitOf, unitOfName } from './series-unit';
import { dropStrays, FEWEST_VALUES } from './strays';
import { fail, type Interval, type ProfileNote, type ProfileOptions, type Series, type Stray } from './types';
import { unitDoubt } from './unit-doubts';
import { isErrorMark, readValue } from './values';
import { CUMULATED_WORDS, METER_WORDS, PROVISIONAL_WORDS, SUBSTITUTE_STATUS } from './words';

export interface SeriesContext {
  options: ProfileOptions;
  account: Account;
  /** The rows that were found to be a day's sum, which each column would otherwise report again. */
  daySums: Set<number>;
}

function statusReader({ table, others }: TimeGrid, { group }: Candidate): (point: Point) => Interval['status'] {
  const statuses = others.filter(
    ({ kind, words, sample }) =>
      (kind === 'text' || /status|qualit/.test(words)) && !group.places.some((place) => sample.includes(place)),
  );
  const flags = others.filter(({ words }) => /^ersatzwert/.test(words));
  const statusOf = remembered((cell: Cell | undefined): Interval['status'] => {
    const words = fold(cellText(cell));
    return PROVISIONAL_WORDS.test(words) ? 'provisional' : SUBSTITUTE_STATUS.test(words) ? 'substitute' : undefined;
  });
  return ({ row }) => {
    const cells = table.rows[row] ?? [];
    const isFlagged = flags.some(
      ({ index }) => !isEmptyValue(cells[index]) && !/^(0|nein|no|false|falsch)$/i.test(cellText(cells[index])),
    );
    return isFlagged ? 'substitute' : statuses.map(({ index }) => statusOf(cells[index])).find(Boolean);
  };
}

/** The totals that the file states for a column: in sum rows, beside the table, above it, or in its heading. */
function statedTotals({ table, sumRows, totals }: TimeGrid, { column, mark }: Candidate, isOnly: boolean): number[] {
  const isSum = (label: Cell | undefined): boolean => sumLabelIn(cellText(label)) === 'sum';
  const around = [
    ...table.sideNotes.filter(({ label }) => isSum(label)).map(({ figure }) => figure),
    ...table.title.filter((line) => isSum(line[0]) && !unitInCell(line[1])?.exponent).map((line) => line[1]),
    /\(([\d.,]+) [kM]Wh\)/.exec(column.heading)?.[1],
  ];
  const cells = [...sumRows.map((row) => table.rows[row]?.[column.index]), ...totals, ...(isOnly ? around : [])];
  return cells.filter((cell) => figureKind(cell) === 'number').map((cell) => roughValue(cell, mark.mark));
}

function readEntries(
  options: ProfileOptions,
  candidate: Candidate,
  exponent: number,
  isReading: boolean,
): { all: Entry[]; marked: Point[] } {
  const { grid, column, group, source, values } = candidate;
  const { table, others } = grid;
  const mark = options.mark ?? candidate.mark.mark;
  if (!mark && candidate.mark.ambiguous) fail({ code: 'ambiguous-mark', sample: candidate.mark.ambiguous });
  const statusOf = statusReader(grid, candidate);
  const meters = isReading
    ? others.filter(
        (other) =>
          other !== column &&
          METER_WORDS.test(other.words) &&
          (IDENTIFIER_WORDS.test(other.words) || other.kind !== 'number' || new Set(other.sample).size < 4),
      )
    : [];
  const unitColumn = unitColumnOf(table, column);
  const variesByRow = !options.unit && (source === 'cell' || source === 'number-format' || source === 'unit-column');
  let unit = options.unit ? undefined : candidate.unit;
  const marked: Point[] = [];
  const hasSeries = values.filter((value) => value >= 0).length >= FEWEST_VALUES;
  const all = group.points.map((point): Entry => {
    const cell = cellAt(table, point, column);
    const isMarked = hasSeries && isErrorMark(cell);
    if (isMarked) marked.push(point);
    const own = variesByRow
      ? unitInRow(table, point.row, table.columns[point.column ?? -1] ?? column, unitColumn)?.unit
      : undefined;
    const isUnknown =
      source === 'unit-column' &&
      variesByRow &&
      !own &&
      !isEmptyValue(cell) &&
      !isEmptyValue(table.rows[point.row]?.[unitColumn?.index ?? -1]);
    if (own ? own.base !== unit?.base : isUnknown)
      fail({ code: 'bad-value', line: point.row + 1, text: table.rows[point.row]?.join(' ').slice(0, 60) ?? '' });
    unit = own ?? unit;
    // A reading stands at the end of its row's interval.
    const wall =
      point.wall +
      (isReading && grid.hasBothEnds && !grid.valueCells && !/alt|anfang|beginn|start/.test(column.words)
        ? (point.duration ?? 0)
        : 0);
    return {
      at: point,
      wall,
      value: isMarked ? undefined : readValue(cell, mark, point.row + 1, (unit?.exponent ?? exponent) - exponent),
      status: statusOf(point),
      meter: meters[0] && cellText(table.rows[point.row]?.[(meters[0] as Column).index]),
    };
  });
  return { all, marked };
}

function strayAt({ grid: { table }, column }: Candidate, point: Point): Stray {
  const line = (table.isTransposed ? (point.column ?? column.index) + table.firstRow : point.row) + 1;
  return { line, text: cellText(cellAt(table, point, column)).slice(0, 60) };
}

/** A running total begins with its first interval's value, where a meter begins with a reading. */
function startsFromZero({ name, values }: Candidate): boolean {
  const [words, first = 0] = [fold(name), values[0]];
  const mayBe = CUMULATED_WORDS.test(words) || !READING_WORDS.test(words);
  return mayBe && first > 0 && first <= 1.5 * Math.max(...stepsOf(values.slice(0, 200)).filter(Number.isFinite));
}

/** Turns a chosen candidate into a series, and asks what its evidence left open. */
export function toSeries(context: SeriesContext, candidate: Candidate, isOnly: boolean): Series {
  const { options, account, daySums } = context;
  const { grid, name, column, isProvisional, register, rivals, evidence } = candidate;
  const { table } = grid;
  const doubt = !options.unit && unitDoubt(candidate);
  if (doubt) fail(doubt);
  if (rivals.length > 0 && !options.unit)
    fail({ code: 'ambiguous-unit', units: rivals.flatMap((one) => loadUnitOf(one) ?? []) });
  if (candidate.isReading === 'unclear' && options.areReadings === undefined) fail({ code: 'maybe-readings', name });
  const isReading = options.areReadings ?? candidate.isReading === 'yes';
  const isRunningTotal = isReading && startsFromZero(candidate);
  const stated = options.unit ?? (candidate.unit && loadUnitOf(candidate.unit));
  const unit = stated ?? 'kWh';
  const label = [candidate.rowPlace, grid.valueCells ? name : columnLabel(column)].filter(Boolean).join(' › ');
  account.used.push({
    ...placeOf(table),
    role: 'consumption',
    column: label,
    unit,
    unitSource: options.unit ? 'answer' : candidate.source,
    evidence,
  });

  const read: Series['read'] = (before) => {
    const { exponent } = unitOfName(unit);
    const { all, marked } = readEntries(options, candidate, exponent, isReading);
    const rowOf = ({ at }: Entry): number => (at as Point).row;
    const sums = isReading
      ? []
      : [...findDaySums(all)].filter((entry) => !options.include?.includes(rowId(table, rowOf(entry))));
    for (const row of sums.map(rowOf).filter((row) => !daySums.has(row))) {
      daySums.add(row);
      account.setAside.push(rowAside(table, row, 'total-row', true));
    }
    const isSum = new Set(sums);
    const entries = sums.length > 0 ? all.filter((entry) => !isSum.has(entry)) : all;
    // A reading that is out of line shows in its differences.
    const { strays, notes: strayNotes } = dropStrays(isReading ? [] : entries, exponent, options.strays, ({ at }) =>
      strayAt(candidate, at as Point),
    );
    const totals = [
      ...sums.map(({ value }) => value?.toNumber() ?? 0),
      ...(candidate.group.points === grid.points || candidate.group.points.length === grid.points.length
        ? statedTotals(grid, candidate, isOnly)
        : []),
    ];
    const check =
      !isReading &&
      totals.length > 0 &&
      checkTotals(
        totals,
        entries.reduce((total, { value }) => total + (value?.toNumber() ?? 0), 0),
      );
    if (check) account.totals.push(check);

    const known = {
      stamp: isReading && !isRunningTotal ? 'end' : (options.stamp ?? grid.stamp),
      zone: options.zone ?? grid.zone,
      areReadings: isReading,
    } as const;
    // A page may begin at any hour, which then says nothing about starts and ends.
    const continued =
      !known.stamp && before?.reading.stamp && placeEntries(entries, { ...known, stamp: before.reading.stamp });
    const goesOn = continued && continued.intervals[0]?.start === before.intervals.at(-1)?.end;
    const { intervals, stamp, zone, notes } = goesOn ? continued : placeEntries(entries, known);
    const [first] = intervals;
    if (isRunningTotal && first)
      intervals.unshift({ start: 2 * first.start - first.end, end: first.start, value: ZERO });
    const sumCount = sums.length + grid.sumRows.length;
    const isByDay = grid.reading.layout === 'day-per-row';
    const more: (ProfileNote | false)[] = [
      sumCount > 0 && { code: 'sum-rows', count: sumCount },
      !stated && { code: 'unit-assumed' },
      isByDay && grid.reading.dayStart === undefined && { code: 'day-start-assumed' },
      table.title.some((line) => /\bstrom\b|wirkenergie|wirkarbeit/i.test(line.join(' '))) && {
        code: 'maybe-electricity',
      },
    ];
    const byRow = { column: column.index, stamp: grid.hasBothEnds || isReading ? undefined : stamp, zone };
    return {
      intervals,
      notes: [
        ...straysNote(marked, (point) => strayAt(candidate, point)),
        ...strayNotes,
        ...notes,
        ...more.filter((note) => note !== false),
      ],
      reading: {
        ...grid.reading,
        ...(isByDay ? { dayStart: grid.reading.dayStart ?? 0 } : byRow),
        mark: options.mark ?? candidate.mark.mark,
        areReadings: isReading,
        strays,
      },
    };
  };
  return { name, unit, isProvisional, isReading, register, source: table.id, read };
}
