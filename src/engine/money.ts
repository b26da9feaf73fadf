import { Decimal as DecimalJs } from 'decimal.js';
import { perText } from './memo';

/** The one Decimal of the app: 40 digits, half away from zero, never exponent notation. */
export const Decimal: typeof DecimalJs = DecimalJs.clone({
  precision: 40,
  rounding: DecimalJs.ROUND_HALF_UP,
  toExpNeg: -100,
  toExpPos: 100,
});
export type Decimal = DecimalJs;

export const ZERO: Decimal = new Decimal(0);
export const ONE: Decimal = new Decimal(1);
export const HUNDREDTH: Decimal = new Decimal('0.01');

const parsed = perText<Decimal>();

/** For the figures of a site, which every sheet of a ranking would otherwise parse again. */
export function decimalOf(text: string): Decimal {
  return parsed(text, () => new Decimal(text));
}

/** decimal.js holds its digits in groups of seven, and documents them as read-only. */
const GROUP = 1e7;

/** Within a few units of the last place of a float. Much quicker than `toNumber`, which goes through a string. */
export function roughly({ d: groups, e: exponent, s: sign }: Decimal): number {
  const leading = (groups[0] ?? 0) + ((groups[1] ?? 0) + ((groups[2] ?? 0) + (groups[3] ?? 0) / GROUP) / GROUP) / GROUP;
  return sign * leading * GROUP ** Math.floor(exponent / 7);
}

/** A third times three is 0.999…9 in 40 digits. Cutting that tail first keeps a true half cent a half cent. */
const MEANINGFUL_PLACES = 24;

export function roundTo(value: Decimal, places: number): Decimal {
  const present = value.decimalPlaces();
  const settled = present > MEANINGFUL_PLACES ? value.toDecimalPlaces(MEANINGFUL_PLACES) : value;
  const rounded = present > places ? settled.toDecimalPlaces(places) : value;
  return rounded.isZero() ? ZERO : rounded;
}

export function roundCents(euros: Decimal): Decimal {
  return roundTo(euros, 2);
}

export function sum(values: readonly Decimal[]): Decimal {
  return values.length === 0 ? ZERO : values.reduce((total, value) => total.plus(value));
}

export function sumAmounts(lines: readonly { amount: Decimal }[]): Decimal {
  return sum(lines.map((line) => line.amount));
}

const fractions = perText<Decimal>();

/** `rate` hundredths of `base`: a percentage, or euros from kWh and ct/kWh. */
export function hundredths(base: Decimal, rate: Decimal | string): Decimal {
  return base.times(typeof rate === 'string' ? fractions(rate, () => HUNDREDTH.times(rate)) : rate.times(HUNDREDTH));
}

/** The number of decimals as written, trailing zeros included. */
export function printedPlaces(printed: string): number {
  return printed.split('.')[1]?.length ?? 0;
}

/** In percent. Undefined where there was nothing before. */
export function relativeChange(before: Decimal, after: Decimal): Decimal | undefined {
  return before.isZero() ? undefined : after.minus(before).times(100).div(before);
}
