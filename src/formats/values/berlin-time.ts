import type { IsoDate } from '../../engine';

export const HOUR_MS = 3_600_000;
export const DAY_MS = 24 * HOUR_MS;

const summers = new Map<number, [number, number]>();

/** Since 1996, summer time runs from the last Sunday of March to the last of October, changing at 01:00 UTC. */
function summerOf(year: number): [number, number] {
  const lastSunday = (month: number): number =>
    Date.UTC(year, month, 31 - new Date(Date.UTC(year, month, 31)).getUTCDay(), 1);
  const summer = summers.get(year) ?? [lastSunday(2), lastSunday(9)];
  summers.set(year, summer);
  return summer;
}

/** By rule rather than by Intl, which would take longer than all else in reading a year of quarter hours. */
function berlinOffset(instant: number): number {
  const [start, end] = summerOf(new Date(instant).getUTCFullYear());
  return instant >= start && instant < end ? 2 * HOUR_MS : HOUR_MS;
}

/** A wall-clock time is held as the instant at which a UTC clock shows the same digits. */
export function toWallClock(instant: number): number {
  return instant + berlinOffset(instant);
}

/** The instants at which German clocks show this: two in the autumn's repeated hour, none in the spring's gap. */
export function instantsOf(wallClock: number): number[] {
  return [wallClock - 2 * HOUR_MS, wallClock - HOUR_MS].filter((instant) => toWallClock(instant) === wallClock);
}

export function berlinDate(instant: number): IsoDate {
  return new Date(toWallClock(instant)).toISOString().slice(0, 10);
}

/** The instants at which a day or gas day begins and ends. They are 23 or 25 hours apart at a clock change. */
export function dayFrom(wallClock: number): [start: number, end: number] {
  return [instantsOf(wallClock)[0] ?? 0, instantsOf(wallClock + DAY_MS)[0] ?? 0];
}
