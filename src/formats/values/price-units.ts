// The units of money. Each function takes a text as `toPlain` gives it.
import type { Dimension } from '../../engine';
import { type Unit, unitsIn } from './units';

export type Currency = 'euro' | 'cent';
/** `event` is a single service, an hour's work or a piece. */
export type Period = 'year' | 'half-year' | 'quarter' | 'month' | 'day' | 'event';

export const TIMES_A_YEAR: Record<Exclude<Period, 'event'>, number> = {
  year: 1,
  'half-year': 2,
  quarter: 4,
  month: 12,
  day: 365,
};

const EURO = '€|(?<![a-z])euro?(?![a-z])';
const CENT = '(?<![a-z])c(?:en)?t(?![a-z])';
export const CURRENCY = `(?:${EURO}|${CENT})`;
const PER = String.raw`(?:/|\b(?:je|pro|per)\b)\s?`;
const PER_QUANTITY = new RegExp(String.raw`${PER}\(?([km]wh?)(?![a-z])\)?(\s?/\s?h\b)?`, 'g');
/** In characters: a currency this close before "/kWh" is its own. */
const CURRENCY_REACH = 6;
const CURRENCIES = [
  ['cent', new RegExp(CENT)],
  ['euro', new RegExp(EURO)],
] as const;

/** The sources of the patterns by which a text says what time an amount is for. */
export const PERIOD_WORDS: readonly [Period, string][] = [
  [
    'year',
    String.raw`(?:${PER}|\bim |\bund |[*·] ?)(?:a|jahr|year)\b|\bp\. ?a\b|€la\b|jahres(?:grund)?(?:preis|entgelt|betrag)`,
  ],
  ['half-year', String.raw`(?:${PER}|\bim )halbjahr\b`],
  ['quarter', String.raw`(?:${PER}|\bim )(?:quart(?:al)?|vierteljahr|q)\b|quartals(?:grund|preis)`],
  ['month', String.raw`(?:${PER}|\bim |\bund )(?:mon(?:at|th)?|mtl?)\b|monats(?:grund)?(?:preis|entgelt|betrag)`],
  ['day', String.raw`(?<!(?:x|mal) )${PER}(?:d|tag|day)\b|tagespreis`],
  [
    'event',
    String.raw`einmalig|stundensatz|${PER}(?:vorgang|fall|auftrag|einsatz|anfahrt|std|stunde|ablesung|auslesung|abrechnung)\b|${CURRENCY}\s?${PER}messung`,
  ],
];

/** Any word that a unit is made of. */
export const UNIT_WORD =
  /(?<!\p{L})(?:[kmg]wh?|euro?|ct|cent|jahr|monat|quartal|tag|pro|je|im|p\.\s?a|[ah]|m[³3])(?!\p{L})|€/giu;
const LEADING_UNIT = new RegExp(String.raw`^(?:[ ([/·*.)\]]|${UNIT_WORD.source}|\b(?:netto|brutto)\b)+`, 'iu');

/** The unit with which a text starts, such as "€/a (netto)". */
export function leadingUnit(plain: string): string {
  return LEADING_UNIT.exec(plain)?.[0].trim() ?? '';
}

/** A unit of price, such as €/MWh, as the factor that makes it ct/kWh or €/kW. */
export interface PriceUnit {
  dimension: Dimension;
  factor: number;
}

export function priceUnitsIn(plain: string): PriceUnit[] {
  const units = [...plain.matchAll(PER_QUANTITY)].flatMap((match): PriceUnit[] => {
    const [unit] = unitsIn(`${match[1]}${match[2] ?? ''}`);
    const currency =
      currencyIn(plain.slice(Math.max(0, match.index - CURRENCY_REACH), match.index)) ?? currencyIn(plain);
    if (!unit || !currency) return [];
    const cents = (currency === 'cent' ? 1 : 100) / 10 ** unit.exponent;
    return [
      unit.base === 'kW' ? { dimension: 'capacity', factor: cents / 100 } : { dimension: 'energy', factor: cents },
    ];
  });
  // Only energy is priced in cents.
  return units.length === 0 && currencyIn(plain) === 'cent' ? [{ dimension: 'energy', factor: 1 }] : units;
}

export function currencyIn(plain: string): Currency | undefined {
  return CURRENCIES.find(([, words]) => words.test(plain))?.[0];
}

/** The units of energy or power that a text names, other than in a price's unit. */
export function quantityUnitsIn(plain: string): Unit[] {
  const parts = plain.replace(PER_QUANTITY, ' ').split('\n');
  return parts.flatMap((part) => unitsIn(part)).filter(({ base }) => base === 'kWh' || base === 'kW');
}
