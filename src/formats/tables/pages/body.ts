// Where a table without rules starts and ends, among the lines of a page.
import { runsOf } from '../../text/lists';
import type { Span } from '../blocks';
import { isFigure, isFigureRow, isNumberedTitle, isPrice, isUnit, standsForPrice } from '../cell-kinds';
import { areInterleaved, centreOf, nearest, overlap, overlapped, pitch, spanAround } from './geometry';
import { hasPrice, type Phrase, type TextLine, textsIn } from './model';
import { labelsBarePrices, WRAP_PITCH } from './rows';

/** In font sizes: rows, and the lines of a heading, are no further apart. It allows for two empty lines of text. */
export const MAX_PITCH = 3.9;
/** The same for one empty line. */
const ONE_EMPTY_LINE = 2.6;
export const MAX_HEADING_LINES = 12;
const MAX_HEADING_WORDS = 8;

/** Extracted text has a raised digit on a line of its own. */
export function isFootnoteMark(line: TextLine): boolean {
  return textsIn(line).every((text) => /^(?:\d\)|[¹²³⁴])$/.test(text)) || /^\d$/.test(textsIn(line).join());
}

/** A formula, or a line of its legend. */
function isFormula(line: TextLine): boolean {
  return textsIn(line).some((text, at) => /(?<![<>])=/.test(text) || (at === 0 && /^[A-Z][A-Z]?[a-z]?:/.test(text)));
}

/** A price may have a line to itself, beside the lines of a wrapped label or the middle of its rows. */
export function isRowAt(lines: readonly TextLine[], index: number): boolean {
  const [above, line] = [lines[index - 1], lines[index]];
  if (!line || isFormula(line) || isFootnoteMark(line)) return false;
  if (isFigureRow(textsIn(line))) return true;
  return above !== undefined && hasPrice(line) && (areInterleaved(above, line) || labelsBarePrices(above, line));
}

/** Whether a line without figures of a row can be part of the same body as that row. */
function fitsBeside(line: TextLine, row: TextLine): boolean {
  const prices = row.phrases.filter(({ text }) => isPrice(text));
  const isWrapped = Math.abs(pitch(row, line)) <= WRAP_PITCH;
  const fits = (phrase: Phrase): boolean => {
    if (isFigure(phrase.text) || standsForPrice(phrase.text)) return true;
    if (isUnit(phrase.text)) return isWrapped;
    const touched = overlapped(row.phrases, phrase).length;
    return touched < 2 && prices.every((price) => phrase.right < price.left - line.size || phrase.left > price.right);
  };
  const announces = line.phrases.length === 1 && textsIn(line).some((text) => /:$|^\*/.test(text));
  return !announces && !isFormula(line) && !isNumberedTitle(textsIn(line)) && line.phrases.every(fits);
}

/** After a gap or a label, a row goes on with the table only if it has prices, and its figures stand under those above. */
function linesUp(line: TextLine, rows: readonly TextLine[]): boolean {
  const isAmount = ({ text }: Phrase): boolean => isFigure(text) || standsForPrice(text);
  const figures = rows.flatMap(({ phrases }) => phrases).filter(isAmount);
  const own = line.phrases.filter(isAmount);
  const placed = own.filter((phrase) => figures.some((figure) => overlap(phrase, figure) > -line.size));
  return own.some(({ text }) => isPrice(text) || standsForPrice(text)) && placed.length >= own.length / 2;
}

/** Where the body that starts with a row of figures ends. */
export function bodyEnd(lines: readonly TextLine[], start: number): number {
  let [end, widest, row] = [start + 1, 0, lines[start] as TextLine];
  const rows = [row];
  for (let index = start + 1; index < lines.length; index++) {
    const [above, line] = [lines[index - 1], lines[index]] as [TextLine, TextLine];
    if (isFootnoteMark(line)) continue;
    const distance = pitch(above, line);
    const isRow = isRowAt(lines, index);
    const isSetOff =
      lines.slice(end, index).some((other) => !isFootnoteMark(other)) || distance > Math.max(WRAP_PITCH, 1.2 * widest);
    if (distance > Math.max(MAX_PITCH, 1.6 * widest)) break;
    if (isRow ? isSetOff && rows.some(hasPrice) && !linesUp(line, rows.slice(-8)) : !fitsBeside(line, row)) break;
    if (isRow) [widest, row] = [Math.max(widest, distance), hasPrice(line) || !hasPrice(row) ? line : row];
    if (isRow) rows.push(line);
    if (isRow || (end === index && distance <= WRAP_PITCH) || textsIn(line).some(isFigure)) end = index + 1;
  }
  return end;
}

/** How many of the lines above the first row of figures are the start of its wrapped cells. */
export function wrappedAbove(above: readonly TextLine[], body: readonly TextLine[]): number {
  const row = body.find(hasPrice);
  let [count, below] = [0, body[0]];
  for (const line of above.slice(-2).reverse()) {
    if (!row || !below || pitch(line, below) > WRAP_PITCH || !fitsBeside(line, row)) break;
    const texts = textsIn(line);
    const startsCell = texts.some((text) => /\d/.test(text) && !/20\d\d/.test(text)) || labelsBarePrices(line, below);
    const isInColumns = line.phrases
      .slice(1)
      .every((phrase) => body.some(({ phrases }) => overlapped(phrases, phrase).length > 0));
    if (
      !isInColumns ||
      ((line.phrases[0]?.left ?? 0) > (row.phrases[0]?.right ?? 0) &&
        overlapped(row.phrases, spanAround(line.phrases)).length === 0) ||
      texts.some(isUnit) ||
      (!startsCell && !areInterleaved(line, below))
    )
      break;
    [count, below] = [count + 1, line];
  }
  return count;
}

/** A title at the left with a date at the right. The date says nothing of the column below it. */
function isDatedTitle({ phrases: [title, date, ...others] }: TextLine, [first, ...rest]: readonly Span[]): boolean {
  if (!title || !date || !first || others.length > 0 || rest.length < 2) return false;
  return (
    title.left < first.right && title.words.length > 1 && /\b20\d\d\b/.test(date.text) && !/\b20\d\d\b/.test(title.text)
  );
}

function isProse(line: TextLine): boolean {
  const isAlone = line.phrases.length === 1;
  return line.phrases.some(
    ({ words, text }) =>
      words.length > (isAlone ? 1 : 1.5) * MAX_HEADING_WORDS ||
      (isAlone && /\p{L}{6}[.:]$/u.test(text)) ||
      /\d,\d\d/.test(text),
  );
}

/** Above an empty line, only what reaches over the prices is still part of the heading. */
function withoutLegend(heading: readonly TextLine[], firstRow: TextLine): TextLine[] {
  const pricesLeft = firstRow.phrases.find(({ text }) => isPrice(text))?.left ?? 0;
  const reachesPrices = (lines: readonly TextLine[]): boolean =>
    lines.some(({ phrases, size }) => phrases.some((phrase) => centreOf(phrase) > pricesLeft - 3 * size));
  const blocks = runsOf(heading, (upper, lower) => pitch(upper, lower) > WRAP_PITCH + 0.4);
  const start = blocks.findIndex(reachesPrices);
  return start < 0 ? [...heading] : blocks.slice(start).flat();
}

/** The lines at the end of `above` that head the columns. A title stands alone, at the left or over the whole table. */
export function headingLines(above: readonly TextLine[], firstRow: TextLine, columns: readonly Span[]): TextLine[] {
  const candidates = above.slice(-MAX_HEADING_LINES);
  const table = spanAround(columns);
  const isAmid = (index: number): boolean => {
    const [upper, line] = [candidates[index - 1], candidates[index]];
    return upper !== undefined && line !== undefined && pitch(upper, line) <= WRAP_PITCH;
  };
  let start = candidates.length;
  for (const [index, line] of [...candidates.entries()].reverse()) {
    const below = candidates[index + 1] ?? firstRow;
    const isTooFar = pitch(line, below) > (below === firstRow || line.phrases.length > 2 ? MAX_PITCH : ONE_EMPTY_LINE);
    if (isTooFar || isProse(line) || isFormula(line) || isNumberedTitle(textsIn(line)) || isDatedTitle(line, columns))
      break;
    const span = spanAround(line.phrases);
    const isOverOne = overlapped(columns, span).length < 2;
    const isOverSome =
      span.left > (columns[0]?.right ?? 0) && Math.abs(centreOf(span) - centreOf(table)) > 2 * line.size;
    const isWrapped = areInterleaved(line, below) || (pitch(line, below) <= WRAP_PITCH && nearest(columns, span) > 0);
    const isIndented = span.left > table.left + line.size && pitch(line, below) <= WRAP_PITCH;
    if (line.phrases.length > 1 || isOverSome || (isOverOne && (isWrapped || isIndented))) start = index;
    // A subheading, or a line of the labels' heading, may stand between the lines of the others.
    else if ((!isOverOne && !isAmid(index)) || span.right < table.left) break;
  }
  return withoutLegend(candidates.slice(start), firstRow);
}
