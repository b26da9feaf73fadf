import { Decimal, hundredths, printedPlaces, sum } from '../money';
import type { GasBill } from './gas-bill';

/** A bill prints its prices rounded and computes with more digits, and it rounds each of its lines. */
const ROUNDING = { places: 2, eurosPerStretch: '0.08' };

/** How far a total may lie from ours by rounding alone. */
function roundingAllowance({ offer }: GasBill): Decimal {
  return sum(
    (offer?.stretches ?? []).map(({ kwh, prices }) => {
      const halfDigit = new Decimal(10).pow(-Math.max(ROUNDING.places, printedPlaces(prices.ctPerKwh))).div(2);
      return hundredths(kwh, halfDigit).plus(ROUNDING.eurosPerStretch);
    }),
  );
}

export function fitsTotal(bill: GasBill, billed: string): boolean {
  return bill.gross.minus(billed).abs().lte(roundingAllowance(bill));
}
