import DecimalJs from 'decimal.js';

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

/** `rate` hundredths of `base`: a percentage, or euros from kWh and ct/kWh. */
export function hundredths(base: Decimal, rate: Decimal | string): Decimal {
  return base.times(rate).times(HUNDREDTH);
}

/** The number of decimals as written, trailing zeros included. */
export function printedPlaces(printed: string): number {
  return printed.split('.')[1]?.length ?? 0;
}

/** In percent. Undefined where there was nothing before. */
export function relativeChange(before: Decimal, after: Decimal): Decimal | undefined {
  return before.isZero() ? undefined : after.minus(before).times(100).div(before);
}
