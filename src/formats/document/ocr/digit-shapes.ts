import { groupBy } from '../../text/group-by';
import { heightOf, widthOf } from '../boxes';
import type { Box } from '../page';
import { type Bitmap, blank, crop, WHITE } from './bitmap';
import type { ReadWord } from './ocr-engine';
import type { Phrase } from './phrases';
import { draw } from './resample';

const SIDE = 16;
/** A digit needs this many others of its kind before it can be judged by them. */
const LEAST_PEERS = 2;
const MAX_PEERS = 40;
/** Another digit must fit this much better, as a share of the distance to its own kind. */
const CLEARLY_CLOSER = 0.8;

interface Glyph {
  word: ReadWord;
  digit: string;
  shape: Uint8Array;
}

function shapeOf(page: Bitmap, box: Box): Uint8Array {
  const shape = blank(SIDE, SIDE, WHITE);
  const scale = SIDE / heightOf(box);
  draw(shape, crop(page, box), [scale, 0, 0, scale, (SIDE - widthOf(box) * scale) / 2, 0]);
  return shape.data;
}

/** Only where each digit of a figure is a blot of its own. */
function glyphsOf(page: Bitmap, { letters }: Phrase, word: ReadWord): Glyph[] {
  if (!/^[\d.,]+$/.test(word.text)) return [];
  const digits = word.text.replace(/\D/g, '');
  const blots = letters.filter(({ left, right }) => (left + right) / 2 > word.left && (left + right) / 2 < word.right);
  if (blots.length !== digits.length) return [];
  return blots.map((blot, index) => ({ word, digit: digits.charAt(index), shape: shapeOf(page, blot) }));
}

function distance(a: Uint8Array, b: Uint8Array): number {
  let sum = 0;
  for (let at = 0; at < a.length; at++) sum += ((a[at] ?? 0) - (b[at] ?? 0)) ** 2;
  return sum;
}

/** The distance to the second most alike of some glyphs, since the most alike may share a mistake. */
function distanceToKind(glyph: Glyph, kind: readonly Glyph[]): number | undefined {
  const every = Math.ceil(kind.length / MAX_PEERS);
  return kind
    .filter((other, index) => other !== glyph && index % every === 0)
    .map(({ shape }) => distance(glyph.shape, shape))
    .sort((a, b) => a - b)[LEAST_PEERS - 1];
}

/**
 * The figures with a digit that looks more like the page's other digits of another value. The engine can mistake a
 * worn 9 for a 7 in every view, but a page prints each digit alike.
 */
export function misshapenFigures(page: Bitmap, read: readonly { phrase: Phrase; words: ReadWord[] }[]): Set<ReadWord> {
  const glyphs = read.flatMap(({ phrase, words }) => words.flatMap((word) => glyphsOf(page, phrase, word)));
  const kinds = groupBy(glyphs, ({ digit }) => digit);
  const isMisshapen = (glyph: Glyph): boolean => {
    const own = distanceToKind(glyph, kinds.find(([{ digit }]) => digit === glyph.digit) ?? []) ?? 0;
    return kinds.some((kind) => (distanceToKind(glyph, kind) ?? Infinity) < own * CLEARLY_CLOSER);
  };
  return new Set(glyphs.filter(isMisshapen).map(({ word }) => word));
}
