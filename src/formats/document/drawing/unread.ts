// The parts of a page that may show text without having characters for it.
import { groupBy } from '../../text/group-by';
import { boxOf, grown, heightOf, intersection, overlap, union, widthOf } from '../boxes';
import type { Box, Page, Unread, Word } from '../page';
import { boxAround, transformed } from '../pdf-matrix';
import type { Area, Glyph } from './model';
import { MAX_RULE_CORNERS } from './rules';

type Size = Pick<Page, 'width' | 'height'>;

/** A scan may carry a little real text: a page number, a stamp or the scanner's name. */
export const MAX_STAMP_WORDS = 15;
// Shares of the page.
const LEAST_SCAN_COVER = 0.1;
const LEAST_TABLE_WIDTH = 0.25;
const LEAST_STAMP_WIDTH = 0.1;
const HEAD_ZONE = 0.13;
const FOOT_ZONE = 0.86;
const LOGO_ZONE = 0.22;
const LOGO_WIDTH = 0.35;
// In points.
const LEAST_PICTURE_HEIGHT = 10;
const LETTER = { least: 3, most: 120 };
const STRIP_GAP = 2;
const MAX_PICTURES = 2000;
const LEAST_LETTERS = 8;
/** A font with fewer characters on a page holds bullets or signs. */
const LEAST_CHARACTERS = 5;
const UNMAPPED = { pattern: /[\p{Cc}\p{Co}\ufffd]/u, share: 0.08 };
/** A font that numbers its glyphs as they come starts with these. */
const RARE_SIGNS = { pattern: /[!"#$&'@\\^`{}~]/, share: 0.2 };

/** The fonts whose characters have nothing to do with their glyphs. */
export function unmappedFonts(glyphs: readonly Glyph[]): Set<string> {
  const fonts = groupBy(glyphs, ({ font }) => font).filter(
    (own) =>
      new Set(own.map(({ text }) => text)).size >= LEAST_CHARACTERS &&
      [UNMAPPED, RARE_SIGNS].some(
        ({ pattern, share }) => own.filter(({ text }) => pattern.test(text)).length >= share * own.length,
      ),
  );
  return new Set(fonts.map(([{ font }]) => font));
}

const areaOf = (box: Box): number => Math.max(0, widthOf(box)) * Math.max(0, heightOf(box));
const isInBody = ({ top, bottom }: Box, { height }: Size): boolean =>
  bottom > HEAD_ZONE * height && top < FOOT_ZONE * height;

/** Programs cut a large picture into strips. */
function pictureBoxes(areas: readonly Area[]): Box[] {
  const boxes: Box[] = [];
  for (const { picture, shape, clip } of areas) {
    const [box, last] = [intersection(shape.box, clip.box), boxes.at(-1)];
    if (!picture || areaOf(box) === 0) continue;
    const isStrip = last && overlap(grown(last, STRIP_GAP), box) && areaOf(intersection(last, box)) < areaOf(box) / 2;
    if (isStrip) boxes[boxes.length - 1] = union(last, box);
    else boxes.push(box);
  }
  return boxes.slice(0, MAX_PICTURES);
}

/** Filled figures of a letter's size that are neither rules nor boxes. */
export function outlinedLetters(areas: readonly Area[]): Box[] {
  return areas
    .flatMap(({ shape, sides, clip }) =>
      sides
        ? []
        : shape.figures.flatMap((figure) =>
            figure.length > MAX_RULE_CORNERS ? intersection(boxAround(figure), clip.box) : [],
          ),
    )
    .filter(
      (box) =>
        heightOf(box) >= LETTER.least &&
        heightOf(box) <= LETTER.most &&
        widthOf(box) > 0 &&
        widthOf(box) < 2 * heightOf(box),
    );
}

/** Bullets and tick boxes are all alike. */
function isLettering(letters: readonly Box[]): boolean {
  const sizes = new Set(letters.map((box) => `${widthOf(box).toFixed(1)} ${heightOf(box).toFixed(1)}`));
  return letters.length >= LEAST_LETTERS && sizes.size >= LEAST_CHARACTERS;
}

/** `unmapped` are the shown glyphs of unmapped fonts. Logos, letterheads and backgrounds are passed over. */
export function unreadParts(
  areas: readonly Area[],
  unmapped: readonly Glyph[],
  words: readonly Word[],
  size: Size,
  hasTextLayer: boolean,
): Unread[] {
  const pictures = pictureBoxes(areas);
  const outlines = outlinedLetters(areas);
  const letters = unmapped.map(({ matrix, width }) =>
    boxAround([transformed(matrix, [0, 0]), transformed(matrix, [width, 1])]),
  );
  const cover = pictures.reduce((sum, box) => sum + areaOf(box), 0) / (size.width * size.height);
  const mayShowText = cover >= LEAST_SCAN_COVER || letters.length > 0 || isLettering(outlines);
  if (mayShowText && (words.length <= MAX_STAMP_WORDS || hasTextLayer))
    return [{ kind: 'scan', box: { left: 0, top: 0, right: size.width, bottom: size.height } }];

  const pasted = pictures.filter(
    (box) =>
      Math.max(widthOf(box), heightOf(box)) >=
        (box.bottom < LOGO_ZONE * size.height ? LEAST_TABLE_WIDTH : LEAST_STAMP_WIDTH) * size.width &&
      Math.min(widthOf(box), heightOf(box)) >= LEAST_PICTURE_HEIGHT &&
      isInBody(box, size) &&
      words.filter((word) => overlap(word.box, box)).length <= MAX_STAMP_WORDS,
  );
  const inHead = outlines.filter(({ bottom }) => bottom < LOGO_ZONE * size.height);
  const hasLogo = inHead.length > 0 && widthOf(boxOf(inHead)) < LOGO_WIDTH * size.width;
  const inBody = outlines.filter((box) => isInBody(box, size) && !(hasLogo && box.bottom < LOGO_ZONE * size.height));
  const lettering = [...letters, ...(isLettering(inBody) ? inBody : [])];
  const parts: Unread[] = pasted.map((box) => ({ kind: 'picture', box }));
  if (lettering.length > 0) parts.push({ kind: 'lettering', box: grown(boxOf(lettering), LETTER.least) });
  // What overlaps is read in one go, so that no word is read twice.
  return parts.reduce<Unread[]>((apart, { kind, box }) => {
    const touched = apart.filter((other) => overlap(other.box, box));
    return [
      ...apart.filter((other) => !touched.includes(other)),
      { kind, box: boxOf([box, ...touched.map((other) => other.box)]) },
    ];
  }, []);
}

/** Without what stands at the same place on several pages, near an edge or too narrow for a table: the letterhead. */
export function withoutLetterhead(pages: readonly Page[]): Page[] {
  const keyOf = ({ box }: Unread): string => Object.values(box).map(Math.round).join();
  const places = groupBy(
    pages.flatMap(({ unread = [] }) => unread),
    keyOf,
  );
  const repeated = new Set(places.filter(({ length }) => length > 1).flat());
  return pages.map((page) => {
    const isLetterhead = (part: Unread): boolean => {
      const { kind, box } = part;
      const middle = (box.top + box.bottom) / 2;
      const isAside =
        !isInBody({ ...box, top: middle, bottom: middle }, page) || widthOf(box) < LEAST_TABLE_WIDTH * page.width;
      return kind !== 'stamp' && isAside && repeated.has(part);
    };
    return page.unread ? { ...page, unread: page.unread.filter((part) => !isLetterhead(part)) } : page;
  });
}
