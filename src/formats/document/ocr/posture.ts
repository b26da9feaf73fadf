import { heightOf, widthOf } from '../boxes';
import { type Bitmap, darkerThan, quantile, transposed } from './bitmap';
import { findBlots } from './blots';
import { INK, lightened } from './shading';

const MAX_SKEW_DEGREES = 12;
const SKEW_SAMPLES = 40_000;
const LEAST_LETTERS = 8;

export interface Posture {
  /** The degrees, clockwise, that make the lines level. The page may then still be upside down. */
  turn: number;
  /** The height of a common digit or capital, in pixels. */
  letter: number;
}

function letterHeights(ink: Bitmap): number[] {
  return findBlots(ink)
    .filter((blot) => {
      const [short, long] = [Math.min(widthOf(blot), heightOf(blot)), Math.max(widthOf(blot), heightOf(blot))];
      return long >= 6 && long <= 200 && long < 4 * short && blot.area >= 12;
    })
    .map(heightOf);
}

/** How many blots are left once gaps up to `gap` are closed along the rows. */
function smearedCount({ width, height, data }: Bitmap, gap: number): number {
  const smeared = data.slice();
  for (let at = data.indexOf(1), last = -Infinity; at >= 0; last = at, at = data.indexOf(1, at + 1))
    if (at - last > 1 && at - last <= gap) smeared.fill(1, last, at);
  return findBlots({ width, height, data: smeared }).filter(({ area }) => area > gap * gap).length;
}

/** The angle at which the ink falls into the fewest and fullest rows. */
function skewOf({ width, height, data }: Bitmap): number {
  const inked: number[] = [];
  for (let at = data.indexOf(1); at >= 0; at = data.indexOf(1, at + 1)) inked.push(at);
  const every = Math.ceil(inked.length / SKEW_SAMPLES);
  const sharpness = (degrees: number): number => {
    const slope = Math.tan((degrees * Math.PI) / 180);
    const rows = new Uint32Array(height + 2 * width);
    for (let index = 0; index < inked.length; index += every) {
      const at = inked[index] ?? 0;
      const row = Math.round(Math.floor(at / width) + (at % width) * slope) + width;
      rows[row] = (rows[row] ?? 0) + 1;
    }
    return rows.reduce((sum, count) => sum + count * count, 0);
  };
  const bestAround = (middle: number, reach: number, step: number): number => {
    let best = { degrees: middle, sharpness: sharpness(middle) };
    for (let degrees = middle - reach; degrees <= middle + reach; degrees += step) {
      const tried = { degrees, sharpness: sharpness(degrees) };
      if (tried.sharpness > best.sharpness) best = tried;
    }
    return best.degrees;
  };
  return bestAround(bestAround(0, MAX_SKEW_DEGREES, 0.25), 0.25, 1 / 64);
}

/** How a picture's text lies, if it has any. */
export function postureOf(picture: Bitmap): Posture | undefined {
  const ink = darkerThan(lightened(picture, Math.max(16, picture.width / 100, picture.height / 100)), INK);
  const heights = letterHeights(ink);
  if (heights.length < LEAST_LETTERS) return undefined;
  const across = transposed(ink);
  // Letters stand closer to each other than lines do.
  const gap = Math.max(3, quantile(heights, 0.5) * 0.45);
  const isSideways = smearedCount(across, gap) < smearedCount(ink, gap);
  return isSideways
    ? { turn: 90 - skewOf(across), letter: quantile(letterHeights(across), 0.7) }
    : { turn: skewOf(ink), letter: quantile(heights, 0.7) };
}
