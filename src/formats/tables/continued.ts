import { type Block, type BlockCell, cellsIn, type GridBlock, isGrid, textsOf } from './blocks';
import { isNumberedTitle, isPrice, PAGE_NUMBER, wholeNumbersIn } from './cell-kinds';
import { nearest, overlap } from './pages/geometry';

/** Footnotes, a footer and a letterhead may stand between two parts of a table. */
const MAX_LINES_BETWEEN = 25;
const MAX_FOOTER_LINES = 3;
/** Smaller numbers that follow each other only count the rows. */
const SMALLEST_LIMIT = 100;

function headingText({ headings }: GridBlock): string {
  return cellsIn(headings.flat())
    .map(({ text }) => text)
    .join('')
    .replace(/\s/g, '');
}

function limitsIn(row: readonly BlockCell[] = []): number[] {
  return row.flatMap(({ text, isNumber }) =>
    isPrice(text) || (isNumber && text.includes('.')) ? [] : wholeNumbersIn(text),
  );
}

/** The rows of `next` in the columns of `grid`: by their order, or where each of its columns lies under one of them. */
function inColumnsOf({ columns }: GridBlock, next: GridBlock, isAlike: boolean): BlockCell[][] | undefined {
  if (isAlike && next.columns.length === columns.length) return next.rows;
  const places = next.columns.map((column) => nearest(columns, column));
  const isUnder = next.columns.every((column) => columns.some((other) => overlap(column, other) > 0));
  if (!isUnder || new Set(places).size < places.length) return undefined;
  return next.rows.map((row) => columns.map((_, index) => row[places.indexOf(index)] ?? { text: '' }));
}

function pageOf(row: readonly BlockCell[] = []): number | undefined {
  return row.find(({ place }) => place)?.place?.page;
}

function isPageBreak(above: GridBlock, between: readonly Block[], below: GridBlock): boolean {
  if (between.length === 0) return pageOf(above.rows.at(-1)) !== pageOf(below.rows[0]);
  const lines = between.map((block) => (isGrid(block) ? [] : block.cells.map(({ text }) => text)));
  return (
    lines.length <= MAX_FOOTER_LINES &&
    !lines.some(isNumberedTitle) &&
    lines.flat().some((text) => PAGE_NUMBER.test(text))
  );
}

/** The first limit of a row is the one that the row above reached, or the next number. */
function joinsOn(reached: number, row: readonly BlockCell[] = []): boolean {
  const starting = limitsIn(row).filter((limit) => limit > SMALLEST_LIMIT);
  const goesFurther = Math.max(...starting) > reached || row.some(({ text }) => /^(?:über|ab|>)/.test(text));
  return starting.includes(reached + 1) || (Math.min(...starting) === reached && goesFurther);
}

/** The limits join, or nothing but the end of a page stands between the two and the limits do not start anew. */
function rowsGoingOn(grid: GridBlock, between: readonly Block[], next: GridBlock): BlockCell[][] | undefined {
  const [reached, starting] = [Math.max(...limitsIn(grid.rows.at(-1))), limitsIn(next.rows[0])];
  if (starting.length > 0 && (Math.max(...starting) < reached || starting.includes(0))) return undefined;
  // An example may quote the last row.
  if (textsOf(next.rows[0] ?? []).join() === textsOf(grid.rows.at(-1) ?? []).join()) return undefined;
  const [own, repeated] = [headingText(grid), headingText(next)];
  const isHeadedAlike = repeated === '' || repeated === own;
  const joins = joinsOn(reached, next.rows[0]) && (isHeadedAlike || (own !== '' && repeated.endsWith(own)));
  return joins || (isHeadedAlike && !starting.includes(1) && isPageBreak(grid, between, next))
    ? inColumnsOf(grid, next, joins || repeated !== '')
    : undefined;
}

/** Makes one grid of the parts of a table that a page break or a note has cut apart. */
export function withTablesJoined(blocks: readonly Block[]): Block[] {
  const joined: Block[] = [];
  let open: { grid: GridBlock; end: number } | undefined;
  for (const block of blocks) {
    const isNear = open && joined.length - open.end <= MAX_LINES_BETWEEN;
    const rows = isGrid(block) && open && isNear && rowsGoingOn(open.grid, joined.slice(open.end), block);
    if (rows && open) {
      for (const row of rows) open.grid.rows.push(row);
      open.end = joined.length;
    } else if (isGrid(block)) {
      const grid = { ...block, rows: [...block.rows] };
      open = { grid, end: joined.push(grid) };
    } else joined.push(block);
  }
  return joined;
}
