import { type Assumptions, completeSite } from '../assumptions';
import type { DateRange } from '../dates';
import { estimatePeak } from '../estimates';
import type { Total } from '../ranking/rank';
import type { Tariff } from '../sheet/schema';
import type { Site } from '../site';
import type { ConcessionGroup, Metering } from '../vocabulary';
import type { OfferTerms, SupplyPrices } from './offer';
import type { YearCoverage } from './year-bill';

/** A site as its list gives it, before the assumptions fill in the rest. */
export interface PortfolioSite {
  operator: string;
  site: Site;
  /** As the row states it. A row with a town size alone is a special contract in `site`. */
  concessionGroup?: ConcessionGroup;
  /** The first and last day. `site` still has a whole year's quantity. */
  supply?: Partial<DateRange>;
  /** The row's own, which go before the offer's. */
  prices?: SupplyPrices;
}

/** The sheets that an estimate takes where an operator has none for the year, or none with prices for such a site. */
export interface Substitute {
  coverage: YearCoverage;
  isOtherOperator: boolean;
}

/** In the order in which they are tried. */
export type Substitutes = Record<Metering, Substitute[]>;

/** One column of results: a single sheet for all sites, or one year of each operator, by its name in the list. */
export interface PlanColumn {
  label: string;
  sheets: Tariff | Map<string, YearCoverage>;
  substitutes?: Map<string, Substitutes>;
}

export interface EstimateSettings {
  /** The full-load hours that give a missing peak. */
  hours: string;
  /** On the prices of an earlier year's sheet. */
  risePercent?: string;
}

export interface Plan {
  /** With `own` and two columns, the first is the year to measure the change from. */
  mode: 'own' | 'matrix';
  columns: PlanColumn[];
  total: Total;
  assumptions: Assumptions;
  /** The price year. Every column is priced for the days that a site is supplied in it; without it, for all. */
  year?: number;
  estimate?: EstimateSettings;
  /** Made on the last column. */
  offer?: OfferTerms;
}

export function comparesYears({ mode, columns }: Plan): boolean {
  return mode === 'own' && columns.length === 2;
}

/** A site is in one network, so a matrix of several has no offer. */
export function allowsOffer({ mode, columns }: Plan): boolean {
  return mode === 'own' || columns.length === 1;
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

export function siteOf(listed: PortfolioSite, assumptions: Assumptions, estimate?: EstimateSettings): Site {
  const { metering, annualKwh, concession } = listed.site;
  const peakKw =
    listed.site.peakKw ?? (estimate && metering === 'rlm' ? estimatePeak(annualKwh, estimate.hours).peakKw : undefined);
  const complete = completeSite({ metering, annualKwh, peakKw }, assumptionsFor(listed, assumptions));
  const inhabitants = concession?.inhabitants;
  return inhabitants && complete.concession
    ? { ...complete, concession: { ...complete.concession, inhabitants } }
    : complete;
}
