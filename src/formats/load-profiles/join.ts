import { fold } from '../text/fold';
import { groupBy } from '../text/group-by';
import { HOUR_MS } from '../values/berlin-time';
import { LOCATION_ID } from '../values/cells';
import type { Location, Series } from './types';

/** What one table holds for one location. */
export interface Part extends Location {
  /** The name is stated as that of a location. One from a heading may be just another word for gas. */
  isCertain: boolean;
  /** What else might name it: the table's title and its worksheet. */
  hints: string[];
  worksheet: string;
  from: number;
  to: number;
  /** Its first values, to know a copy by. */
  values: number[];
  size: number;
}

function overlaps(a: Part, b: Part): boolean {
  const shorter = Math.min(a.to - a.from, b.to - b.from);
  return Math.min(a.to, b.to) - Math.max(a.from, b.from) >= shorter / 4;
}

function kindOf({ series: [first] }: Part): string {
  const { unit, isProvisional, isReading, register } = first as Series;
  return `${unit.includes('m³')} ${isProvisional} ${isReading} ${register}`;
}

/** Over the same days, two parts are one location only if one is a copy, or the same gas measured in another way. */
function belongsBeside(a: Part, b: Part): boolean {
  return (
    !overlaps(a, b) || kindOf(a) !== kindOf(b) || a.values.every((value, place) => Object.is(value, b.values[place]))
  );
}

function keyOf({ name, hints }: Part): string {
  return fold(name || (hints.find(Boolean) ?? ''));
}

/** A track that begins where exactly one other ends goes on with it, whatever their headings say. */
function joinSeamless(tracks: readonly Part[][]): Part[][] {
  const startOf = (track: Part[]): number => Math.min(...track.map(({ from }) => from));
  const ends = new Map(tracks.map((track) => [track, Math.max(...track.map(({ to }) => to))]));
  const starts = groupBy(tracks, (track) => String(startOf(track)));
  const joined = new Set(tracks);
  for (const [track, twin] of starts.sort(([a], [b]) => startOf(a) - startOf(b))) {
    const start = startOf(track);
    const before = twin
      ? []
      : [...joined].filter(
          (other) => other !== track && Math.abs(start - (ends.get(other) ?? 0) - HOUR_MS / 2) <= HOUR_MS / 2,
        );
    const [other] = before;
    if (!other || before.length > 1 || [other, track].every((parts) => parts.some(({ isCertain }) => isCertain)))
      continue;
    other.push(...track);
    ends.set(other, ends.get(track) ?? 0);
    joined.delete(track);
  }
  return [...joined];
}

/** Tables are parts of one location where they name the same one, or none, and their times do not overlap. */
export function joinParts(parts: readonly Part[]): Location[] {
  const tracks = groupBy(parts, keyOf).flatMap((sameName) => {
    const apart: Part[][] = [];
    for (const part of sameName) {
      const track = apart.find(
        (others) => LOCATION_ID.test(part.name) || others.every((other) => belongsBeside(other, part)),
      );
      if (track) track.push(part);
      else apart.push([part]);
    }
    return apart;
  });
  const joined = joinSeamless(tracks);
  const names = new Map(groupBy(joined, ([first]) => first?.name ?? '').map((same) => [same[0][0]?.name, same.length]));
  return joined.map((track, place) => {
    const [{ name, hints, worksheet }] = track as [Part];
    const suffix = names.get(name) === 1 ? '' : hints.find(Boolean) || worksheet || `#${place + 1}`;
    return { name: `${name} ${suffix}`.trim(), series: track.flatMap(({ series }) => series) };
  });
}
