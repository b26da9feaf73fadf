// What leaves the house. It is built from named fields alone, so neither margin nor purchase price can get in,
// not even through a column of the user's or the text of a faulty cell.
import {
  type DateRange,
  Decimal,
  type LotOffer,
  offerCertainty,
  PASSED_PARTS,
  type Plan,
  type PricedSite,
  type Pricing,
  type RateName,
  type SiteOffer,
  sum,
} from '../../engine';
import { cellText } from '../../formats/document/model';
import type { Role } from '../../formats/site-lists/mapping';
import { type ListPricing, priceList } from '../../formats/site-lists/price';
import type { SiteTable } from '../../formats/site-lists/types';
import { summariseAssumptions } from '../assumptions';
import type { Locale } from '../locale';
import { daysLabel, operatorName, terms } from '../terms';
import { exportTexts } from '../texts/exports';
import { offerTexts } from '../texts/offer';
import { rateTexts, rateUnit } from '../texts/rates';
import { siteTexts } from '../texts/sites';
import { describeWarnings } from '../warnings';
import { caveatLabels, describeShares } from './portfolio-words';
import { describeRate } from './tender-columns';

/** Amounts are plain decimals, so that a worker can hand them to the page. */
export interface OfferedSite {
  name: string;
  id: string;
  address: string;
  operator: string;
  note: string;
  priced?: DateRange & {
    kwh: string;
    peakKw?: string;
    ctPerKwh: string;
    eurosPerYear: string;
    supply: string;
    passed: string[];
    net: string;
    isEstimated: boolean;
  };
}

export interface CustomerOffer {
  /** Who, when and how much; and what the prices mean. */
  facts: [string, string][];
  conditions: [string, string][];
  sums: { label: string; amount: string; rate: string; isTotal: boolean }[];
  isEstimated: boolean;
  sites: OfferedSite[];
}

function pricesOf(priced: PricedSite, { kwh, ctPerKwh, eurosPerYear, parts, bill }: SiteOffer): OfferedSite['priced'] {
  const { from = '', to = '' } = bill.offer?.stretches[0] ?? {};
  return {
    from,
    to,
    kwh: kwh.toFixed(),
    peakKw: priced.site.peakKw,
    ctPerKwh,
    eurosPerYear,
    supply: parts.gas.plus(parts.margin).toFixed(2),
    passed: PASSED_PARTS.map((part) => parts[part].toFixed(2)),
    net: bill.net.toFixed(2),
    isEstimated: offerCertainty(priced) === 'estimated',
  };
}

function noteOf(priced: PricedSite | undefined, plan: Plan, locale: Locale): string {
  const last = priced?.outcomes.at(-1);
  if (last?.state === 'not-supplied') return siteTexts(locale).notSupplied(plan.year);
  if (!priced?.offer || !last || !('bill' in last)) return offerTexts(locale).notOffered;
  return [...caveatLabels(last, locale), describeWarnings(last.bill.gaps, locale)].filter(Boolean).join(', ');
}

function sumsOf({ kwh, net, gross, parts }: LotOffer, locale: Locale): CustomerOffer['sums'] {
  const texts = offerTexts(locale);
  const { total } = terms(locale);
  const line = (label: string, amount: Decimal | string, isTotal = false): CustomerOffer['sums'][number] => ({
    label,
    amount: new Decimal(amount).toFixed(2),
    rate: describeRate(amount, kwh, locale),
    isTotal,
  });
  return [
    line(
      `${texts.supply} (${texts.fixed.toLowerCase()})`,
      sum([parts.gas, parts.margin].map((one) => new Decimal(one))),
    ),
    ...PASSED_PARTS.map((part) => line(texts.part[part], parts[part])),
    line(total.net, net, true),
    line(rateTexts(locale).name.vat, new Decimal(gross).minus(net)),
    line(total.gross, gross, true),
  ];
}

/** Each rate that the sites' bills used, as "CO₂ price (1.1791 ct/kWh, assumed)". */
function rateCollector(locale: Locale): { add: (offer: SiteOffer) => void; text: () => string } {
  const { name, assumed } = rateTexts(locale);
  const seen = new Map<RateName, Map<string, { value: string; isAssumed: boolean }>>();
  const add = ({ bill }: SiteOffer): void => {
    for (const { levy, value, isAssumed } of [
      ...bill.levies,
      ...bill.vat.map((line) => ({ ...line, levy: 'vat' as const })),
    ]) {
      const values = seen.get(levy) ?? new Map();
      seen.set(levy, values.set(value, { value, isAssumed: isAssumed || values.get(value)?.isAssumed }));
    }
  };
  const describe = ([rate, values]: [RateName, Map<string, { value: string; isAssumed: boolean }>]): string => {
    const figures = [...values.values()].map(
      ({ value, isAssumed }) => locale.withUnit(value, rateUnit(rate)) + (isAssumed ? `, ${assumed}` : ''),
    );
    return `${name[rate]} (${figures.join('; ')})`;
  };
  return { add, text: () => [...seen].map(describe).join(', ') };
}

function describeFixed(sites: readonly OfferedSite[], locale: Locale): string {
  const texts = offerTexts(locale);
  const common = (key: 'ctPerKwh' | 'eurosPerYear', show: (value: string) => string): string => {
    const [only, other] = new Set(sites.flatMap(({ priced }) => priced?.[key] ?? []));
    return only === undefined || other !== undefined ? texts.bySite : show(only);
  };
  const base = `${texts.basePrice} ${common('eurosPerYear', (value) => locale.withUnit(value, texts.perYear, 2))}`;
  const energy = `${texts.energyPrice} ${common('ctPerKwh', (value) => locale.withUnit(value, 'ct/kWh'))}`;
  const hasBase = sites.some(({ priced }) => Number(priced?.eurosPerYear) > 0);
  return `${texts.fixedText(hasBase ? `${energy}, ${base}` : energy)} ${texts.byQuantity}`;
}

function periodOf(sites: readonly OfferedSite[]): DateRange | undefined {
  const days = [...new Set(sites.flatMap(({ priced }) => (priced ? [priced.from, priced.to] : [])))].sort();
  const [from, to] = [days[0], days.at(-1)];
  return from && to ? { from, to } : undefined;
}

function readSites(
  table: SiteTable,
  plan: Plan,
  locale: Locale,
): { sites: OfferedSite[]; pricing: ListPricing; rates: string; provisional: string[] } {
  const rates = rateCollector(locale);
  const provisional = new Set<string>();
  const sites: OfferedSite[] = [];
  const pricing = priceList(table, plan, {
    onRow: (index, _, priced) => {
      const row = table.rows[index];
      const text = (...roles: Role[]): string =>
        roles
          .map((role) => cellText(row?.cells[table.mapping.columns[role] ?? -1]))
          .join(' ')
          .trim();
      const { offer, outcomes = [] } = priced ?? {};
      if (offer) rates.add(offer);
      for (const tariff of (offer && outcomes.at(-1)?.tariffs) ?? [])
        if (tariff.status === 'provisional') provisional.add(operatorName(tariff, locale));
      sites.push({
        name: text('name') || `${siteTexts(locale).line} ${row?.line}`,
        id: text('id'),
        address: [text('street', 'houseNumber'), text('postcode', 'city')].filter(Boolean).join(', '),
        operator: text('operator'),
        note: noteOf(priced, plan, locale),
        priced: priced && offer && pricesOf(priced, offer),
      });
    },
  });
  return { sites, pricing, rates: rates.text(), provisional: [...provisional].sort() };
}

export function customerOffer(table: SiteTable, plan: Plan, locale: Locale): CustomerOffer {
  const texts = offerTexts(locale);
  const { certainty, sites: count, rowsWin } = siteTexts(locale);
  const { sites, pricing, rates, provisional } = readSites(table, { ...plan, columns: plan.columns.slice(-1) }, locale);
  const { shares, ...lot } = pricing.offer as NonNullable<Pricing['offer']>;
  const period = periodOf(sites);
  const filled = (rows: [string, string | false | undefined][]): [string, string][] =>
    rows.filter((row): row is [string, string] => Boolean(row[1]));
  return {
    facts: filled([
      [texts.period, period && daysLabel(period, locale)],
      [
        texts.scope,
        describeShares(shares, locale)
          .map(([, text]) => text)
          .join('\n'),
      ],
    ]),
    conditions: filled([
      [texts.fixed, describeFixed(sites, locale)],
      [texts.passedOn, texts.passedText(rates)],
      [certainty.estimated, shares.estimated.sites > 0 && texts.estimatedSites(count(shares.estimated.sites))],
      [texts.provisional, provisional.length > 0 && texts.provisionalText(provisional.join(', '))],
      // VAT goes by the dates here, and is among the rates.
      [
        exportTexts(locale).assumptions,
        `${summariseAssumptions({ ...plan.assumptions, vat: '' }, undefined, locale).join(' · ')}. ${rowsWin}`,
      ],
    ]),
    sums: sumsOf(lot, locale),
    isEstimated: shares.estimated.sites > 0,
    sites,
  };
}
