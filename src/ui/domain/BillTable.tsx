import type { ReactElement, ReactNode } from 'react';
import { type Bill, type BillLine, type Decimal, isNetworkLine } from '../../engine';
import { explainLine } from '../../i18n/bill-lines';
import { useLocale } from '../../i18n/context';
import { terms } from '../../i18n/terms';
import { commonTexts } from '../../i18n/texts/common';
import { describeWarning } from '../../i18n/warnings';
import { TermHelp } from './TermHelp';

interface AmountRowProps {
  label: ReactNode;
  /** Undefined where the price is unknown. */
  amount: Decimal | undefined;
  isTotal?: boolean;
  /** The row above holds this amount already. */
  isPartOfLast?: boolean;
  children?: ReactNode;
}

export function AmountRow({ label, amount, isTotal, isPartOfLast, children }: AmountRowProps): ReactElement {
  const locale = useLocale();
  return (
    <tr className={isTotal ? 'bill-total' : isPartOfLast ? 'bill-part' : undefined}>
      <th scope="row">
        {label}
        <div className="bill-working">{children}</div>
      </th>
      <td className={amount ? 'figure' : 'figure text-warn'}>
        {amount ? locale.euro(amount) : commonTexts(locale).noPrice}
      </td>
    </tr>
  );
}

function LineRow({ line }: { line: BillLine }): ReactElement {
  const { label, basis, formula, details } = explainLine(line, useLocale());
  const { item } = line;
  const heading = (
    <>
      {label}
      {(item.kind === 'energy' || item.kind === 'capacity') && <TermHelp term={item.model} />}
    </>
  );
  return (
    <AmountRow label={heading} amount={line.amount}>
      {[...(basis ? [basis] : []), formula, ...details].map((text) => (
        <div key={text}>{text}</div>
      ))}
    </AmountRow>
  );
}

export function AmountTable({ label, children }: { label: string; children: ReactNode }): ReactElement {
  const texts = commonTexts(useLocale());
  return (
    <table className="bill" aria-label={label}>
      <thead className="sr-only">
        <tr>
          <th scope="col">{texts.item}</th>
          <th scope="col">{texts.amount}</th>
        </tr>
      </thead>
      <tbody>{children}</tbody>
    </table>
  );
}

export function GapRows({ gaps }: Pick<Bill, 'gaps'>): ReactElement[] {
  const locale = useLocale();
  return [...new Set(gaps.map((gap) => describeWarning(gap, locale)))].map((text) => (
    <AmountRow key={text} label={text} amount={undefined} />
  ));
}

function lineRows(lines: BillLine[]): ReactElement[] {
  return lines.map((line) => <LineRow key={JSON.stringify(line.item)} line={line} />);
}

/** From the net total to the gross. */
export function GrossRows({ bill, vatPercent }: { bill: Bill; vatPercent?: string }): ReactElement {
  const locale = useLocale();
  const term = terms(locale);
  const texts = commonTexts(locale);
  const incomplete = bill.gaps.length > 0 && texts.withoutGaps;
  return (
    <>
      <AmountRow isTotal label={term.total.net} amount={bill.net}>
        {incomplete}
      </AmountRow>
      {vatPercent && (
        <>
          <AmountRow label={term.part.vat} amount={bill.vat}>
            {locale.withUnit(vatPercent, '%')} × {locale.euro(bill.vatBase)}{' '}
            {!bill.vatBase.eq(bill.net) && texts.vatBeforeRebate}
          </AmountRow>
          <AmountRow isTotal label={term.total.gross} amount={bill.gross}>
            {incomplete}
          </AmountRow>
        </>
      )}
    </>
  );
}

/** Every line of a bill with its working, and the totals. */
export function BillTable({
  bill,
  vatPercent,
  label,
}: {
  bill: Bill;
  vatPercent?: string;
  label: string;
}): ReactElement {
  const term = terms(useLocale());
  return (
    <AmountTable label={label}>
      {lineRows(bill.lines.filter(isNetworkLine))}
      <AmountRow isTotal label={term.total.networkCharge} amount={bill.networkCharge} />
      {lineRows(bill.lines.filter((line) => !isNetworkLine(line)))}
      <GapRows gaps={bill.gaps} />
      <GrossRows bill={bill} vatPercent={vatPercent} />
    </AmountTable>
  );
}
