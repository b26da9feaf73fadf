import { grown, heightOf, overlap, widthOf } from '../boxes';
import type { Box } from '../page';
import { type Bitmap, blank, darkerThan, transposed, WHITE } from './bitmap';
import { findBlots } from './blots';

/** A hairline comes out paler than a letter. */
const RULE_GREY = 215;
const MOST_CROWDED = 0.3;
// In letter heights.
const LEAST_ACROSS = 4;
const LEAST_DOWN = 1.4;
const LONGER_THAN_ANY_LETTER = 4;
const LONGER_THAN_ANY_FIGURE = 14;
const THICKEST = 0.45;

interface Run {
  row: number;
  from: number;
  to: number;
}

interface Rule {
  box: Box;
  runs: Run[];
}

/** Unbroken stretches of ink along the rows. One may step into the next row, as a rule that is not quite level does. */
function longRuns({ width, height, data }: Bitmap, least: number): Run[] {
  const runs: Run[] = [];
  for (let row = 0; row < height; row++) {
    const start = row * width;
    for (let x = 0, from = 0; x <= width; x++) {
      if (x < width && (data[start + x] || data[start + width + x])) continue;
      if (x - from >= least) runs.push({ row, from, to: x });
      from = x + 1;
    }
  }
  return runs;
}

function rulesAlongRows(ink: Bitmap, least: number, thickest: number): Rule[] {
  const runs = longRuns(ink, least);
  const mask = blank(ink.width, ink.height);
  for (const { row, from, to } of runs) mask.data.fill(1, row * ink.width + from, row * ink.width + to);
  return findBlots(mask)
    .filter((blot) => blot.area / widthOf(blot) <= thickest)
    .map(({ area: _, ...box }) => ({
      box,
      runs: runs.filter(
        ({ row, from, to }) => row >= box.top && row < box.bottom && from >= box.left && to <= box.right,
      ),
    }));
}

/** Blurred digits can run together into a line, but then there is more ink all along it. */
function standsFree({ width, data }: Bitmap, { left, top, right, bottom }: Box): boolean {
  let crowded = 0;
  for (let x = left; x < right; x++) if (data[(top - 1) * width + x] || data[(bottom + 1) * width + x]) crowded++;
  return crowded < (right - left) * MOST_CROWDED;
}

const mirrored = ({ left, top, right, bottom }: Box): Box => ({ left: top, top: left, right: bottom, bottom: right });

function centreLine({ left, top, right, bottom }: Box): Box {
  const middle = (top + bottom + 1) / 2;
  return { left, right, top: middle - 0.5, bottom: middle + 0.5 };
}

/** Erases the ruling lines, which would be read as letters, and returns where they were. */
export function takeRules(page: Bitmap, letter: number): Box[] {
  const ink = darkerThan(page, RULE_GREY);
  const thickest = THICKEST * letter + 1;
  const across = rulesAlongRows(ink, LEAST_ACROSS * letter, thickest).filter(
    ({ box }) => widthOf(box) > LONGER_THAN_ANY_FIGURE * letter || standsFree(ink, box),
  );
  const meetsRule = (box: Box, y: number): boolean =>
    across.some((rule) => overlap(grown(rule.box, 3), { ...box, top: y, bottom: y + 1 }));
  // A short one is the stem of a large letter, unless it joins two rules.
  const down = rulesAlongRows(transposed(ink), LEAST_DOWN * letter, thickest).filter((rule) => {
    const box = mirrored(rule.box);
    return heightOf(box) >= LONGER_THAN_ANY_LETTER * letter || (meetsRule(box, box.top) && meetsRule(box, box.bottom));
  });
  const { width, height, data } = page;
  for (const { row, from, to } of across.flatMap(({ runs }) => runs))
    for (let y = row; y < Math.min(height, row + 2); y++) data.fill(WHITE, y * width + from, y * width + to);
  for (const { row, from, to } of down.flatMap(({ runs }) => runs))
    for (let y = from; y < to; y++) data.fill(WHITE, y * width + row, y * width + Math.min(width, row + 2));
  return [...across.map(({ box }) => centreLine(box)), ...down.map(({ box }) => mirrored(centreLine(box)))];
}
