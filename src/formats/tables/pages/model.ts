import type { Word } from '../../document/page';
import type { Span } from '../blocks';
import { isPrice } from '../cell-kinds';

/** Words on one line with no more than a space between them. */
export interface Phrase extends Span {
  words: Word[];
  text: string;
}

export interface TextLine {
  phrases: Phrase[];
  /** Half-way between its top and bottom. */
  middle: number;
  size: number;
}

/** A merged cell is the same array in each of the places it covers. */
export type PageCell = Word[];
export type PageRow = PageCell[];

export interface PageTable {
  columns: Span[];
  /** Heading rows included, as printed. */
  rows: PageRow[];
}

/** What a page is made of, in reading order. */
export type PageBlock = TextLine | PageTable;

export function isTable(block: PageBlock): block is PageTable {
  return 'rows' in block;
}

export function filledCells(row: PageRow): PageCell[] {
  return [...new Set(row)].filter((cell) => cell.length > 0);
}

export function wordsIn({ phrases }: TextLine): Word[] {
  return phrases.flatMap(({ words }) => words);
}

export function textsIn({ phrases }: TextLine): string[] {
  return phrases.map(({ text }) => text);
}

export function hasPrice({ phrases }: TextLine): boolean {
  return phrases.some(({ text }) => isPrice(text));
}
