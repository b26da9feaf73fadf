import type { Word } from '../../document/page';
import { middleOf } from './geometry';

/** In font sizes. Narrower gaps are kerning. */
const SPACE = 0.13;
const GROUPED_NUMBER = /^\d{1,3}(?:\.\d{3})+(?:,\d+)?$/;
const BROKEN_NUMBER = /^\d{1,3}(?:\.\d{3})*\.\d{0,2}$/;
/** After these the hyphen stands for a word left out: "Mess- und Regeltechnik". */
const CONJUNCTION = /^(?:und|oder|bzw|bis|sowie)\b/;

function isWrapped(before: Word, after: Word): boolean {
  return after.box.left < before.box.right && middleOf(after.box) - middleOf(before.box) > 0.6 * after.size;
}

function isHyphenated(before: Word, after: Word): boolean {
  return (
    isWrapped(before, after) &&
    /\p{L}[-\u00ad]$/u.test(before.text) &&
    /^\p{Ll}/u.test(after.text) &&
    !CONJUNCTION.test(after.text)
  );
}

function areOneWord(before: Word, after: Word): boolean {
  if (isWrapped(before, after))
    return (
      before.text.endsWith('/') || (BROKEN_NUMBER.test(before.text) && GROUPED_NUMBER.test(before.text + after.text))
    );
  const gap = (after.box.left - before.box.right) / Math.max(before.size, after.size);
  const isOnOneLine = Math.abs(middleOf(after.box) - middleOf(before.box)) < 0.4 * after.size;
  return after.confidence === undefined && isOnOneLine && gap < SPACE && after.box.left >= before.box.left;
}

/** Each word as it stands in their text, with what a line break or a change of font tore apart made whole. */
export function piecesOf(words: readonly Word[]): string[] {
  return words.map((word, index) => {
    const next = words[index + 1];
    if (!next) return word.text;
    if (isHyphenated(word, next)) return word.text.slice(0, -1);
    return areOneWord(word, next) ? word.text : `${word.text} `;
  });
}

/** Words in reading order as one text. */
export function textOf(words: readonly Word[]): string {
  return piecesOf(words).join('');
}
