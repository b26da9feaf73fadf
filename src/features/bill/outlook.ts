import { coverPeriod, type Forecast, forecast, twelveMonthsAfter } from '../../engine';
import type { PricedEstimate } from './estimate';

/** The twelve months after the bill, at its annual quantity. */
export function outlookOf({ input, parts, consumption }: PricedEstimate): Forecast | undefined {
  const { sheets, chosen, offer, assumed, rateNames } = input;
  const [present, [first, ...rest]] = [parts.at(-1), sheets];
  const site = present?.site ?? input.site;
  const { period: billed, method } = consumption;
  const network = present &&
    first && { present, next: coverPeriod([first, ...rest], twelveMonthsAfter(billed), chosen) };
  const levies = rateNames.filter((name) => name !== 'vat');
  return site && forecast({ billed, site, method, offer, levies, assumed, network });
}
