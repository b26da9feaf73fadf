import { calculate } from '../bill/calculate';
import type { Bill } from '../bill/lines';
import { type DateRange, overlap } from '../dates';
import { hundredths, roundCents, sum, ZERO } from '../money';
import type { Coverage } from '../period/coverage';
import { type NetworkPart, priceParts, withRivalsNamed } from '../period/network-parts';
import { isOneYear, splitFor } from '../period/quantities';
import type { Warning } from '../problems';
import { ok, type Result } from '../result';
import type { Site } from '../site';
import { consumptionOn } from './supply';

/** One calendar year, cut where the sheet in force changes. */
export type YearCoverage = readonly [Coverage, ...Coverage[]];

export interface YearBill {
  bill: Bill;
  /** Set where the year has several stretches. Their lines are the bill's. */
  parts?: NetworkPart[];
}

function joinBills(parts: readonly NetworkPart[], { vatPercent, metering, concession }: Site): Bill {
  const bills = parts.map(({ bill }) => bill);
  const total = (key: 'networkCharge' | 'net' | 'vatBase'): Bill['net'] => sum(bills.map((bill) => bill[key]));
  const [net, vatBase] = [total('net'), total('vatBase')];
  const vat = vatPercent ? roundCents(hundredths(vatBase, vatPercent)) : ZERO;
  const changes = parts.flatMap(({ tariff, from }, place): Warning[] =>
    place > 0 && tariff !== parts[place - 1]?.tariff
      ? [{ code: 'price-change', day: from, metering, method: splitFor(metering, concession?.group) }]
      : [],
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

export interface YearOptions {
  /** Fewer than the year's. */
  days?: DateRange;
  /** Asks for `parts` even where one sheet holds all year. */
  inParts?: boolean;
}

function within(coverage: YearCoverage, days: DateRange | undefined): Coverage[] {
  if (!days) return [...coverage];
  return coverage.flatMap((stretch) =>
    [overlap(stretch, days)].flatMap((common) => (common ? { ...stretch, ...common } : [])),
  );
}

/** Each stretch under its own sheet, with no word on those that only stand in. */
export function underSheets(year: YearCoverage, site: Site, { days, inParts }: YearOptions = {}): Result<YearBill> {
  const coverage = within(year, days);
  const [first = year[0]] = coverage;
  const period = { from: first.from, to: coverage.at(-1)?.to ?? first.to };
  if (coverage.length === 1 && first.contest?.reason !== 'tie' && !inParts && isOneYear(period)) {
    const whole = calculate(first.tariff, site);
    return whole.ok ? ok({ bill: withRivalsNamed(whole.value, first) }) : whole;
  }
  const parts = priceParts(coverage, consumptionOn(period, site), site);
  return parts.ok ? ok({ bill: joinBills(parts.value, site), parts: parts.value }) : parts;
}

/** Each part of the year under its own sheet. Days that none covers are estimated, and the bill says so. */
export function calculateYear(coverage: YearCoverage, site: Site, options: YearOptions = {}): Result<YearBill> {
  const priced = underSheets(coverage, site, options);
  const open = within(coverage, options.days).flatMap(({ isStandIn, from, to }): Warning[] =>
    isStandIn ? [{ code: 'days-uncovered', from, to }] : [],
  );
  if (!priced.ok || open.length === 0) return priced;
  const { bill, parts } = priced.value;
  return ok({ bill: { ...bill, warnings: [...open, ...bill.warnings] }, parts });
}
