// The text state of a PDF, and where it puts each glyph (ISO 32000, 9.3 and 9.4).
import { type Matrix, multiply } from '../pdf-matrix';
import type { Glyph } from './model';

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

export interface PdfFont {
  loadedName: string;
  fontMatrix?: number[];
  isType3Font?: boolean;
  bbox?: number[];
}

/** A number moves the pen back, in thousandths of the font size. */
export type PdfGlyph =
  number | { unicode: string; fontChar: string; width: number; isSpace: boolean; isInFont: boolean };

export interface TextState {
  font?: PdfFont;
  fontSize: number;
  charSpacing: number;
  wordSpacing: number;
  stretch: number;
  leading: number;
  rise: number;
  mode: number;
  line: Matrix;
  /** How far the pen is along its line. */
  pen: number;
}

export const NO_TEXT: TextState = {
  fontSize: 0,
  charSpacing: 0,
  wordSpacing: 0,
  stretch: 1,
  leading: 0,
  rise: 0,
  mode: 0,
  line: IDENTITY,
  pen: 0,
};

export function moveLine(state: TextState, x: number, y: number): void {
  state.line = multiply(state.line, [1, 0, 0, 1, x, y]);
  state.pen = 0;
}

/** A Type 3 font may have any scale. Where it does not state its size, the font's box tells it. */
function emOf({ font, fontSize }: TextState): number {
  const [, bottom = 0, , top = 0] = font?.bbox ?? [];
  const height = font?.isType3Font && fontSize <= 1 ? Math.abs((top - bottom) * (font.fontMatrix?.[3] ?? 0)) : 0;
  return Math.max(1, height);
}

type Typed = Pick<Glyph, 'text' | 'matrix' | 'width' | 'size' | 'font' | 'outline'>;

/** Places the glyphs, and moves the pen past them. */
export function type(state: TextState, shown: readonly PdfGlyph[], view: Matrix): Typed[] {
  const { fontSize, stretch, rise } = state;
  const { loadedName: font = '', fontMatrix: [unit = 0.001] = [] } = state.font ?? {};
  const line = multiply(view, state.line);
  const em = emOf(state);
  const [a, b, c, d] = line;
  const size = Math.abs((fontSize * em * (a * d - b * c)) / Math.hypot(a, b)) || 0;
  return shown.flatMap((glyph) => {
    if (typeof glyph === 'number') {
      state.pen -= (glyph / 1000) * fontSize * stretch;
      return [];
    }
    const matrix = multiply(line, [fontSize * em * stretch, 0, 0, fontSize * em, state.pen, rise]);
    const width = glyph.width * unit;
    state.pen += (width * fontSize + state.charSpacing + (glyph.isSpace ? state.wordSpacing : 0)) * stretch;
    const outline = glyph.isInFont ? `${font}_path_${glyph.fontChar}` : undefined;
    return { text: glyph.unicode, matrix, width: width / em, size, font, outline };
  });
}
