// Puts what was recognised in a part of a page together with the page's own text.
import { heightOf, widthOf } from '../boxes';
import type { Box, Page, Unread, Word } from '../page';
import { boxAround, type Matrix, multiply, type Point, transformed } from '../pdf-matrix';

/** Below this mean confidence, a part holds no print that can be read. */
const LEGIBLE = 0.6;
/** A picture with fewer words, none of them legible, is a logo or an ornament. */
const LEAST_WORDS = 8;
/** Recognition must find this share of the words of a scanner's own text layer to replace it. */
const LEAST_LAYER_SHARE = 0.5;

function moved(box: Box, matrix: Matrix): Box {
  return boxAround([transformed(matrix, [box.left, box.top]), transformed(matrix, [box.right, box.bottom])]);
}

export function without(page: Page, part: Unread): Page {
  return { ...page, unread: page.unread?.filter((other) => other !== part) };
}

/** The page follows its scan's turn. Its own words keep their shape, and lie across it if it was on its side. */
function onScan(page: Page, scan: Page): Page {
  const { turn = 0, words, slanted = [] } = scan;
  const [cos, sin] = [Math.cos((turn * Math.PI) / 180), Math.sin((turn * Math.PI) / 180)];
  const matrix = multiply(
    [cos, sin, -sin, cos, scan.width / 2, scan.height / 2],
    [1, 0, 0, 1, -page.width / 2, -page.height / 2],
  );
  const follow = (word: Word): Word => {
    const { left, top, right, bottom } = word.box;
    const middle: Point = [(left + right) / 2, (top + bottom) / 2];
    const [x, y] = transformed(matrix, middle);
    return { ...word, box: moved(word.box, [1, 0, 0, 1, x - middle[0], y - middle[1]]) };
  };
  const own = page.words.map(follow);
  const isLevel = Math.round(turn / 90) % 4 === 0;
  return {
    ...page,
    ...scan,
    turn: turn + (page.turn ?? 0),
    words: isLevel ? [...words, ...own] : words,
    slanted: [...slanted, ...(page.slanted ?? []).map(follow), ...(isLevel ? [] : own)],
  };
}

/** A part that lay on its side is set upright within its place. */
function inPlace(page: Page, { box, kind }: Unread, scan: Page): Page {
  const scale = Math.min(widthOf(box) / scan.width, heightOf(box) / scan.height);
  const matrix: Matrix = [scale, 0, 0, scale, box.left, box.top];
  const place = (word: Word): Word => ({ ...word, box: moved(word.box, matrix), size: word.size * scale });
  const [words, slanted] = [scan.words.map(place), [...(page.slanted ?? []), ...(scan.slanted ?? []).map(place)]];
  if (kind !== 'stamp')
    return {
      ...page,
      words: [...page.words, ...words],
      slanted,
      rules: [...page.rules, ...scan.rules.map((rule) => moved(rule, matrix))],
    };
  const text = words.map((word) => word.text).join(' ');
  return { ...page, slanted: [...slanted, { text, box, size: words[0]?.size ?? 1 }] };
}

export function withRecognised(page: Page, part: Unread, scan: Page): Page {
  const { length } = scan.words;
  if (part.kind === 'scan') {
    if (length > LEAST_LAYER_SHARE * (page.textLayer?.length ?? 0)) return onScan(without(page, part), scan);
    // A title page with a photograph has nothing more to read.
    return page.words.length > 0 && !page.textLayer ? without(page, part) : page;
  }
  const confidence = scan.words.reduce((sum, word) => sum + (word.confidence ?? 1), 0) / length;
  if (confidence >= LEGIBLE) return inPlace(without(page, part), part, scan);
  return part.kind === 'picture' && length < LEAST_WORDS ? without(page, part) : page;
}
