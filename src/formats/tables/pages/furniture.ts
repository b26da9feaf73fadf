import type { Page, Word } from '../../document/page';
import { median } from '../../text/lists';
import { isFigureRow, isNumberedTitle } from '../cell-kinds';
import { holds, pitch } from './geometry';
import { findGrids } from './grids';
import { hasPrice, type TextLine, textsIn, wordsIn } from './model';
import { withScriptsJoined } from './scripts';
import { linesOf, toPhrase } from './text-lines';

/** A page parted into what it says and what is printed on every page. */
export interface PageParts {
  letterhead: TextLine[];
  body: Word[];
  /** The footer, watermarks and notes along the margin. */
  asides: TextLine[];
}

// Shares of the page's height.
const HEAD_ZONE = 0.13;
const FOOT_ZONE = 0.86;
/** In font sizes: the least distance between a letterhead or footer and the page's own text. */
const SET_OFF = 2.2;
// Multiples of the page's usual font size.
const LARGE = 1.8;
const HUGE = 3.2;
const MAX_HEADING_POINTS = 14;
const PAGE_NUMBER = /\b(?:seite|page|blatt)\s*\d+(?:\s*(?:von|of|\/)\s*\d+)?|^[-–\s]*\d{1,3}(?:\s*\/\s*\d+)?[-–\s]*$/gi;

/** The same for a line on each page, whatever its page number. */
export function furnitureKey({ phrases }: TextLine): string {
  return phrases
    .map(({ text }) => text.replace(PAGE_NUMBER, ''))
    .join('')
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, '');
}

/** A watermark that runs level is much larger than the text, and lies on rows of figures. A large title does not. */
function withoutWatermark(words: readonly Word[]): { lines: TextLine[]; marks: TextLine[] } {
  const usual = median(words.map(({ size }) => size)) ?? 0;
  const isLarge = ({ size, text }: Word): boolean => size > LARGE * usual && !/\d[.,]\d/.test(text);
  const rows = linesOf(words.filter((word) => !isLarge(word))).filter((line) => isFigureRow(textsIn(line)));
  const isOnFigures = ({ middle, size }: TextLine): boolean =>
    size > HUGE * usual
      ? rows.some((row) => row.middle < middle + 2 * size)
      : rows.some((row) => Math.abs(row.middle - middle) < 0.6 * size && hasPrice(row));
  const large = linesOf(words.filter(isLarge));
  const apart = large.filter((line) => line.size > HUGE * usual || isOnFigures(line));
  const taken = new Set(apart.flatMap(wordsIn));
  const lines = linesOf(withScriptsJoined(words.filter((word) => !taken.has(word))));
  const isTitle = (line: TextLine): boolean =>
    !isOnFigures(line) && lines.every(({ middle }) => Math.abs(line.middle - middle) > line.size / 2);
  return {
    lines: [...lines, ...apart.filter(isTitle)].sort((a, b) => a.middle - b.middle),
    marks: apart.filter((line) => !isTitle(line)),
  };
}

/** Narrow columns may be headed by text that reads upward. */
function turnedHeadings({ slanted = [], rules }: Page): Word[] {
  const upward = slanted.filter(({ box, size }) => box.right - box.left < 1.1 * size);
  const grids = upward.length > 0 ? findGrids(rules) : [];
  return upward.filter((word) => word.size <= MAX_HEADING_POINTS && grids.some(({ box }) => holds(box, word.box)));
}

/** How many lines, counted from the page's edge, belong to its margin. */
function marginLength(fromEdge: readonly TextLine[], isFurniture: (line: TextLine) => boolean): number {
  const firstOwn = fromEdge.findIndex((line) => !isFurniture(line));
  for (let count = firstOwn < 0 ? fromEdge.length : firstOwn; count > 0; count--) {
    const [last, next] = [fromEdge[count - 1], fromEdge[count]];
    if (!last || !next || furnitureKey(last) === '') return count;
    // A table's heading repeats too, and its rows may be as far apart.
    const mayHeadTable = last.phrases.length > 1 && next.phrases.length > 1;
    if (Math.abs(pitch(last, next)) > (mayHeadTable ? 1.6 : 1) * SET_OFF) return count;
  }
  return 0;
}

export function partPages(pages: readonly Page[]): PageParts[] {
  const read = pages.map((page) => ({ ...page, ...withoutWatermark(page.words) }));
  const pagesWith = new Map<string, number>();
  for (const { lines, height } of read) {
    const inMargins = lines.filter(({ middle }) => middle < HEAD_ZONE * height || middle > FOOT_ZONE * height);
    for (const key of new Set(inMargins.map(furnitureKey))) pagesWith.set(key, (pagesWith.get(key) ?? 0) + 1);
  }
  const repeats = (line: TextLine): boolean =>
    furnitureKey(line) === '' ||
    ((pagesWith.get(furnitureKey(line)) ?? 0) > 1 &&
      !(isFigureRow(textsIn(line)) && hasPrice(line)) &&
      !isNumberedTitle(textsIn(line)));

  return read.map((page) => {
    const { lines, marks, height, slanted = [] } = page;
    const headings = turnedHeadings(page);
    const start = marginLength(lines, (line) => line.middle < HEAD_ZONE * height && repeats(line));
    const fromFoot = lines.slice(start).reverse();
    const end = lines.length - marginLength(fromFoot, (line) => line.middle > FOOT_ZONE * height && repeats(line));
    const slantedLines = slanted
      .filter((word) => !headings.includes(word))
      .map((word) => ({ phrases: [toPhrase([word])], middle: 0, size: word.size }));
    return {
      letterhead: lines.slice(0, start),
      body: [...lines.slice(start, end).flatMap(wordsIn), ...headings],
      asides: [...marks, ...slantedLines, ...lines.slice(end)],
    };
  });
}
