import type { Range } from '@e965/xlsx';
import { budget, countIn, Extent } from './claims/budget';

/** As in browsers. */
const MAX_COLUMN_SPAN = 1000;
const [columnsIn, rowsIn] = [countIn('colspan'), countIn('rowspan')];

interface Table {
  html: string;
  merges: Range[];
}

function asRows(html: string): string {
  return html
    .split(/<\/(?:h\d|p|div|caption)>|<br\s*\/?>/i)
    .map((part) => part.replace(/<[^<>]*>/g, ' ').trim())
    .map((text) => text && `<tr><td>${text}</td></tr>`)
    .join('');
}

/** HTML may leave out the end tags of cells and rows, and the workbook library needs them. */
function withEndTags(rows: string): string {
  return rows
    .replace(/<\/t[dhr]>/gi, '')
    .split(/(?=<tr\b)/i)
    .map((row) => {
      const [start, ...cells] = row.split(/(?=<t[dh]\b)/i);
      return `${start}${cells.map((cell) => `${cell}</td>`).join('')}</tr>`;
    })
    .join('');
}

/** Puts empty cells in the place of spans, since the library would search all spans for each cell. */
function withoutSpans(table: string): Table {
  const extent = new Extent(budget());
  const [merges, lastInColumn]: [Range[], Range[]] = [[], []];
  let [row, column, written] = [-1, 0, 0];
  const html = table.replace(/<t(?:(r)|[dh])\b[^<>]*>?/gi, (tag, isRow) => {
    if (isRow) {
      [row, column, written] = [row + 1, 0, 0];
      return '<tr>';
    }
    for (let above = lastInColumn[column]; above && above.e.r >= row; above = lastInColumn[column])
      column = above.e.c + 1;
    extent.reach(row, column);
    const [across, down] = [Math.min(columnsIn(tag) || 1, MAX_COLUMN_SPAN), rowsIn(tag) || 1];
    if (across > 1 || down > 1) {
      const merge = { s: { r: row, c: column }, e: { r: row + down - 1, c: column + across - 1 } };
      merges.push(merge);
      lastInColumn[column] = merge;
    }
    const skipped = column - written;
    [written, column] = [column + 1, column + across];
    return `${'<td></td>'.repeat(skipped)}<td>`;
  });
  return { html, merges };
}

/** A web page as one table. The text around its tables becomes rows too, since a title may state the unit. */
export function asOneTable(html: string): Table {
  const visible = html.replace(/<(head|style|script)\b.*?(?:<\/\1>|$)|<!--.*?(?:-->|$)/gis, '');
  const rows = visible.split(/<\/?table\b[^<>]*>/i).map((part) => {
    const first = part.search(/<tr\b/i);
    return first < 0
      ? asRows(part)
      : `${asRows(part.slice(0, first))}${withEndTags(part.slice(first))}<tr><td></td></tr>`;
  });
  return withoutSpans(`<table>${rows.join('')}</table>`);
}
