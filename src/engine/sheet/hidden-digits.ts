// Some operators bill with more digits than they print. Half of the last printed digit bounds the difference.
import { type Accrued, type BillLine, shareByDays } from '../bill/lines';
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

function accruedSlack({ lines, shares }: Accrued): Decimal {
  return shareByDays(sum(lines.map(lineSlack)), shares);
}

/** The same for a network line. */
export function lineSlack(line: BillLine): Decimal {
  return shareByDays(unsharedSlack(line), line.shares);
}

function unsharedSlack({ formula, quantity, band }: BillLine): Decimal {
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
    case 'average-price':
      return band && !band.isImplied ? priceSlack(band.printedPrice, quantity, 'energy') : ZERO;
    case 'so-far': {
      const { now, before } = formula;
      if (!before) return accruedSlack(now);
      // Where both rest on the same prices, the error in what was billed cancels out.
      const last = before.lines.at(-1);
      const cancels = last?.formula.type === 'zones' || last?.band === band;
      return cancels
        ? accruedSlack(now).minus(accruedSlack(before)).abs()
        : accruedSlack(now).plus(accruedSlack(before));
    }
    default:
      return ZERO;
  }
}
