import { calculate } from '../bill/calculate';
import type { Bill } from '../bill/lines';
import { hundredths, roundCents, sum, ZERO } from '../money';
import type { Coverage } from '../period/coverage';
import { type NetworkPart, priceParts, withRivalsNamed } from '../period/network-parts';
import { USUAL_SPLIT } from '../period/quantities';
import type { Warning } from '../problems';
import { ok, type Result } from '../result';
import type { Site } from '../site';

/** One calendar year, cut where the sheet in force changes. */
export type YearCoverage = readonly [Coverage, ...Coverage[]];

export interface YearBill {
  bill: Bill;
  /** Set where the year has several stretches. Their lines are the bill's. */
  parts?: NetworkPart[];
}

function joinBills(parts: readonly NetworkPart[], { vatPercent, metering }: Site): Bill {
  const bills = parts.map(({ bill }) => bill);
  const total = (key: 'networkCharge' | 'net' | 'vatBase'): Bill['net'] => sum(bills.map((bill) => bill[key]));
  const [net, vatBase] = [total('net'), total('vatBase')];
  const vat = vatPercent ? roundCents(hundredths(vatBase, vatPercent)) : ZERO;
  const changes = parts.flatMap(({ tariff, from }, place): Warning[] =>
    place > 0 && tariff !== parts[place - 1]?.tariff ? [{ code: 'price-change', day: from, metering }] : [],
  );
  return {
    lines: bills.flatMap(({ lines }) => lines),
    networkCharge: total('networkCharge'),
    net,
    vatBase,
    vat,
    gross: net.plus(vat),
    gaps: bills.flatMap(({ gaps }) => gaps),
    warnings: [...changes, ...bills.flatMap(({ warnings }) => warnings)],
  };
}

function underSheets(coverage: YearCoverage, site: Site): Result<YearBill> {
  const [first] = coverage;
  const { tariff, from, contest } = first;
  if (coverage.length === 1 && contest?.reason !== 'tie') {
    const whole = calculate(tariff, site);
    return whole.ok ? ok({ bill: withRivalsNamed(whole.value, first) }) : whole;
  }
  const period = { from, to: coverage.at(-1)?.to ?? from };
  const parts = priceParts(coverage, { period, kwh: site.annualKwh, method: USUAL_SPLIT[site.metering] }, site);
  return parts.ok ? ok({ bill: joinBills(parts.value, site), parts: parts.value }) : parts;
}

/** Each part of the year under its own sheet. Days that none covers are estimated, and the bill says so. */
export function calculateYear(coverage: YearCoverage, site: Site): Result<YearBill> {
  const priced = underSheets(coverage, site);
  const open = coverage.flatMap(({ isStandIn, from, to }): Warning[] =>
    isStandIn ? [{ code: 'days-uncovered', from, to }] : [],
  );
  if (!priced.ok || open.length === 0) return priced;
  const { bill, parts } = priced.value;
  return ok({ bill: { ...bill, warnings: [...open, ...bill.warnings] }, parts });
}
