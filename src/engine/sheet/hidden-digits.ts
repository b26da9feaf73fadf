// Some operators bill with more digits than they print. Half of the last printed digit bounds the difference.
import type { BillLine } from '../bill/lines';
import { Decimal, printedPlaces, sum, ZERO } from '../money';
import { eurosPerPriceUnit } from '../prices/bands';
import type { Dimension } from '../vocabulary';

/** A price typed as 2.5 was printed as 2.50 or longer. */
const FEWEST_PLACES = 2;

function halfDigit(printed: string): Decimal {
  return new Decimal(10).pow(-Math.max(FEWEST_PLACES, printedPlaces(printed))).div(2);
}

/** How many euros the rounding of one printed price can move an amount. */
export function priceSlack(printed: string, quantity: Decimal, dimension: Dimension): Decimal {
  return halfDigit(printed).times(quantity).times(eurosPerPriceUnit(dimension));
}

/** The same for a network line of a whole year. */
export function lineSlack({ formula, quantity }: BillLine): Decimal {
  switch (formula.type) {
    case 'fixed':
      return halfDigit(String(formula.price)).times(formula.per === 'month' ? 12 : 1);
    case 'unit-price':
      return priceSlack(String(formula.price), quantity, formula.dimension);
    case 'above-sockel':
      // An implied price has its hidden digits already.
      return formula.band.isImplied ? ZERO : priceSlack(formula.band.printedPrice, quantity, formula.dimension);
    case 'zones':
      return sum(
        formula.zones.map(({ printedPrice, lower, upTo }) =>
          priceSlack(printedPrice, Decimal.min(quantity, upTo ?? quantity).minus(lower), formula.dimension),
        ),
      );
    case 'sigmoid': {
      const { localStamp, transportStamp } = formula.table;
      return sum([localStamp, transportStamp].map((stamp) => priceSlack(stamp, quantity, formula.dimension)));
    }
    default:
      return ZERO;
  }
}
