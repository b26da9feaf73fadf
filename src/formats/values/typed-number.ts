import { DECIMAL_PATTERN, ok, type Result, refuse } from '../../engine';
import { type DecimalMark, MULTIPLIERS, otherMark, readDigits, scaled } from './numbers';

/** A `rate` is small, so its one separator is always the decimal mark: 11.254 kWh/m³ is never eleven thousand. */
export type NumberKind = 'energy' | 'power' | 'volume' | 'amount' | 'rate';

export type NumberProblem =
  | { code: 'not-a-number'; text: string }
  | { code: 'ambiguous-number'; text: string }
  | { code: 'negative-number'; text: string }
  | { code: 'number-too-long'; text: string }
  | { code: 'wrong-unit'; unit: string; kind: NumberKind };

const UNIT_FACTORS: Record<NumberKind, ReadonlyMap<string, number>> = {
  energy: new Map(Object.entries({ kwh: 1, mwh: 1e3, gwh: 1e6 })),
  power: new Map(Object.entries({ kw: 1, 'kwh/h': 1, mw: 1e3, 'mwh/h': 1e3 })),
  volume: new Map(Object.entries({ 'm³': 1, m3: 1, cbm: 1 })),
  amount: new Map(Object.entries({ '€': 1, eur: 1, euro: 1 })),
  rate: new Map(Object.entries({ '%': 1, ct: 1, 'ct/kwh': 1, '€/kw': 1, 'kwh/m³': 1 })),
};

/** In a field, people also shorten them to one letter. */
const LEADING_MULTIPLIERS: readonly [RegExp, number][] = [
  [new RegExp(String.raw`^(?:${MULTIPLIERS.million}|m)(?![a-z³3])\.?\s*|^mio`), 1e6],
  [new RegExp(String.raw`^(?:${MULTIPLIERS.thousand}|k)(?![a-z])\.?\s*`), 1e3],
  [new RegExp(String.raw`^(?:${MULTIPLIERS.billion})(?![a-z])\.?\s*`), 1e9],
];

const PER_YEAR = /\s*(?:\/\s*(?:a|jahr|year)|pro jahr|p\.\s?a\.?)$/;

/** Splits `3,5 Mio. kWh` into digits and what follows them. The dash of `500,-` stands for no decimals. */
export function splitNumber(text: string): { digits: string; suffix: string } | undefined {
  const [, digits, suffix = ''] =
    /^[+€]?\s*([\d.,][\d.,\s'’]*)(.*)$/s.exec(text.trim().replace(/(?<=\d),[-–]+/, '')) ?? [];
  return digits === undefined ? undefined : { digits: digits.trim().replace(/\s+/g, ' '), suffix };
}

export function isUnit(suffix: string): boolean {
  return Object.values(UNIT_FACTORS).some((units) => units.has(suffix.trim().toLowerCase()));
}

export function suffixFactor(suffix: string, kind: NumberKind): number | undefined {
  const words = suffix.trim().toLowerCase().replace(PER_YEAR, '');
  const [pattern, multiplier] = LEADING_MULTIPLIERS.find(([candidate]) => candidate.test(words)) ?? [/^/, 1];
  const unit = words.replace(pattern, '');
  const factor = unit === '' ? 1 : UNIT_FACTORS[kind].get(unit);
  return factor && factor * multiplier;
}

/** A meter shows leading zeros, so `09.345` can be 9345 although `0.345` cannot be 345. */
function withoutPaddedGroups(digits: string, mark: DecimalMark): string {
  const grouping = otherMark(mark);
  const isPadded = new RegExp(`^0\\d{1,2}([${grouping}]\\d{3})+([${mark}]\\d*)?$`).test(digits);
  return isPadded ? digits.replaceAll(grouping, '') : digits;
}

/** Reads a number as people type it. `mark` only settles what could be read both ways, such as `1.500`. */
export function readTypedNumber(text: string, kind: NumberKind, mark: DecimalMark): Result<string, NumberProblem> {
  if (/^\s*[-−–]\s*[\d.,]/.test(text)) return refuse({ code: 'negative-number', text });
  const parts = splitNumber(text);
  if (!parts) return refuse({ code: 'not-a-number', text });

  // A separator at the end is a number still being typed.
  const digits = parts.digits.replace(/[.,]$/, '');
  const first = kind === 'rate' ? (digits.includes(',') ? ',' : '.') : mark;
  const read = (by: DecimalMark): string | undefined => readDigits(withoutPaddedGroups(digits, by), by);
  const value = read(first) ?? read(otherMark(first));
  if (value === undefined) return refuse({ code: 'not-a-number', text });

  const factor = suffixFactor(parts.suffix, kind);
  if (factor === undefined) {
    const unit = parts.suffix.trim();
    return isUnit(unit) ? refuse({ code: 'wrong-unit', unit, kind }) : refuse({ code: 'not-a-number', text });
  }
  const result = scaled(value, factor);
  return DECIMAL_PATTERN.test(result) ? ok(result) : refuse({ code: 'number-too-long', text });
}

/** Ends a text that could be read both ways and awaits the user's answer. Without it, `250.000` would be a plain 250. */
export const UNDECIDED = '?';

/**
 * Forms and links hold a number as a plain decimal string, so it means the same in every language.
 * Only text that is no number is held as typed, to be shown again with its problem.
 */
export function readFieldValue(value: string, kind: NumberKind): Result<string | undefined, NumberProblem> {
  if (value.trim() === '') return ok(undefined);
  const text = value.slice(0, -UNDECIDED.length);
  if (value.endsWith(UNDECIDED) && readTypedNumber(text, kind, ',').ok)
    return refuse({ code: 'ambiguous-number', text });
  return DECIMAL_PATTERN.test(value) ? ok(value) : readTypedNumber(value, kind, ',');
}
