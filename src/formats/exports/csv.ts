import Papa from 'papaparse';
import { Decimal, roundTo } from '../../engine';
import type { ReportCell, ReportTable } from './table';

/** A long table is never held as texts all at once. */
const ROWS_AT_ONCE = 1000;

function toText(cell: ReportCell, places: number | undefined): string {
  if (cell === undefined) return '';
  if (typeof cell !== 'string')
    return roundTo(new Decimal(cell), places ?? 20)
      .toFixed(places)
      .replace('.', ',');
  // Excel would drop the zero of 01067 and round a long number, unless they come as a formula for text.
  if (/^(0\d+|\d{12,})$/.test(cell)) return `="${cell}"`;
  return /^\s*[=+\-@]|^[\t\r]/.test(cell) ? `'${cell}` : cell;
}

/** For German Excel: a byte-order mark, semicolons and decimal commas. No text can become a formula. */
export function toCsv({ columns, rows }: ReportTable): Blob {
  const all = [columns.map(({ heading }) => heading), ...rows];
  const chunks: BlobPart[] = ['\ufeff'];
  for (let first = 0; first < all.length; first += ROWS_AT_ONCE) {
    const lines = all
      .slice(first, first + ROWS_AT_ONCE)
      .map((row) => row.map((cell, index) => toText(cell, columns[index]?.places)));
    chunks.push(new TextEncoder().encode(`${Papa.unparse(lines, { delimiter: ';', newline: '\r\n' })}\r\n`));
  }
  return new Blob(chunks, { type: 'text/csv;charset=utf-8' });
}
