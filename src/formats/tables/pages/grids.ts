import type { Box } from '../../document/page';
import { runsOf } from '../../text/lists';
import { boxAround, centreOf, middleOf } from './geometry';

/** A rule at one height or one distance from the left, and how far it reaches along the other axis. */
export interface Stroke {
  at: number;
  from: number;
  to: number;
}

/** Rules that touch each other. `xs` and `ys` are the edges of its columns and rows, outer ones included. */
export interface Grid {
  box: Box;
  xs: number[];
  ys: number[];
  level: Stroke[];
  upright: Stroke[];
}

/** In points. Rules this close are one: a double border, or the pieces that a word processor draws cell by cell. */
const SNAP = 3;
/** More on one page are a drawing. */
const MAX_STROKES = 600;
/** Above and below the heading, and below the body. */
const FEW_RULES = 3;

function merged(strokes: Stroke[]): Stroke[] {
  const inLine = runsOf(
    strokes.sort((a, b) => a.at - b.at),
    (before, after) => after.at - before.at > SNAP / 2,
  );
  return inLine.flatMap((pieces) => {
    const whole: Stroke[] = [];
    for (const piece of pieces.sort((a, b) => a.from - b.from)) {
      const last = whole.at(-1);
      if (last && piece.from <= last.to + SNAP) last.to = Math.max(last.to, piece.to);
      else whole.push({ ...piece });
    }
    return whole;
  });
}

function isLevel({ left, top, right, bottom }: Box): boolean {
  return right - left >= bottom - top;
}

export function levelStrokes(rules: readonly Box[]): Stroke[] {
  return merged(rules.filter(isLevel).map((rule) => ({ at: middleOf(rule), from: rule.left, to: rule.right })));
}

function uprightStrokes(rules: readonly Box[]): Stroke[] {
  return merged(
    rules.filter((rule) => !isLevel(rule)).map((rule) => ({ at: centreOf(rule), from: rule.top, to: rule.bottom })),
  );
}

function touch(a: Stroke, b: Stroke): boolean {
  return a.at >= b.from - SNAP && a.at <= b.to + SNAP && b.at >= a.from - SNAP && b.at <= a.to + SNAP;
}

function edges(places: number[]): number[] {
  return runsOf(
    places.sort((a, b) => a - b),
    (before, after) => after - before > SNAP,
  ).map(([first = 0]) => first);
}

function toGrid(level: Stroke[], upright: Stroke[]): Grid {
  const box = boxAround([
    ...level.map(({ at, from, to }) => ({ left: from, right: to, top: at, bottom: at })),
    ...upright.map(({ at, from, to }) => ({ left: at, right: at, top: from, bottom: to })),
  ]);
  const ys = edges([box.top, box.bottom, ...level.map(({ at }) => at)]);
  // With hardly any level rules, only the start of an upright one shows where a merged heading ends.
  const starts = ys.length > FEW_RULES ? [] : upright.map(({ from }) => from);
  return {
    box,
    xs: edges([box.left, box.right, ...upright.map(({ at }) => at)]),
    ys: edges([...ys, ...starts.filter((start) => ys.every((y) => Math.abs(y - start) > 2 * SNAP))]),
    level,
    upright,
  };
}

function surrounds({ box }: Grid, { box: inner }: Grid): boolean {
  return box.left < inner.left && box.right > inner.right && box.top < inner.top && box.bottom > inner.bottom;
}

/** The grids of at least two columns. One around another is the page's frame. */
export function findGrids(rules: readonly Box[]): Grid[] {
  const [level, upright] = [levelStrokes(rules), uprightStrokes(rules)];
  if (Math.max(level.length, upright.length) > MAX_STROKES) return [];
  let networks = level.map((stroke) => ({ level: [stroke], upright: [] as Stroke[] }));
  for (const stroke of upright) {
    const touched = new Set(networks.filter((network) => network.level.some((other) => touch(stroke, other))));
    if (touched.size === 0) continue;
    networks = [
      ...networks.filter((network) => !touched.has(network)),
      {
        level: [...touched].flatMap((network) => network.level),
        upright: [stroke, ...[...touched].flatMap((network) => network.upright)],
      },
    ];
  }
  const grids = networks
    .map((network) => toGrid(network.level, network.upright))
    .filter(({ xs, ys }) => xs.length > 2 && ys.length > 1);
  return grids.filter((grid) => !grids.some((other) => surrounds(grid, other)));
}

/** For each edge, whether a rule on it passes a place. */
export function rulesOn(
  places: readonly number[],
  strokes: readonly Stroke[],
): (edge: number, place: number) => boolean {
  const byEdge = places.map((place) => strokes.filter(({ at }) => at >= place && at - place <= 2 * SNAP));
  return (edge, place) => byEdge[edge]?.some(({ from, to }) => from <= place && place <= to) ?? false;
}
