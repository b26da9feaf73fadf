import { calendarYear, yearOf } from '../dates';
import type { PeakEstimate } from '../estimates';
import type { Decimal } from '../money';
import { type Consumption, isOneYear } from '../period/quantities';
import type { Problem } from '../problems';
import { comparableAmount, type Total } from '../ranking/rank';
import type { Result } from '../result';
import { priceYear } from '../sheet/access';
import { withRise } from '../sheet/raise';
import type { Tariff } from '../sheet/schema';
import type { Site } from '../site';
import { offerFor, type SiteOffer } from './offer';
import { type Plan, type PlanColumn, type PortfolioSite, type Substitute, siteOf } from './plan';
import { consumptionOn, daysOfSupply, sameDaysIn } from './supply';
import { calculateYear, underSheets, type YearBill, type YearCoverage, type YearOptions } from './year-bill';

export type SiteEstimate =
  ({ of: 'peak' } & PeakEstimate) | { of: 'prices'; tariff: Tariff; isOtherOperator: boolean; risePercent?: string };

export type Outcome = { tariffs: Tariff[]; estimates: SiteEstimate[] } & (
  | ({ state: 'priced'; amount: Decimal } & YearBill)
  | ({ state: 'incomplete' } & YearBill)
  | { state: 'no-price' | 'undecided'; problems: Problem[] }
  | { state: 'no-sheet' }
  | { state: 'not-supplied' }
);

export interface PricedSite {
  site: Site;
  /** In the price year. Undefined where the site is not supplied in it, or the plan names none. */
  supplied?: Consumption;
  outcomes: Outcome[];
  offer?: SiteOffer;
}

interface CellOptions extends YearOptions {
  risePercent?: string;
}

function outcomeOf(
  coverage: YearCoverage,
  result: Result<YearBill>,
  total: Total,
  estimates: SiteEstimate[] = [],
): Outcome {
  const tariffs = [...new Set(coverage.map(({ tariff }) => tariff))];
  if (!result.ok) {
    const { problems } = result;
    return { state: problems[0]?.code === 'sheets-tie' ? 'undecided' : 'no-price', tariffs, estimates: [], problems };
  }
  const { bill, parts } = result.value;
  const amount = comparableAmount(bill, total);
  return amount
    ? { state: 'priced', tariffs, estimates, bill, parts, amount }
    : { state: 'incomplete', tariffs, estimates, bill, parts };
}

function movedTo(coverage: YearCoverage, options: CellOptions): CellOptions {
  return { ...options, days: options.days && sameDaysIn(yearOf(coverage[0].from), options.days) };
}

function estimateCell(
  site: Site,
  { coverage, isOtherOperator }: Substitute,
  total: Total,
  options: CellOptions,
): Outcome {
  const year = yearOf(coverage[0].from);
  const riseOf = (tariff: Tariff): string | undefined =>
    (priceYear(tariff) ?? year) < year && Number(options.risePercent) > 0 ? options.risePercent : undefined;
  const raised = coverage.map((stretch) => {
    const rise = riseOf(stretch.tariff);
    return rise ? { ...stretch, tariff: withRise(stretch.tariff, rise) } : stretch;
  }) as unknown as YearCoverage;
  const estimates = [...new Set(coverage.map(({ tariff }) => tariff))].map(
    (tariff): SiteEstimate => ({ of: 'prices', tariff, isOtherOperator, risePercent: riseOf(tariff) }),
  );
  return outcomeOf(coverage, underSheets(raised, site, movedTo(coverage, options)), total, estimates);
}

/** `options.days` may lie in any year, and stand for the same days of the column's. */
export function priceCell(
  site: Site,
  operator: string,
  column: PlanColumn,
  total: Total,
  options: CellOptions = {},
): Outcome {
  const { sheets, substitutes } = column;
  if (!(sheets instanceof Map)) {
    const days = calendarYear(priceYear(sheets) ?? yearOf(options.days?.from ?? '2001'));
    const coverage: YearCoverage = [{ ...days, tariff: sheets, isStandIn: true }];
    return outcomeOf(coverage, underSheets(coverage, site, movedTo(coverage, options)), total);
  }
  const coverage = sheets.get(operator);
  const own: Outcome = coverage
    ? outcomeOf(coverage, calculateYear(coverage, site, movedTo(coverage, options)), total)
    : { state: 'no-sheet', tariffs: [], estimates: [] };
  if (own.state !== 'no-sheet' && own.state !== 'no-price') return own;
  for (const substitute of substitutes?.get(operator)?.[site.metering] ?? []) {
    const estimated = estimateCell(site, substitute, total, options);
    if (estimated.state !== 'no-price') return estimated;
  }
  return own;
}

/** True where an amount rests on a peak or on prices that are not known. */
export function isEstimated(outcome: Outcome): boolean {
  return (
    outcome.estimates.length > 0 ||
    ('bill' in outcome && outcome.bill.warnings.some(({ code }) => code === 'days-uncovered'))
  );
}

export function hasBorrowedPrices({ estimates }: Outcome): boolean {
  return estimates.some(({ of }) => of === 'prices');
}

/** All that the tables, the exports and the offer show of one site. */
export function priceSite(listed: PortfolioSite, plan: Plan): PricedSite {
  const { columns, total, year, estimate, offer: terms } = plan;
  const site = siteOf(listed, plan.assumptions, estimate);
  const period = year === undefined ? undefined : daysOfSupply(listed.supply, year);
  if (period === null)
    return { site, outcomes: columns.map(() => ({ state: 'not-supplied', tariffs: [], estimates: [] })) };

  const { peakKw } = site;
  const peak: SiteEstimate | undefined =
    estimate && peakKw && !listed.site.peakKw ? { of: 'peak', peakKw, hours: estimate.hours } : undefined;
  const days = period && !isOneYear(period) ? period : undefined;
  const outcomes = columns.map((column, place) => {
    const inParts = terms && place === columns.length - 1;
    const outcome = priceCell(site, listed.operator, column, total, {
      days,
      inParts,
      risePercent: estimate?.risePercent,
    });
    return peak && 'bill' in outcome ? { ...outcome, estimates: [peak, ...outcome.estimates] } : outcome;
  });
  const last = outcomes.at(-1);
  // A fee that the sheet lacks leaves a hole, which only an estimate may have.
  const parts = last && 'bill' in last && (estimate || last.bill.gaps.length === 0) ? last.parts : undefined;
  const offer = terms && parts && offerFor(site, parts, { ...terms, ...listed.prices });
  return { site, supplied: period && consumptionOn(period, site), outcomes, offer };
}
