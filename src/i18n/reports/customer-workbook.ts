import { centsPerKwh, Decimal, PASSED_PARTS } from '../../engine';
import { compact, type ReportCell, type ReportTable } from '../../formats/exports/table';
import type { Locale } from '../locale';
import { terms } from '../terms';
import { commonTexts } from '../texts/common';
import { exportTexts } from '../texts/exports';
import { offerTexts } from '../texts/offer';
import { siteTexts } from '../texts/sites';
import type { CustomerOffer, OfferedSite } from './customer-offer';
import { CT_PLACES, euros } from './tender-columns';

export function partiesOf(
  { supplier, customer }: { supplier?: string; customer?: string },
  locale: Locale,
): [string, string][] {
  const texts = offerTexts(locale);
  return (
    [
      [texts.supplier, supplier],
      [texts.customer, customer],
    ] as [string, string][]
  ).filter(([, name]) => name);
}

function siteCells({ name, id, address, operator, note, priced }: OfferedSite, locale: Locale): ReportCell[] {
  const { certainty } = siteTexts(locale);
  const state = certainty[priced ? (priced.isEstimated ? 'estimated' : 'known') : 'unpriced'];
  const texts = [name, id, address, operator, state, note].map((text) => text || undefined);
  if (!priced) return texts;
  const { from, to, kwh, peakKw, ctPerKwh, eurosPerYear, supply, passed, net } = priced;
  const figures = [kwh, peakKw, ctPerKwh, eurosPerYear, supply, ...passed, net].map((one) =>
    one === undefined ? undefined : new Decimal(one),
  );
  return [...texts, locale.date(from), locale.date(to), ...figures, centsPerKwh(net, kwh)?.toDecimalPlaces(CT_PLACES)];
}

export function customerWorkbook(
  offer: CustomerOffer,
  parties: [string, string][],
  locale: Locale,
): [ReportTable, ReportTable] {
  const texts = offerTexts(locale);
  const { role, state } = siteTexts(locale);
  const term = terms(locale);
  const sites: ReportTable = {
    name: exportTexts(locale).sites,
    columns: [
      ...[role.name, role.id, texts.address, role.operator, state, term.caveats].map((heading) => ({
        heading,
        width: 28,
      })),
      ...[role.supplyFrom, role.supplyTo, 'kWh', 'kW', `${texts.energyPrice} ct/kWh`].map((heading) => ({ heading })),
      { heading: `${texts.basePrice} ${texts.perYear}`, places: 2 },
      ...[texts.supply, ...PASSED_PARTS.map((part) => texts.part[part]), term.total.net].map(euros),
      { heading: `${texts.allIn} ct/kWh`, places: CT_PLACES },
    ],
    rows: offer.sites.map((site) => siteCells(site, locale).map(compact)),
  };
  const { item, value, amount } = commonTexts(locale);
  const summary: ReportTable = {
    name: texts.title,
    columns: [{ heading: item, width: 28 }, euros(amount), { heading: value, width: 120 }],
    rows: [
      ...[...parties, [exportTexts(locale).madeOn, locale.dateTime(Date.now())], ...offer.facts].map(
        ([label, text]) => [label, undefined, text?.replaceAll('\n', '. ')],
      ),
      ...offer.sums.map((line) => [line.label, new Decimal(line.amount), line.rate]),
      ...offer.conditions.map(([label, text]) => [label, undefined, text]),
    ],
  };
  return [sites, summary];
}
