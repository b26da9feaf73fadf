import { boxOf, grown, heightOf, widthOf } from '../boxes';
import { boxAround, type Point } from '../pdf-matrix';
import { CORE, type GlyphIndex, pointIn } from './glyph-index';
import type { Area, Glyph, Side } from './model';
import { rulesIn } from './rules';
import { isInClip } from './shapes';
import type { Sight } from './sight';

// In font sizes.
const OFF_CORE = 0.17;
const OVERHANG = 1;
/** A longer slanted line belongs to a drawing. */
const MAX_SLASH = 12;
/** In points: the reach within which glyphs are looked for. */
const REACH = 4;
/** Of 255 in each channel: a lighter line is not seen. */
const NEARLY_WHITE = 235;

function linesIn(area: Area): Side[] {
  if (area.paint.colour?.every((channel) => channel > NEARLY_WHITE)) return [];
  return (
    area.sides ??
    rulesIn(area).map(({ left, top, right, bottom }) => [
      [left, (top + bottom) / 2],
      [right, (top + bottom) / 2],
    ])
  );
}

function crosses([[fromX, fromY], [toX, toY]]: Side, glyph: Glyph, [x, y]: Point): boolean {
  const share = (x - fromX) / (toX - fromX);
  return share >= 0 && share <= 1 && Math.abs(fromY + share * (toY - fromY) - y) <= OFF_CORE * glyph.size;
}

/**
 * A level line that ends with the glyphs it runs through strikes them out. A longer or a slanted one may, and makes
 * them unclear.
 */
export function findStrikes(
  areas: readonly Area[],
  index: GlyphIndex,
  sight: Sight,
): { struck: Set<Glyph>; strikes: Set<Area> } {
  const [struck, strikes] = [new Set<Glyph>(), new Set<Area>()];
  for (const area of areas)
    for (const line of linesIn(area)) {
      const box = boxAround(line);
      if (widthOf(box) <= heightOf(box)) continue;
      const crossed = index.near(grown(box, 0, REACH)).filter((glyph) => {
        const point = pointIn(glyph);
        const isLevel = Math.abs(glyph.matrix[1]) < OFF_CORE * glyph.matrix[0];
        return isLevel && !sight.hidden.has(glyph) && crosses(line, glyph, point) && isInClip(area.clip, point);
      });
      const size = crossed[0]?.size;
      if (!size) continue;
      const text = boxOf(crossed.map((glyph) => boxAround([pointIn(glyph)])));
      const isLevel = heightOf(box) < CORE * size;
      const isTight = Math.max(text.left - box.left, box.right - text.right) <= OVERHANG * size;
      const isAbove = crossed.every(({ order }) => area.order > order);
      if (isLevel && isTight) {
        strikes.add(area);
        for (const glyph of crossed) struck.add(glyph);
      } else if (isAbove && (isLevel || widthOf(box) < MAX_SLASH * size))
        for (const glyph of crossed) sight.unclear.add(glyph);
    }
  return { struck, strikes };
}
