import { caveatsOf, Decimal, relativeChange } from '../../engine';
import type { Locale } from '../../i18n/locale';
import { describeProblems } from '../../i18n/problems';
import { siteTexts } from '../../i18n/texts/sites';
import { describeWarnings, warningLabel } from '../../i18n/warnings';
import type { ColumnTotal, LeftOutCause, Outcome, Plan, PlanColumn, Pricing } from './pricing';

/** Why a cell has no amount, or what to know about the one that it has. */
export function describeOutcome(outcome: Outcome, operator: string, column: PlanColumn, locale: Locale): string {
  if (outcome.state === 'no-sheet') return siteTexts(locale).noSheetFor(operator, column.label);
  if (outcome.state === 'no-price') return describeProblems(outcome.problems, locale);
  if (outcome.state === 'incomplete') return describeWarnings(outcome.bill.gaps, locale);
  return [...new Set(caveatsOf(outcome.bill).map((warning) => warningLabel(warning, locale)))].join(', ');
}

export function describeLeftOut({ leftOut }: ColumnTotal, locale: Locale): string {
  const texts = siteTexts(locale);
  const causes = Object.entries(leftOut) as [LeftOutCause, number][];
  return causes.map(([cause, count]) => `${locale.number(count)} × ${texts.cause[cause]}`).join(', ') || texts.nothing;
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
