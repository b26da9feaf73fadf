import type { Word } from '../../document/page';
import { runsOf } from '../../text/lists';
import type { Span } from '../blocks';
import { isFigure, isPrice, namesAmount, runsOn } from '../cell-kinds';
import { textOf } from './cell-text';
import { centreOf, middleOf } from './geometry';
import { type Grid, rulesOn } from './grids';
import { filledCells, type PageCell, type PageRow, type PageTable, type TextLine, wordsIn } from './model';
import { groupIntoRows } from './rows';
import { linesOf } from './text-lines';

/** The room between two upright rules in one row of the grid. */
interface Field {
  first: number;
  last: number;
  words: Word[];
}

function indexAmong(edges: readonly number[], place: number): number {
  return Math.max(
    0,
    edges.slice(0, -1).findLastIndex((edge) => edge <= place),
  );
}

function inReadingOrder(words: readonly Word[]): Word[] {
  return linesOf(words).flatMap(wordsIn);
}

function standApart({ phrases, size }: TextLine): boolean {
  return phrases.some((phrase, index) => phrase.left - (phrases[index - 1]?.right ?? Infinity) > 1.5 * size);
}

/** Texts far apart in the room of several columns are cells whose rule is not drawn, and no merged cell. */
function parted(field: Field, xs: readonly number[]): Field[] {
  const lines = field.first < field.last ? linesOf(field.words) : [];
  const phrases = lines.flatMap((line) => line.phrases);
  const keepToColumns = phrases.every(({ left, right }) => indexAmong(xs, left + 1) === indexAmong(xs, right - 1));
  if (!lines.some(standApart) || !keepToColumns) return [field];
  return Array.from({ length: field.last - field.first + 1 }, (_, offset) => {
    const column = field.first + offset;
    const words = field.words.filter(({ box }) => indexAmong(xs, centreOf(box)) === column);
    return { first: column, last: column, words };
  });
}

function fieldsOf({ xs, ys, upright }: Grid, words: readonly Word[]): Field[][] {
  const slots = ys.slice(1).map(() => xs.slice(1).map((_, column) => ({ column, words: [] as Word[] })));
  for (const word of words)
    slots[indexAmong(ys, middleOf(word.box))]?.[indexAmong(xs, centreOf(word.box))]?.words.push(word);
  const isRuled = rulesOn(xs, upright);
  return slots.map((row, index) => {
    const middle = ((ys[index] ?? 0) + (ys[index + 1] ?? 0)) / 2;
    return runsOf(row, (_, { column }) => isRuled(column, middle)).flatMap((run) =>
      parted(
        { first: run[0]?.column ?? 0, last: run.at(-1)?.column ?? 0, words: run.flatMap((slot) => slot.words) },
        xs,
      ),
    );
  });
}

/** Fields above each other with no rule between them are one cell, unless each has figures of its own. */
function isOneCell(stack: readonly Field[]): boolean {
  const texts = stack.map(({ words }) => textOf(inReadingOrder(words))).filter(Boolean);
  const areSeparate = (upper: string, lower = ''): boolean =>
    /\d/.test(upper) && /\d/.test(lower) && !runsOn(upper, lower);
  return !texts.some((text, index) => areSeparate(text, texts[index + 1]));
}

function cellsOf(grid: Grid, fields: readonly Field[][]): PageRow[] {
  const isRuled = rulesOn(grid.ys, grid.level);
  const stacks = new Map<Field, Field[]>();
  for (const [index, row] of fields.entries())
    for (const field of row) {
      const above = fields[index - 1]?.find(({ first, last }) => first === field.first && last === field.last);
      const centre = ((grid.xs[field.first] ?? 0) + (grid.xs[field.last + 1] ?? 0)) / 2;
      const stack = (above && !isRuled(index, centre) && stacks.get(above)) || [];
      stack.push(field);
      stacks.set(field, stack);
    }
  const cells = new Map<Field, PageCell>();
  for (const stack of new Set(stacks.values()))
    for (const parts of stack.length === 1 || isOneCell(stack) ? [stack] : stack.map((field) => [field])) {
      const cell = inReadingOrder(parts.flatMap(({ words }) => words));
      for (const field of parts) cells.set(field, cell);
    }
  return fields.map((row) => row.flatMap((field) => Array(field.last - field.first + 1).fill(cells.get(field))));
}

/** Whether cells, given as the texts of their lines, are several rows with no rule between them and not one that wraps. */
function holdSeveralRows(cells: readonly string[][]): boolean {
  const most = (test: (text: string) => boolean): number =>
    Math.max(...cells.map((lines) => lines.filter(test).length));
  const wraps = cells.some(([upper = '', lower = '', third]) => third === undefined && runsOn(upper, lower));
  const hasHeading = cells.some(([upper = '', lower = '']) => namesAmount(upper) && !isFigure(upper) && isPrice(lower));
  return cells.length > 1 && (most(isFigure) > 2 || (most(isPrice) > 1 && !wraps) || hasHeading);
}

/** Where rules part only the heading from the body, or groups of rows, the room between two holds several rows. */
function unruledRows(row: PageRow, middle: number, isMergedDown: (cell: PageCell) => boolean): PageRow[] {
  const own = filledCells(row).filter((cell) => !isMergedDown(cell));
  const tall = own.map((cell) => ({ cell, lines: linesOf(cell) })).filter(({ lines }) => lines.length > 1);
  if (!holdSeveralRows(tall.map(({ lines }) => lines.map((line) => textOf(wordsIn(line)))))) return [row];

  const isCentred = (cell: PageCell): boolean =>
    !tall.some((other) => other.cell === cell) &&
    cell.every(({ box, size }) => Math.abs(middleOf(box) - middle) < size / 2);
  const toSplit = new Set(own.filter((cell) => !isCentred(cell)));
  return groupIntoRows(linesOf([...toSplit].flat()), []).map((lines) => {
    const words = new Set(lines.flatMap(wordsIn));
    const parts = new Map([...toSplit].map((cell) => [cell, cell.filter((word) => words.has(word))]));
    return row.map((cell) => parts.get(cell) ?? cell);
  });
}

function holdsTwoColumns(cell: PageCell): boolean {
  return linesOf(cell).some((line) => standApart(line) && line.phrases.filter(({ text }) => isFigure(text)).length > 1);
}

/** Undefined where the rules do not part all the columns, as in a frame around a table that has none of its own. */
export function ruledTable(grid: Grid, words: readonly Word[]): PageTable | undefined {
  const rows = cellsOf(grid, fieldsOf(grid, words));
  const cells = [...new Set(rows.flatMap(filledCells))];
  const crowded = cells.filter(holdsTwoColumns);
  // Shaded headings make a grid of their own above a body without rules.
  const hasPrices = words.some(({ text }) => /\d[.,]\d/.test(text) && isPrice(text));
  if (!hasPrices || cells.length < 2 || crowded.flat().length > words.length / 8) return undefined;
  return {
    columns: grid.xs.slice(1).map((right, index): Span => ({ left: grid.xs[index] ?? 0, right })),
    rows: rows
      .flatMap((row, index) => {
        const neighbours = new Set([...(rows[index - 1] ?? []), ...(rows[index + 1] ?? [])]);
        const middle = ((grid.ys[index] ?? 0) + (grid.ys[index + 1] ?? 0)) / 2;
        return unruledRows(row, middle, (cell) => neighbours.has(cell));
      })
      .filter((row, index, all) => filledCells(row).some((cell) => !all[index - 1]?.includes(cell))),
  };
}
