import { detectSeparator, parseCsv } from '../document/csv';
import { pagesOfText } from '../document/text-pages';
import type { Block } from './blocks';
import { blocksOfCells } from './cell-blocks';
import { layOut } from './pages/lay-out';

const WIDE_GAP = /\S {2,}\S/;

/** Where spaces part the numbers, the commas belong to the numbers. */
function isCommaSeparated(line: string): boolean {
  const bare = line
    .replace(/"[^"]*"/g, 'x')
    .replace(/, +/g, ',')
    .replace(/ (?:[-–]|bis) /g, '-');
  return (
    !/^[^,]* [^,]*, \D/.test(line) &&
    bare.includes(',') &&
    !/\t|\d[a-zA-Z]{0,4} +\d|\d,\d+\s|^[^\d,]*\d[\d.]*,\d+[^\d,.]*$/.test(bare)
  );
}

/** The lines with figures show whether a text has separators, aligned columns or neither. */
export function blocksOfText(lines: readonly string[]): Block[] {
  const text = lines.join('\n');
  const withDigits = lines.filter((line) => /\d/.test(line));
  const count = (test: (line: string) => boolean): number => withDigits.filter(test).length;
  const separator = detectSeparator(text);
  const separated = count((line) => (separator === ',' ? isCommaSeparated(line) : line.includes(separator ?? '\t')));
  const isCsv = separator && separator !== '\t' && separated > Math.max(1, withDigits.length / 2);
  const csv = isCsv ? parseCsv(text, separator) : undefined;
  if (csv?.ok)
    return blocksOfCells({ rows: csv.value.map((row) => row.map((cell) => cell.replaceAll('\n', ' '))), merges: [] });
  const hasCells = (line: string): boolean => /\t|[|;].*[|;]|\d;\d/.test(line);
  if (count((line) => WIDE_GAP.test(line) && !hasCells(line)) > count(hasCells)) return layOut(pagesOfText(text));
  const isSeparated = count((line) => /[|;]/.test(line)) > count((line) => /\d,\d+ \d/.test(line));
  const rows = lines.map((line) => line.split(isSeparated ? /[\t|;]/ : '\t').map((cell) => cell.trim()));
  return blocksOfCells({ rows, merges: [] });
}
