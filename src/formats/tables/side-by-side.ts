import { isLabel, isPrice, namesAmount, wholeNumbersIn, withoutUnits } from './cell-kinds';

type Column = readonly string[];

function mostly(column: Column, test: (text: string, index: number) => boolean): boolean {
  return column.length > 0 && column.filter(test).length > column.length / 2;
}

/** Ranges in one column, or lower limits that follow the upper limits beside them. */
function opensLimits(column: Column, next: Column = []): boolean {
  const followsOn = (text: string, index: number): boolean =>
    [0, 1].includes((wholeNumbersIn(text)[0] ?? Number.NaN) - (wholeNumbersIn(next[index] ?? '')[0] ?? Number.NaN));
  const isRange = (text: string): boolean => /(?:\bbis|\bab|über|[<>≤]|\d.*[-–]) ?\d/.test(text) && !isLabel(text);
  return mostly(column, isRange) || (column.length > 2 && mostly(column.slice(1), followsOn));
}

function namesRows(column: Column): boolean {
  return mostly(
    column,
    (text, index) => text === String(index + 1) || /^\p{L}{2,}\s?\d+$/u.test(text) || isLabel(text),
  );
}

/** Where the heading of the first column, such as "Zone" or "von", comes again after a column of prices. */
function headingRepeatsAt(heading: readonly string[], columns: readonly Column[]): number | undefined {
  const [first = '', ...others] = heading.map(withoutUnits);
  const firstPrice = columns.findIndex((column) => column.some(isPrice));
  const index = others.indexOf(first, firstPrice) + 1;
  return first.length > 1 &&
    first !== 'in' &&
    !namesAmount(first) &&
    firstPrice > 0 &&
    index > 0 &&
    index < columns.length - 1
    ? index
    : undefined;
}

/** Base prices that stand before a second table's limits fill as many rows as it has, and not as the first has. */
function startsWithPrices(columns: readonly Column[], second: number): boolean {
  const [first, before, own] = [0, second - 1, second].map((index) => columns[index]?.length);
  return before === own && own !== first && second > 2;
}

/**
 * The column at which a second table starts, given each column's filled cells. Each of the two has its own limits,
 * or its own labels, and then its own prices. Prices that share their limits, such as two years', are one table.
 */
export function secondTableAt(columns: readonly Column[], headings: readonly string[][]): number | undefined {
  // Beside a shorter heading, the last line of a taller one stands level with figures.
  const lowest = columns.map(([first = ''], index) => headings.at(-1)?.[index] || (isLabel(first) ? first : ''));
  const [repeated] = (headings.length > 0 ? [...headings, lowest] : []).flatMap(
    (heading) => headingRepeatsAt(heading, columns) ?? [],
  );
  if (repeated) return startsWithPrices(columns, repeated) ? repeated - 1 : repeated;
  const areLimits = columns.map((column, index) => opensLimits(column, columns[index + 1]));
  const arePrices = columns.map((column, index) => !areLimits[index] && mostly(column, isPrice));
  const areKeys = areLimits.includes(true) ? areLimits : columns.map((column) => mostly(column, isLabel));
  const [firstKey, firstPrice] = [areKeys.indexOf(true), arePrices.indexOf(true)];
  const secondKey = areKeys.indexOf(true, firstPrice);
  if (firstKey < 0 || firstPrice < firstKey || secondKey < 0 || !arePrices.includes(true, secondKey)) return undefined;
  return firstKey > 0 && namesRows(columns[secondKey - 1] ?? []) ? secondKey - 1 : secondKey;
}
