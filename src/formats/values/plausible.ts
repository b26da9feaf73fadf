import { printedPlaces } from '../../engine';
import type { DecimalMark } from './numbers';
import { type NumberKind, readTypedNumber } from './typed-number';

/** Judges the plain decimals of one field, or of fields that are read together. It never refuses a figure. */
export type IsPlausible = (values: readonly string[]) => boolean;

export function between(low: number, high: number): IsPlausible {
  return ([value]) => Number(value) >= low && Number(value) <= high;
}

/** Less than this in a year is a pilot light, not a supply. */
const LEAST_ANNUAL = { kwh: 100, m3: 10 };

export function plausibleUse(unit: 'kwh' | 'm3', days: number): IsPlausible {
  return between((LEAST_ANNUAL[unit] * Math.min(days, 365)) / 365, Infinity);
}

/** Two meter readings are judged by what was used between them. A single one by having no decimals. */
export function plausibleReadings(days: number): IsPlausible {
  return ([start = '', end = '']) =>
    start && end ? plausibleUse('m3', days)([String(Number(end) - Number(start))]) : printedPlaces(start || end) === 0;
}

export const PLAUSIBLE: Record<'annualKwh' | 'peakKw' | 'euros', IsPlausible> = {
  annualKwh: plausibleUse('kwh', 365),
  peakKw: between(10, 200_000),
  euros: ([value = '']) => printedPlaces(value) <= 2,
};

/** One field: what was typed into it, or else the plain decimal that it holds. */
export type Entry = { text: string } | { value: string };

function readAll(entries: readonly Entry[], kind: NumberKind, mark: DecimalMark): string[] {
  return entries.map((entry) => {
    if ('value' in entry) return entry.value;
    const read = readTypedNumber(entry.text, kind, mark);
    return read.ok ? read.value : '';
  });
}

/** The mark that a text such as `1.234,5` or `12,5` shows beyond doubt. */
function evidentMark(entry: Entry, kind: NumberKind): DecimalMark | undefined {
  const [[german = ''], [english]] = [readAll([entry], kind, ','), readAll([entry], kind, '.')];
  if ('value' in entry || german !== english || printedPlaces(german) === 0) return undefined;
  return entry.text.lastIndexOf(',') > entry.text.lastIndexOf('.') ? ',' : '.';
}

/**
 * Reads fields with one mark for all, by what is plausible. Two readings come back where the user must be asked.
 * An entry that is no number reads as the empty string.
 */
export function readPlausibly(
  entries: readonly Entry[],
  kind: NumberKind,
  appMark: DecimalMark,
  isPlausible: IsPlausible,
): [string[]] | [string[], string[]] {
  const evident = entries.map((entry) => evidentMark(entry, kind)).find(Boolean);
  if (evident) return [readAll(entries, kind, evident)];
  const [german, english] = [readAll(entries, kind, ','), readAll(entries, kind, '.')];
  const [own, other] = appMark === ',' ? [german, english] : [english, german];
  if (own.join() === other.join() || !isPlausible(other)) return [own];
  if (!isPlausible(own)) return [other];
  // Figures are copied from German bills, so the German app has no reason to doubt. Nor is 250,000 ever 250.
  const isSettled = appMark === ',' || own.every((value) => /^(\d+000)?$/.test(value));
  return isSettled ? [own] : [german, english];
}
