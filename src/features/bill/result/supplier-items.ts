import { type OfferStretch, PASSED_PARTS, passedParts, sumAmounts } from '../../../engine';
import { groupBy } from '../../../formats/text/group-by';
import { withShares } from '../../../i18n/bill-lines';
import type { Locale } from '../../../i18n/locale';
import { daysLabel } from '../../../i18n/terms';
import { billTexts } from '../../../i18n/texts/bill';
import { passedPartNames, rateTexts } from '../../../i18n/texts/rates';
import type { PricedEstimate } from '../estimate';
import { lacksPrices } from '../network';
import { dated, type Item } from './item';

function levyItems({ bill }: PricedEstimate, locale: Locale): Item[] {
  return groupBy(bill.levies, ({ levy }) => levy).map((lines) => {
    const [{ levy }] = lines;
    const working = lines.map((line) => {
      const formula = `${locale.withUnit(line.kwh, 'kWh')} × ${locale.withUnit(line.value, 'ct/kWh')}`;
      return (
        dated(line, formula, line.amount, lines.length > 1, locale) +
        (line.isAssumed ? `, ${rateTexts(locale).assumed}` : '')
      );
    });
    return { label: rateTexts(locale).name[levy], amount: sumAmounts(lines), working };
  });
}

function offerFormula({ prices, kwh, shares, energy, base }: OfferStretch, locale: Locale): string {
  const { euro, withUnit } = locale;
  const yearly =
    prices.eurosPerYear === undefined ? `12 × ${euro(prices.eurosPerMonth ?? 0)}` : euro(prices.eurosPerYear);
  return `${withUnit(kwh, 'kWh')} × ${withUnit(prices.ctPerKwh, 'ct/kWh')} + ${withShares(yearly, shares, locale)} = ${euro(energy.plus(base))}`;
}

function supplyLabel({ gap }: PricedEstimate, locale: Locale): string {
  return gap ? billTexts(locale).supplyWithNetwork : billTexts(locale).supply;
}

function supplyItems(estimate: PricedEstimate, locale: Locale): Item[] {
  const texts = billTexts(locale);
  const { bill, input, parts, gap } = estimate;
  const { offer } = input;
  if (!offer || !bill.offer || !bill.supply) return [];
  const formulas = bill.offer.stretches.map((stretch, _, all) => {
    const days = all.length > 1 ? `${daysLabel(stretch, locale)}: ` : '';
    return `${days}${offerFormula(stretch, locale)}, ${texts.offerKinds[offer.kind]}`;
  });
  const hasGaps = lacksPrices(parts);
  const remainder = [gap ? texts.supplyLeftWithNetwork : texts.supplyLeft, ...(hasGaps ? [texts.supplyHoldsGaps] : [])];
  const working = offer.kind === 'energy' ? formulas : [...formulas, remainder.join('; ')];
  return [{ label: supplyLabel(estimate, locale), amount: bill.supply, working }];
}

/** What the supplier adds to the operator's items, net. */
export function supplierItems(estimate: PricedEstimate, locale: Locale): Item[] {
  return [...levyItems(estimate, locale), ...supplyItems(estimate, locale)];
}

export function vatItem({ bill: { vat } }: PricedEstimate, locale: Locale): Item {
  const working = vat.map((line) => {
    const formula = `${locale.withUnit(line.value, '%')} × ${locale.euro(line.net)}`;
    return (
      dated(line, formula, line.amount, vat.length > 1, locale) +
      (line.isAssumed ? `, ${rateTexts(locale).assumed}` : '')
    );
  });
  return { label: rateTexts(locale).name.vat, amount: sumAmounts(vat), working };
}

/** The gross total by who gets it, largest first. */
export function recipients(estimate: PricedEstimate, locale: Locale): Omit<Item, 'working'>[] {
  const { parts, bill } = estimate;
  const passed = passedParts(parts, bill);
  return [
    ...(bill.supply ? [{ label: supplyLabel(estimate, locale), amount: bill.supply }] : []),
    ...PASSED_PARTS.map((part) => ({ label: passedPartNames(locale)[part], amount: passed[part] })),
    { label: rateTexts(locale).name.vat, amount: sumAmounts(bill.vat) },
  ]
    .filter(({ amount }) => !amount.isZero())
    .sort((a, b) => b.amount.comparedTo(a.amount));
}
