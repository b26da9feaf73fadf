import { type DateRange, type Decimal, LEVIES, partAmount, sum, sumAmounts } from '../../engine';
import { groupBy } from '../../formats/text/group-by';
import { explainLine, withShares } from '../../i18n/bill-lines';
import type { Locale } from '../../i18n/locale';
import { daysLabel, terms } from '../../i18n/terms';
import { billTexts } from '../../i18n/texts/bill';
import type { PricedEstimate } from './use-estimate';

export interface Item {
  label: string;
  amount: Decimal;
  working: string[];
}

/** Puts the days in front of a formula, and its result behind, where an item has several. */
function dated(days: DateRange, formula: string, amount: Decimal, isOneOfSeveral: boolean, locale: Locale): string {
  return isOneOfSeveral ? `${daysLabel(days, locale)}: ${formula} = ${locale.euro(amount)}` : formula;
}

function networkItems({ parts }: PricedEstimate, locale: Locale): Item[] {
  const lines = parts.flatMap((part) =>
    part.bill.lines.map((line) => ({
      part,
      amount: line.amount,
      ...explainLine(line, locale),
      isNetworkPrice: 'model' in line.item,
    })),
  );
  return groupBy(lines, ({ label }) => label).map((group) => ({
    label: group[0].isNetworkPrice ? `${terms(locale).total.networkCharge}: ${group[0].label}` : group[0].label,
    amount: sumAmounts(group),
    working: [
      ...group.flatMap(({ basis }) => basis ?? []),
      ...group.flatMap(({ part, amount, formula, details }) => [
        dated(part, formula, amount, parts.length > 1, locale),
        ...details,
      ]),
    ],
  }));
}

function levyItems({ bill }: PricedEstimate, locale: Locale): Item[] {
  const texts = billTexts(locale);
  return LEVIES.map((levy) => {
    const lines = bill.levies.filter((line) => line.levy === levy);
    const working = lines.map((line) => {
      const formula = `${locale.withUnit(line.kwh, 'kWh')} × ${locale.withUnit(line.value, 'ct/kWh')}`;
      return dated(line, formula, line.amount, lines.length > 1, locale) + (line.isAssumed ? `, ${texts.assumed}` : '');
    });
    return { label: texts.rate[levy], amount: sumAmounts(lines), working };
  });
}

function supplyItems({ bill, offer, consumption, parts }: PricedEstimate, locale: Locale): Item[] {
  const texts = billTexts(locale);
  const { euro, withUnit } = locale;
  if (!offer || !bill.offer || !bill.supply) return [];
  const base = withShares(`12 × ${euro(offer.eurosPerMonth)}`, bill.offer.shares, locale);
  const prices = `${withUnit(consumption.kwh, 'kWh')} × ${withUnit(offer.ctPerKwh, 'ct/kWh')} + ${base} = ${euro(bill.offer.energy.plus(bill.offer.base))}`;
  const hasGaps = parts.some((part) => part.bill.gaps.length > 0);
  const remainder =
    offer.kind === 'energy' ? [] : [[texts.supplyLeft, ...(hasGaps ? [texts.supplyHoldsGaps] : [])].join('; ')];
  return [
    {
      label: texts.supply,
      amount: bill.supply,
      working: [`${prices}, ${texts.offerKinds[offer.kind]}`, ...remainder],
    },
  ];
}

/** The net items of the bill, which add up to its net total. */
export function netItems(estimate: PricedEstimate, locale: Locale): Item[] {
  return [...networkItems(estimate, locale), ...levyItems(estimate, locale), ...supplyItems(estimate, locale)];
}

export function vatItem({ bill: { vat } }: PricedEstimate, locale: Locale): Item {
  const texts = billTexts(locale);
  const working = vat.map((line) => {
    const formula = `${locale.withUnit(line.value, '%')} × ${locale.euro(line.net)}`;
    return dated(line, formula, line.amount, vat.length > 1, locale) + (line.isAssumed ? `, ${texts.assumed}` : '');
  });
  return { label: texts.rate.vat, amount: sumAmounts(vat), working };
}

/** The gross total by who gets it, largest first. */
export function recipients({ parts, bill }: PricedEstimate, locale: Locale): Omit<Item, 'working'>[] {
  const texts = billTexts(locale);
  const term = terms(locale);
  const ofLevies = (...names: string[]): Decimal => sumAmounts(bill.levies.filter(({ levy }) => names.includes(levy)));
  return [
    ...(bill.supply ? [{ label: texts.supply, amount: bill.supply }] : []),
    { label: term.total.networkCharge, amount: sum(parts.map((part) => part.bill.networkCharge)) },
    ...(['metering', 'concession'] as const).map((name) => ({
      label: term.part[name],
      amount: sum(parts.map((part) => partAmount(part.bill, name))),
    })),
    ...(['energyTax', 'co2'] as const).map((levy) => ({ label: texts.rate[levy], amount: ofLevies(levy) })),
    { label: texts.levies, amount: ofLevies('storage', 'balancing') },
    { label: texts.rate.vat, amount: sumAmounts(bill.vat) },
  ]
    .filter(({ amount }) => !amount.isZero())
    .sort((a, b) => b.amount.comparedTo(a.amount));
}
