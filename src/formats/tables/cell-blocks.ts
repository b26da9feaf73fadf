import { cellText, type Worksheet, widthOf, withExponentsRead } from '../document/model';
import { runsOf } from '../text/lists';
import { type Block, type BlockCell, cellsIn } from './blocks';
import { isFigure, isFigureRow, isNumberedTitle, isPrice } from './cell-kinds';
import { blocksOfFrame } from './frames';

type Row = BlockCell[];
type Cells = Pick<Worksheet, 'rows' | 'merges'> & Partial<Worksheet>;

/** A wider row is a stream of cells, and no row of a table. */
const MAX_COLUMNS = 250;
/** A longer label is a sentence or a title, and ends the table above it. */
const MAX_SUBHEADING_LENGTH = 80;
const SENTENCE = /(?:\S+ ){5}\S+\.$/;

/** The cells that are in sight, as they are shown. */
function rowsOf({ rows, merges, shownTexts, hiddenRows, hiddenColumns }: Cells): Row[] {
  const cells = rows.map((row, top) =>
    row.map((written, left): BlockCell => {
      const cell = withExponentsRead(written);
      const shown = shownTexts?.[top]?.[left];
      // A date stays as it is read, whatever its format.
      const text = shown === '' || typeof cell === 'number' ? (shown ?? cellText(cell)) : cell;
      return { text, isNumber: typeof cell === 'number' && text !== '' };
    }),
  );
  for (const { top, left, bottom, right } of merges) {
    const cell = cells[top]?.[left];
    for (const row of cell?.text ? cells.slice(top, bottom + 1) : []) {
      if (row !== cells[top] && !row.some(({ text }) => text)) continue;
      for (let column = left; column <= Math.min(right, MAX_COLUMNS); column++) row[column] = cell as BlockCell;
    }
  }
  return cells
    .filter((_, top) => !hiddenRows?.has(top))
    .map((row) => Array.from(row, (cell) => cell ?? { text: '' }).filter((_, left) => !hiddenColumns?.has(left)));
}

const filledTexts = (row: Row): string[] => cellsIn(row).map(({ text }) => text);

/** Several cells, or one that stands to the right of the labels. */
function isTabular(row: Row, left: number): boolean {
  const texts = filledTexts(row);
  const isSeveral = texts.length > 1 && !isNumberedTitle(texts);
  return row.length <= MAX_COLUMNS && (isSeveral || (texts.length === 1 && !row[left]?.text));
}

/** A group's heading stands in its first column, and holds to the right for as long as there are headings below it. */
function withGroupsSpread(rows: readonly Row[]): Row[] {
  return runsOf(rows, (above, row) => isFigureRow(filledTexts(above)) || isFigureRow(filledTexts(row))).flatMap((run) =>
    run.map((row, level) => {
      const hasLower = (column: number): boolean => run.slice(level + 1).some((lower) => lower[column]?.text);
      if (cellsIn(row).length === 1 && row[0]?.text) return row;
      let group: BlockCell | undefined;
      return row.map((cell, column) => {
        group = cell.text ? cell : hasLower(column) && hasLower(column - 1) ? group : undefined;
        return group ?? cell;
      });
    }),
  );
}

function blocksOfRun(run: readonly Row[], followsGap: boolean): Block[] {
  const hasPrices = run.some(
    (row) => filledTexts(row).length > 1 && row.some(({ text, isNumber }) => isNumber || isPrice(text)),
  );
  if (!hasPrices || widthOf(run) > MAX_COLUMNS)
    return run.map((row, index) => ({ cells: cellsIn(row), followsGap: followsGap && index === 0 }));
  const width = widthOf(run);
  const start = Math.min(...run.map((row) => row.findIndex(({ text }) => text)));
  const columns = Array.from({ length: width - start }, (_, index) => ({
    left: start + index,
    right: start + index + 1,
  }));
  const rows = run.map((row) => columns.map(({ left }) => row[left] ?? { text: '' }));
  return blocksOfFrame({ columns, rows: withGroupsSpread(rows) });
}

/** The blocks of a worksheet, or of a text whose cells are parted by a separator. */
export function blocksOfCells(worksheet: Cells): Block[] {
  const all = rowsOf(worksheet);
  const filled = all.flatMap((row, index) =>
    row.some(({ text }) => text) ? { row, followsGap: !all[index - 1]?.some(({ text }) => text) } : [],
  );
  const left = filled.reduce(
    (most, { row }) =>
      Math.min(
        most,
        row.findIndex(({ text }) => text),
      ),
    Infinity,
  );
  const isInTable = filled.map(({ row }, index) => {
    if (isTabular(row, left)) return true;
    const [[text = ''], above, below] = [filledTexts(row), filled[index - 1], filled[index + 1]];
    const isSubheading =
      text.length <= MAX_SUBHEADING_LENGTH && !isNumberedTitle([text]) && !isFigure(text) && !SENTENCE.test(text);
    return isSubheading && above && below && isTabular(above.row, left) && isFigureRow(filledTexts(below.row));
  });
  // An empty row may part the headings from the body, or groups of rows. Before a new heading it ends the table.
  const isCut = (index: number): boolean => {
    const [above, { row, followsGap }] = [filled[index - 1]?.row ?? [], filled[index] as (typeof filled)[number]];
    const texts = filledTexts(row);
    const isHeading = !isFigureRow(texts) && (texts.length > 1 || !isFigureRow(filledTexts(above)));
    return !isInTable[index] || !isInTable[index - 1] || (followsGap && isHeading);
  };
  return runsOf(filled, (_above, _row, index) => isCut(index)).flatMap((run) =>
    blocksOfRun(
      run.map(({ row }) => row),
      run[0].followsGap,
    ),
  );
}
