import { runsOf } from '../../text/lists';
import type { Span } from '../blocks';
import { isFigure, isPrice } from '../cell-kinds';
import { secondTableAt } from '../side-by-side';
import { bodyEnd, headingLines, isFootnoteMark, isRowAt, MAX_HEADING_LINES, MAX_PITCH, wrappedAbove } from './body';
import { textOf } from './cell-text';
import { columnsOf, stripsOf } from './columns';
import { centreOf, nearest, overlapped, pitch } from './geometry';
import type { Stroke } from './grids';
import { headingRows } from './headings';
import { hasPrice, type PageBlock, type PageRow, type Phrase, type TextLine } from './model';
import { groupIntoRows } from './rows';
import { linesOf, toPhrase } from './text-lines';

const MAX_COLUMNS = 60;

/** A long label may come within a space of its price, and two cells with units of each other. */
function cellsOf(phrase: Phrase, columns: readonly Span[]): Phrase[] {
  if (overlapped(columns, phrase).length < 2) return [phrase];
  return runsOf(
    phrase.words,
    (before, after) => isPrice(after.text) && nearest(columns, before.box) !== nearest(columns, after.box),
  ).map(toPhrase);
}

function toRow(lines: readonly TextLine[], columns: readonly Span[]): PageRow {
  const row: PageRow = columns.map(() => []);
  for (const cell of lines.flatMap(({ phrases }) => phrases).flatMap((phrase) => cellsOf(phrase, columns))) {
    const column = isFigure(cell.text) ? undefined : overlapped(columns, cell)[0];
    row[column ?? nearest(columns, cell)]?.push(...cell.words);
  }
  return row;
}

/** The room between two tables that share their lines. */
function gutterOf(above: readonly TextLine[], body: readonly TextLine[]): Span | undefined {
  const heading = headingLines(above, body[0] as TextLine, stripsOf(body));
  const columns = columnsOf(body, heading);
  const texts = columns.map((): string[] => []);
  for (const phrase of body.flatMap(({ phrases }) => phrases)) texts[nearest(columns, phrase)]?.push(phrase.text);
  const headings = headingRows(heading, columns, body).map((row) =>
    row.map((cell, at) => (cell === row[at - 1] ? '' : textOf(cell))),
  );
  const second = secondTableAt(texts, headings) ?? 0;
  const [before, after] = [columns[second - 1], columns[second]];
  return before && after && before.right < after.left ? { left: before.right, right: after.left } : undefined;
}

/** How many of the lines above two neighbours leave the room between them free, as their titles and headings do. */
export function partedAbove(above: readonly TextLine[], gutter: Span): number {
  const candidates = above.slice(-MAX_HEADING_LINES);
  let count = 0;
  for (const [index, line] of [...candidates.entries()].reverse()) {
    const below = candidates[index + 1];
    const crosses = line.phrases.some(({ left, right }) => left < gutter.left && right > gutter.right);
    if (crosses || (below && pitch(line, below) > MAX_PITCH)) break;
    if (line.phrases.some((phrase) => centreOf(phrase) > centreOf(gutter))) count = candidates.length - index;
  }
  return count;
}

export function sidesOf(lines: readonly TextLine[], gutter: Span): [TextLine[], TextLine[]] {
  const phrases = lines.flatMap((line) => line.phrases);
  const isLeft = (phrase: Phrase): boolean => gutter.left - phrase.left > phrase.right - gutter.right;
  const side = (chosen: Phrase[]): TextLine[] => linesOf(chosen.flatMap(({ words }) => words));
  return [side(phrases.filter(isLeft)), side(phrases.filter((phrase) => !isLeft(phrase)))];
}

/** Finds the tables among lines that no grid holds, from the figures that stand in columns. */
export function unruledBlocks(lines: readonly TextLine[], rules: readonly Stroke[]): PageBlock[] {
  const blocks: PageBlock[][] = [];
  let above: TextLine[] = [];
  const takeAbove = (count: number): TextLine[] => above.splice(above.length - count);
  for (let start = 0; start < lines.length; ) {
    const isRow = isRowAt(lines, start);
    const end = isRow ? bodyEnd(lines, start) : start + 1;
    const rows = lines.slice(start, end).filter((line) => !isRow || !isFootnoteMark(line));
    start = end;
    if (!isRow || !rows.some(hasPrice) || rows.some(({ phrases }) => phrases.length > MAX_COLUMNS)) {
      for (const row of rows) above.push(row);
      continue;
    }
    const gutter = gutterOf(above, rows);
    const sides = gutter && sidesOf([...takeAbove(partedAbove(above, gutter)), ...rows], gutter);
    if (sides) blocks.push(above, ...sides.map((side) => unruledBlocks(side, rules)));
    else {
      const body = [...takeAbove(wrappedAbove(above, rows)), ...rows];
      const heading = takeAbove(headingLines(above, body[0] as TextLine, stripsOf(body)).length).filter(
        (line) => !isFootnoteMark(line),
      );
      const columns = columnsOf(body, heading);
      const cells = groupIntoRows(body, rules).map((row) => toRow(row, columns));
      blocks.push(above, [{ columns, rows: [...headingRows(heading, columns, body), ...cells] }]);
    }
    above = [];
  }
  return [...blocks.flat(), ...above];
}
