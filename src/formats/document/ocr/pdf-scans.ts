import { heightOf, intersection, overlap, widthOf } from '../boxes';
import type { Area, Paint, PdfPage, Pixels } from '../drawing/model';
import { CHANNELS_BY_KIND } from '../drawing/pixels';
import { toShape, traced } from '../drawing/shapes';
import type { Shown } from '../drawing/shown';
import { outlinedLetters } from '../drawing/unread';
import type { Box } from '../page';
import { boxAround, type Matrix, multiply, transformed } from '../pdf-matrix';
import { isOversized, MAX_SCAN_SIDE } from '../problems';
import { type Bitmap, blank, clipped, toGrey, unpacked, WHITE } from './bitmap';
import { fill } from './fill';
import { type Scan, WORKING_PIXELS } from './recognise';
import { draw } from './resample';

/** Pixels for each point: 300 dpi. */
const OUTLINE_SCALE = 300 / 72;
/** In pictures of the greatest size: the most that is painted for one. */
const MAX_COATS = 40;
const WITH_OPACITY = 3;

/**
 * PDF.js skips a picture over its limit without telling. A picture's dictionary is never compressed, so its size can be
 * looked up in the file.
 */
export function holdsOversizedPicture(bytes: Uint8Array): boolean {
  const text = new TextDecoder('latin1').decode(bytes);
  const sizes = text.matchAll(/\/(?:Width|Height)\s+(\d+)(?:(?!stream).){0,300}?\/(?:Width|Height)\s+(\d+)/gs);
  for (const [, first, second] of sizes) if (isOversized(Number(first), Number(second))) return true;
  return false;
}

function greyOf({ width, height, kind = 0, data }: Pixels): Bitmap {
  const channels = CHANNELS_BY_KIND[kind];
  if (channels) return toGrey(width, height, data, channels);
  return { width, height, data: unpacked(width, height, data, 1).map((bit) => bit * WHITE) };
}

/** What has no plain colour is left out, which keeps the text on it legible. */
function shadeOf({ colour, alpha, blend }: Paint): (below: number) => number {
  if (!colour || blend === 'unknown') return (below) => below;
  const [grey = 0] = toGrey(1, 1, colour, 3).data;
  return (below) => below * (1 - alpha) + alpha * grey * (blend === 'multiply' ? below / WHITE : 1);
}

/** The glyphs of unmapped fonts as shapes. Nothing, where a font is not embedded or has no outlines. */
function outlinesOf(page: PdfPage, { unmapped }: Shown): Area[] | undefined {
  const areas = [...unmapped].flatMap(({ outline = '', matrix, order, paint, clip }) => {
    if (!page.commonObjs.has(outline)) return [];
    return { order, paint, clip, shape: toShape(traced(page.commonObjs.get(outline).path ?? [], matrix).figures) };
  });
  return areas.length < unmapped.size / 2 ? undefined : areas;
}

function pixelsPerPoint({ picture }: Area): number {
  if (!picture?.pixels) return 0;
  const [a, b, c, d] = picture.matrix;
  return Math.sqrt((picture.pixels.width * picture.pixels.height) / Math.abs(a * d - b * c));
}

/**
 * Paints a part of a page without the text that is read already. Scanners also write strips, or a layer of text over a
 * background. Nothing, where a piece is missing, since part of the text could be.
 */
export function scanOfPart(page: PdfPage, shown: Shown, part: Box, areas: readonly Area[]): Scan | undefined {
  const outlines = outlinesOf(page, shown);
  const marks = [...areas, ...(outlines ?? [])]
    .filter(({ shape, clip }) => overlap(intersection(shape.box, clip.box), part))
    .sort((a, b) => a.order - b.order);
  if (!outlines || marks.some(({ picture }) => picture && !picture.pixels)) return undefined;
  const [width, height] = [widthOf(part), heightOf(part)];
  const finest = marks.reduce((most, area) => Math.max(most, pixelsPerPoint(area)), 0);
  const hasLettering = outlines.length > 0 || outlinedLetters(marks).length > 0;
  const wanted = Math.max(finest, hasLettering || finest === 0 ? OUTLINE_SCALE : 0);
  const scale = Math.min(wanted, Math.sqrt(WORKING_PIXELS / (width * height)), MAX_SCAN_SIDE / Math.max(width, height));
  const canvas = blank(Math.max(1, Math.round(width * scale)), Math.max(1, Math.round(height * scale)), WHITE);
  const view: Matrix = [scale, 0, 0, scale, -part.left * scale, -part.top * scale];
  let painted = 0;
  for (const { shape, clip, paint, picture } of marks) {
    const { left, top, right, bottom } = intersection(shape.box, clip.box);
    const within = clipped(boxAround([transformed(view, [left, top]), transformed(view, [right, bottom])]), canvas);
    painted += widthOf(within) * heightOf(within);
    if (painted > MAX_COATS * WORKING_PIXELS) return undefined;
    const figures = shape.figures.map((figure) => figure.map((point) => transformed(view, point)));
    const placed = toShape(figures, shape.isEvenOdd);
    if (!picture?.pixels) {
      // Within a clip of another shape it would cover more than it does.
      if (clip.shapes.length === 0) fill(canvas, placed, within, shadeOf(paint));
      continue;
    }
    const { pixels, matrix } = picture;
    const isOpaque = pixels.kind && pixels.kind !== WITH_OPACITY && paint.alpha === 1 && paint.blend === 'normal';
    if (isOpaque) fill(canvas, placed, within, () => WHITE);
    const fromPixels = multiply(matrix, [1 / pixels.width, 0, 0, -1 / pixels.height, 0, 1]);
    draw(canvas, greyOf(pixels), multiply(view, fromPixels), within);
  }
  return { picture: canvas, width, height };
}
