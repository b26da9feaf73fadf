// The piece of a document that the user pointed at, as blocks again.
import { type Block, type BlockCell, isGrid, type Span } from '../../tables/blocks';
import { isFigureRow, isNumberedTitle } from '../../tables/cell-kinds';
import { type Line, type Part, readParts } from '../../tables/lines';
import { columnsOf } from '../../tables/pages/columns';
import { nearest, overlapped } from '../../tables/pages/geometry';
import type { Phrase, TextLine } from '../../tables/pages/model';
import { blocksOfText } from '../../tables/text-blocks';
import { toPlain } from '../../text/fold';
import { withDigits } from '../../values/numerals';
import type { Draft, Figure } from '../draft';
import { BASE_WORDS } from '../labels/vocabulary';
import { splitLine } from '../split-line';

export interface Excerpt {
  parts: Part[];
  lines: Line[];
  /** The lines in the frame. The others stand around it. */
  body: Line[];
  /** For each token's id, the index of the draft's figure. */
  figureOf: ReadonlyMap<number, number>;
  /** For each of its lines, the document's. */
  lineOf: readonly number[];
}

export type Document = Pick<Draft, 'sourceLines' | 'spans' | 'tables' | 'figures'>;

interface Cell extends Phrase {
  line: number;
  figures: [index: number, figure: Figure][];
}

/** Headings, units and the words that name a model stand within so many lines above a table. */
const LINES_ABOVE = 8;
/** One base price for all bands may follow in a sentence. */
const LINES_BELOW = 4;
const MAX_HEADING_LENGTH = 40;
/** Twice what a table of the most bands takes. A longer block gives no table. */
const MAX_PASTED_LENGTH = 40_000;

const textsOf = (row: readonly Cell[]): string[] => row.map(({ text }) => text);

const amountsIn = (row: readonly Cell[]): number =>
  row.flatMap(({ figures }) => figures.filter(([, one]) => one.isMoney)).length;
const isOfAnotherTable = (row: readonly Cell[]): boolean =>
  amountsIn(row) > 0 && row.length > 1 && !BASE_WORDS.test(toPlain(row[0]?.text ?? ''));

/** Where a line has lost its positions, its cells count from the right, as prices stand there. */
function cellsOf({ sourceLines, spans }: Document, line: number, figures: Cell['figures']): Cell[] {
  const text = sourceLines[line] ?? '';
  const cells = text.split('\t').map((own, at, { length }): Cell => {
    const [left = 0, right = 0] = (spans?.[line]?.length === length && spans[line][at]) || [
      at - length,
      at - length + 1,
    ];
    return { text: own, line, left, right, words: [], figures: [] };
  });
  let at = 0;
  for (const piece of splitLine(text, figures)) {
    cells[at]?.figures.push(...figures.filter(([index]) => index === piece.figure));
    at += piece.text.split('\t').length - 1;
  }
  return cells;
}

/** The framed cells of a line, with the labels beside them up to the next figure outside the frame. */
function framedCells(cells: readonly Cell[], frame: ReadonlySet<number>): Cell[] {
  const isInside = ({ figures }: Cell): boolean => figures.some(([index]) => frame.has(index));
  const isOutside = (cell: Cell): boolean => cell.figures.length > 0 && !isInside(cell);
  const [first, last] = [cells.findIndex(isInside), cells.findLastIndex(isInside)];
  if (first < 0) return cells.some(isOutside) ? [] : [...cells];
  const end = cells.findIndex((cell, at) => at > last && isOutside(cell));
  return cells.slice(cells.findLastIndex((cell, at) => at < first && isOutside(cell)) + 1, end < 0 ? undefined : end);
}

/** A workbook's own number is kept as its digits, whatever the document's decimal mark. */
function toBlockCell(cells: readonly Cell[]): BlockCell {
  const text = textsOf(cells).join(' ');
  return { text, isNumber: cells[0]?.figures[0]?.[1].value === text };
}

function inColumns(row: readonly Cell[], columns: readonly Span[]): BlockCell[] {
  return columns.map((_, column) => toBlockCell(row.filter((cell) => nearest(columns, cell) === column)));
}

/** A heading holds for each column that it stands over. */
function overColumns(row: readonly Cell[], columns: readonly Span[]): BlockCell[] {
  const reach = Math.min(...columns.map(({ left, right }) => right - left));
  const placed = row.map((cell) => {
    const under = overlapped(columns, cell);
    const near = overlapped(columns, { left: cell.left - reach, right: cell.right + reach });
    return { cell: { text: cell.text }, under: under.length > 0 ? under : near.slice(-1) };
  });
  return columns.map((_, column) => placed.find(({ under }) => under.includes(column))?.cell ?? { text: '' });
}

function asText(row: readonly Cell[]): Block {
  return { cells: row.map((cell) => toBlockCell([cell])), followsGap: false };
}

function blocksOf(above: readonly Cell[][], body: readonly Cell[][], inGrids: ReadonlySet<number>): Block[] {
  const rows = body.filter(({ length }) => length > 1);
  if (rows.length < body.length / 2) return [...above, ...body].map(asText);
  const asLine = (phrases: Cell[]): TextLine => ({ phrases, middle: 0, size: 0 });
  const columns = columnsOf(rows.map(asLine), []);
  // Stacked headings may leave a word alone on its line, but a title stands at the left above them all.
  const mayHead = (row: readonly Cell[]): boolean =>
    amountsIn(row) === 0 &&
    !isNumberedTitle(textsOf(row)) &&
    (row.length > 1 || row.every(({ text }) => text.length <= MAX_HEADING_LENGTH));
  const isHeading = ([first, second]: readonly Cell[]): boolean =>
    second !== undefined || (first !== undefined && nearest(columns, first) > 0);
  const lowest = above.findLastIndex((row) => !mayHead(row));
  const top = above.findIndex((row, at) => at > lowest && (isHeading(row) || inGrids.has(row[0]?.line ?? -1)));
  const start = top < 0 ? above.length : top;
  const grid = {
    columns,
    headings: above.slice(start).map((row) => overColumns(row, columns)),
    rows: body.map((row) => inColumns(row, columns)),
  };
  return [...above.slice(0, start).map(asText), grid];
}

/** Finds each of the document's figures among the tokens that were read anew from its row. */
function matchFigures(lines: readonly Line[], rows: readonly Cell[][]): Map<number, number> {
  const figureOf = new Map<number, number>();
  const bare = (text: string): string => text.replace(/\s/g, '');
  for (const [at, line] of lines.entries()) {
    const waiting = rows[at]?.flatMap((cell) => cell.figures) ?? [];
    for (const token of line.numbers) {
      const place = waiting.findIndex(([, { text }]) => bare(text) === bare(token.printed));
      const [index, figure] = place < 0 ? [] : (waiting.splice(place, 1)[0] ?? []);
      if (index !== undefined) figureOf.set(token.id, index);
      // The whole document tells its decimal mark better than a piece of it does.
      if (figure && figure.value === token.otherDigits && figure.paths.length === 0)
        Object.assign(token, withDigits(token, figure.value), { otherDigits: token.digits });
    }
  }
  return figureOf;
}

function rowsBetween(document: Document, start: number, end: number): Cell[][] {
  const near = [...(document.figures ?? []).entries()].filter(([, { line }]) => line >= start && line < end);
  return [...document.sourceLines.keys()].slice(Math.max(0, start), end).map((line) =>
    cellsOf(
      document,
      line,
      near.filter(([, figure]) => figure.line === line),
    ),
  );
}

/** `frame` holds the indexes of the figures that the user pointed at. */
export function excerptOf(document: Document, frame: readonly number[]): Excerpt {
  const own = frame.flatMap((index) => document.figures?.[index]?.line ?? []);
  const [first, end] = [Math.min(...own), Math.max(...own) + 1];
  const inFrame = new Set(frame);
  const framed = rowsBetween(document, first, end)
    .map((row) => framedCells(row, inFrame))
    .filter(({ length }) => length > 0);
  const headingCount = Math.max(
    0,
    framed.findIndex((row) => row.length === 1 || amountsIn(row) > 0 || isFigureRow(textsOf(row))),
  );
  const [before, after] = [
    rowsBetween(document, first - LINES_ABOVE, first),
    rowsBetween(document, end, end + LINES_BELOW),
  ];
  const next = after.findIndex((row) => isOfAnotherTable(row) || isNumberedTitle(textsOf(row)));
  const above = [...before.slice(before.findLastIndex(isOfAnotherTable) + 1), ...framed.slice(0, headingCount)];
  const [rows, below] = [framed.slice(headingCount), after.slice(0, next < 0 ? undefined : next)];
  const inGrids = new Set(document.tables?.find(({ lines }) => lines.includes(first))?.lines);
  const { parts, lines } = readParts([...blocksOf(above, rows, inGrids), ...below.map(asText)]);
  const all = [...above, ...rows, ...below];
  return {
    parts,
    lines,
    body: lines.slice(above.length, above.length + rows.length),
    figureOf: matchFigures(lines, all),
    lineOf: all.map(([cell]) => cell?.line ?? first),
  };
}

/** For a block that was pasted. */
export function excerptOfText(text: string): Excerpt {
  const blocks = text.length > MAX_PASTED_LENGTH ? [] : blocksOfText(text.split(/\r?\n/));
  const { parts, lines } = readParts(blocks);
  const body = blocks.some(isGrid) ? lines.filter(({ hasColumns }) => hasColumns) : lines;
  return { parts, lines, body, figureOf: new Map(), lineOf: [] };
}
