import { cellText, type Worksheet } from '../../document/model';

/** One heading row with each group's heading repeated over its columns. */
function spread(sheet: Worksheet, index: number, lower: readonly number[], width: number): string[] {
  const textAt = (row: number, column: number): string => cellText(sheet.rows[row]?.[column]).replace(/\s+/g, ' ');
  const texts = Array.from({ length: width }, (_, column) => textAt(index, column));
  const merges = sheet.merges.filter(({ top, left, right }) => top === index && right > left);
  for (const { left, right } of merges) texts.fill(texts[left] ?? '', left, right + 1);
  if (merges.length > 0) return texts;
  // Without merges, a heading holds to its right for as long as the columns have headings of their own below it.
  const hasLower = (column: number): boolean => lower.some((row) => textAt(row, column) !== '');
  const start = texts.findIndex((text, column) => text !== '' || hasLower(column));
  for (let column = start + 2; column < width; column++) {
    if (texts[column] === '' && hasLower(column) && hasLower(column - 1)) texts[column] = texts[column - 1] ?? '';
  }
  return texts;
}

/** For each column, its headings from the top. */
export function headingPaths(sheet: Worksheet, headingRows: readonly number[], width: number): string[][] {
  const levels = headingRows.map((row, level) => spread(sheet, row, headingRows.slice(level + 1), width));
  return Array.from({ length: width }, (_, column) =>
    [...new Set(levels.map((texts) => texts[column] ?? ''))].filter(Boolean),
  );
}
