import type { Box } from '../page';
import { boxAround, inverse, type Matrix, multiply, type Point, transformed } from '../pdf-matrix';
import { type Bitmap, blank, clipped, WHITE } from './bitmap';

function boundsOf({ width, height }: Bitmap, matrix: Matrix): Box {
  const corners: Point[] = [
    [0, 0],
    [width, 0],
    [0, height],
    [width, height],
  ];
  return boxAround(corners.map((corner) => transformed(matrix, corner)));
}

/** Each square of `step` pixels as its mean. */
export function shrunk({ width, height, data }: Bitmap, step: number): Bitmap {
  const small = blank(Math.ceil(width / step), Math.ceil(height / step));
  for (let row = 0; row < small.height; row++)
    for (let column = 0; column < small.width; column++) {
      const bottom = Math.min(height, (row + 1) * step);
      const right = Math.min(width, (column + 1) * step);
      let sum = 0;
      for (let y = row * step; y < bottom; y++)
        for (let x = column * step; x < right; x++) sum += data[y * width + x] ?? 0;
      small.data[row * small.width + column] = sum / ((bottom - row * step) * (right - column * step));
    }
  return small;
}

/** Draws `source` where the matrix puts it. The darker pixel stays, so that the layers of a scan add up. */
export function draw(target: Bitmap, source: Bitmap, matrix: Matrix, within?: Box): void {
  const step = Math.floor(1.01 / Math.max(Math.hypot(matrix[0], matrix[1]), Math.hypot(matrix[2], matrix[3])));
  // Interpolation alone would skip thin strokes when it shrinks by half or more.
  if (step >= 2 && Number.isFinite(step)) {
    draw(target, shrunk(source, step), multiply(matrix, [step, 0, 0, step, 0, 0]), within);
    return;
  }
  const { width, height, data } = source;
  const pixels = target.data;
  const { left, top, right, bottom } = within ?? clipped(boundsOf(source, matrix), target);
  const [a, b, c, d, e, f] = inverse(matrix);
  for (let y = top; y < bottom; y++)
    for (let x = left; x < right; x++) {
      const u = a * (x + 0.5) + c * (y + 0.5) + e;
      const v = b * (x + 0.5) + d * (y + 0.5) + f;
      if (!(u >= 0 && v >= 0 && u < width && v < height)) continue;
      const column = u > 0.5 ? u - 0.5 : 0;
      const row = v > 0.5 ? v - 0.5 : 0;
      const x0 = column | 0;
      const y0 = row | 0;
      const from = y0 * width + x0;
      const beside = x0 + 1 < width ? 1 : 0;
      const below = y0 + 1 < height ? width : 0;
      const share = column - x0;
      const upper = (data[from] ?? 0) * (1 - share) + (data[from + beside] ?? 0) * share;
      const lower = (data[from + below] ?? 0) * (1 - share) + (data[from + below + beside] ?? 0) * share;
      const grey = upper + (lower - upper) * (row - y0) + 0.5;
      const at = y * target.width + x;
      if (grey < (pixels[at] ?? 0)) pixels[at] = grey;
    }
}

/** The whole of `source` under the matrix, centred on white with a margin around it. */
export function resampled(source: Bitmap, [a, b, c, d]: Matrix, margin = 0): Bitmap {
  const { left, top, right, bottom } = boundsOf(source, [a, b, c, d, 0, 0]);
  const side = (length: number): number => Math.max(1, Math.round(length)) + 2 * margin;
  const target = blank(side(right - left), side(bottom - top), WHITE);
  draw(target, source, [a, b, c, d, (target.width - left - right) / 2, (target.height - top - bottom) / 2]);
  return target;
}

/** Turned clockwise about the centre. */
export function turned(source: Bitmap, degrees: number, scale = 1): Bitmap {
  const angle = (degrees * Math.PI) / 180;
  const [cos, sin] = [Math.cos(angle) * scale, Math.sin(angle) * scale];
  return resampled(source, [cos, sin, -sin, cos, 0, 0]);
}
