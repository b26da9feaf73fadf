import { type Cell, cellText, filledDown, isBlank, type Worksheet } from '../../document/model';
import { figureKind } from '../../values/cells';
import { columnsOf } from './columns';
import { headingPaths } from './heading-paths';
import { filledCount, headingFinder, isKeyLine, isLabelRow } from './heading-rows';
import type { Table, Vocabulary } from './model';
import { splitOffSideNotes } from './side-notes';

/** A block of text above a table has no more lines than this. */
const MOST_TITLE_LINES = 30;

interface Block {
  title: number[];
  headings: number[];
  body: number[];
}

/** Moves the lines that announce the next table out of the body before it. */
function takeTitle(rows: readonly Cell[][], { body }: Block): number[] {
  const stampColumn = rows[body[0] ?? -1]?.findIndex((cell) => figureKind(cell) === 'stamp') ?? -1;
  const width = Math.max(...body.slice(0, 5).map((index) => filledCount(rows[index])));
  const isTitle = (row: Cell[] = []): boolean => {
    if (filledCount(row) === 1) return !row.some(figureKind);
    const lacksTime = stampColumn === 0 && !figureKind(row[0]) && row[0] !== '';
    return (
      (lacksTime && isLabelRow(row)) || (isKeyLine(row) && (lacksTime || isLabelRow(row) || filledCount(row) < width))
    );
  };
  return body.splice(body.findLastIndex((index) => !isTitle(rows[index])) + 1);
}

function blocksOf(rows: readonly Cell[][], vocabulary: Vocabulary): Block[] {
  const findHeadings = headingFinder(rows, vocabulary);
  const blocks: Block[] = [{ title: [], headings: [], body: [] }];
  for (let index = 0; index < rows.length; index++) {
    if (isBlank(rows[index] ?? [])) continue;
    const open = blocks.at(-1) as Block;
    const isShort = open.body.length <= MOST_TITLE_LINES;
    // What has neither headings nor rows of data is no table, but what is said about the next.
    const isPreamble = isShort && open.body.every((row) => isPreambleLine(rows[row] ?? [], open.headings.length > 0));
    const headings = findHeadings(
      index,
      isPreamble && (open.headings.length === 0 || open.body.some((row) => isKeyLine(rows[row] ?? []))),
    );
    if (!headings) {
      open.body.push(index);
      continue;
    }
    while (headings.includes(open.body.at(-1) ?? -1)) open.body.pop();
    if (isPreamble) blocks.pop();
    const title = isPreamble ? [...open.title, ...open.headings, ...open.body] : takeTitle(rows, open);
    blocks.push({ title: title.filter((row) => !headings.includes(row)), headings, body: [] });
    index = headings.at(-1) ?? index;
  }
  return blocks;
}

function isPreambleLine(row: Cell[], isBelowHeadings: boolean): boolean {
  if (isKeyLine(row)) return true;
  return isBelowHeadings
    ? !row.some(figureKind) && filledCount(row) === 1
    : figureKind(row[0]) !== 'stamp' || filledCount(row) === 1;
}

/** Headings in unknown words: the last row of text before the first figures. */
function withAnyHeadings(rows: readonly Cell[][], block: Block): Block {
  if (block.headings.length > 0) return block;
  const isData = (index: number): boolean => Boolean(rows[index]?.some(figureKind)) && !isKeyLine(rows[index] ?? []);
  const first = block.body.findIndex(isData);
  const above = block.body.slice(0, first < 0 ? 1 : first);
  const heading = above.findLastIndex(
    (index) =>
      filledCount(rows[index]) >= Math.min(2, filledCount(rows[block.body[first] ?? index])) &&
      !rows[index]?.some(figureKind),
  );
  const start = heading < 0 ? above.length : heading + 1;
  return {
    title: above.slice(0, heading < 0 ? start : heading),
    headings: above.slice(heading < 0 ? start : heading, start),
    body: block.body.slice(start),
  };
}

/** The tables of a worksheet from top to bottom, each with its title, stacked headings and kinds of column. */
export function findTables(sheet: Worksheet, place: string, vocabulary: Vocabulary, isTransposed = false): Table[] {
  const rows = sheet.merges.length > 0 ? filledDown(sheet, (cell) => figureKind(cell) !== 'number') : sheet.rows;
  const blocks = blocksOf(sheet.rows, vocabulary).map((block) => withAnyHeadings(sheet.rows, block));
  const linesOf = (indexes: readonly number[]): Cell[][] =>
    indexes.map((index) => rows[index]?.filter((cell) => cell !== '') ?? []);
  const [first, last] = [blocks[0] as Block, blocks.at(-1) as Block];
  const footnotes = last.body
    .slice(-MOST_TITLE_LINES)
    .filter((index) => filledCount(rows[index]) === 1 && !rows[index]?.some(figureKind));
  // A small table of particulars may stand above the real one.
  const particulars = blocks.length > 1 && first.body.length <= 2 ? first.body : [];
  const context = [...linesOf([...first.title, ...particulars, ...footnotes]), [sheet.name]];
  return blocks
    .filter(({ body }) => body.length > 0)
    .map(({ title, headings, body }): Table => {
      const firstRow = headings[0] ?? body[0] ?? 0;
      const width = [...headings, ...body].reduce((widest, index) => Math.max(widest, rows[index]?.length ?? 0), 0);
      const { columns, sideNotes } = splitOffSideNotes(
        rows,
        body,
        columnsOf(rows, body, headingPaths(sheet, headings, width)),
      );
      const corner = headings.slice(0, -1).map((index) => [cellText(rows[index]?.[0])]);
      const own =
        columns.length < width ? body.filter((index) => !isBlank(rows[index]?.slice(0, columns.length) ?? [])) : body;
      return {
        id: `${place}.${firstRow}`,
        sheet,
        rows,
        firstRow,
        body: own,
        columns,
        title: [...linesOf(title), ...corner],
        context,
        sideNotes,
        isTransposed,
      };
    });
}
