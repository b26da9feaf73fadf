import { runsOf } from '../text/lists';
import { type Block, type BlockCell, cellsIn, type GridBlock, type Span, textsOf } from './blocks';
import { isFigure, isFigureRow, isPrice, namesAmount } from './cell-kinds';
import { withLabelsSpread } from './merged-labels';
import { secondTableAt } from './side-by-side';

type Row = BlockCell[];

/** Rows in common columns: a ruled box, an aligned run of lines, or a stretch of a worksheet. */
export interface Frame {
  columns: Span[];
  rows: Row[];
}

const MAX_HEADING_ROWS = 14;

function isBodyRow(row: Row): boolean {
  const texts = cellsIn(row).map(({ text }) => text);
  return texts.length === 1 ? texts.some(isFigure) : isFigureRow(texts);
}

/** A title or a note inside the frame. */
function isAcross(row: Row): boolean {
  const [only, ...others] = cellsIn(row);
  return only !== undefined && others.length === 0 && only === row[0] && !isFigure(only.text);
}

function headsColumns(row: Row): boolean {
  const [, ...texts] = textsOf(row).filter((text, index) => text || index === 0);
  return (texts.some(namesAmount) || texts.length > 1) && !texts.some(isPrice);
}

/** One frame may hold several tables below each other, each with its own heading. */
function belowEachOther(rows: readonly Row[]): Row[][] {
  const runs = runsOf(rows, (above, row) => isBodyRow(above) !== isBodyRow(row));
  const isHeading = (run: readonly Row[], index: number): boolean =>
    index < runs.length - 1 && !run.some(isBodyRow) && run.some(headsColumns);
  return runsOf(runs, (_, run, index) => isHeading(run, index)).map((table) => table.flat());
}

function besideEachOther(grid: GridBlock): GridBlock[] {
  const body = grid.rows.map(textsOf);
  const columns = grid.columns.map((_, index) => body.flatMap((texts) => texts[index] || []));
  const second = secondTableAt(columns, grid.headings.map(textsOf));
  if (second === undefined) return [grid];
  const cut = (rows: readonly Row[], start: number, end?: number): Row[] =>
    rows.map((row) => row.slice(start, end)).filter((row) => cellsIn(row).length > 0);
  const part = (start: number, end?: number): GridBlock => ({
    columns: grid.columns.slice(start, end),
    headings: cut(grid.headings, start, end),
    rows: cut(grid.rows, start, end),
  });
  return [part(0, second), ...besideEachOther(part(second))];
}

/** Columns that no cell starts in are left out. */
function toGrid(columns: readonly Span[], rows: readonly Row[], headingLength: number): GridBlock {
  const isUsed = columns.map((_, index) => rows.some((row) => row[index]?.text && row[index] !== row[index - 1]));
  const used = rows.map((row) => row.filter((_, index) => isUsed[index]));
  return {
    columns: columns.filter((_, index) => isUsed[index]),
    headings: used.slice(0, headingLength),
    rows: used.slice(headingLength),
  };
}

function asText(rows: readonly Row[]): Block[] {
  return rows.map((row) => ({ cells: cellsIn(row), followsGap: true }));
}

/** Takes a frame apart into its titles, grids and notes. */
export function blocksOfFrame({ columns, rows: all }: Frame): Block[] {
  return belowEachOther(all).flatMap((rows) => {
    const [start, end] = [rows.findIndex((row) => !isAcross(row)), rows.findLastIndex((row) => !isAcross(row)) + 1];
    const table = rows.slice(start, end);
    const firstRow = table.slice(0, MAX_HEADING_ROWS + 1).findIndex(isBodyRow);
    if (start < 0 || firstRow < 0) return asText(rows);
    // A label below the headings titles the first rows, as later ones do theirs.
    const isSubheaded = isAcross(table[firstRow - 1] ?? []) && table.slice(firstRow).some(isAcross);
    const grids = besideEachOther(toGrid(columns, table, firstRow - Number(isSubheaded))).map(withLabelsSpread);
    return [...asText(rows.slice(0, start)), ...grids, ...asText(rows.slice(end))];
  });
}
