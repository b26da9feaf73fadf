import { median, runsOf } from '../../text/lists';
import { isFigure, isLabel, isPrice, isUnit, runsOn, standsForPrice } from '../cell-kinds';
import { areInterleaved, centreOf, overlap, pitch, spanAround } from './geometry';
import type { Stroke } from './grids';
import { hasPrice, type Phrase, type TextLine } from './model';

/** Between two neighbouring lines. */
interface Gap {
  /** The index of the lower line. */
  index: number;
  pitch: number;
  isRuled: boolean;
  isBridged: boolean;
  /** The upper line has a word in the column of the lower one's price, and so heads it. */
  isUnderHeading: boolean;
}

/** In font sizes: lines of one cell are no further apart. */
export const WRAP_PITCH = 1.6;
/** Lines of one cell are at least this much closer than rows are. */
const TIGHTER = 0.88;

function textRunsOn(upper: TextLine, lower: TextLine): boolean {
  return upper.phrases.some((above) =>
    lower.phrases.some((below) => overlap(above, below) > 0 && runsOn(above.text, below.text)),
  );
}

/** Prices with no label on their line belong to a label on the line above or below. */
export function labelsBarePrices(label: TextLine, prices: TextLine): boolean {
  const isBare = prices.phrases.every(({ text }) => isFigure(text) || isUnit(text) || standsForPrice(text));
  const isBeside = label.phrases.every((phrase) => prices.phrases.every((other) => overlap(phrase, other) < 0));
  return (
    isBare &&
    isBeside &&
    !hasPrice(label) &&
    (label.phrases[0]?.left ?? 0) < (prices.phrases[0]?.left ?? 0) &&
    Math.abs(pitch(label, prices)) <= WRAP_PITCH
  );
}

function gapsOf(lines: readonly TextLine[], rules: readonly Stroke[]): Gap[] {
  const centre = centreOf(spanAround(lines.flatMap(({ phrases }) => phrases)));
  const crossing = rules.filter(({ from, to }) => from < centre && centre < to);
  return lines.flatMap((lower, index) => {
    const upper = lines[index - 1];
    if (!upper) return [];
    return {
      index,
      pitch: pitch(upper, lower),
      isRuled: crossing.some(({ at }) => upper.middle < at && at < lower.middle),
      isUnderHeading: lower.phrases.some(
        (price) =>
          isPrice(price.text) &&
          upper.phrases.some(
            (word) => isLabel(word.text) && word !== upper.phrases[0] && overlap(word, price) > -2 * upper.size,
          ),
      ),
      isBridged:
        areInterleaved(upper, lower) ||
        labelsBarePrices(upper, lower) ||
        labelsBarePrices(lower, upper) ||
        (pitch(upper, lower) <= WRAP_PITCH && textRunsOn(upper, lower)),
    };
  });
}

/** The indexes of the lines with a price, or with a whole number in the column of the prices. */
function pricedLines(lines: readonly TextLine[]): number[] {
  const first = lines.findIndex(hasPrice);
  let prices = lines[first]?.phrases.filter(({ text }) => isPrice(text)) ?? [];
  return lines.flatMap(({ phrases }, index) => {
    const own = phrases.filter(({ text }) => isPrice(text));
    if (own.length > 0) prices = own;
    const isAmount = (phrase: Phrase): boolean =>
      (isFigure(phrase.text) || standsForPrice(phrase.text)) &&
      !phrase.text.startsWith('(') &&
      prices.some((price) => overlap(price, phrase) > 0);
    // Above the first price, figures without a label head the columns.
    const mayBeRow = index > first || isLabel(phrases[0]?.text ?? '');
    return own.length > 0 || (mayBeRow && phrases.some(isAmount)) ? index : [];
  });
}

function widest(gaps: readonly Gap[]): Gap | undefined {
  const open = gaps.filter(({ isBridged }) => !isBridged);
  return [...(open.length > 0 ? open : gaps)].sort((a, b) => b.pitch - a.pitch)[0];
}

/**
 * Joins the lines of wrapped cells to the line that holds their row's prices. A rule, closer spacing, text that runs
 * on, or the same wrapping in every row shows where they belong. Without any of these a line stays a row of its own.
 */
export function groupIntoRows(lines: readonly TextLine[], rules: readonly Stroke[]): TextLine[][] {
  const anchors = pricedLines(lines);
  const gaps = gapsOf(lines, rules);
  const between = anchors.slice(1).map((anchor, index) => gaps.slice(anchors[index], anchor));
  const [leading, trailing] = [gaps.slice(0, anchors[0] ?? 0), gaps.slice(anchors.at(-1) ?? 0)];
  const rowPitch = median(between.flatMap((run) => widest(run)?.pitch ?? [])) ?? 0;
  const isRuled = between.length > 0 && between.every((run) => run.some((gap) => gap.isRuled));
  const wrapsAlike =
    between.length > 0 &&
    between.every((run) => run.length === leading.length + trailing.length + 1 && !run[trailing.length]?.isBridged) &&
    gaps.every((gap) => gap.pitch <= WRAP_PITCH && gap.pitch >= TIGHTER * rowPitch);

  const isCut = (gap: Gap): boolean => {
    if (gap.isUnderHeading && leading.includes(gap)) return true;
    if (gap.isRuled || isRuled) return gap.isRuled || gap.pitch > WRAP_PITCH;
    return !gap.isBridged && (gap.pitch > WRAP_PITCH || gap.pitch >= TIGHTER * rowPitch);
  };
  const cuts = new Set(
    wrapsAlike && !isRuled
      ? between.map((run) => run[trailing.length])
      : [...gaps.filter(isCut), ...between.filter((run) => !run.some(isCut)).map(widest)],
  );
  return runsOf(lines, (_upper, _lower, index) => cuts.has(gaps[index - 1]));
}
