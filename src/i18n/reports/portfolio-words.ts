import {
  CELL_STATES,
  type ColumnTotal,
  caveatsOf,
  Decimal,
  type Outcome,
  type Plan,
  type PlanColumn,
  type PortfolioSite,
  type Pricing,
  priceCell,
  relativeChange,
  siteOf,
} from '../../engine';
import type { Locale } from '../locale';
import { describeProblems } from '../problems';
import { siteTexts } from '../texts/sites';
import { describeWarnings, warningLabels } from '../warnings';

/** Why a cell has no amount, or what to know about the one that it has. */
export function describeOutcome(outcome: Outcome, operator: string, column: PlanColumn, locale: Locale): string {
  if (outcome.state === 'no-sheet') return siteTexts(locale).noSheetFor(operator, column.label);
  if (outcome.state === 'no-price') return describeProblems(outcome.problems, locale);
  if (outcome.state === 'incomplete') return describeWarnings(outcome.bill.gaps, locale);
  return warningLabels(caveatsOf(outcome.bill), locale).join(', ');
}

/** The same for all years of a site in its own network. */
export function describeSite(listed: PortfolioSite, plan: Plan, locale: Locale): string {
  const { operator } = listed;
  const site = siteOf(listed, plan.assumptions);
  const outcomes = plan.columns.map((column) => ({ column, outcome: priceCell(site, operator, column, plan.total) }));
  const sheetless = outcomes
    .flatMap(({ column, outcome }) => (outcome.state === 'no-sheet' ? column.label : []))
    .join(', ');
  const notes = outcomes.map(({ column, outcome }) =>
    outcome.state === 'no-sheet'
      ? siteTexts(locale).noSheetFor(operator, sheetless)
      : describeOutcome(outcome, operator, column, locale),
  );
  return [...new Set(notes)].filter(Boolean).join(' · ');
}

export function describeLeftOut({ leftOut }: ColumnTotal, locale: Locale): string {
  const texts = siteTexts(locale);
  const causes = CELL_STATES.flatMap((cause) =>
    cause !== 'priced' && leftOut[cause] ? `${locale.number(leftOut[cause])} × ${texts.cause[cause]}` : [],
  );
  return causes.join(', ') || texts.nothing;
}

export function describeChange({ change }: Pricing, { columns: [from, to] }: Plan, locale: Locale): string | undefined {
  const texts = siteTexts(locale);
  if (!change || !from || !to) return undefined;
  if (change.count === 0) return texts.noChange;
  const [before, after] = [new Decimal(change.before), new Decimal(change.after)];
  const percent = relativeChange(before, after);
  return texts.changeLine(
    change.count,
    from.label,
    to.label,
    locale.signedEuro(after.minus(before)) + (percent ? ` (${locale.signedPercent(percent)})` : ''),
  );
}
