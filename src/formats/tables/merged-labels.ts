// Without rules, a cell that is merged downward shows only by its place: at the top of its rows, or centred beside them.
import { least } from '../text/lists';
import { type BlockCell, cellsIn, type GridBlock } from './blocks';
import { isLabel, isPrice, joinWrapped, runsOn, standsForPrice } from './cell-kinds';
import { boxAround, middleOf } from './pages/geometry';

/** A filled cell of the column. One on a line of its own is half-way between two rows. */
interface Entry {
  cell: BlockCell;
  at: number;
}

interface Sharing {
  cells: BlockCell[];
  /** In rows: how far the entries are from the middle of their rows. */
  misfit: number;
}

/** In font sizes. */
const OFF_LINE = 0.4;
const MAX_ROWS = 40;
const MAX_LINES_OF_A_LABEL = 3;
/** What it costs to take neighbouring lines for one label where their words do not say so. */
const JOINED_BY_PLACE = 0.3;

function joined(entries: readonly Entry[]): BlockCell {
  const [first, ...others] = entries.map(({ cell }) => cell);
  return first && others.length === 0 ? first : { text: joinWrapped(entries.map(({ cell }) => cell.text)) };
}

/** The way of sharing the rows out that has each entry nearest to the middle of its own. The rows past `leastCount` may go without. */
function centred(entries: readonly Entry[], count: number, leastCount: number): Sharing | undefined {
  const known = new Map<string, Sharing | undefined>();
  function from(index: number, start: number): Sharing | undefined {
    if (index === entries.length) return start >= leastCount ? { cells: [], misfit: 0 } : undefined;
    const key = `${index} ${start}`;
    if (!known.has(key))
      known.set(
        key,
        least(waysFrom(index, start), ({ misfit }) => misfit),
      );
    return known.get(key);
  }
  function waysFrom(index: number, start: number): Sharing[] {
    const ways: Sharing[] = [];
    let joining = 0;
    const first = entries[index] as Entry;
    for (const [offset, last] of entries.slice(index, index + MAX_LINES_OF_A_LABEL).entries()) {
      const above = offset > 0 ? entries[index + offset - 1] : undefined;
      if (above && (last.at - above.at > 1 || isPrice(last.cell.text))) break;
      if (above && !runsOn(above.cell.text, last.cell.text)) joining += JOINED_BY_PLACE;
      const below = entries[index + offset + 1];
      if (below && below.at - last.at <= 1 && offset === 0 && runsOn(last.cell.text, below.cell.text)) continue;
      const cell = joined(entries.slice(index, index + offset + 1));
      for (let end = Math.max(start, Math.floor(last.at)); end < count && first.at >= start - 0.5; end++) {
        const rest = from(index + offset + 1, end + 1);
        const misfit = Math.abs(first.at + last.at - start - end) / 2 + joining;
        if (rest)
          ways.push({ cells: [...Array(end - start + 1).fill(cell), ...rest.cells], misfit: misfit + rest.misfit });
      }
    }
    return ways;
  }
  return from(0, 0);
}

function fromTheTop(entries: readonly Entry[], count: number): BlockCell[] {
  return Array.from({ length: count }, (_, row) => entries.findLast(({ at }) => at <= row)?.cell ?? { text: '' });
}

function middleOfCell({ place }: BlockCell): number {
  return place ? middleOf(boxAround(place.words.map(({ box }) => box))) : Number.NaN;
}

/** On a page, a label between two rows is read with one of them, and stands half a row above or below its prices. */
function offsetIn(row: readonly BlockCell[], cell: BlockCell): number {
  const price = row.findLast(({ text }) => isPrice(text));
  const [first, ...others] = cell.place?.words ?? [];
  const isOneLine = first && others.every(({ box }) => box.top < first.box.bottom - first.size / 2);
  const drop = price && isOneLine ? (middleOfCell(cell) - middleOfCell(price)) / first.size : 0;
  return Math.abs(drop) > OFF_LINE ? Math.sign(drop) / 2 : 0;
}

/** A row has prices and something that they are for. Other lines stand between rows. */
function isRow(row: readonly BlockCell[]): boolean {
  const prices = cellsIn(row).filter(({ text }) => isPrice(text) || standsForPrice(text));
  return prices.length > 0 && prices.length < cellsIn(row).length;
}

/** A word that a hyphen breaks from one row to the next labels both. */
function isBroken(rows: readonly BlockCell[][], column: number): boolean {
  return /\p{L}-\n\p{Ll}/u.test(rows.map((row) => row[column]?.text).join('\n'));
}

/** The cell that holds for each row, where a column's few cells are merged ones. */
function spreadCells(entries: readonly Entry[], rows: readonly BlockCell[][], column: number): BlockCell[] | undefined {
  const isBetween = entries.some(({ at }) => !Number.isInteger(at));
  if (entries.every(({ cell }) => isPrice(cell.text))) {
    // An empty price cell is mostly just empty, as beside the devices below the meters.
    const sharing = centred(entries, rows.length, 0);
    const isEven = sharing?.misfit === 0 && sharing.cells.length >= 3 * entries.length;
    return isBetween || isEven ? sharing?.cells : undefined;
  }
  // A row without a further label of its own has no group.
  const hasOwnLabel = (row: readonly BlockCell[]): boolean =>
    row.slice(column + 1).some(({ text }) => isLabel(text) || /\bbis\b|[<>≤≥]/.test(text));
  if (!entries.every(({ cell }) => isLabel(cell.text)) || !rows.every((row) => row[column]?.text || hasOwnLabel(row)))
    return undefined;
  if (!isBetween && !entries.some(({ at }) => hasOwnLabel(rows[at] ?? []))) return undefined;
  // The devices below the meters belong to no type of meter.
  const sizedRows = rows.findLastIndex((row) => row.some(({ text }) => /\bG\s?\d/.test(text))) + 1;
  return entries[0]?.at === 0 && !isBetween && !isBroken(rows, column)
    ? fromTheTop(entries, rows.length)
    : centred(entries, rows.length, sizedRows || rows.length)?.cells;
}

function withColumnSpread(all: readonly BlockCell[][], column: number): readonly BlockCell[][] {
  const rows = all.filter(isRow);
  if (all.length > MAX_ROWS || (rows.every((row) => row[column]?.text) && !isBroken(rows, column))) return all;
  let reached = -1;
  const entries = all.flatMap((row): Entry[] => {
    if (isRow(row)) reached++;
    const cell = row[column];
    return cell?.text ? [{ cell, at: reached + (isRow(row) ? offsetIn(row, cell) : 0.5) }] : [];
  });
  const cells = entries.length > 0 ? spreadCells(entries, rows, column) : undefined;
  if (!cells) return all;
  return all
    .map((row) => row.with(column, (isRow(row) && cells[rows.indexOf(row)]) || { text: '' }))
    .filter((row) => cellsIn(row).length > 0);
}

/** Repeats each such cell in all of its rows. */
export function withLabelsSpread(grid: GridBlock): GridBlock {
  return {
    ...grid,
    rows: [...grid.columns.reduce<readonly BlockCell[][]>((rows, _, at) => withColumnSpread(rows, at), grid.rows)],
  };
}
