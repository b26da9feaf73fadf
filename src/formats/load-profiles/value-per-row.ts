import { type Cell, cellText } from '../document/model';
import { type Account, type Corrections, columnLabel, placeOf, rowAside, rowId } from '../tables/lists/account';
import { isKeyLine } from '../tables/lists/heading-rows';
import type { Column, Table } from '../tables/lists/model';
import { sumLabelIn } from '../tables/lists/words';
import { areSumsOf } from '../tables/totals';
import { figureKind, roughValue, shareOf } from '../values/cells';
import type { Point, TimeGrid } from './points';
import { isTimeColumn, type TimeReader, timeReader } from './times';
import { fail, type ProfileOptions } from './types';

/** A footer of this many lines may hold figures that are no values. */
const FOOTER_LINES = 12;

interface Block {
  time: Column[];
  rest: Column[];
}

/** Time columns after a value column start another table beside the first, such as daily sums. */
function blocksOf(columns: readonly Column[]): Block[] {
  const blocks: Block[] = [{ time: [], rest: [] }];
  for (const column of columns) {
    const block = blocks.at(-1) as Block;
    const startsBlock =
      (column.kind === 'stamp' || column.kind === 'date') &&
      block.rest.some(({ kind, index }) => kind === 'number' && index > (block.time[0]?.index ?? Infinity));
    if (startsBlock) blocks.push({ time: [column], rest: [] });
    else (isTimeColumn(column) ? block.time : block.rest).push(column);
  }
  // A later date with no values of its own, such as the day of export, starts nothing.
  return blocks.filter(({ time, rest }) => time.length > 0 && rest.some(({ kind }) => kind === 'number'));
}

/** The date may stand in a day's first row alone. */
function withDatesFilledDown(table: Table, { time }: Block): Table {
  const [date, clock] = [time.find(({ kind }) => kind === 'date'), time.find(({ kind }) => kind !== 'date')];
  if (!date || !clock || clock.kind === 'stamp') return table;
  const rows = [...table.rows];
  let last: Cell = '';
  for (const index of table.body) {
    const row = rows[index] ?? [];
    if ((row[date.index] ?? '') !== '') last = row[date.index] ?? '';
    else if ((row[clock.index] ?? '') !== '') rows[index] = Object.assign([...row], { [date.index]: last });
  }
  return { ...table, rows };
}

function readPoints(
  table: Table,
  block: Block,
  time: TimeReader,
  include: Corrections['include'],
  account: Account,
): Pick<TimeGrid, 'points' | 'sumRows'> {
  const { rows, body, sheet } = table;
  const numbers = block.rest.filter(({ kind }) => kind === 'number');
  // A word that most rows have marks none of them as a sum.
  const texts = block.rest.filter(
    ({ kind, sample }) =>
      kind === 'text' &&
      (sample.length < body.length / 2 || shareOf(sample, (cell) => sumLabelIn(cellText(cell))) < 0.9),
  );
  const labelIn = (cell: Cell | undefined): ReturnType<typeof sumLabelIn> => sumLabelIn(cellText(cell));
  const lastHeading = table.columns.findLast(({ heading }) => heading)?.index ?? Infinity;
  const [points, sumRows]: [Point[], number[]] = [[], []];
  let [section, sinceSum] = ['', 0];

  // Each point is added once, however many rows are tried.
  const sums = numbers.map(() => 0);
  let summed = 0;

  function isSumOfLastRows(row: Cell[]): boolean {
    if (summed <= sinceSum) sums.fill(0);
    const added = points.slice(Math.max(summed, sinceSum));
    summed = points.length;
    numbers.forEach(({ index }, at) => {
      sums[at] = added.reduce((sum, point) => sum + (roughValue(rows[point.row]?.[index]) || 0), sums[at] ?? 0);
    });
    return (
      points.length - sinceSum > 1 &&
      numbers.some(({ index }, at) => areSumsOf([roughValue(row[index])], () => [sums[at] ?? 0]))
    );
  }

  body.forEach((index, place) => {
    const row = rows[index] ?? [];
    const moment = time.read(row);
    const isLabelled =
      moment && texts.some((column) => labelIn(row[column.index]) === 'sum') && !include?.includes(rowId(table, index));
    if (moment && !isLabelled) {
      // In a file parted by commas, a decimal comma splits one value in two.
      if (
        sheet.separator === ',' &&
        table.sideNotes.length === 0 &&
        row.slice(lastHeading + 1).some((cell) => /^\d+$/.test(cellText(cell)))
      )
        fail({ code: 'extra-cells', line: index + 1, text: row.join(',').slice(0, 60) });
      points.push({
        wall: moment.wall,
        offset: moment.offset,
        duration: moment.duration,
        hasTime: moment.hasTime,
        row: index,
        section,
      });
      return;
    }
    const own = [...block.time, ...block.rest]
      .sort((a, b) => a.index - b.index)
      .map((column) => row[column.index] ?? '');
    if (own.every((cell) => cell === '')) return;
    const timeText = block.time
      .map((column) => cellText(row[column.index]))
      .join(' ')
      .trim();
    const words = own.filter((cell) => typeof cell === 'string' && /\p{L}{3}/u.test(cell) && !figureKind(cell));
    const label = words.map(labelIn).find(Boolean);
    const hasValue = numbers.some((column) => figureKind(row[column.index]) === 'number');
    const isInFooter = place >= body.length - FOOTER_LINES;
    if (
      hasValue &&
      (label ||
        sheet.sumRows.has(index) ||
        (timeText === '' && place >= body.length - 2) ||
        (!/\d:\d/.test(timeText) && isSumOfLastRows(row)))
    ) {
      if (label !== 'statistic') sumRows.push(index);
      sinceSum = points.length;
      account.setAside.push(rowAside(table, index, 'total-row', moment !== undefined));
    } else if (!hasValue || isKeyLine(own) || (isInFooter && words.length > 0 && !/\d/.test(timeText))) {
      if (words.length > 0) section = own.filter((cell) => cell !== '').join(' ');
      account.setAside.push(rowAside(table, index, 'text-row', false));
    } else fail({ code: 'bad-stamp', line: index + 1, text: timeText.slice(0, 60) });
  });
  return { points, sumRows };
}

/** Times in one or more columns, and values beside them. */
export function valuePerRow(whole: Table, options: ProfileOptions, account: Account): TimeGrid[] {
  const blocks = blocksOf(whole.columns).map((block) => ({
    ...block,
    rowCount: whole.body.filter((index) => block.time.some((column) => whole.rows[index]?.[column.index])).length,
  }));
  // Beside a table of hours, a table of days holds only their sums.
  const longest = Math.max(...blocks.map(({ rowCount }) => rowCount));
  const isDaily = ({ rowCount, time }: (typeof blocks)[number]): boolean =>
    rowCount < longest && (rowCount <= longest / 5 || time.every(({ kind }) => kind === 'date'));
  for (const { rest } of blocks.filter(isDaily)) {
    account.setAside.push({
      ...placeOf(whole),
      what: 'column',
      label: rest.map(columnLabel).join(', '),
      reason: 'summary',
    });
  }
  return blocks
    .filter((block) => !isDaily(block))
    .flatMap((block, place, { length }): TimeGrid[] => {
      const table = withDatesFilledDown(whole, block);
      const time = timeReader(table, block.time, options);
      if (!time) return [];
      const numbers = block.rest.filter(({ kind }) => kind === 'number');
      return [
        {
          table,
          place: length > 1 ? place + 1 : 0,
          ...readPoints(table, block, time, options.include, account),
          numbers,
          others: block.rest,
          totals: [],
          stamp: time.stamp,
          zone: /utc|gmt/.test(block.time[0]?.words ?? '') ? 'utc' : undefined,
          hasBothEnds: time.hasBothEnds,
          reading: {
            layout: 'rows',
            columns: numbers.map(({ index, heading }) => ({ index, heading })),
            dateOrder: time.dateOrder,
          },
        },
      ];
    });
}
