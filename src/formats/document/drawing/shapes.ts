import { intersection } from '../boxes';
import type { Box } from '../page';
import { boxAround, type Matrix, type Point, transformed } from '../pdf-matrix';
import type { Clip, Shape, Side } from './model';

/** The codes in a path of PDF.js, and how many points follow each. */
const [MOVE, LINE, CURVE, QUADRATIC, CLOSE] = [0, 1, 2, 3, 4];
const POINTS = { [MOVE]: 1, [LINE]: 1, [CURVE]: 3, [QUADRATIC]: 2, [CLOSE]: 0 };
const CURVE_STEPS = [0.25, 0.5, 0.75, 1];
/** In points: a thinner stroke still shows this wide. */
const HAIRLINE = 0.3;
const ROUNDING = 0.01;

function onCurve(points: readonly Point[], share: number): Point {
  const between = points.slice(1).map(([x, y], index): Point => {
    const [fromX, fromY] = points[index] as Point;
    return [fromX + (x - fromX) * share, fromY + (y - fromY) * share];
  });
  return between.length > 1 ? onCurve(between, share) : (between[0] as Point);
}

/** A path's figures with their curves flattened, and its straight sides. */
export function traced(path: ArrayLike<number>, matrix: Matrix): { figures: Point[][]; sides: Side[] } {
  const figures: Point[][] = [];
  const sides: Side[] = [];
  for (let at = 0; at < path.length; ) {
    const code = path[at++] ?? CLOSE;
    const points = Array.from({ length: POINTS[code] ?? 0 }, () =>
      transformed(matrix, [path[at++] ?? 0, path[at++] ?? 0]),
    );
    const figure = figures.at(-1) ?? [];
    const [pen, next] = [figure.at(-1), points[0] ?? figure[0]];
    if (code === MOVE || !pen || !next) figures.push(points);
    else if (points.length > 1) figure.push(...CURVE_STEPS.map((share) => onCurve([pen, ...points], share)));
    else {
      figure.push(next);
      sides.push([pen, next]);
    }
  }
  return { figures: figures.filter(({ length }) => length > 1), sides };
}

export function toShape(figures: Point[][], isEvenOdd = false): Shape {
  return { figures, isEvenOdd, box: boxAround(figures.flat()) };
}

export function rectangle([left = 0, top = 0, right = 0, bottom = 0]: Iterable<number>, matrix: Matrix): Shape {
  const corners: Point[] = [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ];
  return toShape([corners.map((corner) => transformed(matrix, corner))]);
}

/** What a pen of this width covers. */
export function stroked(figures: readonly Point[][], width: number): Shape {
  const bars = figures.flatMap((figure) =>
    figure.slice(1).map(([x, y], index): Point[] => {
      const [fromX, fromY] = figure[index] as Point;
      const share = Math.max(width, HAIRLINE) / 2 / (Math.hypot(x - fromX, y - fromY) || 1);
      const [dx, dy] = [(fromY - y) * share, (x - fromX) * share];
      return [
        [fromX + dx, fromY + dy],
        [x + dx, y + dy],
        [x - dx, y - dy],
        [fromX - dx, fromY - dy],
      ];
    }),
  );
  return toShape(bars);
}

export function isInBox({ left, top, right, bottom }: Box, [x, y]: Point): boolean {
  return x >= left && x <= right && y >= top && y <= bottom;
}

export function isInShape({ figures, isEvenOdd, box }: Shape, point: Point): boolean {
  if (!isInBox(box, point)) return false;
  const [x, y] = point;
  let winding = 0;
  for (const figure of figures) {
    let from = figure.at(-1) as Point;
    for (const to of figure) {
      if (from[1] <= y !== to[1] <= y && from[0] + ((y - from[1]) / (to[1] - from[1])) * (to[0] - from[0]) > x)
        winding += Math.sign(to[1] - from[1]);
      from = to;
    }
  }
  return isEvenOdd ? winding % 2 !== 0 : winding !== 0;
}

export function isInClip({ box, shapes }: Clip, point: Point): boolean {
  return isInBox(box, point) && shapes.every((shape) => isInShape(shape, point));
}

export function cornersOf({ figures }: Shape): number {
  return figures.reduce((sum, { length }) => sum + length, 0);
}

function isUprightRectangle({ figures: [figure = [], other] }: Shape): boolean {
  const isAlongAxis = ([x, y]: Point, index: number): boolean => {
    const [fromX, fromY] = figure.at(index - 1) as Point;
    return Math.min(Math.abs(x - fromX), Math.abs(y - fromY)) < ROUNDING;
  };
  return !other && figure.length <= 5 && figure.every(isAlongAxis);
}

/** Real pages nest a few clips. Deeper ones count by their boxes. */
const MAX_CLIP_SHAPES = 8;

export function narrowed({ box, shapes }: Clip, shape: Shape): Clip {
  const isBox = isUprightRectangle(shape) || shapes.length >= MAX_CLIP_SHAPES;
  return { box: intersection(box, shape.box), shapes: isBox ? shapes : [...shapes, shape] };
}
