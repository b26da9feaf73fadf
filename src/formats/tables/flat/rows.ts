import type { Token } from '../lines';

export interface Row {
  tokens: Token[];
  /** A heading or page break lies between this row and the one before. */
  followsText: boolean;
  wordCount: number;
  /** It speaks of all that lies beyond the rows before, as an open last band does. */
  isRest?: boolean;
  /** Its heading gives the limits in millions or the like, so they are small numbers. */
  hasSmallLimits?: boolean;
}

export interface Layout {
  rows: Row[];
  /** Rows that we formed ourselves need more proof than rows that are printed as such. */
  isRegrouped: boolean;
}

export function regrouped(groups: Token[][]): Layout {
  return {
    rows: groups.map((tokens) => ({ tokens, followsText: false, wordCount: 0 })),
    isRegrouped: true,
  };
}

/** A short line is taken to lack its end, as the upper limits do where the last band is open. */
export function transposed(lines: readonly Token[][]): Layout {
  const width = Math.max(...lines.map((tokens) => tokens.length));
  return regrouped(Array.from({ length: width }, (_, index) => lines.flatMap((tokens) => tokens[index] ?? [])));
}
