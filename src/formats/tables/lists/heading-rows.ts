import { type Cell, cellText, isBlank } from '../../document/model';
import { fold } from '../../text/fold';
import { figureKind, isEmptyValue, isYear, LOCATION_ID, shareOf, stepsOf, wholeNumber } from '../../values/cells';
import { hasOwnFigure, isUnitCell } from '../../values/units';
import type { Vocabulary } from './model';
import { MONTH_WORDS, YEAR } from './words';

type Row = readonly Cell[];

/** How far below a heading its first figures may stand. */
const REACH = 40;
const MOST_HEADING_ROWS = 4;
const KEY_WORDS =
  /^(einheit|unit|dimension|(abrechnungs|berichts|verbrauchs|kalender)?jahr|year|stand|datum|date|\w*zeitraum|period|beginn|ende|von|bis|from|to|erstellt\w*|export\w*)\b|(nummer|nr|\bid|lokation|[mz]\w+punkt|menge|leistung|brennwert|zustandszahl|malo|melo|anzahl)\b/;
const DENIAL = /\b(kein\w*|ohne|nicht|unbekannt|folgt|siehe|no|not|unknown)\b/;

export function filledCount(row: Row | undefined): number {
  return row?.reduce<number>((count, cell) => count + Number(cell !== ''), 0) ?? 0;
}

/** A name and its value, such as "Marktlokation; 50000000013". */
export function isKeyLine(row: Row): boolean {
  const key = row.find((cell) => cell !== '');
  return typeof key === 'string' && filledCount(row) <= 4 && (key.endsWith(':') || KEY_WORDS.test(fold(key)));
}

/** Text, and only such figures as name columns: years, dates, times, ids, or the hours of a day. */
export function isLabelRow(row: Row): boolean {
  if (/^\d+[./:-]\d/.test(cellText(row[0]))) return false;
  if (figureKind(row[0]) && !(isYear(row[0]) && isYear(row[1]))) return false;
  const isQuantity = (cell: Cell): boolean =>
    figureKind(cell) === 'number' && !isYear(cell) && !LOCATION_ID.test(cellText(cell));
  if (!row.some(isQuantity)) return !isBlank(row);
  const numbers = row.length > 12 ? row.filter((cell) => figureKind(cell) === 'number') : [];
  return (
    (numbers.length >= 20 || (numbers.length === 12 && wholeNumber(numbers[0]) === 1)) &&
    !row.some((cell) => figureKind(cell) === 'stamp') &&
    shareOf(stepsOf(numbers.map(wholeNumber)), (step) => step === 1) > 0.8
  );
}

/** The columns in which the next rows of data have numbers, and dates or times. */
interface Figures {
  first: Row;
  numbers: number[];
  stamps: number[];
}

function figuresBelow(rows: readonly Row[], index: number): Figures | undefined {
  const data: Row[] = [];
  const later = rows.slice(index + 1, index + REACH);
  for (const row of later) if (data.length < 3 && !isBlank(row) && !isLabelRow(row)) data.push(row);
  // Consumptions may all look like years.
  const [first = later.find((row) => row.some(figureKind))] = data;
  const columnsOf = (kind: string, of: Row[]): number[] => [
    ...new Set(of.flatMap((row) => [...row.keys()].filter((column) => figureKind(row[column]) === kind))),
  ];
  return first && { first, numbers: columnsOf('number', [first, ...data]), stamps: columnsOf('stamp', [first]) };
}

function isWord(cell: Cell | undefined): cell is string {
  return typeof cell === 'string' && !isEmptyValue(cell) && !cell.startsWith('#') && !figureKind(cell);
}

/** "Vorjahr; ca. 3 GWh" states a figure. */
function statesFigure(row: Row): boolean {
  return (
    filledCount(row) <= 2 &&
    row.some(
      (cell) =>
        isWord(cell) &&
        /^(ca\.?|rd\.?|rund|etwa|about|approx\.?|bis|max\.?|[<>~≈]) ?\d/i.test(cell) &&
        hasOwnFigure([cell]),
    )
  );
}

/** Finds the rows that head a table: they hold words, or labels, where the rows below hold figures. */
export function headingFinder(
  rows: readonly Row[],
  vocabulary: Vocabulary,
): (index: number, isFirst: boolean) => number[] | undefined {
  const isKnown = (cell: Cell | undefined): boolean => isWord(cell) && !DENIAL.test(fold(cell)) && vocabulary(cell);

  function isHeading(index: number, { first, numbers, stamps }: Figures, isFirst: boolean): boolean {
    const row = rows[index] ?? [];
    if (statesFigure(row)) return false;
    const key = fold(cellText(row[0]));
    if (cellText(row[0]).endsWith(':') || (/^(einheit|unit)$/.test(key) && filledCount(row) === 2)) return false;
    if (filledCount(row) < Math.min(2, filledCount(first))) return false;
    // A row of data shares its kind of time, or a word, with the next.
    if (stamps.some((column) => figureKind(row[column]) === 'stamp')) return false;
    if (!isFirst && row.some((cell, column) => isWord(cell) && cell === first[column])) return false;

    const isApart = isFirst || filledCount(rows[index - 1]) < 2;
    const headsMonths = /^(monat|month)$/.test(key);
    const knownCount = row.filter(isKnown).length;
    const labels = numbers.map((column) => row[column]).filter(figureKind);
    if (labels.length >= 2 && !labels.some(isYear) && new Set(labels).size > labels.length / 2 && !isKeyLine(row))
      return !labels.some((cell) => LOCATION_ID.test(cellText(cell))) || stamps.length > 0 || headsMonths;
    const years = labels.filter(isYear).map(wholeNumber);
    const areYears = years.length > 1 && stepsOf(years).every((step) => Math.abs(step) === 1);
    if (labels.length > 0)
      return (
        knownCount > 0 &&
        (isFirst || areYears || (isApart && knownCount > 1)) &&
        !(isKeyLine(row) && row.filter(isWord).length === 1 && !areYears)
      );

    const words = numbers.map((column) => row[column]).filter(isWord);
    if (words.length === 0) return isFirst && knownCount > 1;
    if (stamps.length > 0 && (isApart || stamps.some((column) => isKnown(row[column])))) return true;
    if (isApart && headsMonths && MONTH_WORDS.test(fold(cellText(first[0])))) return true;
    const named = words.filter(isKnown);
    if (isApart) return named.length > 0 || (isFirst && knownCount > 1);
    return knownCount > 1 && named.some((word) => !/\d/.test(word.replace(YEAR, '')));
  }

  function isSubheading(row: Row, above: Row, { numbers, stamps }: Figures): boolean {
    if (!isLabelRow(row) || stamps.some((column) => figureKind(row[column]) === 'stamp')) return false;
    const start = above.findIndex((cell) => cell !== '');
    if ((row[start] ?? '') === '' || row[start] === above[start]) return true;
    if (row.some(figureKind)) return false;
    return numbers.some(
      (column) =>
        isWord(row[column]) &&
        (stamps.length > 0 || isUnitCell(row[column]) || isKnown(row[column]) || (above[column] ?? '') === '') &&
        !/\d{3}/.test(cellText(row[column]).replace(YEAR, '')),
    );
  }

  /** A title has its one text in the table's first column. */
  function isUpperHeading(row: Row | undefined, below: Row, { numbers }: Figures): boolean {
    if (!row || !isLabelRow(row) || statesFigure(row) || row.some((cell) => figureKind(cell) === 'stamp')) return false;
    const start = below.findIndex((cell) => cell !== '');
    const later = row.slice(start + 1).filter((cell) => cell !== '');
    // The value of a key line is no heading, unless there is one for each column.
    const isOneValue =
      later.length === 1 && (row[0] ?? '') !== '' && (below[0] ?? '') !== '' && (isKeyLine(row) || !isKnown(later[0]));
    return later.length > 0 && !isOneValue && (numbers.length > 0 || later.length > 1);
  }

  return (index, isFirst) => {
    const row = rows[index] ?? [];
    if (!isLabelRow(row) || !(isFirst || filledCount(rows[index - 1]) < 2 || row.some(isKnown))) return undefined;
    const figures = figuresBelow(rows, index);
    if (!figures || !isHeading(index, figures, isFirst)) return undefined;
    let [top, bottom] = [index, index];
    const hasRoom = (): boolean => bottom - top + 1 < MOST_HEADING_ROWS;
    while (hasRoom() && isSubheading(rows[bottom + 1] ?? [], row, figures)) bottom += 1;
    while (
      hasRoom() &&
      (isFirst || filledCount(rows[top - 2]) < 2 || (rows[top - 1]?.[0] ?? '') === '') &&
      isUpperHeading(rows[top - 1], rows[top] ?? [], figures)
    )
      top -= 1;
    return Array.from({ length: bottom - top + 1 }, (_, offset) => top + offset);
  };
}
