import { calculate } from '../bill/calculate';
import type { Bill } from '../bill/lines';
import type { Warning } from '../problems';
import { ok, type Result, refuse } from '../result';
import type { Site } from '../site';
import type { Coverage } from './coverage';
import { type Consumption, kwhWithin } from './quantities';

/** The operator's net charges for the days of one sheet. */
export interface NetworkPart extends Coverage {
  site: Site;
  bill: Bill;
}

export function withRivalsNamed(bill: Bill, { contest }: Coverage): Bill {
  if (contest?.reason !== 'passed-on') return bill;
  const rivals = contest.rivals.map(({ source }): Warning => ({ code: 'rival-sheet', title: source.title }));
  return { ...bill, warnings: [...rivals, ...bill.warnings] };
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
    const { from, to, tariff, isStandIn, contest } = part;
    if (contest?.reason === 'tie') return refuse({ code: 'sheets-tie', from, to });
    const site = {
      ...(typeof annualSite === 'function' ? annualSite(part) : annualSite),
      vatPercent: undefined,
      period: { from, to, kwh: kwhWithin(consumption, part).toFixed() },
    };
    const bill = calculate(isStandIn ? { ...tariff, validFrom: from, validTo: to } : tariff, site);
    if (!bill.ok) return bill;
    parts.push({ ...part, site, bill: withRivalsNamed(bill.value, part) });
  }
  return ok(parts);
}
