import type { Box, Word } from '../../document/page';
import type { Span } from '../blocks';
import { isFigure } from '../cell-kinds';
import { boxAround, holds, middleOf, overlap } from './geometry';
import { findGrids, levelStrokes, type Stroke } from './grids';
import type { PageBlock, PageTable, TextLine } from './model';
import { ruledTable } from './ruled';
import { linesOf } from './text-lines';
import { partedAbove, sidesOf, unruledBlocks } from './unruled';

interface Placed {
  table: PageTable;
  box: Box;
}

function isLevelWith(box: Box, middle: number): boolean {
  return middle >= box.top && middle <= box.bottom;
}

function ruledTables(words: readonly Word[], rules: readonly Box[]): { tables: Placed[]; loose: Word[] } {
  const grids = findGrids(rules);
  const tables: Placed[] = [];
  const free = words.filter((word) => !grids.some(({ box }) => holds(box, word.box)));
  let loose = [...words];
  for (const grid of grids) {
    const { box } = grid;
    // Figures beside a grid may be the limits of its rows.
    const beside = linesOf(free.filter((word) => isLevelWith(box, middleOf(word.box))));
    if (beside.filter(({ phrases }) => phrases.some(({ text }) => isFigure(text))).length > 1) continue;
    const table = ruledTable(
      grid,
      loose.filter((word) => holds(box, word.box)),
    );
    if (!table) continue;
    tables.push({ table, box });
    loose = loose.filter((word) => !holds(box, word.box));
  }
  return { tables: tables.sort((a, b) => a.box.top - b.box.top), loose };
}

/** The first table and all that stand level with it, or with those. */
function firstStorey(tables: readonly Placed[]): Placed[] {
  let bottom = tables[0]?.box.bottom ?? 0;
  return tables.filter(({ box }) => {
    const isLevel = box.top < bottom;
    if (isLevel) bottom = Math.max(bottom, box.bottom);
    return isLevel;
  });
}

function gutterBetween(storey: readonly Placed[]): Span | undefined {
  const boxes = storey.map(({ box }) => box).sort((a, b) => a.left - b.left);
  const index = boxes.findIndex((box, at) => at > 0 && overlap(boxAround(boxes.slice(0, at)), box) <= 0);
  const right = boxes[index]?.left;
  return right === undefined ? undefined : { left: boxAround(boxes.slice(0, index)).right, right };
}

function inReadingOrder(lines: readonly TextLine[], tables: readonly Placed[], rules: readonly Stroke[]): PageBlock[] {
  const storey = firstStorey(tables);
  if (storey.length === 0) return unruledBlocks(lines, rules);
  const box = boxAround(storey.map((placed) => placed.box));
  const above = lines.filter(({ middle }) => middle < box.top);
  const beside = lines.filter(({ middle }) => isLevelWith(box, middle));
  const below = lines.filter(({ middle }) => middle > box.bottom);
  const rest = inReadingOrder(below, tables.slice(storey.length), rules);
  const gutter = gutterBetween(storey);
  if (!gutter)
    return [
      ...unruledBlocks(above, rules),
      ...storey.map(({ table }) => table),
      ...unruledBlocks(beside, rules),
      ...rest,
    ];
  const titles = above.splice(above.length - partedAbove(above, gutter));
  const [left, right] = sidesOf([...titles, ...beside], gutter);
  const isLeft = (placed: Placed): boolean => placed.box.left < gutter.right;
  return [
    ...unruledBlocks(above, rules),
    ...inReadingOrder(left, storey.filter(isLeft), rules),
    ...inReadingOrder(
      right,
      storey.filter((placed) => !isLeft(placed)),
      rules,
    ),
    ...rest,
  ];
}

/** One page as lines and tables. Tables side by side come one after the other, each after its own title. */
export function pageBlocks(words: readonly Word[], rules: readonly Box[]): PageBlock[] {
  const { tables, loose } = ruledTables(words, rules);
  return inReadingOrder(linesOf(loose), tables, levelStrokes(rules));
}
