import fc from 'fast-check';
import { degrees, PDFDocument, rgb, StandardFonts } from 'pdf-lib';

/**
 * Prints a document as a word processor would. A block is a line of prose, or a list of tables side by side.
 * A table is `{ title, heading, rows }`. In a cell, a line break wraps it, `<` merges it with its left neighbour, `^`
 * with the one above, `_{…}` is a subscript and `^{…}` a superscript. A style may bring its own `letterhead` and `footer`.
 */

const oneOf = fc.constantFrom;

export const randomStyle = fc.record({
  rules: oneOf('strokes', 'rectangles', 'level', 'upright', 'frame', 'none'),
  font: oneOf('Helvetica', 'TimesRoman', 'Courier'),
  size: oneOf(8, 9, 11),
  padding: oneOf(1.5, 3, 5),
  align: oneOf('right', 'right', 'centre', 'left'),
  headingAlign: oneOf('centre', 'same'),
  verticalAlign: oneOf('top', 'centre', 'bottom'),
  watermark: oneOf('none', 'none', 'slanted', 'level'),
  turn: oneOf('none', 'none', 'page', 'text'),
  pageHeight: oneOf(842, 595, 480),
  repeatsHeading: fc.boolean(),
});

export const PLAIN_STYLE = {
  rules: 'strokes',
  font: 'Helvetica',
  size: 9,
  padding: 3,
  align: 'right',
  headingAlign: 'centre',
  verticalAlign: 'centre',
  watermark: 'none',
  turn: 'none',
  pageHeight: 842,
  repeatsHeading: true,
};

export const LETTERHEAD = ['Testnetz GmbH', 'Am Gaswerk 12, 12345 Teststadt'];
export const FOOTER = 'Telefon 0999 123-0, Stammkapital 1.250.000,00 €';
export const WATERMARK = 'ENTWURF';
export const NEW_PAGE = '\f';
const MARGIN = 70;
const GUTTER = 30;
const SCRIPT_SIZE = 0.6;

function measurer(font, size) {
  const runsOf = (line) =>
    line.split(/([_^]\{.*?\})/).map((part) => {
      const [, mark, text = part] = /^([_^])\{(.*)\}$/.exec(part) ?? [];
      const own = mark ? size * SCRIPT_SIZE : size;
      // Letter by letter, since pdf-lib measures with kerning and prints without.
      const width = [...text].reduce((sum, letter) => sum + font.widthOfTextAtSize(letter, own), 0);
      return { text, size: own, width, rise: ({ _: -0.2, '^': 0.35 }[mark] ?? 0) * size };
    });
  const widthOf = (text) =>
    Math.max(...text.split('\n').map((line) => runsOf(line).reduce((sum, { width }) => sum + width, 0)));
  return { runsOf, widthOf };
}

const sum = (values) => values.reduce((total, value) => total + value, 0);

/** Each cell that is not merged into another, with the columns and rows that it covers. */
export function cellsOf(rows) {
  const extent = (following, mark) => 1 + [...following, ''].findIndex((text) => text !== mark);
  return rows.flatMap((texts, row) =>
    texts.flatMap((text, column) => {
      const below = rows.slice(row + 1).map((other) => other[column]);
      const [across, down] = [extent(texts.slice(column + 1), '<'), extent(below, '^')];
      return text === '<' || text === '^' ? [] : { text, row, column, across, down };
    }),
  );
}

function columnWidths({ title = '', heading, rows }, { widthOf }, { size }) {
  const widths = rows[0].map(() => 2 * size);
  const whole = { text: title, column: 0, across: widths.length };
  for (const { text, column, across } of [...cellsOf([...heading, ...rows]), whole].sort(
    (a, b) => a.across - b.across,
  )) {
    const lack = widthOf(text) + 1.6 * size - sum(widths.slice(column, column + across));
    for (let index = column; index < column + across; index++) widths[index] += Math.max(0, lack) / across;
  }
  return widths;
}

function rowHeight(texts, { size, padding }) {
  return Math.max(...texts.map((text) => text.split('\n').length)) * 1.2 * size + 2 * padding;
}

/** Draws in points from the top left corner of the page as it is read. */
function openPage(pdf, { font, measure, width }, style) {
  const { pageHeight: height, letterhead = LETTERHEAD, footer = FOOTER } = style;
  const isTurned = style.turn !== 'none';
  const page = pdf.addPage(isTurned ? [height, width] : [width, height]);
  if (style.turn === 'page') page.setRotation(degrees(90));
  const at = (x, y) => (isTurned ? { x: y, y: x } : { x, y: height - y });
  const draw = (text, x, y, size, angle = 0, color = rgb(0, 0, 0)) =>
    page.drawText(text, { ...at(x, y), font, size, color, rotate: degrees(angle + (isTurned ? 90 : 0)) });
  const text = (line, x, baseline) => {
    let left = x;
    for (const run of measure.runsOf(line)) {
      if (run.text) draw(run.text, left, baseline - run.rise, run.size);
      left += run.width;
    }
  };
  const rule = (x1, y1, x2, y2) => {
    const [start, end] = [at(x1, y1), at(x2, y2)];
    if (style.rules !== 'rectangles') return page.drawLine({ start, end, thickness: 0.5 });
    const [x, y] = [Math.min(start.x, end.x), Math.min(start.y, end.y)];
    page.drawRectangle({ x, y, width: Math.abs(end.x - start.x) + 0.5, height: Math.abs(end.y - start.y) + 0.5 });
  };
  if (style.watermark !== 'none')
    draw(WATERMARK, MARGIN + 20, 230, 54, style.watermark === 'slanted' ? 35 : 0, rgb(0.85, 0.85, 0.85));
  text(letterhead[0], MARGIN, 28);
  text(letterhead[1], width - MARGIN - measure.widthOf(letterhead[1]), 28);
  text(footer, MARGIN, height - 30);
  text(`Seite ${pdf.getPageCount()}`, MARGIN, height - 17);
  return { text, rule };
}

function drawTable(page, { heading, rows, widths, left, top }, measure, style) {
  const heights = [...heading, ...rows].map((texts) => rowHeight(texts, style));
  const xAt = (column) => left + sum(widths.slice(0, column));
  const yAt = (row) => top + sum(heights.slice(0, row));
  const isGrid = style.rules === 'strokes' || style.rules === 'rectangles';
  for (const { text, row, column, across, down } of cellsOf([...heading, ...rows])) {
    const [x1, x2, y1, y2] = [xAt(column), xAt(column + across), yAt(row), yAt(row + down)];
    const isCentred = row < heading.length && (across > 1 || style.headingAlign === 'centre');
    const lines = text.split('\n');
    const room = y2 - y1 - 2 * style.padding - lines.length * 1.2 * style.size;
    const first = y1 + style.padding + room * { top: 0, centre: 0.5, bottom: 1 }[style.verticalAlign];
    for (const [index, line] of lines.entries()) {
      const share = { left: 0, centre: 0.5, right: 1 }[isCentred ? 'centre' : style.align];
      const x = x1 + 0.7 * style.size + share * (x2 - x1 - 1.4 * style.size - measure.widthOf(line));
      page.text(line, x, first + (index * 1.2 + 0.9) * style.size);
    }
    const isOuter = [0, heading.length, heights.length];
    for (const edge of [row, row + down])
      if (isGrid || style.rules === 'level' || (style.rules !== 'none' && isOuter.includes(edge)))
        page.rule(x1, yAt(edge), x2, yAt(edge));
    for (const edge of [column, column + across])
      if (isGrid || style.rules === 'upright' || (style.rules === 'frame' && edge % widths.length === 0))
        page.rule(xAt(edge), y1, xAt(edge), y2);
  }
  return yAt(heights.length);
}

export async function typeset(blocks, style = PLAIN_STYLE) {
  const pdf = await PDFDocument.create();
  const font = await pdf.embedFont(StandardFonts[style.font]);
  const measure = measurer(font, style.size);
  const widthOf = (block) =>
    typeof block === 'string'
      ? measure.widthOf(block)
      : sum(block.map((table) => sum(columnWidths(table, measure, style)) + GUTTER));
  const printed = blocks.filter((block) => block !== NEW_PAGE);
  const paper = { font, measure, width: Math.max(595, ...printed.map((block) => widthOf(block) + 2 * MARGIN)) };
  const [bottom, leading] = [style.pageHeight - MARGIN, 1.8 * style.size];
  const heightOf = (rows) => sum(rows.map((texts) => rowHeight(texts, style)));
  let [page, y] = [openPage(pdf, paper, style), MARGIN];
  const makeRoom = (height) => {
    if (y + height > bottom) [page, y] = [openPage(pdf, paper, style), MARGIN];
  };

  for (const block of blocks) {
    if (block === NEW_PAGE) {
      makeRoom(Infinity);
      continue;
    }
    if (typeof block === 'string') {
      makeRoom(leading);
      page.text(block, MARGIN, y + style.size);
      y += leading;
      continue;
    }
    // Tables side by side stay on one page, and so do merged rows.
    const isWhole = block.length > 1 || block[0].rows.flat().includes('^');
    const kept = ({ heading, rows }) => heightOf([...heading, ...(isWhole ? rows : rows.slice(0, 1))]);
    makeRoom(leading + Math.max(...block.map(kept)));
    let [left, end] = [MARGIN, 0];
    for (const table of block) {
      const widths = columnWidths(table, measure, style);
      if (table.title) page.text(table.title, left, y + style.size);
      let part = { heading: table.heading, rows: [], widths, left, top: y + leading };
      for (const row of table.rows) {
        if (block.length === 1 && part.top + heightOf([...part.heading, ...part.rows, row]) > bottom + 1) {
          drawTable(page, part, measure, style);
          makeRoom(Infinity);
          part = { ...part, heading: style.repeatsHeading ? table.heading : [], rows: [], top: y };
        }
        part.rows.push(row);
      }
      end = Math.max(end, drawTable(page, part, measure, style));
      left += sum(widths) + GUTTER;
    }
    y = end + leading;
  }
  return pdf.save();
}
