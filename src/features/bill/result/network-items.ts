import {
  type Accrued,
  type BillLine,
  backBilledIn,
  isNetworkLine,
  type NetworkPart,
  sumAmounts,
} from '../../../engine';
import { groupBy } from '../../../formats/text/group-by';
import { explainLine, withShares } from '../../../i18n/bill-lines';
import type { Locale } from '../../../i18n/locale';
import { terms } from '../../../i18n/terms';
import { billTexts } from '../../../i18n/texts/bill';
import type { PricedEstimate } from '../estimate';
import { dated, type Item } from './item';

function explainAccrued({ day, lines, shares, amount }: Accrued, locale: Locale): string {
  const yearly = lines.map((line) => explainLine(line, locale).formula).join(' + ');
  const formula = withShares(lines.length > 1 && shares ? `(${yearly})` : yearly, shares, locale);
  return `${billTexts(locale).accrued(locale.date(day))}: ${formula} = ${locale.euro(amount)}`;
}

/** A sliding line is the difference of two charges, each with a formula of its own. */
function soFarDetails({ formula }: BillLine, locale: Locale): string[] {
  if (formula.type !== 'so-far') return [];
  const { now, before } = formula;
  const zones = now.lines.flatMap((line) => explainLine(line, locale).details);
  return [explainAccrued(now, locale), ...zones, ...(before ? [explainAccrued(before, locale)] : [])];
}

function backBilling(parts: readonly NetworkPart[], locale: Locale): Item[] {
  const texts = billTexts(locale);
  const working = parts
    .flatMap(({ bill }) => bill.lines)
    .flatMap(({ formula }) => {
      if (formula.type !== 'so-far' || !formula.backBilled || !formula.before) return [];
      const { now, before, backBilled } = formula;
      const [was, is] = [before, now].map(({ quantity }) => locale.withUnit(quantity, 'kW')) as [string, string];
      const again = withShares(locale.euro(sumAmounts(now.lines)), before.shares, locale);
      return [
        texts.backBilledBecause(was, is),
        `${again} − ${locale.euro(before.amount)} = ${locale.euro(backBilled)}`,
      ];
    });
  return working.length > 0
    ? [{ label: texts.backBilled, amount: backBilledIn(parts), working, isPartOfLast: true }]
    : [];
}

/** The operator's items: the prices that make up the network charge, and the fees and levy beside it. */
export function networkItems({ parts }: PricedEstimate, locale: Locale): { prices: Item[]; fees: Item[] } {
  const itemsOf = (arePrices: boolean): Item[] => {
    const lines = parts.flatMap((part) =>
      part.bill.lines
        .filter((line) => isNetworkLine(line) === arePrices)
        .map((line) => ({ part, line, amount: line.amount, ...explainLine(line, locale) })),
    );
    return groupBy(lines, ({ label }) => label).flatMap((group) => [
      {
        label: arePrices ? `${terms(locale).total.networkCharge}: ${group[0].label}` : group[0].label,
        amount: sumAmounts(group),
        working: [
          ...group.flatMap(({ basis }) => basis ?? []),
          ...group.flatMap(({ part, line, amount, formula, details }) => [
            ...(line.formula.type === 'so-far' && !line.formula.before
              ? []
              : [dated(part, formula, amount, parts.length > 1, locale)]),
            ...details,
            ...soFarDetails(line, locale),
          ]),
        ],
      },
      ...(group[0].line.kind === 'capacity' ? backBilling(parts, locale) : []),
    ]);
  };
  return { prices: itemsOf(true), fees: itemsOf(false) };
}
