import type { Page, Word } from '../../document/page';
import type { Block, BlockCell, TextBlock } from '../blocks';
import { blocksOfFrame } from '../frames';
import { textOf } from './cell-text';
import { furnitureKey, partPages } from './furniture';
import { pitch } from './geometry';
import { isTable, type PageBlock, type PageTable, type TextLine } from './model';
import { pageBlocks } from './page-blocks';

/** In font sizes: the lines of a paragraph are no further apart. */
const PARAGRAPH_PITCH = 1.75;

function toCell(words: Word[], page: number): BlockCell {
  return words.length > 0 ? { text: textOf(words), place: { page, words } } : { text: '' };
}

function textBlock(line: TextLine, above: PageBlock | undefined, page: number): TextBlock {
  const followsGap = !above || isTable(above) || Math.abs(pitch(above, line)) > PARAGRAPH_PITCH;
  return { cells: line.phrases.map(({ words }) => toCell(words, page)), followsGap };
}

function tableBlocks({ columns, rows }: PageTable, page: number): Block[] {
  const cells = new Map(rows.flat().map((words) => [words, toCell(words, page)]));
  return blocksOfFrame({ columns, rows: rows.map((row) => row.map((words) => cells.get(words) as BlockCell)) });
}

/** The lines that are not yet known, which they are from then on. */
function unseen(lines: readonly TextLine[], known: Set<string>): TextLine[] {
  return lines.filter((line) => !known.has(furnitureKey(line)) && known.add(furnitureKey(line)));
}

/** The pages as blocks in reading order, with footers and watermarks last. */
export function layOut(pages: readonly Page[]): Block[] {
  const parts = partPages(pages);
  const own = parts.flatMap(({ letterhead, body }, page) => {
    // A letterhead stays where it first stands, since it may name the area or year of the pages under it.
    const before = new Set(['', ...(parts[page - 1]?.letterhead ?? []).map(furnitureKey)]);
    const blocks = [...unseen(letterhead, before), ...pageBlocks(body, pages[page]?.rules ?? [])];
    return blocks.flatMap((block, index) =>
      isTable(block) ? tableBlocks(block, page) : textBlock(block, blocks[index - 1], page),
    );
  });
  const known = new Set(['']);
  const asides = parts.flatMap((part, page) =>
    unseen(part.asides, known).map((line) => ({ ...textBlock(line, undefined, page), isAside: true })),
  );
  return [...own, ...asides];
}
