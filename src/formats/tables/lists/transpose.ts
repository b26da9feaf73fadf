import { type Cell, plainWorksheet, type Worksheet, widthOf } from '../../document/model';
import { MAX_CELLS } from '../../document/problems';
import { filledCount } from './heading-rows';

/** The worksheet with rows and columns swapped. Titles stay lines above it. Undefined if it would be too large. */
export function transposed(sheet: Worksheet): Worksheet | undefined {
  const widest = sheet.rows.reduce((most, row) => Math.max(most, filledCount(row)), 0);
  const first = sheet.rows.findIndex((row) => filledCount(row) > Math.min(widest / 2, widest - 1));
  const isTableRow = (row: Cell[], index: number): boolean => index >= first && filledCount(row) > 1;
  const indexes = [...sheet.rows.keys()].filter((index) => isTableRow(sheet.rows[index] ?? [], index));
  const width = widthOf(sheet.rows);
  if (indexes.length > 2000 || width * indexes.length > MAX_CELLS) return undefined;
  const titles = sheet.rows.filter((row, index) => !isTableRow(row, index) && filledCount(row) > 0);
  const rows = Array.from({ length: width }, (_, column) => indexes.map((index) => sheet.rows[index]?.[column] ?? ''));
  const formatTexts = indexes.map((index) => [
    ...titles.map(() => undefined),
    ...rows.map((_, column) => sheet.formatTexts[column]?.[index]),
  ]);
  return {
    ...plainWorksheet([...titles.map((row) => [row.join(' ').trim()]), ...rows], sheet.separator),
    name: sheet.name,
    isHidden: sheet.isHidden,
    formatTexts,
  };
}
