import type { Scale } from '../../engine';

export interface Axis {
  min: number;
  max: number;
  scale: Scale;
  ticks: number[];
}

/** The next 1, 2 or 5 times a power of ten. */
export function roundUp(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return Number((power * ([1, 2, 5].find((step) => step * power >= value) ?? 10)).toPrecision(1));
}

export function linearAxis(largest: number): Axis {
  const step = roundUp((largest || 1) / 5);
  const count = Math.ceil((largest || 1) / step);
  const ticks = Array.from({ length: count + 1 }, (_, index) => Number((index * step).toPrecision(3)));
  return { min: 0, max: ticks.at(-1) ?? 1, scale: 'linear', ticks };
}

export function logAxis(smallest: number, largest: number): Axis {
  const first = Math.floor(Math.log10(smallest));
  const max = roundUp(Math.max(largest, 10 ** (first + 1)));
  const ticks = Array.from({ length: Math.floor(Math.log10(max)) - first + 1 }, (_, index) => 10 ** (first + index));
  return { min: 10 ** first, max, scale: 'log', ticks };
}

export const AXIS_STYLE = { stroke: 'var(--color-edge)', tick: { fill: 'var(--color-muted)', fontSize: 12 } } as const;
export const GRID_COLOR = 'var(--color-line)';
