import type { Word } from '../../document/page';
import { median, runsOf } from '../../text/lists';
import { textOf } from './cell-text';
import { middleOf } from './geometry';
import type { Phrase, TextLine } from './model';

// In font sizes.
const SAME_LINE = 0.42;
const COLUMN_GAP = 0.7;
const GAP_BETWEEN_NUMBERS = 0.45;
/** OCR boxes hug the ink, which widens every gap. */
const INK_ALLOWANCE = 0.3;
const SPACES_ALIKE = 0.7;
const JOINING_WORD = /^(?:de[mnrs]|die|das|eine?[mnrs]?|und|für|mit|von|auf|aus|ist|sind|wird|werden|zu[mr]?)$/i;
/** With its own separators, so that it cannot be a part of a number that spaces divide. */
const WHOLE_FIGURE = /^(?:\d{1,3}(?:\.\d{3})+(?:,\d+)?|\d+,\d+)$/;

export function toPhrase(words: Word[]): Phrase {
  return { words, text: textOf(words), left: words[0]?.box.left ?? 0, right: words.at(-1)?.box.right ?? 0 };
}

/** Bold is sometimes faked by printing the same text twice. */
function withoutOverprints(words: readonly Word[]): Word[] {
  return words.filter(({ text, box }, index) => {
    const previous = words[index - 1];
    return previous?.text !== text || box.left - previous.box.left > (box.right - box.left) / 3;
  });
}

/** Justified prose can have spaces as wide as a table's gaps, but all of them alike. */
function isJustified(words: readonly Word[], size: number): boolean {
  if (words.filter(({ text }) => JOINING_WORD.test(text)).length < 2) return false;
  const gaps = words.slice(1).map(({ box }, at) => box.left - (words[at] as Word).box.right);
  return gaps.length > 5 && Math.max(...gaps) - Math.min(...gaps) < SPACES_ALIKE * size;
}

function toLine(words: Word[]): TextLine {
  const size = median(words.map((word) => word.size)) ?? 1;
  const isColumnGap = (before: Word, after: Word): boolean => {
    // PDF.js reports a narrow gap between columns as an ordinary space.
    if (WHOLE_FIGURE.test(before.text) && WHOLE_FIGURE.test(after.text)) return true;
    const areNumbers = /\d$/.test(before.text) && /^\d/.test(after.text) && !/^\d{3}(?:,\d+)?$/.test(after.text);
    const allowance = after.confidence === undefined ? 0 : INK_ALLOWANCE;
    return after.box.left - before.box.right > ((areNumbers ? GAP_BETWEEN_NUMBERS : COLUMN_GAP) + allowance) * size;
  };
  const own = withoutOverprints(words.sort((a, b) => a.box.left - b.box.left));
  return {
    phrases: (isJustified(own, size) ? [own] : runsOf(own, isColumnGap)).map(toPhrase),
    middle: median(words.map(({ box }) => middleOf(box))) ?? 0,
    size,
  };
}

/** From top to bottom. */
export function linesOf(words: readonly Word[]): TextLine[] {
  const groups: { words: Word[]; middles: number; size: number }[] = [];
  for (const word of [...words].sort((a, b) => middleOf(a.box) - middleOf(b.box))) {
    const [group, middle] = [groups.at(-1), middleOf(word.box)];
    if (group && middle - group.middles / group.words.length <= SAME_LINE * Math.max(group.size, word.size)) {
      group.words.push(word);
      group.middles += middle;
      group.size = Math.max(group.size, word.size);
    } else groups.push({ words: [word], middles: middle, size: word.size });
  }
  return groups.map((group) => toLine(group.words));
}
