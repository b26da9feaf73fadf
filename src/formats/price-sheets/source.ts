import { ok, type Result, refuse } from '../../engine';
import type { OpenedFile } from '../document/open';
import type { OnProgress, Page } from '../document/page';
import { readPages } from '../document/read-pages';
import { readWorksheets } from '../document/read-worksheets';
import { type Block, cellsIn, isGrid } from '../tables/blocks';
import { blocksOfCells } from '../tables/cell-blocks';
import { withTablesJoined } from '../tables/continued';
import { filledCount } from '../tables/lists/heading-rows';
import { layOut } from '../tables/pages/lay-out';
import { blocksOfText } from '../tables/text-blocks';
import { preferring } from '../text/lists';
import { CELL_ERROR } from '../values/numerals';
import type { Doubt, PageSize, SheetFileProblem } from './draft';

/** Any file as blocks. */
export interface Source {
  blocks: Block[];
  doubts: Doubt[];
  /** For a PDF or a picture. */
  pages?: PageSize[];
}

/** A hundred dense pages. More is not a price sheet. */
export const MAX_SOURCE_LINES = 10_000;
export const TOO_MANY_LINES: SheetFileProblem = { code: 'too-many-lines', limit: MAX_SOURCE_LINES };
/** A few repeats in a small file can unfold to millions, each of which would be read as a price. */
const MAX_FILLED_CELLS = 50_000;
const MAX_LINE_LENGTH = 20_000;
const MAX_ERROR_DOUBTS = 10;

/** Text copied from a web page or converted from a PDF often carries HTML or Markdown marks. */
function withoutMarkup(line: string): string {
  return line
    .replace(
      /<\/?(?:b|i|u|sub|sup|br|strong|em)\s*\/?>|(?<!\*)\*\*(?=\p{L}|\d)|(?<=\*\*.{1,200})\*\*|(?<=\p{L}|>)\*\*(?= =)|^#+ |^\|?(?: ?:?-{3,}:? ?\|)+.*/giu,
      '',
    )
    .replace(/&nbsp;/g, ' ')
    .replaceAll('&gt;', '>');
}

/** Names the first text that is lost to the limit on a line's length. */
function firstCut(lines: readonly string[]): Doubt[] {
  const lost = lines.map((line) => line.slice(MAX_LINE_LENGTH).replace(/^[\s;,|]+/, '')).find(Boolean);
  return lost ? [{ code: 'line-not-read', text: lost.slice(0, 80), path: '' }] : [];
}

function textSource(text: string): Result<Source, SheetFileProblem> {
  const lines = text.split('\n', MAX_SOURCE_LINES + 1);
  if (lines.length > MAX_SOURCE_LINES) return refuse(TOO_MANY_LINES);
  const blocks = blocksOfText(lines.map((line) => withoutMarkup(line.slice(0, MAX_LINE_LENGTH))));
  return ok({ blocks, doubts: firstCut(lines) });
}

function pageDoubts({ words, unread = [], caveats = [] }: Page, page: number): Doubt[] {
  const doubts = caveats.map((caveat): Doubt => ({ ...caveat, page, path: '' }));
  if (words.length === 0) return [...doubts, { code: 'page-without-text', page, path: '' }];
  if (unread.some(({ kind }) => kind !== 'stamp')) doubts.push({ code: 'picture-not-read', page, path: '' });
  if (unread.some(({ kind }) => kind === 'stamp')) doubts.push({ code: 'stamp-not-read', page, path: 'status' });
  return doubts;
}

/** Names the rows that show an error beside a figure or a label. */
function errorDoubts(blocks: readonly Block[]): Doubt[] {
  return blocks
    .flatMap((block) => (isGrid(block) ? block.rows : [block.cells]))
    .flatMap((cells): Doubt[] => {
      const row = cellsIn(cells)
        .map(({ text }) => text)
        .join(' ');
      const [printed] = CELL_ERROR.exec(row) ?? [];
      return printed && printed !== row ? [{ code: 'cell-error', printed, row: row.slice(0, 80), path: '' }] : [];
    })
    .slice(0, MAX_ERROR_DOUBTS);
}

function pagesSource(pages: readonly Page[]): Source {
  return {
    blocks: layOut(pages),
    doubts: pages.flatMap((page, index) => pageDoubts(page, index + 1)),
    pages: pages.map(({ width, height, turn }) => ({ width, height, ...(turn && { turn }) })),
  };
}

async function readSource(file: OpenedFile, onProgress?: OnProgress): Promise<Result<Source, SheetFileProblem>> {
  if ('text' in file) return textSource(file.text);
  if (file.kind !== 'workbook') {
    const pages = await readPages(file, onProgress);
    return pages.ok ? ok(pagesSource(pages.value)) : pages;
  }
  const worksheets = await readWorksheets(file, { asShown: true });
  if (!worksheets.ok) return worksheets;
  const filled = worksheets.value.filter(({ rows }) => rows.length > 0);
  const shown = preferring(filled, ({ isHidden }) => !isHidden);
  if (shown.reduce((sum, { rows }) => sum + rows.length, 0) > MAX_SOURCE_LINES) return refuse(TOO_MANY_LINES);
  if (shown.flatMap(({ rows }) => rows).reduce((sum, row) => sum + filledCount(row), 0) > MAX_FILLED_CELLS)
    return refuse({ code: 'too-many-cells', limitRows: MAX_SOURCE_LINES, limitCells: MAX_FILLED_CELLS });
  const blocks = shown.flatMap((sheet) => [
    { cells: [{ text: `[${sheet.name}]` }], followsGap: true },
    ...blocksOfCells(sheet),
  ]);
  return ok({ blocks, doubts: [] });
}

export async function sourceOf(file: OpenedFile, onProgress?: OnProgress): Promise<Result<Source, SheetFileProblem>> {
  const source = await readSource(file, onProgress);
  if (!source.ok) return source;
  const { blocks, doubts } = source.value;
  return ok({ ...source.value, blocks: withTablesJoined(blocks), doubts: [...doubts, ...errorDoubts(blocks)] });
}
