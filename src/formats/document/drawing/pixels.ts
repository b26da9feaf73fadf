import { inverse, type Point, transformed } from '../pdf-matrix';
import type { Area, Paint, PdfPage, Pixels } from './model';

export const CHANNELS_BY_KIND: Record<number, number> = { 2: 3, 3: 4 };

/** The picture itself, or the name under which PDF.js sends it. */
export type PdfImage = string | null | (Omit<Pixels, 'data'> & { data?: Uint8Array | string });

/** Nothing, where PDF.js has no decoder for the picture. */
export async function pixelsOf(page: PdfPage, image: PdfImage): Promise<Pixels | undefined> {
  if (typeof image === 'string') {
    const store = image.startsWith('g_') ? page.commonObjs : page.objs;
    return pixelsOf(page, await new Promise((resolve) => store.get(image, resolve)));
  }
  if (!image?.data) return undefined;
  return typeof image.data === 'string' ? pixelsOf(page, image.data) : { ...image, data: image.data };
}

/** What an area paints at one of its points. */
export function paintAt({ picture, paint }: Area, point: Point): Paint {
  if (!picture) return paint;
  if (!picture.pixels) return { alpha: paint.alpha, blend: 'unknown' };
  const { width, height, kind = 0, data } = picture.pixels;
  const [across, up] = transformed(inverse(picture.matrix), point);
  const step = (share: number, steps: number): number => Math.max(0, Math.min(steps - 1, Math.floor(share * steps)));
  const [x, y] = [step(across, width), step(1 - up, height)];
  const channels = CHANNELS_BY_KIND[kind];
  if (channels) {
    const at = (y * width + x) * channels;
    const [red = 0, green = 0, blue = 0, opacity = 255] = data.subarray(at, at + channels);
    return { ...paint, colour: [red, green, blue], alpha: (paint.alpha * opacity) / 255 };
  }
  const bit = ((data[y * Math.ceil(width / 8) + (x >> 3)] ?? 0) >> (7 - (x & 7))) & 1;
  return kind ? { ...paint, colour: [255 * bit, 255 * bit, 255 * bit] } : { ...paint, alpha: bit ? 0 : paint.alpha };
}
