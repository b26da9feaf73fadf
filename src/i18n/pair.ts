import {
  causesOf,
  Decimal,
  type PairRow,
  type ReferenceCase,
  relativeChange,
  type Tariff,
  type Total,
} from '../engine';
import type { Locale } from './locale';
import { PRICE_UNIT, sheetChoiceName, sheetName } from './terms';
import { pairTexts } from './texts/pair';

const NAMED_CAUSES = 2;

/** Energy and capacity differ by their average price at this site, whatever the two models are. */
function averagePrices({ name, amounts }: PairRow, site: ReferenceCase, locale: Locale): string {
  if (name !== 'energy' && name !== 'capacity') return '';
  const quantity = name === 'energy' ? new Decimal(site.annualKwh).div(100) : new Decimal(site.peakKw ?? 0);
  if (quantity.isZero()) return '';
  const [first, second] = amounts.map((amount) => locale.number(amount?.div(quantity) ?? 0, name === 'energy' ? 3 : 2));
  return first === second ? '' : ` (${second} ${pairTexts(locale).against} ${first}\u00a0${PRICE_UNIT[name]})`;
}

/** The shortest names that tell two sheets apart. */
export function pairNames(pair: readonly Tariff[], locale: Locale): string[] {
  const names = pair.map((tariff) => sheetName(tariff, locale));
  return names[0] === names[1] ? pair.map((tariff) => sheetChoiceName(tariff, locale)) : names;
}

/** One sentence on the second sheet: how much more or less it costs, and why. */
export function explainDifference(
  pair: readonly Tariff[],
  rows: readonly PairRow[],
  site: ReferenceCase,
  total: Total,
  locale: Locale,
): { verdict: string; cause: string } {
  const texts = pairTexts(locale);
  const { amounts: [first] = [], difference = new Decimal(0) } = rows.find(({ name }) => name === total) ?? {};
  const [other = '', subject = ''] = pairNames(pair, locale);
  const change = first && relativeChange(first, first.plus(difference));
  const amount = (euros: Decimal | undefined): string => locale.euro(euros?.abs() ?? '0') + texts.totalIs[total];
  const share = change ? ` (${locale.withUnit(change.abs(), '%', 1)})` : '';
  const verdict = difference.isZero()
    ? texts.same(amount(first))
    : texts.costs(subject, amount(difference) + share, difference.gt(0), other);
  const causes = causesOf(rows, total)
    .filter(({ name }, at) => at < NAMED_CAUSES && (name !== 'rounding' || at === 0))
    .map((row) => {
      const part = texts.partIs[row.name as keyof typeof texts.partIs];
      return (
        texts.cause(part, locale.euro(row.difference.abs()), row.difference.gt(0)) + averagePrices(row, site, locale)
      );
    });
  const cause = causes.join(', ');
  return {
    verdict: verdict + (cause ? ':' : '.'),
    cause: cause && `${locale.t(cause.charAt(0).toUpperCase(), cause.charAt(0))}${cause.slice(1)}.`,
  };
}
