import type { ReadingPrice } from '../sheet/schema';
import { INTERVALS, type Interval, type Metering, type Reading } from '../vocabulary';

/** A reading that a sheet offers to one meter, in a row of its own or within the price of its operation. */
export type ReadingOffer = Pick<ReadingPrice, 'interval' | 'standard' | 'surcharge'>;

/** What a price without an interval is taken to cover. */
const USUAL_INTERVALS: Record<Metering, readonly Interval[]> = { slp: ['yearly'], rlm: ['monthly', 'daily'] };

function frequency({ interval }: ReadingOffer): number {
  return interval ? INTERVALS.indexOf(interval) : -1;
}

/** The one that the sheet calls standard, or prices without an interval, or else the least frequent. */
function standardOf<Offer extends ReadingOffer>(offers: readonly Offer[], metering: Metering): Offer | undefined {
  // A load profile is read at least monthly.
  const fewest = metering === 'rlm' ? INTERVALS.indexOf('monthly') : 0;
  const fitting = offers
    .filter((offer) => !offer.surcharge && (!offer.interval || frequency(offer) >= fewest))
    .sort((a, b) => frequency(a) - frequency(b));
  return fitting.find(({ standard }) => standard) ?? fitting[0];
}

function withoutInterval<Offer extends ReadingOffer>(
  offers: readonly Offer[],
  metering: Metering,
  asked: Interval,
): Offer | undefined {
  // Hourly data usually costs more, so only a sheet that knows no intervals at all is taken to include it.
  const isHourlyIncluded = metering === 'rlm' && asked === 'hourly' && offers.every(({ interval }) => !interval);
  return isHourlyIncluded || USUAL_INTERVALS[metering].includes(asked)
    ? offers.find(({ interval }) => !interval)
    : undefined;
}

/** The reading that a site pays for, if the sheet has it, and the surcharge that comes on top. */
export function chooseReading<Offer extends ReadingOffer>(
  offers: readonly Offer[],
  metering: Metering,
  asked: Reading,
): { main?: Offer; surcharge?: Offer } {
  if (asked === 'standard') return { main: standardOf(offers, metering) };
  const named = offers.find(({ interval }) => interval === asked);
  if (named?.surcharge) return { main: standardOf(offers, metering), surcharge: named };
  return { main: named ?? withoutInterval(offers, metering, asked) };
}
