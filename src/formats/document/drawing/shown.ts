// A PDF page as a person sees it.
import { groupBy } from '../../text/group-by';

import type { Caveat, Page, Word } from '../page';
import { type Annotated, annotated, viewedAnnotations } from './annotations';
import { GlyphIndex, isBlank, pointIn } from './glyph-index';
import type { Glyph, PdfPage } from './model';
import { type Layers, readDrawing, type View } from './read-drawing';
import { rulesOf } from './rules';
import { isInBox } from './shapes';
import { type Sight, sightOf } from './sight';
import { findStrikes } from './strikes';
import { MAX_STAMP_WORDS, unmappedFonts, unreadParts } from './unread';
import { isUpright, mainTurn, phrasesOf, wordsOf } from './words';

export interface Shown extends Annotated, Sight {
  view: View;
  turn: number;
  index: GlyphIndex;
  /** The glyphs that are seen, and whose characters are of no use. */
  unmapped: Set<Glyph>;
}

/** What can change a sheet: a figure, a date, or whether its prices are final. */
const TELLING = /\d|vorl|endg|\ufffd/i;
/** Too few characters to tell that their font is unmapped, and too many for a bullet. */
const GARBLED = /\ufffd{2}|\d\ufffd|\ufffd\d/;
const PRICE = /\d,\d/;
const MAX_CAVEAT_LENGTH = 80;

export async function shownOn(page: PdfPage, layers: Layers, hasPixels: boolean, turn = 0): Promise<Shown> {
  const view = page.getViewport({ scale: 1, rotation: page.rotate + turn });
  const drawing = annotated(await readDrawing(page, view, layers, hasPixels), await viewedAnnotations(page), view);
  const printed = drawing.glyphs.filter((glyph) => !isBlank(glyph));
  const index = new GlyphIndex(printed, view);
  const sight = sightOf(drawing, index);
  const seen = printed.filter((glyph) => !sight.hidden.has(glyph));
  const wanted = turn || mainTurn(seen.length > MAX_STAMP_WORDS ? seen : printed);
  if (wanted !== turn) return shownOn(page, layers, hasPixels, wanted);
  const fonts = unmappedFonts(drawing.glyphs);
  const unmapped = new Set(drawing.glyphs.filter((glyph) => fonts.has(glyph.font) && !sight.hidden.has(glyph)));
  return { ...drawing, ...sight, view, turn, index, unmapped };
}

function caveat(code: Caveat['code'], words: readonly Word[]): Caveat[] {
  const telling = words.filter(({ text }) => TELLING.test(text)).map(({ text }) => text);
  return telling.length > 0 ? [{ code, text: telling.join(' ').slice(0, MAX_CAVEAT_LENGTH) }] : [];
}

export function toPage(shown: Shown): Page {
  const { areas, hidden, unclear, unmapped, index, view, turn } = shown;
  const { struck, strikes } = findStrikes(areas, index, shown);
  const glyphs = shown.glyphs.filter((glyph) => glyph.size > 0 && !unmapped.has(glyph));
  for (const box of shown.redactions)
    for (const glyph of index.near(box)) if (!hidden.has(glyph) && isInBox(box, pointIn(glyph))) unclear.add(glyph);
  const isShown = (glyph: Glyph): boolean => !hidden.has(glyph) && !struck.has(glyph);
  const stamped = glyphs.filter(({ annotation = '' }) => shown.stamps.has(annotation));
  // A stamp with a price is a patch on a table.
  const across = new Set(
    groupBy(stamped, ({ annotation = '' }) => annotation)
      .filter((own) => !PRICE.test(own.map(({ text }) => text).join('')))
      .flat(),
  );
  const isLevel = (glyph: Glyph): boolean => isUpright(glyph) && !across.has(glyph);
  const level = glyphs.filter(isLevel);
  const words = wordsOf(level, isShown);
  const own = areas.filter(({ annotation = '' }) => !shown.muteStamps.has(annotation));
  // A scanner lays its text invisibly on the picture, or under it.
  const topPicture = own.findLast(({ picture }) => picture)?.order ?? -1;
  const isInLayer = (glyph: Glyph): boolean =>
    hidden.has(glyph) && (glyph.paint.alpha === 0 || glyph.order < topPicture);
  const layer = level.some(isInLayer) ? wordsOf(level, isInLayer) : [];
  const unread = unreadParts(own, [...unmapped], words, view, layer.length > words.length);
  const garbled = words.filter(({ text }) => GARBLED.test(text));
  const doubtful = index.isSpent ? words : unclear.size > 0 ? wordsOf(level, (glyph) => unclear.has(glyph)) : [];
  return {
    width: view.width,
    height: view.height,
    words,
    slanted: phrasesOf(
      glyphs.filter((glyph) => !isLevel(glyph)),
      isShown,
    ),
    rules: rulesOf(areas.filter((area) => !strikes.has(area))),
    unread: [...unread, ...[...shown.muteStamps.values()].map((box) => ({ kind: 'stamp' as const, box }))],
    caveats: [
      ...caveat('struck-out', struck.size > 0 ? wordsOf(level, (glyph) => struck.has(glyph)) : []),
      ...caveat('text-unclear', [...doubtful, ...garbled]),
    ],
    ...(turn !== 0 && { turn }),
    // What was put on the scan afterwards replaces the layer's words there.
    ...(unread[0]?.kind === 'scan' &&
      layer.length > 0 && {
        textLayer: layer.filter(
          ({ box }) => !index.near(box).some((glyph) => !hidden.has(glyph) && isInBox(box, pointIn(glyph))),
        ),
      }),
  };
}
