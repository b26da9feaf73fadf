import type { Range } from '@e965/xlsx';
import { type Cell, type CellRange, widthOf } from '../model';
import { budget, Extent } from './budget';

/** Cuts each worksheet's merges to its cells. Readers repeat a merged cell over its range, so that counts as cells. */
export function mergeBounder(): (merges: readonly Range[], rows: readonly Cell[][]) => CellRange[] {
  const [spendCovered, spendSpanned] = [budget(), budget()];
  return (merges, rows) => {
    const [width, extent] = [widthOf(rows), new Extent(spendSpanned)];
    return merges.flatMap(({ s: { r: top, c: left }, e }): CellRange[] => {
      if (!(top >= 0 && top < rows.length && left >= 0 && left < width && e.r >= top && e.c >= left)) return [];
      // One column past the cells keeps a merge across from becoming a single cell.
      const [bottom, right] = [Math.min(e.r, rows.length - 1), Math.min(e.c, width)];
      const isFilled = (rows[top]?.[left] ?? '') !== '';
      for (let row = top; isFilled && row <= bottom; row++) {
        const hasCells = Boolean(rows[row]?.length);
        spendCovered(hasCells ? right - left + 1 : 1);
        if (hasCells) extent.reach(row, left);
      }
      return [{ top, left, bottom, right }];
    });
  };
}
