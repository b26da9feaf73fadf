import { grown, heightOf, widthOf } from '../boxes';
import type { Box } from '../page';
import { type Bitmap, blank, clipped, darkerThan, transposed, WHITE } from './bitmap';
import { findBlots } from './blots';
import { shrunk } from './resample';

/** On a lightened page, what is darker than this is a letter. */
export const INK = 190;
const FAINTEST_PRINT = 150;
/** Below this, a fill is dark enough to carry white letters. */
const DARK_FILL = 140;
/** Paper grain and compression noise stay within this share of the background. */
const GRAIN = 0.12;

function spreadRows({ width, height, data }: Bitmap, reach: number, sign: 1 | -1): Bitmap {
  const result = new Uint8Array(data.length);
  for (let start = 0; start < data.length; start += width)
    for (let x = 0; x < width; x++) {
      let most = -WHITE;
      const end = start + Math.min(width - 1, x + reach);
      for (let at = start + Math.max(0, x - reach); at <= end; at++) most = Math.max(most, sign * (data[at] ?? 0));
      result[start + x] = sign * most;
    }
  return { width, height, data: result };
}

/** Each pixel as the lightest (1) or darkest (-1) within reach. */
function spread(source: Bitmap, reach: number, sign: 1 | -1): Bitmap {
  return transposed(spreadRows(transposed(spreadRows(source, reach, sign)), reach, sign));
}

/** What is left when dark strokes of up to twice `reach` are painted over. */
export function withoutStrokes(source: Bitmap, reach: number): Bitmap {
  return spread(spread(source, reach, 1), reach, -1);
}

function lightestOfBlocks({ width, height, data }: Bitmap, step: number): Bitmap {
  const small = blank(Math.ceil(width / step), Math.ceil(height / step));
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) {
      const at = ((y / step) | 0) * small.width + ((x / step) | 0);
      small.data[at] = Math.max(small.data[at] ?? 0, data[y * width + x] ?? 0);
    }
  return small;
}

/** The grey below which the given share of the inked pixels lies. */
function inkGrey(data: Uint8Array, share: number): number {
  const counts = new Uint32Array(200);
  for (let at = 0; at < data.length; at++) {
    const grey = data[at] ?? WHITE;
    if (grey < counts.length) counts[grey] = (counts[grey] ?? 0) + 1;
  }
  let rest = counts.reduce((sum, count) => sum + count, 0) * share;
  return counts.findIndex((count) => {
    rest -= count;
    return rest <= 0;
  });
}

/** Makes paper, shadows and shaded cells white, and faint print black. Whatever is thicker than `stroke` is background. */
export function lightened(source: Bitmap, stroke: number): Bitmap {
  const { width, height, data } = source;
  const reach = 2;
  const blocks = Math.max(1, Math.round(stroke / (4 * reach)));
  const step = 2 * blocks;
  const background = withoutStrokes(lightestOfBlocks(shrunk(source, 2), blocks), reach);
  // The darker neighbour counts, so that the rim of a shaded cell does not stay behind as a line.
  const paper = spread(background, 1, -1);
  const result = new Uint8Array(data.length);
  for (let y = 0; y < height; y++) {
    const row = Math.floor(y / step) * paper.width;
    for (let x = 0; x < width; x++) {
      const white = Math.max(40, paper.data[row + ((x / step) | 0)] ?? 0) * (1 - GRAIN);
      result[y * width + x] = Math.min(WHITE, ((data[y * width + x] ?? 0) * WHITE) / white);
    }
  }
  const black = Math.min(FAINTEST_PRINT, inkGrey(result, 0.1));
  const stretched = Uint8ClampedArray.from({ length: 256 }, (_, grey) => ((grey - black) * WHITE) / (WHITE - black));
  for (let at = 0; at < result.length; at++) result[at] = stretched[result[at] ?? 0] ?? 0;
  return { width, height, data: result };
}

function darkShare({ width, data }: Bitmap, { left, top, right, bottom }: Box): number {
  let count = 0;
  for (let y = top; y < bottom; y++)
    for (let x = left; x < right; x++) if ((data[y * width + x] ?? 0) < DARK_FILL) count++;
  return count / ((right - left) * (bottom - top));
}

/** Moves each side of a box inward until it lies on the fill. */
function fitted(page: Bitmap, rough: Box): Box {
  const box = { ...rough };
  const isOff = (edge: Partial<Box>): boolean => darkShare(page, { ...box, ...edge }) < 0.6;
  while (isOff({ bottom: box.top + 1 }) && heightOf(box) > 1) box.top++;
  while (isOff({ top: box.bottom - 1 }) && heightOf(box) > 1) box.bottom--;
  while (isOff({ right: box.left + 1 }) && widthOf(box) > 1) box.left++;
  while (isOff({ left: box.right - 1 }) && widthOf(box) > 1) box.right--;
  return box;
}

/** Turns white letters on a dark fill, as in many heading rows, into dark ones in a frame. */
export function invertDarkFills(page: Bitmap, letter: number): void {
  const step = Math.max(2, Math.round(letter / 3));
  const dark = darkerThan(shrunk(page, step), DARK_FILL);
  const solid = spread(spread(dark, 1, -1), 1, 1);
  for (const { left, top, right, bottom } of findBlots(solid)) {
    const rough = { left: left * step, top: top * step, right: right * step, bottom: bottom * step };
    if (widthOf(rough) < 4 * letter || heightOf(rough) < 1.2 * letter) continue;
    const box = fitted(page, clipped(grown(rough, step), page));
    if (heightOf(box) < letter || darkShare(page, box) < 0.65) continue;
    const inner = grown(box, -2);
    for (let y = inner.top; y < inner.bottom; y++)
      for (let at = y * page.width + inner.left; at < y * page.width + inner.right; at++)
        page.data[at] = WHITE - (page.data[at] ?? 0);
  }
}
