import { perObject } from '../memo';
import { Decimal, roughly, roundTo } from '../money';
import type { SigmoidTable } from '../sheet/schema';

/** `fast` takes the sigmoid in floating point; `exact` in 40-digit decimals, which is far slower. */
export type Precision = 'fast' | 'exact';

/**
 * Bounds the relative error of a fast price. With u = 2⁻⁵³, the ratio is off by at most 10u, which the exponent (at
 * most 100) turns into 1000u. The exponent's own rounding adds |ln power|·u, at most 745u before the power over- or
 * underflows. The other steps add under 30u, and no term is negative, so nothing cancels: under 2e-13 in all.
 */
export const FAST_RELATIVE_ERROR = 1e-12;

/** True where a value that is off by FAST_RELATIVE_ERROR might round to another figure. */
export function isNearTie(value: number, places: number): boolean {
  const scaled = Math.abs(value) * 10 ** places;
  return Math.abs((scaled % 1) - 0.5) <= scaled * FAST_RELATIVE_ERROR;
}

interface FloatSigmoid {
  price: (quantity: number) => number;
  /** What one more unit costs: the slope of quantity × price. */
  marginalPrice: (quantity: number) => number;
}

const floatSigmoids = perObject<SigmoidTable, FloatSigmoid>();

export function inFloats(table: SigmoidTable): FloatSigmoid {
  return floatSigmoids(table, () => {
    const [local, transport] = [Number(table.localStamp), Number(table.transportStamp)];
    const [turningPoint, exponent] = [Number(table.turningPoint), Number(table.exponent)];
    const share = (quantity: number): number => 1 / (1 + (quantity / turningPoint) ** exponent);
    return {
      price: (quantity) => local * share(quantity) + transport,
      marginalPrice: (quantity) => local * share(quantity) * (1 - exponent * (1 - share(quantity))) + transport,
    };
  });
}

function exactPrice(table: SigmoidTable, quantity: Decimal): Decimal {
  const power = quantity.div(table.turningPoint).pow(table.exponent);
  return new Decimal(table.localStamp).div(power.plus(1)).plus(table.transportStamp);
}

/** The unit price, rounded only where the sheet says so. */
export function sigmoidPrice(table: SigmoidTable, quantity: Decimal, precision: Precision): Decimal {
  const places = table.priceDecimals;
  const estimate = inFloats(table).price(roughly(quantity));
  const needsExact = precision === 'exact' || (places !== undefined && isNearTie(estimate, places));
  const price = needsExact ? exactPrice(table, quantity) : new Decimal(estimate);
  return places === undefined ? price : roundTo(price, places);
}
