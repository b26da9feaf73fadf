// What the internal export adds after its other columns: how sure an amount is, the days of supply, and the offer.
import {
  CERTAINTIES,
  centsPerKwh,
  Decimal,
  eurosOf,
  isEstimated,
  OFFER_PARTS,
  offerCertainty,
  type Plan,
  type PricedSite,
  type Pricing,
  type Shares,
} from '../../engine';
import type { ReportCell, ReportColumn } from '../../formats/exports/table';
import { hasSupplyDates } from '../../formats/site-lists/mapping';
import type { SiteTable } from '../../formats/site-lists/types';
import type { Locale } from '../locale';
import { offerTexts } from '../texts/offer';
import { siteTexts } from '../texts/sites';
import { describeShares } from './portfolio-words';

export const CT_PLACES = 3;

export function euros(heading: string): ReportColumn {
  return { heading: `${heading} €`, places: 2, width: 18 };
}

export function shareColumns(locale: Locale): ReportColumn[] {
  const { certainty, title } = siteTexts(locale);
  return CERTAINTIES.flatMap((one) => [
    ...[title, 'kWh'].map((unit) => ({ heading: `${certainty[one]}: ${unit}`, places: 0, width: 22 })),
    ...(one === 'unpriced' ? [] : [euros(`${certainty[one]}:`)]),
  ]);
}

export function shareCells(shares: Shares): ReportCell[] {
  return CERTAINTIES.flatMap((one) => {
    const { sites, kwh, cents } = shares[one];
    return [sites, Math.round(kwh), ...(one === 'unpriced' ? [] : [eurosOf(cents)])];
  });
}

type Column = [ReportColumn, cell: (priced: PricedSite | undefined) => ReportCell];

function supplyColumns(locale: Locale): Column[] {
  const { state, certainty, role, delivered } = siteTexts(locale);
  const stateOf = (priced: PricedSite | undefined): ReportCell => {
    const amounts = priced?.outcomes.filter((outcome) => outcome.state === 'priced') ?? [];
    return certainty[amounts.length === 0 ? 'unpriced' : amounts.some(isEstimated) ? 'estimated' : 'known'];
  };
  const day =
    (end: 'from' | 'to') =>
    (priced: PricedSite | undefined): ReportCell =>
      priced?.supplied && locale.date(priced.supplied.period[end]);
  return [
    [{ heading: state, width: 16 }, stateOf],
    [{ heading: `${role.supplyFrom} (${certainty.known.toLowerCase()})` }, day('from')],
    [{ heading: `${role.supplyTo} (${certainty.known.toLowerCase()})` }, day('to')],
    [{ heading: `kWh (${delivered})` }, (priced) => priced?.supplied && new Decimal(priced.supplied.kwh)],
  ];
}

function offerColumns(locale: Locale): Column[] {
  const texts = offerTexts(locale);
  const { state, certainty } = siteTexts(locale);
  return [
    ...OFFER_PARTS.map(
      (part): Column => [euros(`${texts.title}: ${texts.part[part]}`), (priced) => priced?.offer?.parts[part]],
    ),
    [euros(texts.net), (priced) => priced?.offer?.bill.net],
    [euros(texts.gross), (priced) => priced?.offer?.bill.gross],
    [
      { heading: `${texts.allIn} ct/kWh`, places: CT_PLACES, width: 18 },
      (priced) => priced?.offer && centsPerKwh(priced.offer.bill.net, priced.offer.kwh)?.toDecimalPlaces(CT_PLACES),
    ],
    [
      { heading: `${texts.title}: ${state}`, width: 16 },
      (priced) => certainty[priced ? offerCertainty(priced) : 'unpriced'],
    ],
  ];
}

/** None for a list without dates, estimates or an offer. */
export function tenderColumns(
  { mapping }: SiteTable,
  { estimate, offer }: Plan,
  locale: Locale,
): { columns: ReportColumn[]; cellsOf: (priced: PricedSite | undefined) => ReportCell[] } {
  const all = [
    ...(hasSupplyDates(mapping) || estimate || offer ? supplyColumns(locale) : []),
    ...(offer ? offerColumns(locale) : []),
  ];
  return { columns: all.map(([column]) => column), cellsOf: (priced) => all.map(([, cell]) => cell(priced)) };
}

export function describeRate(amount: Decimal | string, kwh: string, locale: Locale): string {
  const rate = centsPerKwh(amount, kwh);
  return rate ? locale.withUnit(rate, 'ct/kWh', CT_PLACES) : '–';
}

/** The lot in a few lines, with its margin. */
export function offerFacts({ offer }: Pricing, plan: Plan, locale: Locale): [string, string][] {
  if (!offer || !plan.offer) return [];
  const texts = offerTexts(locale);
  const withRate = (amount: string): string => `${locale.euro(amount)} (${describeRate(amount, offer.kwh, locale)})`;
  return [
    [texts.net, withRate(offer.net)],
    [texts.margin, withRate(offer.parts.margin)],
    [
      texts.scope,
      describeShares(offer.shares, locale)
        .map(([, text]) => text)
        .join('. '),
    ],
  ];
}
