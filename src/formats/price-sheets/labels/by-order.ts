import type { Line } from '../../tables/lines';
import { CURRENCY } from '../../values/price-units';
import { mentionsOf } from './facets';
import { SIZE_RANGE } from './meter-sizes';

const ROLE_START = /(?:grundpreis|sockel(?!\S* abgeg)|vorzonen|arbeitspreis|leistungspreis|zonenpreis)/g;
const UNIT_START = new RegExp(CURRENCY, 'g');
const YEAR = /\b20[0-4]\d\b/g;
/** "SLP (ohne Leistungsmessung)" says one thing twice, while "SLP SLP" heads two columns. */
const SAID_AGAIN = /(?<=(?:messung|profil|kunden) )\((?:slp|rlm)\)|(?<=(?:slp|rlm) )\([^)]{0,40}\)/g;
const MAX_HEADING_LENGTH = 400;

/** The ways to cut a line where it names one kind of thing again, by the places of the cuts. */
function cutsOf(plain: string): number[][] {
  const matched = (pattern: RegExp): number[] => [...plain.matchAll(pattern)].map(({ index }) => index);
  const named = (['charge', 'interval', 'metering', 'tax'] as const).map((facet) =>
    mentionsOf(facet, plain).map(({ index }) => index),
  );
  return [matched(ROLE_START), matched(SIZE_RANGE), ...named, matched(UNIT_START), matched(YEAR)];
}

/** Intervals head only the readings, which follow the operation. */
function overLastColumns(plain: string, count: number): string[] | undefined {
  const cuts = mentionsOf('interval', plain).map(({ index }) => index);
  const isAll = cuts.length > 1 && cuts.length === count - 1 && cuts[0] === 0;
  return isAll ? ['', ...cuts.map((start, at) => plain.slice(start, cuts[at + 1]))] : undefined;
}

/** A line's heading for each of so many columns. A heading may stand over a group of them. */
function shareOut(text: string, count: number): string[] | undefined {
  const plain = text.replace(SAID_AGAIN, '');
  const fitting = cutsOf(plain).filter(({ length }) => length > 1 && count % length === 0);
  const [cuts] = fitting.sort((a, b) => b.length - a.length);
  if (!cuts) return overLastColumns(plain, count);
  const parts = cuts.map((start, at) => plain.slice(start, cuts[at + 1]));
  return Array.from({ length: count }, (_, column) => parts[Math.floor((column * parts.length) / count)] ?? '');
}

/** Ranges that break off, as in "G40 - G160 -", end on the line below. */
function withRangesMended(lines: readonly string[]): string[] {
  return lines.map((line, at) => {
    const ends = /^(?:g ?\d+\s*)+$/.test(lines[at + 1] ?? '') ? (lines[at + 1]?.match(/g ?\d+/g) ?? []) : [];
    const breaks = line.match(/\d [-–](?= |$)/g) ?? [];
    return ends.length === breaks.length
      ? line.replace(/\d [-–](?= |$)/g, (start) => `${start} ${ends.shift()} |`)
      : line;
  });
}

interface OrderedHeadings {
  /** For each column, from the top. */
  own: string[][];
  /** The lines that do not tell the columns apart. */
  common: string[];
}

/** What some lines of headings say of each of so many columns of money. */
export function headingsByOrder(lines: readonly Line[], count: number): OrderedHeadings {
  const texts = withRangesMended(lines.map(({ plain }) => plain.slice(0, MAX_HEADING_LENGTH)));
  const shared = texts.map((text) => shareOut(text, count));
  // With a cell to each line, only all the lines together have a heading for each column.
  const whole =
    shared.some(Boolean) || lines.some(({ wordCount }) => wordCount > 3) ? undefined : shareOut(texts.join(' '), count);
  return {
    own: Array.from({ length: count }, (_, column) => [...shared, whole].flatMap((parts) => parts?.[column] ?? [])),
    common: whole ? [] : texts.filter((text, at) => !shared[at] && !/^(?:g ?\d+\s*){2,}$/.test(text)),
  };
}
