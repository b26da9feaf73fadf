import type { Box } from '../../document/page';
import type { Span } from '../blocks';
import type { TextLine } from './model';

export function centreOf({ left, right }: Span): number {
  return (left + right) / 2;
}

export function middleOf({ top, bottom }: Box): number {
  return (top + bottom) / 2;
}

/** Negative for the width of the gap between them. */
export function overlap(a: Span, b: Span): number {
  return Math.min(a.right, b.right) - Math.max(a.left, b.left);
}

export function spanAround(spans: readonly Span[]): Span {
  return {
    left: spans.reduce((least, { left }) => Math.min(least, left), Infinity),
    right: spans.reduce((most, { right }) => Math.max(most, right), -Infinity),
  };
}

export function boxAround(boxes: readonly Box[]): Box {
  return {
    ...spanAround(boxes),
    top: boxes.reduce((least, { top }) => Math.min(least, top), Infinity),
    bottom: boxes.reduce((most, { bottom }) => Math.max(most, bottom), -Infinity),
  };
}

export function holds(outer: Box, inner: Box): boolean {
  const [x, y] = [centreOf(inner), middleOf(inner)];
  return x >= outer.left && x <= outer.right && y >= outer.top && y <= outer.bottom;
}

/** From the middle of one line to the next, in font sizes. Single spacing is about 1.2. */
export function pitch(upper: TextLine, lower: TextLine): number {
  return (lower.middle - upper.middle) / Math.max(upper.size, lower.size);
}

/** Less than a line apart, as when one cell is centred beside two lines of another. */
export function areInterleaved(upper: TextLine, lower: TextLine): boolean {
  return pitch(upper, lower) < 0.85;
}

export function overlapped(columns: readonly Span[], span: Span): number[] {
  return columns.flatMap((column, index) => (overlap(column, span) > 0 ? index : []));
}

/** The column that a span overlaps most, or else is closest to. */
export function nearest(columns: readonly Span[], span: Span): number {
  const overlaps = columns.map((column) => overlap(column, span));
  return overlaps.indexOf(Math.max(...overlaps));
}
