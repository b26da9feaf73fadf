import { boxOf, grown, heightOf, overlap, union, widthOf } from '../boxes';
import type { Box } from '../page';
import { type Bitmap, darkerThan, quantile } from './bitmap';
import { type Blot, findBlots } from './blots';
import { INK } from './shading';

// In letter heights.
const LEAST_LETTER = 0.55;
const LARGEST_LETTER = 5;
const LEAST_DOT = 0.085;
const WIDEST_SPACE = 1.3;
/** Several times what the densest page prints. More blots than this are a photograph or noise. */
const MAX_BLOTS = 40_000;

/** Ink that belongs to one line and is not parted by a rule or a wide gap: a line of prose, or of a cell. */
export interface Phrase {
  box: Box;
  baseline: number;
  /** From the baseline to the top of its tall letters. */
  ascent: number;
  letters: Blot[];
  /** Dots, commas and dashes. */
  marks: Blot[];
}

type Chain = Pick<Phrase, 'box' | 'letters' | 'marks'>;

function sharedHeight(a: Box, b: Box): number {
  return (Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top)) / Math.min(heightOf(a), heightOf(b));
}

function chainLetters(blots: readonly Blot[], rules: readonly Box[], letter: number): Chain[] {
  const dividers = rules.filter((rule) => heightOf(rule) > widthOf(rule));
  const chains: Chain[] = [];
  let open: Chain[] = [];
  for (const blot of blots.toSorted((a, b) => a.left - b.left)) {
    open = open.filter(({ box }) => blot.left - box.right <= WIDEST_SPACE * Math.max(letter, heightOf(box) * 0.7));
    const chain = open.find(
      ({ box, letters }) =>
        letters.slice(-2).some((last) => sharedHeight(last, blot) > 0.5) &&
        !dividers.some((rule) => overlap(rule, { ...blot, left: box.right, right: blot.left })),
    );
    if (chain) {
      chain.box = union(chain.box, blot);
      chain.letters.push(blot);
    } else {
      const started = { box: blot, letters: [blot], marks: [] };
      chains.push(started);
      open.push(started);
    }
  }
  return chains;
}

function toPhrase({ box, letters, marks }: Chain): Phrase {
  const baseline = quantile(
    letters.map(({ bottom }) => bottom),
    0.4,
  );
  const ascent =
    baseline -
    quantile(
      letters.map(({ top }) => top),
      0.1,
    );
  return { box: marks.reduce<Box>(union, box), baseline, ascent, letters, marks };
}

/** A symbol and its subscript, such as BM and OT. The engine reads each well, but not the two together. */
export function splitSubscript({ letters, marks }: Phrase): [Phrase, Phrase] | undefined {
  const [first] = letters;
  if (!first) return undefined;
  const height = heightOf(first);
  const isLow = (blot: Blot): boolean =>
    blot.bottom > first.bottom + 0.05 * height && heightOf(blot) > 0.4 * height && heightOf(blot) < 0.8 * height;
  const blots = [...letters, ...marks].sort((a, b) => a.left - b.left);
  const start = blots.findLastIndex((blot) => !isLow(blot)) + 1;
  if (start === 0 || blots.length - start < 2) return undefined;
  const part = (own: Blot[]): Phrase => toPhrase({ box: boxOf(own), letters: own, marks: [] });
  return [part(blots.slice(0, start)), part(blots.slice(start))];
}

/** What an erased rule leaves behind. */
function isSplinter(blot: Blot, rules: readonly Box[], letter: number): boolean {
  const isThin = Math.min(widthOf(blot), heightOf(blot)) <= Math.max(2, letter * 0.1);
  return isThin && rules.some((rule) => overlap(grown(rule, 2 + letter * 0.1), blot));
}

/** Finds the text by its ink, so that a figure that cannot be read is known to be there. */
export function findPhrases(page: Bitmap, rules: readonly Box[], letter: number): Phrase[] {
  const found = findBlots(darkerThan(page, INK)).filter(
    (blot) => blot.area >= (LEAST_DOT * letter) ** 2 && heightOf(blot) <= LARGEST_LETTER * letter,
  );
  if (found.length > MAX_BLOTS) return [];
  const blots = found.filter((blot) => !isSplinter(blot, rules, letter));
  const isLetter = (blot: Blot): boolean => heightOf(blot) >= LEAST_LETTER * letter;
  const chains = chainLetters(blots.filter(isLetter), rules, letter);
  const reaches = chains.map(({ box }) => ({
    ...grown(box, 0.7 * letter, 0),
    top: box.top - 0.3 * letter,
    bottom: box.bottom + 0.1 * letter,
  }));
  for (const mark of blots.filter((blot) => !isLetter(blot))) {
    const within = chains.find(({ box }) => overlap(box, mark));
    (within ?? chains[reaches.findIndex((reach) => overlap(reach, mark))])?.marks.push(mark);
  }
  return chains.map(toPhrase).sort((a, b) => a.baseline - b.baseline);
}
