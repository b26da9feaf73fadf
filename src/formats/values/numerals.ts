import { Decimal, printedPlaces } from '../../engine';
import { DATE_IN_TEXT } from './dates';
import { type DecimalMark, MULTIPLIERS, multiplierIn, otherMark, readDigits, scaled } from './numbers';

/** A number in a text, or something that stands in for one. */
export interface Numeral {
  kind: 'number' | 'dash' | 'open';
  /** A plain decimal string; "0" for a dash or an open end. */
  digits: string;
  value: number;
  places: number;
  /** The reading under the other decimal mark, where there are two. */
  otherDigits?: string;
  printed: string;
  /** Letters were read as digits, or a minus sign was dropped. */
  isRepaired: boolean;
  /** Where it starts in its text. */
  start: number;
}

/** How a document writes its numbers. */
export interface Spelling {
  mark: DecimalMark;
  usesSpaces: boolean;
}

/** What a spreadsheet shows for a formula that failed, in English and German, or for a number too wide for its cell. */
export const CELL_ERROR =
  /#(?:DIV\/0!|(?:VALUE|WERT|REF|BEZUG|NUM|ZAHL|NULL)!|NAME\?|N\/A|NV\b|#{3,})|\b(?:Err|Fehler):5\d\d\b/;
/** What follows the digits in 6,00E+00. */
export const EXPONENT = /(?<=\d)[eE][+-]\d\d?(?!\d)/;

/** Digits that are no quantity or price: dates, pages, laws, percentages, meter sizes, row labels, article ids, footnotes. */
const NOISE = new RegExp(
  [
    DATE_IN_TEXT,
    ...[
      CELL_ERROR,
      /\b\d\d?:\d\d\b|\b(?:seite|page)\s*\d+(?:\s*(?:von|of|\/)\s*\d+)?/,
      /(?<!§)§+\s*\d+\w?|\babs\.\s*\d+|(?<!\d)\d+(?:[.,]\d+)?\s?%|\b\d+\s?(?:x|-?mal)\s?(?=im|pro|je|am|t|j|mon)/,
      /(?:\b|(?<=bis))g\s?>?\s?\d[\dlo]*(?:[.,]\d+)?(?!\d|[.,]\d)/,
      /\b(?:zone|stufe|gruppe|netzgebiet|netzbereich|teilnetz|bereich|staffel|tabelle|tarif|preisblatt|anlage|ziffer|slp|rlm|edl|nr\.)\s(?:[1-9]\d?)(?![\d.,])(?!\s0\d\d)/,
      /(?<![\d.,])\d-\d\d-\d(?:-\d+)+\b/,
      /(?<![\d.,])\d\)|(?<=^[\d.]+,\d\d)\d\)/,
    ].map(({ source }) => source),
  ].join('|'),
  'gi',
);
const MULTIPLIER = Object.values(MULTIPLIERS)
  .join('|')
  .replace(/\b[mtb]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);
const NUMERAL = new RegExp(
  [
    String.raw`(?<![\p{L}\d_.,^-])(?<scientific>\d(?:[.,]\d+)?${EXPONENT.source})`,
    String.raw`(?<![\p{L}\d_.,^])(?<sign>(?<!\S)[-−])?(?<number>[lIO]?[.,]?\d(?:[.,'’\u202f]?(?:\d|[Ool](?![a-km-np-z])))*|[lI][.,]OOO)(?:,[-–]+)?(?<scale>\s?(?:${MULTIPLIER})\b\.?)?`,
    String.raw`(?<=\^)(?<power>\d+(?:[.,]\d+)?)`,
    String.raw`(?<open>∞|\b(?:unbegrenzt|unendlich|offen|unlimited)\b|\.\.\.|…)`,
    String.raw`(?<!\S)(?:[-–—−]+|entfällt)(?!\S)`,
  ].join('|'),
  'gu',
);
/** A sign or letter stuck to a number, which was a digit before the scan. */
const STRAY = /^(?:[.,]?[#?&@~\ue000-\uf8ff\ufffd]|[A-Z](?![A-Za-z])|[a-z](?=\d))\S{0,40}/;
const MAX_DIGITS = 24;

/** Joins `1 500 000`. A group of 000 or 001 ends a number, which tells `50 001 300 000` apart. */
function joinSpacedGroups(text: string, usesSpaces: boolean): string {
  const unified = text.replace(/(?<=\d)[\u00a0\u2009](?=\d{3}(?!\d))/g, '\u202f').replace(/[\u00a0\u2009]/g, ' ');
  if (!usesSpaces) return unified;
  return unified.replace(/(?<![\d.,])[1-9]\d{0,2}(?: \d{3}(?!\d))+/g, (run) =>
    run.replace(/(?<!\s00[01]) | (?=0)/g, '\u202f'),
  );
}

/** Thousands points weigh most: a sheet's limits are round, while its prices can stand under either mark. */
export function spellingOf(text: string): Spelling {
  const votes = { ',': 0, '.': 0 };
  for (const [number] of text.replace(NOISE, ' ').matchAll(/(?<!\d)\d+(?:[.,]\d+)+/g)) {
    const [only, other] = ([',', '.'] as const).filter((mark) => readDigits(number, mark) !== undefined);
    if (only && !other) votes[only] += number.includes(otherMark(only)) ? 3 : 1;
    else if (other && /00[01]$/.test(number)) votes[number.includes('.') ? ',' : '.'] += 2;
  }
  return { mark: votes['.'] > votes[','] ? '.' : ',', usesSpaces: /(?<![\d.,])\d{1,3} 00[01](?!\d)/.test(text) };
}

export function toNumeral(digits: string, printed: string, start: number, kind: Numeral['kind'] = 'number'): Numeral {
  const [value, places] = [Number(digits), printedPlaces(digits)];
  return { kind, digits, value, places, otherDigits: undefined, printed, isRepaired: false, start };
}

export function withDigits<N extends Numeral>(numeral: N, digits: string): N {
  return { ...numeral, digits, value: Number(digits), places: printedPlaces(digits), otherDigits: undefined };
}

function readMatch({ groups, index, 0: whole, input }: RegExpExecArray, mark: DecimalMark): Numeral[] {
  const { number, power, scale, sign, open, scientific } = groups ?? {};
  if (scientific) return [toNumeral(new Decimal(scientific.replace(',', '.')).toFixed(), whole, index)];
  const printed = number ?? power;
  if (printed === undefined) return [toNumeral('0', whole, index, open ? 'open' : 'dash')];
  const text = printed.replace(/[Oo]/g, '0').replace(/[lI]/g, '1');
  const [digits, otherDigits] = [mark, otherMark(mark)].flatMap((one) => readDigits(text, one) ?? []);
  if (digits === undefined || digits.length > MAX_DIGITS) return [];
  const stray = STRAY.exec(input.slice(index + whole.length, index + whole.length + 42))?.[0] ?? '';
  const numeral = toNumeral(scaled(digits, multiplierIn(scale ?? '')), whole + stray, index);
  numeral.isRepaired = text !== printed || sign !== undefined || stray !== '';
  if (!scale && otherDigits !== digits) numeral.otherDigits = otherDigits;
  return [numeral];
}

export function numeralsIn(text: string, { mark, usesSpaces }: Spelling): Numeral[] {
  const masked = /\d/.test(text) ? text.replace(NOISE, (noise) => noise.replace(/[\d.,-]/g, '¤')) : text;
  return [...joinSpacedGroups(masked, usesSpaces).matchAll(NUMERAL)].flatMap((match) => readMatch(match, mark));
}

/** 2000 is left out: it is a common limit, and no sheet is that old. */
export function isPriceYear({ printed }: Numeral): boolean {
  return /^20(?!00)[0-4]\d$/.test(printed);
}
