import { heightOf, widthOf } from '../boxes';
import type { Box } from '../page';

export const WHITE = 255;

/** One byte a pixel, row by row: a grey from black to white, or 1 and 0 in a mask. */
export interface Bitmap {
  width: number;
  height: number;
  data: Uint8Array;
}

export function blank(width: number, height: number, value = 0): Bitmap {
  return { width, height, data: new Uint8Array(width * height).fill(value) };
}

export function quantile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length * share)] ?? 0;
}

/** The part of a box that lies on the bitmap, in whole pixels. */
export function clipped(box: Box, { width, height }: Bitmap): Box {
  return {
    left: Math.max(0, Math.floor(box.left)),
    top: Math.max(0, Math.floor(box.top)),
    right: Math.min(width, Math.ceil(box.right)),
    bottom: Math.min(height, Math.ceil(box.bottom)),
  };
}

export function crop(source: Bitmap, box: Box): Bitmap {
  const part = blank(widthOf(box), heightOf(box));
  for (let y = 0; y < part.height; y++) {
    const start = (box.top + y) * source.width + box.left;
    part.data.set(source.data.subarray(start, start + part.width), y * part.width);
  }
  return part;
}

export function transposed({ width, height, data }: Bitmap): Bitmap {
  const result = new Uint8Array(data.length);
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) result[x * height + y] = data[y * width + x] ?? 0;
  return { width: height, height: width, data: result };
}

export function darkerThan({ width, height, data }: Bitmap, limit: number): Bitmap {
  const mask = new Uint8Array(data.length);
  for (let at = 0; at < data.length; at++) mask[at] = (data[at] ?? 0) < limit ? 1 : 0;
  return { width, height, data: mask };
}

/** Grey from one to four channels. A second or fourth is opacity, and white shows through. */
export function toGrey(width: number, height: number, samples: ArrayLike<number>, channels: number): Bitmap {
  const data = new Uint8Array(width * height);
  for (let at = 0, from = 0; at < data.length; at++, from += channels) {
    const first = samples[from] ?? 0;
    const grey =
      channels < 3 ? first : (first * 77 + (samples[from + 1] ?? 0) * 150 + (samples[from + 2] ?? 0) * 29) >> 8;
    data[at] = channels % 2 ? grey : WHITE - ((WHITE - grey) * (samples[from + channels - 1] ?? 0)) / WHITE;
  }
  return { width, height, data };
}

/** Samples of fewer than eight bits, packed into rows of whole bytes, as a byte each. */
export function unpacked(width: number, height: number, packed: ArrayLike<number>, bits: number): Uint8Array {
  const rowBytes = Math.ceil((width * bits) / 8);
  const samples = new Uint8Array(width * height);
  for (let y = 0; y < height; y++)
    for (let x = 0, bit = 0; x < width; x++, bit += bits)
      samples[y * width + x] = ((packed[y * rowBytes + (bit >> 3)] ?? 0) >> (8 - bits - (bit & 7))) & ((1 << bits) - 1);
  return samples;
}
