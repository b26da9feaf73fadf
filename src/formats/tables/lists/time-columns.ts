// Dates and times that are written as plain numbers. Only their regular steps tell them from quantities.
import { type Cell, cellText } from '../../document/model';
import { DAY_MS, HOUR_MS } from '../../values/berlin-time';
import { isYear, shareOf, stepsOf, wholeNumber } from '../../values/cells';
import { dayOf, monthOf } from '../../values/dates';
import { fromSerial, readStamp, type Stamp, stampKind } from '../../values/stamps';
import { unitIn } from '../../values/units';
import type { Column } from './model';
import { CONSUMPTION_WORDS } from './words';

type Spelling = (cell: Cell | undefined) => Stamp | undefined;

const MINUTE_MS = 60_000;
const USUAL_STEPS = [1, 5, 10, 15, 30, 60, 1440];
const CHANGES = 100;
const TIME_WORDS =
  /zeit|time|uhr|stunde|hour|\bstd\b|^h$|\b(von|bis|beginn|ende|start|end|from|to)\b|intervall?|periode?/;

function serialOf(cell: Cell | undefined): number {
  return typeof cell === 'number' ? cell : Number((cell || 'x').replace(',', '.'));
}

export const serialDate: Spelling = (cell) =>
  serialOf(cell) > 36_000 && serialOf(cell) < 66_000 ? fromSerial(serialOf(cell)) : undefined;

const unixTime: Spelling = (cell) => {
  const ms = [serialOf(cell) * 1000, serialOf(cell)].find((ms) => ms > Date.UTC(2000, 0) && ms < Date.UTC(2100, 0));
  return ms === undefined ? undefined : { day: ms - (ms % DAY_MS), time: ms % DAY_MS, offset: 0 };
};

const packedDate: Spelling = (cell) => {
  const [, year, month, day, hour, minute = '00'] =
    /^(20\d\d)(\d\d)(\d\d)(?:(\d\d)(\d\d)?(?:\d\d)?)?$/.exec(cellText(cell)) ?? [];
  return readStamp(year && `${year}-${month}-${day}${hour ? ` ${hour}:${minute}` : ''}`);
};

const packedDayFirst: Spelling = (cell) =>
  readStamp(
    cellText(cell)
      .padStart(8, '0')
      .replace(/^(\d\d)(\d\d)(20\d\d)$|.+/, '$1.$2.$3'),
  );

const packedShortDate: Spelling = (cell) => (/^[1-3]\d{5}$/.test(cellText(cell)) ? packedDate(`20${cell}`) : undefined);

const packedTime =
  (digits: number): Spelling =>
  (cell) =>
    Number.isNaN(wholeNumber(cell))
      ? undefined
      : readStamp(
          cellText(cell)
            .padStart(digits, '0')
            .replace(/\d\d(?!$)/g, '$&:'),
        );

const pointedTime: Spelling = (cell) =>
  readStamp((typeof cell === 'number' ? cell.toFixed(2) : cellText(cell)).replace(/^(\d\d?)[.,](\d\d)$|.+/, '$1:$2'));

const decimalHours: Spelling = (cell) =>
  serialOf(cell) <= 24 ? { time: Math.round(serialOf(cell) * 60) * MINUTE_MS } : undefined;

const dayFraction: Spelling = (cell) => (serialOf(cell) <= 1 ? fromSerial(serialOf(cell)) : undefined);

/** The first cells that differ from the one above, since several sites may share each time. */
function changesOf(rows: readonly Cell[][], body: readonly number[], { index }: Column): Cell[] {
  const changes: Cell[] = [];
  for (let place = 0; place < body.length && changes.length < CHANGES; place++) {
    const cell = rows[body[place] as number]?.[index] ?? '';
    if (cell !== changes.at(-1) && /^\d/.test(cellText(cell))) changes.push(cell);
  }
  return changes;
}

/** True where all cells are times in this spelling, and most follow each other at one usual step. */
function stepsRegularly(changes: readonly Cell[], spelling: Spelling, leastMinutes: number): boolean {
  const stamps = changes.flatMap((cell) => spelling(cell) ?? []);
  const steps = stepsOf(stamps.map(({ day = 0, time = 0 }) => day + time)).map((ms) =>
    Math.round(Math.abs(ms) / MINUTE_MS),
  );
  return (
    stamps.length >= changes.length * 0.9 &&
    USUAL_STEPS.some((usual) => usual >= leastMinutes && shareOf(steps, (step) => step === usual) >= 0.6)
  );
}

function spelledAs(column: Column, spelling: Spelling): Column {
  const stampOf: Column['stampOf'] = (row) => spelling(row[column.index]) ?? readStamp(row[column.index]);
  return { ...column, stampOf, kind: stampKind(column.sample.flatMap((cell) => spelling(cell) ?? [])) };
}

/** Year, month and day in columns of their own make one date, which the day's column then stands for. */
function withJoinedDate(columns: Column[]): Column[] {
  const part = (words: RegExp, fits: (cell: Cell) => boolean): Column | undefined =>
    columns.find((column) => words.test(column.words) && shareOf(column.sample, fits) > 0.8);
  const monthIn = (cell: Cell | undefined): number => wholeNumber(cell) || monthOf(cellText(cell));
  const year = part(/^(\w*jahr|year|j+|y+|yr)$/, (cell) => isYear(cell) || wholeNumber(cell) < 100);
  const month = part(/^(\w*monat|month|mm?|mon?)$/, (cell) => monthIn(cell) >= 1 && monthIn(cell) <= 12);
  const day = part(/^((kalender|gas)?tag|(gas )?day|tt?|dd?)$/, (cell) => wholeNumber(cell) <= 31);
  if (!year || !month || !day) return columns;
  const stampOf: Column['stampOf'] = (row) => {
    const ms = dayOf(cellText(row[year.index]), monthIn(row[month.index]), cellText(row[day.index]));
    return ms === undefined ? undefined : { day: ms };
  };
  return columns.map((column) => {
    if (column === day) return { ...day, kind: 'date', stampOf };
    return column === year || column === month ? { ...column, kind: 'calendar' } : column;
  });
}

function withJoinedTime(columns: Column[]): Column[] {
  const minute = columns.find(
    ({ words, sample }) =>
      /^(minuten?|minutes?|min|mi|mm)$/.test(words) &&
      sample.every((cell) => wholeNumber(cell) < 60 && wholeNumber(cell) % 5 === 0),
  );
  const hour = columns.find(
    ({ words, kind }) => /^(stunde|hour|std|hh?)$/.test(words) && (kind === 'number' || kind === 'slot'),
  );
  if (!minute || !hour || minute.kind === 'calendar') return columns;
  const stampOf: Column['stampOf'] = (row) => {
    const time = wholeNumber(row[hour.index]) * HOUR_MS + wholeNumber(row[minute.index]) * MINUTE_MS;
    return Number.isNaN(time) ? undefined : { time };
  };
  return columns.map((column) => {
    if (column === hour) return { ...hour, kind: 'time', stampOf };
    return column === minute ? { ...minute, kind: 'calendar' } : column;
  });
}

export function withNumericTimes(rows: readonly Cell[][], body: readonly number[], all: Column[]): Column[] {
  const mayBeTime = ({ kind, heading, words }: Column): boolean =>
    (kind === 'number' || kind === 'identifier') && !unitIn(heading) && !CONSUMPTION_WORDS.test(words);
  const has = (columns: readonly Column[], ...kinds: string[]): boolean =>
    columns.some(({ kind }) => kinds.includes(kind));

  const dated = withJoinedDate(all).map((column): Column => {
    if (!mayBeTime(column)) return column;
    const changes = changesOf(rows, body, column);
    const isOneDay = (spelling: Spelling): boolean =>
      changes.length === 1 && spelling(changes[0]) !== undefined && /datum|date|tag|day/.test(column.words);
    const spellings = has(all, 'stamp')
      ? [packedDate, unixTime]
      : [
          packedDate,
          unixTime,
          serialDate,
          packedDayFirst,
          ...(/datum|date|tag|day/.test(column.words) ? [packedShortDate] : []),
        ];
    const spelling = spellings.find((one) => stepsRegularly(changes, one, 5) || isOneDay(one));
    if (!spelling) return column;
    // Beside a written time, it only says the same again.
    return has(all, 'stamp') || (has(all, 'date') && has(all, 'time') && spelling === unixTime)
      ? { ...column, kind: 'calendar' }
      : spelledAs(column, spelling);
  });
  if (!has(dated, 'date') || has(dated, 'stamp', 'time')) return dated;

  const timed = dated.map((column): Column => {
    if (!mayBeTime(column)) return column;
    const changes = changesOf(rows, body, column);
    const isNamed = TIME_WORDS.test(column.words);
    if (!isNamed && changes.length < 12) return column;
    const numbers = changes.map(wholeNumber);
    const counts =
      shareOf(stepsOf(numbers), (step) => Math.abs(step) === 1) >= 0.8 || (isNamed && numbers.length === 1);
    // Unlike a running number, a slot starts again each day.
    const restarts = stepsOf(numbers).some((step) => step < -1);
    if (counts && numbers.every((number) => number <= 100) && (isNamed || restarts)) return { ...column, kind: 'slot' };
    const spelling = [packedTime(4), packedTime(6), pointedTime, dayFraction, decimalHours].find((one) =>
      stepsRegularly(changes, one, 5),
    );
    if (spelling && !counts) return spelledAs(column, spelling);
    return /^(stunde|hour|std|gasstunde)\b/.test(column.words) && numbers.every((number) => number <= 25)
      ? { ...column, kind: 'slot' }
      : column;
  });
  return withJoinedTime(timed);
}
