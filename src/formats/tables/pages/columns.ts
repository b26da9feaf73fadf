import type { Span } from '../blocks';
import { isFigure, standsForPrice } from '../cell-kinds';
import { nearest, overlap, overlapped, spanAround } from './geometry';
import { hasPrice, type TextLine } from './model';

/**
 * The strips of a table's body that hold text. The fullest lines are taken first, so that a cell across two columns
 * does not make them one.
 */
export function stripsOf(lines: readonly TextLine[]): Span[] {
  const strips: Span[] = [];
  for (const { phrases } of lines.toSorted((a, b) => b.phrases.length - a.phrases.length))
    for (const phrase of phrases) {
      const [index, ...others] = overlapped(strips, phrase);
      const strip = strips[index ?? -1];
      const isShared =
        strip && phrases.some((other) => other !== phrase && overlap(other, strip) > overlap(phrase, strip));
      if (!strip) strips.push(spanAround([phrase]));
      else if (others.length === 0 && !isShared) Object.assign(strip, spanAround([strip, phrase]));
    }
  return strips.sort((a, b) => a.left - b.left);
}

/**
 * A centred dash beside right-aligned figures makes a strip of its own, and so does a figure that slipped in extracted
 * text. No line has text in both, and they have no headings of their own.
 */
function withStraysJoined(strips: readonly Span[], body: readonly TextLine[], heading: readonly TextLine[]): Span[] {
  const placesOf = ({ phrases }: TextLine): number[] => phrases.map((phrase) => nearest(strips, phrase));
  const [inBody, inHeading] = [body.map(placesOf), heading.map(placesOf)];
  const holdsText = new Set(
    body.flatMap(({ phrases }, line) =>
      phrases.flatMap(({ text }, at) => (isFigure(text) || standsForPrice(text) ? [] : (inBody[line]?.[at] ?? []))),
    ),
  );
  // Figures that head columns, as the sizes of towns do, may be centred over prices that are not.
  const inRows = new Set(inBody.slice(Math.max(0, body.findIndex(hasPrice))).flat());
  const size = body[0]?.size ?? 0;
  const columns: number[][] = [];
  for (const [index, strip] of strips.entries()) {
    const last = columns.at(-1) ?? [];
    const fillsBoth = (places: readonly number[]): boolean =>
      places.includes(index) && last.some((other) => places.includes(other));
    const gap = strip.left - (strips[index - 1]?.right ?? -Infinity);
    const hasOneHeading = heading.length > 0 && !inHeading.some(fillsBoth) && !holdsText.has(index);
    const isAlike = holdsText.has(index) === holdsText.has(index - 1) && (gap < size || hasOneHeading);
    const isHeadedAskew = index > 1 && last.length === 1 && inRows.has(index) !== inRows.has(index - 1);
    const isStray = index > 0 && !inBody.some(fillsBoth) && (isAlike || isHeadedAskew);
    if (isStray) last.push(index);
    else columns.push([index]);
  }
  return columns.map((indexes) => spanAround(indexes.map((index) => strips[index] as Span)));
}

/** A column that is empty in every row shows only in its heading. */
function withEmptyColumns(columns: readonly Span[], heading: readonly TextLine[]): Span[] {
  const fullest = heading.map(({ phrases }) => phrases).sort((a, b) => b.length - a.length)[0] ?? [];
  const unplaced = fullest.filter((phrase) => overlapped(columns, phrase).length === 0);
  if (unplaced.length !== fullest.length - columns.length) return [...columns];
  return [...columns, ...unplaced.map((phrase) => spanAround([phrase]))].sort((a, b) => a.left - b.left);
}

export function columnsOf(body: readonly TextLine[], heading: readonly TextLine[]): Span[] {
  return withEmptyColumns(withStraysJoined(stripsOf(body), body, heading), heading);
}
