import {
  type Bill,
  CELL_STATES,
  CERTAINTIES,
  type Certainty,
  type ColumnTotal,
  caveatsOf,
  centsAt,
  certaintyAt,
  Decimal,
  eurosOf,
  isOneYear,
  type Outcome,
  type Plan,
  type PlanColumn,
  type PortfolioSite,
  type PricedSite,
  type Pricing,
  priceSite,
  relativeChange,
  type Shares,
  type SiteEstimate,
} from '../../engine';
import { describePeakEstimate } from '../assumptions';
import type { Locale } from '../locale';
import { describeProblems } from '../problems';
import { daysLabel, operatorName, yearLabel } from '../terms';
import { commonTexts } from '../texts/common';
import { offerTexts } from '../texts/offer';
import { siteTexts } from '../texts/sites';
import { describeWarnings, warningLabels } from '../warnings';

export function marked(amount: string, isEstimated: boolean): string {
  return isEstimated ? `≈\u00a0${amount}` : amount;
}

export function describeTotal({ priced, amount, shares }: ColumnTotal, locale: Locale): string {
  return priced > 0 ? marked(locale.euro(amount), shares.estimated.sites > 0) : commonTexts(locale).noPrice;
}

export function describeCell(pricing: Pricing, row: number, column: number, locale: Locale): string {
  const certainty = certaintyAt(pricing, row, column);
  if (certainty === 'unpriced') return commonTexts(locale).noPrice;
  return marked(locale.euro(eurosOf(centsAt(pricing, row, column))), certainty === 'estimated');
}

export function describeEstimate(estimate: SiteEstimate, locale: Locale): string {
  const { t, withUnit } = locale;
  if (estimate.of === 'peak') return describePeakEstimate(estimate, locale);
  const { tariff, isOtherOperator, risePercent } = estimate;
  const rise = risePercent ? ` + ${withUnit(risePercent, '%')}` : '';
  const basis = `${isOtherOperator ? `${operatorName(tariff, locale)} ` : ''}${yearLabel(tariff, locale)}${rise}`;
  return t(`geschätzt mit Preisen von ${basis}`, `estimated with prices of ${basis}`);
}

/** Undefined for a whole year. */
export function describeSupply({ supplied }: PricedSite, locale: Locale): string | undefined {
  if (!supplied || isOneYear(supplied.period)) return undefined;
  const by =
    supplied.method === 'days' ? locale.t('nach Tagen', 'by days') : locale.t('nach Heizanteil', 'by heating share');
  return `${daysLabel(supplied.period, locale)}: ${locale.withUnit(supplied.kwh, 'kWh')} ${by}`;
}

export function caveatLabels({ estimates, bill }: { estimates: SiteEstimate[]; bill: Bill }, locale: Locale): string[] {
  return [
    ...estimates.map((estimate) => describeEstimate(estimate, locale)),
    ...warningLabels(caveatsOf(bill), locale),
  ];
}

/** Why a cell has no amount, or what to know about the one that it has. */
export function describeOutcome(
  outcome: Outcome,
  operator: string,
  { label }: Pick<PlanColumn, 'label'>,
  plan: Plan,
  locale: Locale,
): string {
  if (outcome.state === 'not-supplied') return siteTexts(locale).notSupplied(plan.year);
  if (outcome.state === 'no-sheet') return siteTexts(locale).noSheetFor(operator, label);
  if ('problems' in outcome) return describeProblems(outcome.problems, locale);
  if (outcome.state === 'incomplete') return describeWarnings(outcome.bill.gaps, locale);
  return caveatLabels(outcome, locale).join(', ');
}

/** What an offer lacks where the network has its amount. */
function describeOfferGap({ outcomes, offer }: PricedSite, plan: Plan, locale: Locale): string | undefined {
  const last = outcomes.at(-1);
  if (!plan.offer || last?.state !== 'priced') return undefined;
  return describeWarnings(last.bill.gaps, locale) || (offer ? undefined : offerTexts(locale).noGasPrice);
}

/** A matrix has its sheets' caveats above the list, so its rows say only what holds under all of them. */
export function describeSite(listed: PortfolioSite, plan: Plan, locale: Locale): string {
  const { operator } = listed;
  const priced = priceSite(listed, plan.mode === 'own' ? plan : { ...plan, columns: plan.columns.slice(0, 1) });
  const { outcomes, site } = priced;
  const sheetless = plan.columns.flatMap(({ label }, place) => (outcomes[place]?.state === 'no-sheet' ? label : []));
  const notes = outcomes.flatMap((outcome) => {
    if (plan.mode === 'matrix' && outcome.state !== 'not-supplied') return [];
    if (outcome.state === 'priced') return caveatLabels(outcome, locale);
    return describeOutcome(outcome, operator, { label: sheetless.join(', ') }, plan, locale);
  });
  if (plan.mode === 'matrix' && plan.estimate && site.peakKw && !listed.site.peakKw)
    notes.push(describePeakEstimate({ peakKw: site.peakKw, hours: plan.estimate.hours }, locale));
  return [...new Set([describeSupply(priced, locale), ...notes, describeOfferGap(priced, plan, locale)])]
    .filter(Boolean)
    .join(' · ');
}

/** One line for each kind of site that there is, with its volume; and its amount, where known and estimated ones mix. */
export function describeShares(shares: Shares, locale: Locale): [Certainty, string][] {
  const texts = siteTexts(locale);
  const allKwh = CERTAINTIES.reduce((total, one) => total + shares[one].kwh, 0);
  return CERTAINTIES.filter((one) => shares[one].sites > 0).map((one) => {
    const { sites, kwh, cents } = shares[one];
    const part = kwh < allKwh ? ` (${locale.withUnit((100 * kwh) / allKwh, '%', 1)})` : '';
    const volume = kwh > 0 ? `, ${locale.withUnit(kwh, 'kWh', 0)}${part}` : '';
    const amount = one !== 'unpriced' && shares.estimated.sites > 0 ? `, ${locale.euro(eurosOf(cents))}` : '';
    return [one, `${texts.certainty[one]}: ${texts.sites(sites)}${volume}${amount}`];
  });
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
