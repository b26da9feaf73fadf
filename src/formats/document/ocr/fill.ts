import type { Shape } from '../drawing/model';
import type { Box } from '../page';
import type { Bitmap } from './bitmap';

/** Paints the pixels whose middles lie in the shape and in `within`, which is in whole pixels. */
export function fill(
  target: Bitmap,
  { figures, isEvenOdd }: Shape,
  within: Box,
  shade: (below: number) => number,
): void {
  const rows = new Map<number, [x: number, direction: number][]>();
  for (const figure of figures)
    for (const [index, [toX, toY]] of figure.entries()) {
      const [fromX, fromY] = figure.at(index - 1) ?? [toX, toY];
      const end = Math.min(within.bottom, Math.round(Math.max(fromY, toY)));
      for (let y = Math.max(within.top, Math.round(Math.min(fromY, toY))); y < end; y++) {
        const row = rows.get(y) ?? [];
        row.push([fromX + ((y + 0.5 - fromY) / (toY - fromY)) * (toX - fromX), Math.sign(toY - fromY)]);
        rows.set(y, row);
      }
    }
  const { data, width } = target;
  for (const [y, crossings] of rows) {
    let winding = 0;
    for (const [index, [x, direction]] of crossings.sort((a, b) => a[0] - b[0]).entries()) {
      winding += direction;
      if (isEvenOdd ? winding % 2 === 0 : winding === 0) continue;
      const end = y * width + Math.min(within.right, Math.round(crossings[index + 1]?.[0] ?? x));
      for (let at = y * width + Math.max(within.left, Math.round(x)); at < end; at++) data[at] = shade(data[at] ?? 0);
    }
  }
}
