import type { Box } from '../page';
import { type Point, transformed } from '../pdf-matrix';
import type { Glyph } from './model';

/** In font sizes above the baseline: the middle of a digit. */
export const CORE = 0.35;
/** The page is parted into this many cells each way. */
const CELLS = 64;
/** Steps for each page, about a second's work. A dense page of tables takes a fiftieth. */
const BUDGET = 10_000_000;

export function pointIn({ matrix, width }: Glyph, height = CORE): Point {
  return transformed(matrix, [width / 2, height]);
}

export const isBlank = ({ text }: Glyph): boolean => text.trim() === '';

/** Finds the glyphs at a place, within a budget that keeps the time linear whatever a page draws. */
export class GlyphIndex {
  private readonly cells: Glyph[][] = [];
  private left = BUDGET;

  constructor(
    glyphs: readonly Glyph[],
    private readonly page: { width: number; height: number },
  ) {
    for (const glyph of glyphs) {
      const [column, row] = this.cellOf(...pointIn(glyph));
      const at = row * CELLS + column;
      this.cells[at] ??= [];
      this.cells[at].push(glyph);
    }
  }

  get isSpent(): boolean {
    return this.left < 0;
  }

  private cellOf(x: number, y: number): Point {
    const step = (share: number): number => Math.max(0, Math.min(CELLS - 1, Math.floor(share * CELLS) || 0));
    return [step(x / this.page.width), step(y / this.page.height)];
  }

  spend(steps: number): boolean {
    this.left -= steps;
    return !this.isSpent;
  }

  /** At least those whose middle lies in the box. */
  near({ left, top, right, bottom }: Box): Glyph[] {
    const [[firstColumn, firstRow], [lastColumn, lastRow]] = [this.cellOf(left, top), this.cellOf(right, bottom)];
    const found: Glyph[] = [];
    for (let row = firstRow; row <= lastRow; row++)
      for (let column = firstColumn; column <= lastColumn; column++) {
        const cell = this.cells[row * CELLS + column] ?? [];
        if (!this.spend(1 + cell.length)) return [];
        for (const glyph of cell) found.push(glyph);
      }
    return found;
  }
}
