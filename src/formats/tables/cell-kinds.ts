// What a cell's text looks like. This is all that finding a price sheet's tables knows of their meaning.

import { DATE_IN_TEXT } from '../values/dates';
import { MULTIPLIERS } from '../values/numbers';
import { CELL_ERROR, EXPONENT, numeralsIn } from '../values/numerals';
import { UNIT_WORD } from '../values/price-units';

const LIMIT_WORD = new RegExp(
  String.raw`(?<!\p{L})(?:von|bis|ab|über|ueber|unter|mehr|als|größer|kleiner|und|zu|einschl|${Object.values(MULTIPLIERS).join('|')})(?!\p{L})`,
  'giu',
);
const DATE = new RegExp(DATE_IN_TEXT, 'i');
const YEAR = /^\D*20(?!00)[0-4]\d\W*$/;
const DECIMALS =
  /^0\.\d|\d,[\d-]+(?![\d-]|\s?(?:Mio|Mrd|[MG]Wh))|\d\.(?:\d{1,2}|\d{4,})(?![\d.]|\s?(?:Mio|Mrd))|€|eur|ct/i;
const NO_PRICE =
  /^(?:[-–—/]+(?: ?€)?|entfällt|auf anfrage|nach aufwand|kostenlos|inklusive|individuell|n\.\s?[av]\.)$/i;
const AMOUNT_WITH_WORDS =
  /^\d[\d.]*,\d+ ?(?:€|euro?|ct)(?:(?:\/| je | pro )[\p{L}/]+)?(?: und jahr| \(?(?:netto|brutto)\)?)?$/iu;
const QUANTITY = /\b(?:bis|ab)\b|über|\d,\d{3},\d|\d ?[kmg]wh?\b/i;
/** Longer texts are prose, and are spared the patterns. */
const MAX_FIGURE_LENGTH = 80;

export const PAGE_NUMBER = /(?:^|\t)(?:seite|page) \d+(?: ?(?:von|of|\/) ?\d+)?(?:\t|$)/i;
/** A line may also start in the middle of a law's paragraph. */
const CAPITALISED = String.raw`(?!\s(?:Abs|Satz|Nr|\S*(?:NEV|NZV|WG|KAV))\b)(?=\t\p{L}{3}| \p{Lu}\p{L}{2})`;
/** What stands before a title: "2.1", "III.", "b)", "Tabelle 4:", "§ 3", or a bare letter or digit. */
export const TITLE_NUMBER = new RegExp(
  `^(?:${[
    String.raw`(?<word>Preisblatt|PREISBLATT|Tabelle|Tab\.|Anlage|Teil|Abschnitt|Blatt) (?:Nr\. )?(?:\d\d?(?:\.\d)?[a-z]?|[IVX]{1,4}|[A-H]\d?)\b[.:]?`,
    String.raw`(?<paragraph>§) \d\d?${CAPITALISED}`,
    String.raw`(?<digits>\d\d?(?:\.\d\d?){1,3}\.?|\d\d?\.\)?|\d\d?${CAPITALISED})`,
    String.raw`(?<roman>(?:[IVX]{1,4}|I[l1]{1,2})(?:\.\d\.?|[.)]+|(?=\t)))`,
    String.raw`(?<letter>\(?[a-hA-H]\.?\)|[a-h]\d?(?=\t)|[A-K](?:\.\d\.?|\.|${CAPITALISED})|[A-F]\d${CAPITALISED})`,
  ].join('|')})(?:\\s|$)`,
  'u',
);

function withoutLimitWords(text: string): string {
  return text.replace(EXPONENT, '').replace(UNIT_WORD, '').replace(LIMIT_WORD, '');
}

function hasUnit(text: string): boolean {
  return text.search(UNIT_WORD) >= 0;
}

/** A quantity, range or price with nothing but its unit. Years, dates and percentages head columns, and are none. */
export function isFigure(text: string): boolean {
  if (text.length > MAX_FIGURE_LENGTH || !/\d/.test(text.replace(UNIT_WORD, '').replace(/(?<![\d.,])\d\)/, '')))
    return false;
  if (/\p{L}/u.test(withoutLimitWords(text))) return AMOUNT_WITH_WORDS.test(text);
  return !DATE.test(text) && !/[%§]/.test(text) && (!YEAR.test(text) || hasUnit(text));
}

/** One in brackets only repeats the price above it, with tax. */
export function isPrice(text: string): boolean {
  return isFigure(text) && DECIMALS.test(text) && !QUANTITY.test(text) && !text.startsWith('(');
}

export function standsForPrice(text: string): boolean {
  return NO_PRICE.test(text) || CELL_ERROR.test(text);
}

export function isUnit(text: string): boolean {
  return hasUnit(text) && !/[\p{L}\d]/u.test(text.replace(UNIT_WORD, ''));
}

export function isLabel(text: string): boolean {
  return /\p{L}{3}|\bG\s?\d/u.test(withoutLimitWords(text)) && !standsForPrice(text) && !isFigure(text);
}

export function withoutUnits(text: string): string {
  return text.replace(UNIT_WORD, '').replace(/[^\p{L}\d]/gu, '');
}

export function namesAmount(text: string): boolean {
  return hasUnit(text) || /preis|entgelt|betrag|netto|brutto/i.test(text);
}

/** Whether a text plainly goes on from one line to the next. */
export function runsOn(upper: string, lower: string): boolean {
  if (isUnit(upper) && isUnit(lower)) return false;
  const end = upper.slice(-80);
  return (
    /\d.{0,12}(?:\bbis(?: zu)?|[-–])$|\p{L}[-,/]$|\([^)]*$|^(?:über|ab)$/u.test(end) ||
    /(?<!\p{L})(?:als|und|oder|mit|ohne|für|nicht|bei|de[rns]|von|zu[rm]?)$/u.test(end) ||
    (/\d/.test(upper) && !/bis|[-–]/.test(upper) && /^(?:bis|[-–]) ?\D{0,3}\d/.test(lower)) ||
    /^\(\D/.test(lower) ||
    (/^\p{Ll}/u.test(lower) &&
      !/\d/.test(lower) &&
      !/^(?:je|ab|bis|von|über|mehr|mit|ohne|nicht)\b|^\S*lich/.test(lower))
  );
}

/** "2.1 Kunden ohne Leistungsmessung", with or without a tab after the number. */
export function isNumberedTitle(texts: readonly string[]): boolean {
  // A lone letter in front of several cells is the symbol in a column's heading.
  const isSymbol = /^\p{L}$/u.test(texts[0] ?? '') && texts.length > 3;
  const isOneText = !isSymbol && texts.some(isLabel) && !texts.slice(1).some(isFigure);
  return isOneText && TITLE_NUMBER.test(texts.join('\t'));
}

/** "Stufe 1 2 3" heads bands that are printed as columns. */
function countsColumns(texts: readonly string[]): boolean {
  const counted = texts.slice(texts[0] === '1' ? 0 : 1);
  return counted.length > 2 && counted.every((text, index) => text === String(index + 1));
}

/** Whether the filled cells of a line stand like a row of a table's body. */
export function isFigureRow(texts: readonly string[]): boolean {
  const isAmount = (text: string, index: number): boolean => isFigure(text) || (index > 0 && standsForPrice(text));
  return texts.length > 1 && texts.some(isAmount) && !isNumberedTitle(texts) && !countsColumns(texts);
}

/** The whole numbers in a text, however their thousands are marked. */
export function wholeNumbersIn(text: string): number[] {
  return numeralsIn(text, { mark: ',', usesSpaces: true })
    .filter(({ kind }) => kind === 'number')
    .flatMap(({ value, otherDigits }) => [value, Number(otherDigits)].find(Number.isInteger) ?? []);
}

/** The lines of one text, with a word that a hyphen broke made whole. */
export function joinWrapped(texts: readonly string[]): string {
  return texts
    .join('\n')
    .replace(/(?<=\p{L})-\n(?!und|oder|bzw)(?=\p{Ll})/gu, '')
    .replaceAll('\n', ' ');
}
