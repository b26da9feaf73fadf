// L e t t e r - s p a c e d text, told by its gaps alone, so that it does not matter how they were made.
import { median, runsOf } from '../../text/lists';

/** Characters without a gap between them. Places along their line are in font sizes. */
export interface Piece {
  text: string;
  from: number;
  to: number;
}

// In font sizes.
const MAX_SPACING = 0.75;
/** A gap that exceeds the spacing by more parts two words. */
const UNEVENNESS = 0.15;
const SAME_SPACING = 0.04;
const SPACE = 0.3;
const LEAST_LETTERS = 3;

const gapBetween = (before: Piece, after: Piece): number => after.from - before.to;
const isSingle = ({ text }: Piece): boolean => text.length === 1 || /^f[fil]$/.test(text);
const textOf = (pieces: readonly Piece[]): string => pieces.map(({ text }) => text).join('');

function spacingOf(pieces: readonly Piece[]): number | undefined {
  return median(pieces.slice(1).map((piece, index) => gapBetween(pieces[index] as Piece, piece)));
}

/** The runs of single characters at even gaps, and each other piece on its own. */
function evenRuns<Part extends Piece>(line: readonly Part[]): Part[][] {
  const isCut = (before: Piece, after: Piece): boolean =>
    !isSingle(before) || !isSingle(after) || gapBetween(before, after) > MAX_SPACING;
  return runsOf(line, isCut).flatMap((run) => {
    const gaps = run.slice(1).map((piece, index) => gapBetween(run[index] as Piece, piece));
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
  const stepOf = (run: readonly Piece[]): number => Math.round((spacingOf(run) ?? 0) / SAME_SPACING);
  const known = new Set(runs.flat().filter(isSurelySpaced).map(stepOf));
  const isSpaced = (run: readonly Piece[]): boolean =>
    run.length > 1 && [-1, 0, 1].some((off) => known.has(stepOf(run) + off));
  return runs.map((line) => {
    const words = line.flatMap((run) =>
      isSpaced(run) ? { word: join(run), spacing: spacingOf(run) ?? 0 } : run.map((word) => ({ word, spacing: 0 })),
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
