import { runsOf } from '../../text/lists';
import type { Word } from '../page';
import { boxAround, type Point } from '../pdf-matrix';
import { isBlank } from './glyph-index';
import { atWordGaps, type Piece, WORD_GAP, withSpacedJoined } from './letter-spacing';
import type { Glyph } from './model';

/** Its places count from the origin of the first glyph of its line. */
interface Placed extends Piece {
  origin: Glyph;
}

// In font sizes.
const ASCENT = 0.8;
const DESCENT = 0.2;
const SAME_BASELINE = 0.1;
const SAME_SIZE = 0.05;

/** An accent is drawn by going back over its letter. */
const MAX_BACKSTEP = 0.8;
const PHRASE_GAP = 0.7;
/** What was put in for a hidden part of a word rarely fits exactly, so the rest reaches out for it. */
const PATCH_REACH = 0.18;
/** The text layer of a scan follows the paper's skew. */
const MAX_SKEW_DEGREES = 5;

function degreesOf({ matrix: [a, b] }: Glyph): number {
  return (Math.atan2(b, a) * 180) / Math.PI;
}

export function isUpright(glyph: Glyph): boolean {
  return Math.abs(degreesOf(glyph)) <= MAX_SKEW_DEGREES;
}

/** The quarter turn, clockwise, that sets most of the text upright. */
export function mainTurn(glyphs: readonly Glyph[]): number {
  const letters = new Map<number, number>([[0, 0]]);
  for (const glyph of glyphs) {
    const quarter = Math.round(degreesOf(glyph) / 90) * 90;
    if (Math.abs(degreesOf(glyph) - quarter) > MAX_SKEW_DEGREES) continue;
    const turn = (360 - quarter) % 360;
    letters.set(turn, (letters.get(turn) ?? 0) + 1);
  }
  return [...letters].reduce((most, other) => (other[1] > most[1] ? other : most))[0];
}

/** Where a glyph starts and ends along another's baseline, and how far it stands off it. */
function placeOf({ matrix, width }: Glyph, { matrix: [a, b, , , x, y], size }: Glyph): Piece & { off: number } {
  const [dx, dy, unit] = [matrix[4] - x, matrix[5] - y, Math.hypot(a, b) * size];
  const from = (dx * a + dy * b) / unit;
  return {
    text: '',
    from,
    to: from + (width * Math.hypot(matrix[0], matrix[1])) / size,
    off: (dy * a - dx * b) / unit,
  };
}

function startsLine(before: Glyph, after: Glyph): boolean {
  const { from, off } = placeOf(after, before);
  return !(
    Math.abs(off) <= SAME_BASELINE &&
    from >= placeOf(before, before).to - MAX_BACKSTEP &&
    Math.abs(after.size / before.size - 1) <= SAME_SIZE &&
    Math.abs(degreesOf(after) - degreesOf(before)) <= MAX_SKEW_DEGREES
  );
}

function joined(pieces: readonly Placed[], separator = ''): Placed {
  const to = pieces.reduce((most, piece) => Math.max(most, piece.to), -Infinity);
  return { ...(pieces[0] as Placed), text: pieces.map(({ text }) => text).join(separator), to };
}

function piecesOf(line: readonly [Glyph, ...Glyph[]], isShown: (glyph: Glyph) => boolean): Placed[] {
  const [origin] = line;
  const placed = line.map((glyph) => ({ ...placeOf(glyph, origin), text: glyph.text, origin, glyph }));
  // Some programs put a space where they then take its width back.
  const printed = placed.filter(
    ({ glyph }, at) => !isBlank(glyph) || (placed[at + 1]?.from ?? 0) - (placed[at - 1]?.to ?? 0) > WORD_GAP / 2,
  );
  const words = runsOf(printed, (before, after) => isBlank(before.glyph) || isBlank(after.glyph)).flatMap(atWordGaps);
  return words.flatMap((word) =>
    runsOf(word, (before, after) => isShown(before.glyph) !== isShown(after.glyph)).flatMap((run, at, runs) => {
      if (isBlank(run[0].glyph) || !isShown(run[0].glyph)) return [];
      const { text, from, to } = joined(run);
      return { text, origin, from: from - (at > 0 ? PATCH_REACH : 0), to: to + (runs[at + 1] ? PATCH_REACH : 0) };
    }),
  );
}

function toWord({ text, from, to, origin: { matrix, size } }: Placed): Word {
  const [a, b, , , x, y] = matrix;
  const unit = size / Math.hypot(a, b);
  const corners = [from, to].flatMap((along) =>
    [-ASCENT, DESCENT].map((down): Point => [x + (along * a - down * b) * unit, y + (along * b + down * a) * unit]),
  );
  const readable = text.replace(/[\ufb00-\ufb06]/g, (ligature) => ligature.normalize('NFKC'));
  return {
    text: readable
      .replace(/\p{Cc}/gu, '\ufffd')
      .replace(/[^\P{Cf}\u00ad]/gu, '')
      .normalize('NFC'),
    box: boxAround(corners),
    size,
  };
}

function linesOf(glyphs: readonly Glyph[], isShown: (glyph: Glyph) => boolean): Placed[][] {
  const lines = runsOf(glyphs, startsLine).map((line) => piecesOf(line, isShown));
  return withSpacedJoined(lines, joined);
}

/** The words that the shown glyphs make, in the order in which they are drawn. */
export function wordsOf(glyphs: readonly Glyph[], isShown: (glyph: Glyph) => boolean): Word[] {
  return linesOf(glyphs, isShown)
    .flat()
    .map(toWord)
    .filter(({ text }) => text);
}

/** The same, with the words that stand side by side as one. */
export function phrasesOf(glyphs: readonly Glyph[], isShown: (glyph: Glyph) => boolean): Word[] {
  return linesOf(glyphs, isShown).flatMap((line) =>
    runsOf(line, (before, after) => after.from - before.to > PHRASE_GAP).map((run) => toWord(joined(run, ' '))),
  );
}
