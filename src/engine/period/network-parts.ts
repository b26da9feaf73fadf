import { calculate } from '../bill/calculate';
import type { Bill } from '../bill/lines';
import { ok, type Result } from '../result';
import type { Site } from '../site';
import type { Coverage } from './coverage';
import { type Consumption, kwhWithin } from './quantities';

/** The operator's net charges for the days of one sheet. */
export interface NetworkPart extends Coverage {
  site: Site;
  bill: Bill;
}

/**
 * Prices each stretch under its sheet. Pass a stand-in only where the result is shown as an estimate.
 * Where the annual quantities differ from year to year, pass a function that gives each stretch's site.
 */
export function priceParts(
  coverage: readonly Coverage[],
  consumption: Consumption,
  annualSite: Site | ((stretch: Coverage) => Site),
): Result<NetworkPart[]> {
  const parts: NetworkPart[] = [];
  for (const part of coverage) {
    const { from, to, tariff, isStandIn } = part;
    const site = {
      ...(typeof annualSite === 'function' ? annualSite(part) : annualSite),
      vatPercent: undefined,
      period: { from, to, kwh: kwhWithin(consumption, part).toFixed() },
    };
    const bill = calculate(isStandIn ? { ...tariff, validFrom: from, validTo: to } : tariff, site);
    if (!bill.ok) return bill;
    parts.push({ ...part, site, bill: bill.value });
  }
  return ok(parts);
}
