// Blocks with their numbers read. Each number has an id from here on, which every value made from it carries.
import type { Word } from '../document/page';
import { toPlain } from '../text/fold';
import { runsOf } from '../text/lists';
import { type Numeral, numeralsIn, type Spelling, spellingOf, toNumeral } from '../values/numerals';
import { type Block, type BlockCell, cellsIn, type GridBlock, isGrid, textsOf } from './blocks';
import { joinWrapped, runsOn } from './cell-kinds';
import { joinSplitNumbers } from './split-numbers';

export interface Token extends Numeral {
  /** The same for a repaired copy, and for a merged cell in each of its rows. */
  id: number;
  /** The text since the previous token of its line, and up to the next, as `toPlain` gives it. */
  before: string;
  after: string;
  line: number;
  /** The index of its cell in the line. */
  cell: number;
  source: BlockCell;
}

export interface Line {
  index: number;
  text: string;
  plain: string;
  /** The text of each cell, empty ones too. */
  cells: string[];
  /** As they are printed, in a document of pages. */
  words: Word[];
  tokens: Token[];
  numbers: Token[];
  /** Words other than units: few in a table row, many in prose. */
  wordCount: number;
  followsGap: boolean;
  isAside: boolean;
  /** It is a row of a grid, so that a cell's index is its column. */
  hasColumns: boolean;
  /** It holds more numbers than the reader had room for, and has no tokens. */
  isSkipped: boolean;
}

export interface Grid {
  /** For each column, the headings over it from the top. The lines of a wrapped heading are one. */
  headings: string[][];
  headingLines: Line[];
  rows: Line[];
  /** The label that titles these rows within a larger grid. */
  subheading?: string;
}

export type Part = Line | Grid;

/** Past this many tokens, only lines that are short enough for a table row are read. It bounds the memory. */
const MAX_TOKENS = 200_000;
export const MAX_ROW_TOKENS = 16;
const SPACED_NUMBER = /^\d\d? \d{3}(?: \d{3})?$/;
const NOT_A_WORD = /^(kwh|mwh|eur|euro|cent|jahr|monat|bis|von|uber|mio|mrd|pro|und|mehr|als)$/;

export function isLine(part: Part): part is Line {
  return 'tokens' in part;
}

export function plainOf(lines: readonly Line[]): string {
  return lines.map(({ plain }) => plain).join('\n');
}

function headingsOver({ headings }: GridBlock, column: number): string[] {
  const stack = headings.flatMap((row, level) => {
    const cell = row[column];
    return cell?.text && cell !== headings[level - 1]?.[column]
      ? { text: cell.text, span: `${row.indexOf(cell)} ${row.lastIndexOf(cell)}` }
      : [];
  });
  return runsOf(stack, (upper, lower) => upper.span !== lower.span && !runsOn(upper.text, lower.text)).map((run) =>
    joinWrapped(run.map(({ text }) => text)),
  );
}

function numeralsOf({ text, isNumber }: BlockCell, spelling: Spelling): Numeral[] {
  if (!isNumber) return numeralsIn(text, SPACED_NUMBER.test(text) ? { ...spelling, usesSpaces: true } : spelling);
  // The words of a number format stand around it.
  if (/[^\d.-]/.test(text))
    return numeralsIn(text, { mark: '.', usesSpaces: false }).map((numeral) => ({
      ...numeral,
      otherDigits: undefined,
    }));
  return [{ ...toNumeral(text.replace('-', ''), text, 0), isRepaired: text.startsWith('-') }];
}

/** Numbers the lines and the tokens of one document as they are read. */
class LineReader {
  readonly lines: Line[] = [];
  private readonly firstIds = new Map<BlockCell, number>();
  private count = 0;

  constructor(private readonly spelling: Spelling) {}

  private tokensOf(row: readonly BlockCell[]): Token[] | undefined {
    const tokens: Token[] = [];
    let between = '';
    for (const [cell, source] of row.entries()) {
      if (source === row[cell - 1]) continue;
      const numerals = numeralsOf(source, this.spelling);
      if (this.count > MAX_TOKENS && tokens.length + numerals.length > MAX_ROW_TOKENS) return undefined;
      const firstId = this.firstIds.get(source) ?? this.count;
      if (numerals.length > 0) this.firstIds.set(source, firstId);
      this.count = Math.max(this.count, firstId + numerals.length);
      let end = 0;
      for (const [nth, numeral] of numerals.entries()) {
        const before = toPlain(between + source.text.slice(end, numeral.start)).trim();
        const previous = tokens.at(-1);
        if (previous) previous.after = before;
        tokens.push(
          Object.assign(numeral, { id: firstId + nth, before, after: '', line: this.lines.length, cell, source }),
        );
        [between, end] = ['', numeral.start + numeral.printed.length];
      }
      between += `${source.text.slice(end)}\t`;
    }
    const last = tokens.at(-1);
    if (last) last.after = toPlain(between).trim();
    return tokens;
  }

  read(row: readonly BlockCell[], kind: Partial<Pick<Line, 'followsGap' | 'isAside' | 'hasColumns'>>): Line {
    const { followsGap = false, isAside = false, hasColumns = false } = kind;
    const cells = textsOf(row);
    const text = cells.filter(Boolean).join('\t');
    const plain = toPlain(text);
    const tokens = this.tokensOf(row);
    const line = {
      index: this.lines.length,
      text,
      plain,
      cells,
      words: cellsIn(row).flatMap(({ place }) => place?.words ?? []),
      tokens: tokens ?? [],
      numbers: tokens?.filter(({ kind }) => kind === 'number') ?? [],
      wordCount: (plain.match(/[a-z]{3,}/g) ?? []).filter((word) => !NOT_A_WORD.test(word)).length,
      followsGap,
      isAside,
      hasColumns,
      isSkipped: !tokens,
    };
    this.lines.push(line);
    return line;
  }
}

/** The document's parts in reading order, and all their lines. */
export function readParts(blocks: readonly Block[]): { parts: Part[]; lines: Line[] } {
  const written = blocks
    .flatMap((block) => (isGrid(block) ? block.rows.flatMap(cellsIn) : block.cells))
    .flatMap(({ text, isNumber }) => (isNumber ? [] : text));
  const spelling = spellingOf(written.join('\n'));
  const reader = new LineReader(spelling);
  const parts = blocks.map((block): Part => {
    if (!isGrid(block)) return reader.read(block.cells, block);
    return {
      headings: block.columns.map((_, column) => headingsOver(block, column)),
      headingLines: block.headings.map((row, level) =>
        reader.read(
          row.map((cell, at) => (cell === block.headings[level - 1]?.[at] ? { text: '' } : cell)),
          { followsGap: level === 0 },
        ),
      ),
      rows: block.rows.map((row) => reader.read(row, { hasColumns: true })),
    };
  });
  joinSplitNumbers(reader.lines, spelling.mark);
  return { parts, lines: reader.lines };
}
