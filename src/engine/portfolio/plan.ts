import { type Assumptions, completeSite } from '../assumptions';
import { calculate } from '../bill/calculate';
import type { Decimal } from '../money';
import type { Problem } from '../problems';
import { comparableAmount, type Total } from '../ranking/rank';
import { ok, type Result } from '../result';
import type { Tariff } from '../sheet/schema';
import type { Site } from '../site';
import type { ConcessionGroup } from '../vocabulary';
import { calculateYear, type YearBill, type YearCoverage } from './year-bill';

/** A site as its list gives it, before the assumptions fill in the rest. */
export interface PortfolioSite {
  operator: string;
  site: Site;
  /** As the row states it. A row with a town size alone is a special contract in `site`. */
  concessionGroup?: ConcessionGroup;
}

/** One column of results: a single sheet for all sites, or one year of each operator, by its name in the list. */
export interface PlanColumn {
  label: string;
  sheets: Tariff | Map<string, YearCoverage>;
}

export interface Plan {
  /** With `own` and two columns, the first is the year to measure the change from. */
  mode: 'own' | 'matrix';
  columns: PlanColumn[];
  total: Total;
  assumptions: Assumptions;
}

export type Outcome = { tariffs: Tariff[] } & (
  | ({ state: 'priced'; amount: Decimal } & YearBill)
  | ({ state: 'incomplete' } & YearBill)
  | { state: 'no-price'; problems: Problem[] }
  | { state: 'no-sheet' }
);

export function comparesYears({ mode, columns }: Plan): boolean {
  return mode === 'own' && columns.length === 2;
}

/** What a row states wins over the assumptions. */
export function assumptionsFor({ site, concessionGroup }: PortfolioSite, assumptions: Assumptions): Assumptions {
  return {
    ...assumptions,
    meter: site.meter?.size ?? assumptions.meter,
    meterType: site.meter?.type ?? assumptions.meterType,
    reading: site.meter?.reading ?? assumptions.reading,
    levy: concessionGroup ?? assumptions.levy,
  };
}

export function siteOf(listed: PortfolioSite, assumptions: Assumptions): Site {
  const { metering, annualKwh, peakKw, concession } = listed.site;
  const complete = completeSite({ metering, annualKwh, peakKw }, assumptionsFor(listed, assumptions));
  const inhabitants = concession?.inhabitants;
  return inhabitants && complete.concession
    ? { ...complete, concession: { ...complete.concession, inhabitants } }
    : complete;
}

function outcomeOf(tariffs: Tariff[], result: Result<YearBill>, total: Total): Outcome {
  if (!result.ok) return { state: 'no-price', tariffs, problems: result.problems };
  const { bill, parts } = result.value;
  const amount = comparableAmount(bill, total);
  return amount ? { state: 'priced', tariffs, bill, parts, amount } : { state: 'incomplete', tariffs, bill, parts };
}

export function priceCell(site: Site, operator: string, { sheets }: PlanColumn, total: Total): Outcome {
  if (!(sheets instanceof Map)) {
    const whole = calculate(sheets, site);
    return outcomeOf([sheets], whole.ok ? ok({ bill: whole.value }) : whole, total);
  }
  const coverage = sheets.get(operator);
  if (!coverage) return { state: 'no-sheet', tariffs: [] };
  return outcomeOf([...new Set(coverage.map(({ tariff }) => tariff))], calculateYear(coverage, site), total);
}
