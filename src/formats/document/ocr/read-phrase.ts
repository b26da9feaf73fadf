import { grown } from '../boxes';
import { type Bitmap, clipped, crop } from './bitmap';
import { agree, CONTESTED, meanConfidence, mended, settle } from './figures';
import type { ReadLine, ReadWord } from './ocr-engine';
import { type Phrase, splitSubscript } from './phrases';
import { resampled } from './resample';

/** A way to show a phrase to the engine. None is wider than the print, which would make a 9 read as 2 or 97. */
interface View {
  ascent: number;
  stretch: number;
  raw?: boolean;
}

const FIRST: View = { ascent: 30, stretch: 1 };
const SECOND: View = { ascent: 24, stretch: 0.85 };
const THIRD: View = { ascent: 38, stretch: 0.93 };
const RAW: View = { ...FIRST, raw: true };
const SURE = 0.85;
const MARGIN = 10;

export interface Sight {
  page: Bitmap;
  readLine: ReadLine;
}

export function readView({ page, readLine }: Sight, phrase: Phrase, view = FIRST): ReadWord[] {
  const box = clipped(grown(phrase.box, 2), page);
  const down = view.ascent / Math.max(phrase.ascent, (box.bottom - box.top) / 2);
  const across = down * view.stretch;
  const onPage = (x: number): number => box.left + (x - MARGIN) / across;
  return readLine(resampled(crop(page, box), [across, 0, 0, down, 0, 0], MARGIN), view.raw).map((word) => ({
    ...word,
    text: mended(word.text),
    left: onPage(word.left),
    right: onPage(word.right),
  }));
}

/** Whether the ink shows a dot or comma inside a figure that the reading lacks. */
function lostSeparator({ text, left, right }: ReadWord, { marks, baseline, ascent }: Phrase): boolean {
  if (!/^[\d.,]+$/.test(text)) return false;
  const separators = marks.filter(
    (mark) =>
      mark.left > left + ascent / 3 &&
      mark.right < right - ascent / 3 &&
      mark.top > baseline - ascent / 3 &&
      mark.top < baseline,
  );
  return separators.length > text.replace(/\d/g, '').length;
}

/** Whatever may be a figure is read twice, and a third time if the two differ or are unsure. */
function readWords(sight: Sight, phrase: Phrase): ReadWord[] {
  const first = readView(sight, phrase);
  const isProse =
    !first.some(({ text }) => /\d/.test(text)) && phrase.letters.length > 2 && meanConfidence(first) > 0.6;
  if (isProse) return first;
  const second = readView(sight, phrase, SECOND);
  const isSettled = agree(first, second) && Math.max(meanConfidence(first), meanConfidence(second)) >= SURE;
  const readings = isSettled ? [first, second] : [first, second, readView(sight, phrase, THIRD)];
  if (readings.every((words) => words.length === 0)) readings.push(readView(sight, phrase, RAW));
  return settle(readings).map((word) =>
    lostSeparator(word, phrase) ? { ...word, confidence: Math.min(word.confidence, CONTESTED) } : word,
  );
}

export function readPhrase(sight: Sight, phrase: Phrase): ReadWord[] {
  return (splitSubscript(phrase) ?? [phrase]).flatMap((part) => readWords(sight, part));
}
