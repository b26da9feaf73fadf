// Which glyphs a person sees: those whose colour, once all is painted, differs from the colour beside them.
import { grown, heightOf, intersection, widthOf } from '../boxes';
import type { Point } from '../pdf-matrix';
import { CORE, type GlyphIndex, isBlank, pointIn } from './glyph-index';
import type { Area, Colour, Drawing, Glyph, Paint } from './model';
import { paintAt } from './pixels';
import { cornersOf, isInClip, isInShape } from './shapes';

export interface Sight {
  hidden: Set<Glyph>;
  /** Faint, partly covered, or under something that may let it through. */
  unclear: Set<Glyph>;
  /** The pixels of a picture would settle whether some glyph is seen. */
  needsPixels: boolean;
}

/** A point of a glyph. A colour that cannot be told is left out. */
interface Spot {
  point: Point;
  ink?: Colour;
  ground?: Colour;
  /** Something of unknown colour has covered it. */
  isCovered?: boolean;
  isVeiled?: boolean;
}

const PRICE_YEAR_OR_STATUS = /\d,\d|20[2-4]\d|vorl|endg/i;
const PAPER: Colour = [255, 255, 255];
/** In font sizes above the baseline. The majority decides. */
const HEIGHTS = [CORE - 0.2, CORE, CORE + 0.2];
// Differences in the channel that differs most, of 255.
const LEAST_CONTRAST = 24;
const LEAST_WATERMARK_CONTRAST = 8;
const CLEAR_CONTRAST = 45;
// In points.
const LEAST_SIZE = 2.5;
const LEAST_WIDTH = 1;
const WATERMARK_SIZE = 24;
/** In font sizes: a thinner line hides nothing. */
const LEAST_COVER = 0.25;
// In font sizes: how near a second glyph stands to fake bold type, and to blot the first out.
const OVERPRINT = 0.1;
const EXACT_OVERPRINT = 0.01;
const DIGIT_CLASH = 0.3;

function painted(below: Colour | undefined, { colour, alpha, blend }: Paint): Colour | undefined {
  if (alpha === 0) return below;
  if (alpha === 1 && blend === 'normal') return colour;
  if (!below || !colour || blend === 'unknown') return undefined;
  const mixed = (channel: 0 | 1 | 2): number =>
    below[channel] * (1 - alpha) + alpha * colour[channel] * (blend === 'multiply' ? below[channel] / 255 : 1);
  return [mixed(0), mixed(1), mixed(2)];
}

function difference(a: Colour, b: Colour): number {
  return Math.max(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1]), Math.abs(a[2] - b[2]));
}

function paintOver(spot: Spot, paint: Paint): void {
  if (paint.blend === 'unknown') spot.isVeiled = true;
  else if (paint.alpha === 1 && paint.blend === 'normal') spot.isCovered = true;
  else [spot.ink, spot.ground] = [painted(spot.ink, paint), painted(spot.ground, paint)];
}

const isLight = ({ paint: { colour } }: Glyph): boolean => !!colour && difference(colour, PAPER) < CLEAR_CONTRAST;

function contrastAt({ ink, ground, isCovered }: Spot): number {
  if (isCovered) return 0;
  return ink && ground ? difference(ink, ground) : Infinity;
}

function isPrinted({ paint, size, matrix: [a, b] }: Glyph): boolean {
  return paint.alpha > 0 && size >= LEAST_SIZE && Math.hypot(a, b) >= LEAST_WIDTH;
}

/** Of a glyph printed twice only one counts, and none if the second blots out the first. Two digits at one place clash. */
function settleOverprints(glyphs: readonly Glyph[], index: GlyphIndex, { hidden, unclear }: Sight): void {
  for (const glyph of glyphs) {
    const [x, y] = pointIn(glyph);
    const reach = DIGIT_CLASH * glyph.size;
    for (const earlier of index.near(grown({ left: x, top: y, right: x, bottom: y }, reach))) {
      if (earlier.order >= glyph.order || hidden.has(earlier) || earlier.size > 1.5 * glyph.size) continue;
      const [otherX, otherY] = pointIn(earlier);
      const distance = Math.hypot(x - otherX, y - otherY) / earlier.size;
      if (earlier.text === glyph.text) {
        const blotsOut = glyph.paint.alpha === 1 && isLight(glyph) && distance < EXACT_OVERPRINT;
        if (hidden.has(glyph) ? !blotsOut : distance >= OVERPRINT) continue;
        hidden.add(earlier);
        unclear.delete(earlier);
      } else if (distance < DIGIT_CLASH && !hidden.has(glyph) && /^\d\d$/.test(earlier.text + glyph.text))
        unclear.add(glyph).add(earlier);
    }
  }
}

export function sightOf({ glyphs, areas }: Drawing, index: GlyphIndex): Sight {
  const sight: Sight = { hidden: new Set(), unclear: new Set(), needsPixels: false };
  const spots = new Map<Glyph, Spot[]>();
  for (const glyph of glyphs) {
    if (isBlank(glyph)) continue;
    index.spend(glyph.clip.shapes.reduce((sum, shape) => sum + cornersOf(shape), 0));
    const toSpot = (height: number): Spot => {
      const point = pointIn(glyph, height);
      const isCovered = !isInClip(index.isSpent ? { ...glyph.clip, shapes: [] } : glyph.clip, point);
      return { point, ink: painted(PAPER, glyph.paint), ground: PAPER, isCovered };
    };
    if (isPrinted(glyph)) spots.set(glyph, HEIGHTS.map(toSpot));
    else sight.hidden.add(glyph);
  }

  const lightOnPicture = new Set<Glyph>();
  function paintOn(glyph: Glyph, area: Area): void {
    for (const spot of spots.get(glyph) ?? []) {
      if (spot.isCovered || !isInShape(area.shape, spot.point) || !isInClip(area.clip, spot.point)) continue;
      const paint = paintAt(area, spot.point);
      const isAbove = area.order > glyph.order;
      if (area.picture && !area.picture.pixels) {
        if (isAbove) sight.needsPixels = true;
        else if (isLight(glyph)) lightOnPicture.add(glyph);
      }
      if (isAbove) paintOver(spot, paint);
      else {
        spot.ground = painted(spot.ground, paint);
        spot.ink = painted(spot.ground, glyph.paint);
      }
    }
  }
  for (const area of areas) {
    const box = intersection(area.shape.box, area.clip.box);
    const thickness = Math.min(widthOf(box), heightOf(box));
    if (thickness < LEAST_COVER * LEAST_SIZE) continue;
    const steps = [area.shape, ...area.clip.shapes].reduce((sum, shape) => sum + cornersOf(shape), 0);
    for (const glyph of index.near(grown(box, LEAST_SIZE)))
      if (thickness >= LEAST_COVER * glyph.size && index.spend(steps)) paintOn(glyph, area);
  }

  // A letterhead's white name and address are not worth the time of decoding it.
  const lightText = glyphs.flatMap((glyph) => (lightOnPicture.has(glyph) ? glyph.text : [])).join('');
  sight.needsPixels ||= PRICE_YEAR_OR_STATUS.test(lightText);

  for (const [glyph, own] of spots) {
    const isWatermark = glyph.size >= WATERMARK_SIZE;
    const seen = own.filter((spot) => contrastAt(spot) >= (isWatermark ? LEAST_WATERMARK_CONTRAST : LEAST_CONTRAST));
    if (seen.length < own.length / 2) sight.hidden.add(glyph);
    const isPartly = seen.length > 0 && own.some(({ isCovered }) => isCovered);
    const isFaint = seen.length > 0 && seen.every((spot) => contrastAt(spot) < CLEAR_CONTRAST);
    if (!isWatermark && (isPartly || isFaint || seen.some(({ isVeiled }) => isVeiled))) sight.unclear.add(glyph);
  }
  settleOverprints([...spots.keys()], index, sight);
  return sight;
}
