import { cellsOf, NEW_PAGE } from '../typeset';

// Prints lines and tables as `pdftotext -layout` would give them.

const PAGE_LINES = 58;
const PAGE_WIDTH = 110;
const GUTTER = 8;

const plain = (text) => text.replace(/[_^]\{(.*?)\}/g, '$1');
const sum = (values) => values.reduce((total, value) => total + value, 0);
const widthOf = (lines) => Math.max(0, ...lines.map((line) => line.length));

/** Each line of each cell with its column and its height. Centring puts some lines halfway between others. */
function piecesOf({ title, heading, rows }, left, { gap, align, headingAlign, verticalAlign }) {
  const cells = cellsOf([...heading, ...rows]).map((cell) => ({ ...cell, lines: plain(cell.text).split('\n') }));
  const [widths, heights] = [rows[0].map(() => 0), [...heading, ...rows].map(() => 1)];
  const widen = (sizes, start, count, needed) => {
    const lack = Math.max(0, needed - sum(sizes.slice(start, start + count)));
    for (let at = start; at < start + count; at++) sizes[at] += Math.ceil(lack / count);
  };
  for (const { lines, column, across } of cells.toSorted((a, b) => a.across - b.across))
    widen(widths, column, across, widthOf(lines) + gap);
  for (const { lines, row, down } of cells.toSorted((a, b) => a.down - b.down)) widen(heights, row, down, lines.length);
  const pieces = cells.flatMap(({ lines, row, column, across, down }) => {
    const isCentred = row < heading.length && (across > 1 || headingAlign === 'centre');
    const share = { left: 0, centre: 0.5, right: 1 }[isCentred ? 'centre' : align];
    const room = sum(heights.slice(row, row + down)) - lines.length;
    const top = sum(heights.slice(0, row)) + (verticalAlign === 'centre' ? room / 2 : 0);
    const start = left + sum(widths.slice(0, column));
    const width = sum(widths.slice(column, column + across)) - gap;
    return lines.map((text, at) => ({ text, x: start + Math.floor(share * (width - text.length)), y: top + at }));
  });
  return title ? [{ text: title, x: left, y: -1 }, ...pieces] : pieces;
}

function tableLines(tables, style) {
  const pieces = [];
  for (const table of tables) {
    const ends = pieces.map(({ text, x }) => x + text.length + GUTTER);
    pieces.push(...piecesOf(table, Math.max(style.indent, ...ends), style).filter(({ text }) => text));
  }
  const levels = [...new Set(pieces.map(({ y }) => y))].sort((a, b) => a - b);
  return levels.map((level) =>
    pieces
      .filter(({ y }) => y === level)
      .sort((a, b) => a.x - b.x)
      .reduce((line, { text, x }) => line.padEnd(x) + text, ''),
  );
}

const linesOf = (run, style) => [
  ...run.flatMap((block) => (Array.isArray(block) ? tableLines(block, style) : plain(block))),
  '',
];

/** The runs of each page. */
export function paginate(runs, style) {
  const pages = [[]];
  let used = 0;
  for (const run of runs) {
    const height = run[0] === NEW_PAGE ? 0 : linesOf(run, style).length;
    if (height === 0 || used + height > PAGE_LINES) [pages[pages.length], used] = [[], 0];
    if (height > 0) pages.at(-1).push(run);
    used += height;
  }
  return pages;
}

export function alignedText(runs, style) {
  const [name, address] = style.letterhead;
  const head = name + address.padStart(PAGE_WIDTH - name.length);
  const pages = paginate(runs, style).map((page, at) => {
    const body = page.flatMap((run) => linesOf(run, style));
    return `${[head, '', '', ...body, '', '', style.footer, `Seite ${at + 1}`].join('\n')}\n\f`;
  });
  return pages.join('');
}
