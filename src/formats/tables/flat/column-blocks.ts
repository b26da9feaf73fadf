import { MAX_BANDS } from '../../../engine';
import { runsOf } from '../../text/lists';
import { isPriceYear } from '../../values/numerals';
import { type Line, MAX_ROW_TOKENS, type Token } from '../lines';
import { type Layout, regrouped } from './rows';

const MAX_HEADING_LINES = 10;
const MAX_BLOCKS = 8;

/** Each doubles the orders that are tried. */
const MAX_WIDE_BLOCKS = 3;

/** A block of several columns runs row by row, or column by column. It may lack its last cell, an open limit. */
function ordersOf(block: readonly Token[], count: number): Token[][][] {
  const width = Math.ceil(block.length / count);
  const grid = (at: (row: number, column: number) => number): Token[][] =>
    Array.from({ length: count }, (_, row) =>
      Array.from({ length: width }, (_, column) => block[at(row, column)] ?? []).flat(),
    );
  const byRows = grid((row, column) => row * width + column);
  return width === 1 ? [byRows] : [byRows, grid((row, column) => column * count + row)];
}

/** The figures of a line without the dashes of its ranges. */
function cellsOf({ tokens }: Line): Token[] {
  return tokens.filter(
    ({ kind, cell }, at) => kind !== 'dash' || tokens[at - 1]?.cell !== cell || tokens[at + 1]?.cell !== cell,
  );
}

function fits({ length }: readonly Token[], count: number): boolean {
  return length % count === 0 || (length % count === count - 1 && count > 2);
}

/** For each number of rows, the longest runs of blocks that it divides. */
function* layoutsOfBlocks(blocks: readonly Token[][]): Generator<Layout> {
  const most = Math.min(MAX_BANDS + 1, Math.max(...blocks.map(({ length }) => length)));
  for (let count = 2; count <= most; count++) {
    for (const run of runsOf(blocks, (previous, block) => !fits(block, count) || !fits(previous, count))) {
      const isSound = run.length > 1 && run.filter(({ length }) => length % count !== 0).length <= 1;
      if (!isSound || run.length > MAX_BLOCKS || run.flat().length > count * MAX_ROW_TOKENS) continue;
      if (run.filter(({ length }) => length > count).length > MAX_WIDE_BLOCKS) continue;
      let tables: Token[][][] = [Array.from({ length: count }, () => [])];
      for (const block of run) {
        const orders = ordersOf(block, count);
        tables = tables.flatMap((left) => orders.map((right) => left.map((row, at) => [...row, ...(right[at] ?? [])])));
      }
      yield* tables.map(regrouped);
    }
  }
}

/** Some PDF viewers copy a table in blocks of columns, each under its own headings. */
export function* blockLayouts(lines: readonly Line[]): Generator<Layout> {
  const figures = lines.filter(({ tokens, wordCount }) => wordCount === 0 && !tokens.every(isPriceYear));
  for (const table of runsOf(figures, (previous, line) => line.index - previous.index > MAX_HEADING_LINES)) {
    const blocks = runsOf(table, (previous, line) => line.index - previous.index > 1);
    if (blocks.length > 1) yield* layoutsOfBlocks(blocks.map((block) => block.flatMap(cellsOf)));
  }
}
