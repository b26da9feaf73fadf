// What every source of a price sheet ends in: lines of text, and grids.
import type { Box, Word } from '../document/page';

export type Span = Pick<Box, 'left' | 'right'>;

/** A merged cell is the same object in each of the places that it covers. */
export interface BlockCell {
  text: string;
  /** A workbook's own number, which needs no guess at its decimal mark. */
  isNumber?: boolean;
  /** Where it is printed. */
  place?: { page: number; words: Word[] };
}

export interface TextBlock {
  cells: BlockCell[];
  /** An empty line or the like sets it off from the block before. */
  followsGap: boolean;
  /** A footer, watermark or note along the margin, which belongs to no section. */
  isAside?: boolean;
}

export interface GridBlock {
  /** The rows of stacked column headings, from the top. */
  headings: BlockCell[][];
  rows: BlockCell[][];
  columns: Span[];
}

export type Block = TextBlock | GridBlock;

export function isGrid(block: Block): block is GridBlock {
  return 'rows' in block;
}

/** Each filled cell of a row, once. */
export function cellsIn(row: readonly BlockCell[]): BlockCell[] {
  return [...new Set(row)].filter(({ text }) => text !== '');
}

/** A cell merged across has its text in its first column only. */
export function textsOf(row: readonly BlockCell[]): string[] {
  return row.map((cell, index) => (cell === row[index - 1] ? '' : cell.text));
}
