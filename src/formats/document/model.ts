import { Decimal } from '../../engine';

/**
 * A number is a workbook's own number, which needs no guess at a decimal mark. Dates arrive as ISO text, and errors as
 * Excel shows them. What few cells have, such as a span or a unit in the format, the worksheet holds beside them.
 */
export type Cell = string | number;

/** Both corners are included. */
export interface CellRange {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

/** A worksheet, or a whole text file. Empty rows stay, so that an index names the row that the user sees. */
export interface Worksheet {
  name: string;
  separator?: string;
  isHidden: boolean;
  rows: Cell[][];
  merges: CellRange[];
  hiddenRows: ReadonlySet<number>;
  hiddenColumns: ReadonlySet<number>;
  /** By column and row: the words that a number format prints beside the number, such as MWh. */
  formatTexts: (string | undefined)[][];
  /** By row and column, if asked for: what a cell shows, where its format changes that. The decimal mark is a point. */
  shownTexts?: (string | undefined)[][];
  /** The rows with a formula that adds up cells above or below it. */
  sumRows: ReadonlySet<number>;
}

export interface WorkbookOptions {
  /** Also tell what each cell shows, and count a row or column of no size as hidden. */
  asShown?: boolean;
}

export function plainWorksheet(rows: Cell[][], separator?: string): Worksheet {
  const none = new Set<number>();
  return {
    name: '',
    separator,
    isHidden: false,
    rows,
    merges: [],
    hiddenRows: none,
    hiddenColumns: none,
    formatTexts: [],
    sumRows: none,
  };
}

/** The rows with each cell that is merged downward repeated in all its rows. */
export function filledDown({ rows, merges }: Worksheet, fills: (cell: Cell) => boolean): Cell[][] {
  const filled = [...rows];
  for (const { top, left, bottom } of merges) {
    const cell = rows[top]?.[left] ?? '';
    if (cell === '' || !fills(cell)) continue;
    for (let row = top + 1; row <= bottom && row < rows.length; row++) {
      const cells = filled[row] ?? [];
      if (isBlank(cells)) continue;
      const copy = cells === rows[row] ? [...cells] : cells;
      while (copy.length < left) copy.push('');
      copy[left] = cell;
      filled[row] = copy;
    }
  }
  return filled;
}

/** A, B, … AA, as spreadsheets name their columns. */
export function columnLetters(index: number): string {
  return (index < 26 ? '' : columnLetters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}

/** Excel keeps 15 digits; anything past them is binary noise. */
export function cellText(cell: Cell | undefined): string {
  if (typeof cell !== 'number') return cell ?? '';
  const text = String(cell);
  return text.length < 16 && !text.includes('e') ? text : new Decimal(cell.toPrecision(15)).toFixed();
}

export function isBlank(row: readonly Cell[]): boolean {
  return row.every((cell) => cell === '');
}

export function widthOf(rows: readonly (readonly unknown[])[]): number {
  return rows.reduce((width, row) => Math.max(width, row.length), 0);
}

/** Programs write very small and very large numbers as 1.2E-05, which has no thousands mark to guess at. */
export function withExponentsRead(cell: Cell): Cell {
  return typeof cell === 'string' && /^-?\d(?:[.,]\d+)?e[+-]?\d\d?$/i.test(cell)
    ? Number(cell.replace(',', '.'))
    : cell;
}
