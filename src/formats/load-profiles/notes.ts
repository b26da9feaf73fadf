import { HOUR_MS } from '../values/berlin-time';
import type { Interval, ProfileNote, Stray } from './types';

const NAMED_PLACES = 5;

export function placesNote(
  code: Exclude<Extract<ProfileNote, { first: number[] }>['code'], 'gaps'>,
  places: number[],
): ProfileNote[] {
  return places.length > 0 ? [{ code, count: places.length, first: places.slice(0, NAMED_PLACES) }] : [];
}

export function straysNote<Item>(items: readonly Item[], describe: (item: Item) => Stray): ProfileNote[] {
  const values = items.slice(0, NAMED_PLACES).map(describe);
  return values.length > 0 ? [{ code: 'strays', count: items.length, values }] : [];
}

export function gapNotes(sorted: readonly Interval[]): ProfileNote[] {
  const gaps: { start: number; end: number }[] = [];
  let reached = sorted[0]?.start ?? 0;
  for (const { start, end, value } of sorted) {
    if (!value) continue;
    if (start > reached) gaps.push({ start: reached, end: start });
    reached = Math.max(reached, end);
  }
  const last = sorted.at(-1)?.end ?? 0;
  if (last > reached) gaps.push({ start: reached, end: last });
  const hours = gaps.reduce((total, { start, end }) => total + end - start, 0) / HOUR_MS;
  return gaps.length > 0
    ? [{ code: 'gaps', hours, count: gaps.length, first: gaps.slice(0, NAMED_PLACES).map(({ start }) => start) }]
    : [];
}
