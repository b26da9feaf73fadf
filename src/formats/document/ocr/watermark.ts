import { boxOf, heightOf, widthOf } from '../boxes';
import type { Box } from '../page';
import { type Bitmap, blank, crop, darkerThan, WHITE } from './bitmap';
import { type Blot, findBlots } from './blots';
import type { ReadLine } from './ocr-engine';
import { resampled, shrunk, turned } from './resample';
import { withoutStrokes } from './shading';

/** The page is shrunk until a letter of its print is this many pixels high. */
const LETTER = 5;
/** A watermark is at most this light, beside the paper around it. */
const PALEST = 0.94;
const LEAST_LETTERS = 4;
const LEAST_CONFIDENCE = 0.6;
const READING_HEIGHT = 36;

/** Pale strokes that are thicker than print and thinner than a shadow. */
function broadStrokes(small: Bitmap): Bitmap {
  const broad = withoutStrokes(small, 1);
  const paper = withoutStrokes(broad, 2 * LETTER).data;
  return { ...small, data: broad.data.map((grey, at) => (grey < (paper[at] ?? 0) * PALEST ? 1 : 0)) };
}

function isLargeLetter(blot: Blot): boolean {
  const sides = [widthOf(blot), heightOf(blot)];
  return Math.min(...sides) > 2 * LETTER && Math.max(...sides) < 3 * Math.min(...sides);
}

function slantOf(letters: readonly Box[]): number {
  const centres = letters.map(({ left, top, right, bottom }) => ({ x: (left + right) / 2, y: (top + bottom) / 2 }));
  const meanX = centres.reduce((sum, { x }) => sum + x, 0) / centres.length;
  const rise = centres.reduce((sum, { x, y }) => sum + (x - meanX) * y, 0);
  const run = centres.reduce((sum, { x }) => sum + (x - meanX) ** 2, 0);
  return (Math.atan2(rise, run) * 180) / Math.PI;
}

/** Lightening takes a watermark for background, but "VORLÄUFIG" may be all that tells a sheet's status. */
export function readWatermark(
  page: Bitmap,
  letter: number,
  readLine: ReadLine,
): { text: string; box: Box } | undefined {
  const step = Math.max(1, Math.round(letter / LETTER));
  const strokes = broadStrokes(shrunk(page, step));
  const letters = findBlots(strokes).filter(isLargeLetter);
  if (letters.length < LEAST_LETTERS) return undefined;
  const alone = blank(strokes.width, strokes.height, WHITE);
  for (const { left, top, right, bottom } of letters)
    for (let y = top; y < bottom; y++)
      for (let at = y * alone.width + left; at < y * alone.width + right; at++)
        if (strokes.data[at]) alone.data[at] = 0;
  const box = boxOf(letters);
  const level = turned(crop(alone, box), -slantOf(letters));
  const line = crop(level, boxOf(findBlots(darkerThan(level, WHITE))));
  const scale = READING_HEIGHT / line.height;
  const words = readLine(resampled(line, [scale, 0, 0, scale, 0, 0], 10)).filter(
    ({ text, confidence }) => /^\p{L}{4,}$/u.test(text) && confidence >= LEAST_CONFIDENCE,
  );
  if (words.length === 0) return undefined;
  return {
    text: words.map(({ text }) => text).join(' '),
    box: { left: box.left * step, top: box.top * step, right: box.right * step, bottom: box.bottom * step },
  };
}
