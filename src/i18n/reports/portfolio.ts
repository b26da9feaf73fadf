import {
  assumptionsFor,
  BILL_PARTS,
  caveatsOf,
  comparableAmount,
  Decimal,
  hasBorrowedPrices,
  knownPart,
  type Outcome,
  type Plan,
  type PricedSite,
  type Pricing,
  type Site,
  type Tariff,
  TOTALS,
} from '../../engine';
import { widthOf } from '../../formats/document/model';
import { compact, type ReportCell, type ReportColumn, type ReportTable } from '../../formats/exports/table';
import { type ListPricing, priceList } from '../../formats/site-lists/price';
import type { ListedSite } from '../../formats/site-lists/sites';
import type { SiteTable } from '../../formats/site-lists/types';
import { summariseAssumptions } from '../assumptions';
import type { Locale } from '../locale';
import { describeRowProblems } from '../site-problems';
import { terms } from '../terms';
import { exportTexts } from '../texts/exports';
import { siteTexts } from '../texts/sites';
import { describeWarnings, warningLabels } from '../warnings';
import { backgroundTables } from './background';
import { describeChange, describeEstimate, describeLeftOut, describeOutcome, describeSupply } from './portfolio-words';
import { euros, offerFacts, shareCells, shareColumns, tenderColumns } from './tender-columns';

/** The parts take seven columns for each sheet. A larger matrix would not open in a spreadsheet with them. */
const PARTS_LIMIT = { sheets: 100, cells: 400_000 };

function resultColumns({ mode, columns, total }: Plan, locale: Locale): ReportColumn[] {
  const term = terms(locale);
  if (mode === 'matrix') return columns.map(({ label }) => euros(`${label}: ${term.total[total]}`));
  const perYear = columns.flatMap(({ label }) => [
    { heading: `${term.sheet} ${label}`, width: 30 },
    ...TOTALS.map((one) => euros(`${term.total[one]} ${label}`)),
  ]);
  return columns.length === 2 ? [...perYear, euros(`${siteTexts(locale).change} ${term.total[total]}`)] : perYear;
}

function resultCells({ mode }: Plan, outcomes: readonly Outcome[]): ReportCell[] {
  const amounts = outcomes.map((outcome) => (outcome.state === 'priced' ? outcome.amount : undefined));
  if (mode === 'matrix') return amounts;
  const isBorrowed = outcomes.some(hasBorrowedPrices);
  const perYear = outcomes.flatMap((outcome) => [
    outcome.tariffs.map(({ id }) => id).join(' + ') || undefined,
    ...TOTALS.map((total) => ('bill' in outcome ? comparableAmount(outcome.bill, total) : undefined)),
  ]);
  return outcomes.length === 2
    ? [...perYear, isBorrowed ? undefined : amounts[0] && amounts[1]?.minus(amounts[0])]
    : perYear;
}

/** A matrix row would repeat each sheet's caveats, so there they stand in the column's heading and only causes stand here. */
function rowNote(plan: Plan, { operator }: ListedSite, priced: PricedSite, locale: Locale): string {
  const { outcomes } = priced;
  const notes = plan.columns.flatMap((column, place) => {
    const outcome = outcomes[place] as Outcome;
    const estimates = outcome.estimates.map((estimate) => describeEstimate(estimate, locale));
    if (plan.mode === 'matrix')
      return outcome.state === 'priced' ? estimates : [siteTexts(locale).cause[outcome.state]];
    const text =
      'bill' in outcome
        ? [
            ...estimates.map((one) => `${one}.`),
            describeWarnings([...caveatsOf(outcome.bill), ...outcome.bill.gaps], locale),
          ]
            .join(' ')
            .trim()
        : describeOutcome(outcome, operator, column, plan, locale);
    return text ? [`${column.label}: ${text}`] : [];
  });
  const supply = describeSupply(priced, locale);
  if (supply) notes.unshift(plan.mode === 'own' ? `${supply}.` : supply);
  return [...new Set(notes)].join(plan.mode === 'matrix' ? ', ' : ' ');
}

function totalsTable(pricing: Pricing, plan: Plan, locale: Locale): ReportTable {
  const texts = siteTexts(locale);
  const term = terms(locale);
  const change = describeChange(pricing, plan, locale);
  const rows = pricing.totals.map((total, place): ReportCell[] => [
    plan.columns[place]?.label,
    total.priced > 0 ? new Decimal(total.amount) : undefined,
    total.priced,
    describeLeftOut(total, locale),
    describeWarnings(total.warnings, locale),
    ...shareCells(total.shares),
  ]);
  const { before, after, count = 0 } = pricing.change ?? {};
  const inBoth = [before, after].flatMap((amount, place): ReportCell[][] =>
    amount && count > 0 ? [[`${plan.columns[place]?.label}, ${texts.inBothYears}`, new Decimal(amount), count]] : [],
  );
  return {
    name: exportTexts(locale).totals,
    columns: [
      { heading: plan.mode === 'own' ? term.priceYear : term.sheet, width: 50 },
      { heading: `${term.total[plan.total]} €`, places: 2 },
      { heading: texts.priced, places: 0 },
      ...[texts.leftOut, term.caveats].map((heading) => ({ heading, width: 60 })),
      ...shareColumns(locale),
    ],
    rows: change ? [...rows, [change], ...inBoth] : rows,
  };
}

/** Many rows share their assumptions, and wording them is slower than pricing them. */
function assumptionsWriter({ assumptions }: Plan, locale: Locale): (listed: ListedSite, site: Site) => string {
  const written = new Map<string, string>();
  return (listed, site) => {
    const own = assumptionsFor(listed, assumptions);
    const key = JSON.stringify([own.meter, site.meter, site.concession]);
    const text = written.get(key) ?? summariseAssumptions(own, site, locale).join(' · ');
    written.set(key, text);
    return text;
  };
}

export interface PortfolioReport {
  tables: [ReportTable, ...ReportTable[]];
  pricing: ListPricing;
}

/** The user's own columns unchanged, the quantities as they were read, the results, their parts, the assumptions, and a tender's figures. */
export function portfolioReport(
  table: SiteTable,
  plan: Plan,
  locale: Locale,
  onProgress?: (share: number) => void,
): PortfolioReport {
  const term = terms(locale);
  const texts = exportTexts(locale);
  const width = Math.max(table.headings.length, widthOf(table.rows.map(({ cells }) => cells)));
  const results = resultColumns(plan, locale);
  const hasParts =
    plan.columns.length <= PARTS_LIMIT.sheets && plan.columns.length * table.rows.length <= PARTS_LIMIT.cells;
  const parts = hasParts ? BILL_PARTS : [];
  const assumptionsOf = assumptionsWriter(plan, locale);
  const tender = tenderColumns(table, plan, locale);
  const used = new Set<Tariff>();
  const rows: ReportCell[][] = [];
  const pricing = priceList(table, plan, {
    onProgress,
    onRow: (index, listed, priced) => {
      const own = Array.from({ length: width }, (_, column) => table.rows[index]?.cells[column]);
      const empty = (count: number): undefined[] => Array<undefined>(count).fill(undefined);
      if (!listed.ok || !priced) {
        const faults = listed.ok ? '' : describeRowProblems(listed.problems, locale);
        rows.push([
          ...own,
          ...empty(3 + results.length),
          faults,
          ...empty(plan.columns.length * parts.length + 1),
          ...tender.cellsOf(undefined),
        ]);
        return;
      }
      const { outcomes, site } = priced;
      for (const { tariffs } of outcomes) for (const tariff of tariffs) used.add(tariff);
      const { metering, annualKwh, peakKw } = site;
      rows.push(
        [
          ...own,
          term.metering[metering],
          new Decimal(annualKwh),
          peakKw && new Decimal(peakKw),
          ...resultCells(plan, outcomes),
          rowNote(plan, listed.value, priced, locale),
          ...outcomes.flatMap((outcome) =>
            parts.map((part) => ('bill' in outcome ? knownPart(outcome.bill, part) : undefined)),
          ),
          assumptionsOf(listed.value, site) + (hasParts ? '' : ` · ${texts.withoutParts}`),
          ...tender.cellsOf(priced),
        ].map(compact),
      );
    },
  });

  const caveated = results.map((column, place) => {
    const labels = plan.mode === 'matrix' ? warningLabels(pricing.totals[place]?.warnings ?? [], locale) : [];
    return { ...column, heading: [column.heading, ...labels].join(' · ') };
  });
  const columns = [
    ...Array.from({ length: width }, (_, column) => ({ heading: table.headings[column] ?? '', width: 22 })),
    ...[term.meteringType, 'kWh', 'kW'].map((heading) => ({
      heading: `${heading} (${siteTexts(locale).priced.toLowerCase()})`,
    })),
    ...caveated,
    { heading: term.caveats, width: 80 },
    ...plan.columns.flatMap(({ label }) =>
      parts.map((part) => euros(plan.mode === 'own' ? `${term.part[part]} ${label}` : `${label}: ${term.part[part]}`)),
    ),
    { heading: texts.assumptions, width: 80 },
    ...tender.columns,
  ];
  const assumptions = summariseAssumptions(plan.assumptions, undefined, locale).join(' · ');
  const background = backgroundTables(
    [[texts.assumptions, assumptions], ...offerFacts(pricing, plan, locale)],
    [...used],
    locale,
  );
  return { tables: [{ name: texts.sites, columns, rows }, totalsTable(pricing, plan, locale), ...background], pricing };
}
