// L e t t e r - s p a c e d text, told by its gaps alone, so that it does not matter how they were made.
import { median, runsOf } from '../../text/lists';

/** Characters without a gap between them. Places along their line are in font sizes. */
export interface Piece {
  text: string;
  from: number;
  to: number;
}

// In font sizes.
/** Narrower gaps are kerning. */
export const WORD_GAP = 0.13;
/** Less than any space. */
const SLIGHT_SPACING = 0.18;
const MAX_SPACING = 0.75;
/** A gap that exceeds the spacing by more parts two words. */
const UNEVENNESS = 0.15;
const SAME_SPACING = 0.04;
const SPACE = 0.3;
const LEAST_LETTERS = 3;

const gapBetween = (before: Piece, after: Piece): number => after.from - before.to;
const isSingle = ({ text }: Piece): boolean => text.length === 1 || /^f[fil]$/.test(text);
const textOf = (pieces: readonly Piece[]): string => pieces.map(({ text }) => text).join('');

function gapsIn(pieces: readonly Piece[]): number[] {
  return pieces.slice(1).map((piece, index) => gapBetween(pieces[index] as Piece, piece));
}

const spacingOf = (pieces: readonly Piece[]): number => median(gapsIn(pieces)) ?? 0;

/** Whether each glyph has a place of the same width, whatever its own. */
function isAtFixedPitch(glyphs: readonly Piece[]): boolean {
  const isEven = (values: readonly number[]): boolean =>
    values.every((value) => Math.abs(value - (values[0] ?? 0)) < SAME_SPACING);
  const stepsAt = (share: number): number[] =>
    glyphs.slice(1).map((glyph, index) => {
      const before = glyphs[index] as Piece;
      return (1 - share) * (glyph.from - before.from) + share * (glyph.to - before.to);
    });
  return (
    glyphs.length >= LEAST_LETTERS &&
    gapsIn(glyphs).some((gap) => gap > WORD_GAP) &&
    !isEven(glyphs.map(({ from, to }) => to - from)) &&
    [0, 0.5].some((share) => isEven(stepsAt(share)))
  );
}

/** Parts glyphs with no blank between them into words. Widely spaced ones stay single, for `withSpacedJoined`. */
export function atWordGaps<Part extends Piece>(glyphs: readonly Part[]): Part[][] {
  return runsOf(glyphs, (before, after) => gapBetween(before, after) > MAX_SPACING).flatMap((stretch) => {
    const [first, last] = [stretch[0], stretch.at(-1) as Part];
    // The blank after a word is spaced too, and would pass for a gap between columns.
    const reaching = (reach: number): Part[] =>
      /\d/.test(last.text) ? stretch : stretch.with(-1, { ...last, to: last.to + Math.max(0, reach) });
    if (isAtFixedPitch(stretch)) return [reaching((last.from - first.from) / (stretch.length - 1) - SPACE)];
    const spacing = spacingOf(stretch);
    const slight = spacing > 0 && spacing <= SLIGHT_SPACING ? spacing : 0;
    return runsOf(reaching(1.5 * slight), (before, after) => gapBetween(before, after) > slight + WORD_GAP);
  });
}

/** The runs of single characters at even gaps, and each other piece on its own. */
function evenRuns<Part extends Piece>(line: readonly Part[]): Part[][] {
  const isCut = (before: Piece, after: Piece): boolean =>
    !isSingle(before) || !isSingle(after) || gapBetween(before, after) > MAX_SPACING;
  return runsOf(line, isCut).flatMap((run) => {
    const gaps = gapsIn(run);
    const usual = gaps.sort((a, b) => a - b)[Math.floor(gaps.length / 3)] ?? 0;
    return runsOf(run, (before, after) => gapBetween(before, after) > usual + UNEVENNESS);
  });
}

/** Not the terms of a formula, nor the numbers of columns. */
function isSurelySpaced(run: readonly Piece[]): boolean {
  const text = textOf(run);
  if (run.length < LEAST_LETTERS || '0123456789'.includes(text)) return false;
  return /\p{L}{3}|\d[.,]\d|\d{3}/u.test(text);
}

/** Joins spaced words on each line. A short one is joined where the page has a longer one of the same spacing. */
export function withSpacedJoined<Part extends Piece>(lines: readonly Part[][], join: (run: Part[]) => Part): Part[][] {
  const runs = lines.map(evenRuns);
  const stepOf = (run: readonly Piece[]): number => Math.round(spacingOf(run) / SAME_SPACING);
  const known = new Set(runs.flat().filter(isSurelySpaced).map(stepOf));
  const isSpaced = (run: readonly Piece[]): boolean =>
    run.length > 1 && [-1, 0, 1].some((off) => known.has(stepOf(run) + off));
  return runs.map((line) => {
    const words = line.flatMap((run) =>
      isSpaced(run) ? { word: join(run), spacing: spacingOf(run) } : run.map((word) => ({ word, spacing: 0 })),
    );
    // The space between two spaced words is as wide as a gap between columns, so it is narrowed.
    return words.map(({ word, spacing }, index) => {
      const next = words[index + 1];
      const wider = Math.max(spacing, next?.spacing ?? 0);
      const isSpace = next && wider > 0 && gapBetween(word, next.word) <= 2 * wider + SPACE + UNEVENNESS;
      return isSpace ? { ...word, to: Math.max(word.to, next.word.from - SPACE) } : word;
    });
  });
}
