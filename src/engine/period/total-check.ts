import { isNetworkLine } from '../bill/lines';
import { Decimal, hundredths, printedPlaces, sum } from '../money';
import { lineSlack } from '../sheet/hidden-digits';
import type { GasBill } from './gas-bill';
import type { NetworkPart } from './network-parts';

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

/** `passedOn` are the parts whose prices the bill passes on as they are, with any digits that the sheet does not print. */
export function fitsTotal(bill: GasBill, billed: string, passedOn: readonly NetworkPart[] = []): boolean {
  const hidden = sum(passedOn.flatMap((part) => part.bill.lines.filter(isNetworkLine)).map(lineSlack));
  const withVat = bill.net.isZero() ? hidden : hidden.times(bill.gross).div(bill.net);
  return bill.gross.minus(billed).abs().lte(roundingAllowance(bill).plus(withVat));
}
