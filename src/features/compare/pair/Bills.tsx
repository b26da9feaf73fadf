import type { ReactElement } from 'react';
import { type Bill, type BillLine, type PairRow, pairRows, type Site, TOTALS } from '../../../engine';
import { explainLine } from '../../../i18n/bill-lines';
import { useLocale } from '../../../i18n/context';
import type { Locale } from '../../../i18n/locale';
import { explainDifference, pairNames } from '../../../i18n/pair';
import { terms } from '../../../i18n/terms';
import { commonTexts } from '../../../i18n/texts/common';
import { compareTexts } from '../../../i18n/texts/compare';
import { pairTexts } from '../../../i18n/texts/pair';
import { describeWarnings } from '../../../i18n/warnings';
import { LineSwatch } from '../../../ui/domain/Swatch';
import { amountOf, type Comparison } from '../use-comparison';
import type { Pair } from './choose-pair';

interface BillsProps {
  pair: Pair;
  bills: readonly [Bill, Bill];
  site: Site;
  comparison: Comparison;
}

function nameOf({ name }: PairRow, locale: Locale): string {
  const { total, part } = terms(locale);
  return { ...total, ...part, rounding: pairTexts(locale).rounding }[name];
}

function workingOf(lines: readonly BillLine[], locale: Locale): string[] {
  return lines.flatMap((line) => {
    const { label, basis, formula } = explainLine(line, locale);
    if (line.kind === 'rounding' || (line.amount.isZero() && line.formula.type === 'fixed')) return [];
    if (line.formula.type === 'fixed') return `${label}: ${formula}${'insteadOf' in line.item ? `. ${basis}` : ''}`;
    return [basis ?? [], formula].flat();
  });
}

/** The answer in one sentence, and the two bills part by part. */
export function Bills({ pair, bills, site, comparison }: BillsProps): ReactElement {
  const locale = useLocale();
  const texts = pairTexts(locale);
  const { noPrice, item } = commonTexts(locale);
  const rows = pairRows(...bills);
  const isKnown = rows.some(({ name, difference }) => name === comparison.total && difference);
  const total = isKnown ? comparison.total : TOTALS[0];
  const { verdict, cause } = explainDifference(pair, rows, site, total, locale);
  const { rangeSites, estimate } = comparison.input;
  const range = rangeSites.map((end) => {
    const [first, second] = pair.map((tariff) => amountOf(tariff, end, total));
    return first && second ? locale.signedEuro(second.minus(first)) : noPrice;
  });
  const names = pairNames(pair, locale);
  return (
    <>
      <p role="status" className="max-sm:text-sm">
        <strong className="font-semibold sm:text-lg">{verdict}</strong> {cause} {!isKnown && `${texts.networkOnly} `}
        {estimate && <span className="text-warn">{texts.estimatedRange(range)}</span>}
      </p>
      <table className="data-table pair-bills" data-stacks aria-label={texts.bills}>
        <thead>
          <tr>
            <th scope="col">
              <span className="sr-only">{item}</span>
            </th>
            {[...pair.entries()].map(([side, { id }]) => (
              <th key={side} scope="col">
                <LineSwatch id={id} /> {names[side]}
              </th>
            ))}
            <th scope="col">{compareTexts(locale).difference}</th>
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.name} data-total={row.isTotal || undefined}>
              <th scope="row">{nameOf(row, locale)}</th>
              {[...row.amounts.entries()].map(([side, amount]) => (
                <td key={side}>
                  {amount ? locale.euro(amount) : <span className="text-warn">{noPrice}</span>}
                  <div className="bill-working max-sm:not-print:hidden">
                    {[
                      ...workingOf(row.lines[side] ?? [], locale),
                      ...(amount || row.name !== 'metering' ? [] : [describeWarnings(bills[side]?.gaps ?? [], locale)]),
                    ].map((text) => (
                      <div key={text}>{text}</div>
                    ))}
                  </div>
                </td>
              ))}
              <td>{row.difference ? locale.signedEuro(row.difference) : '–'}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}
