import type { ReactElement, ReactNode } from 'react';
import { BILL_PARTS, chargesByMonth, Decimal, type MonthCharge, type MonthlyLoad, sum } from '../../../engine';
import { PLAUSIBLE } from '../../../formats/values/plausible';
import { useLocale } from '../../../i18n/context';
import { terms } from '../../../i18n/terms';
import { billTexts } from '../../../i18n/texts/bill';
import { commonTexts } from '../../../i18n/texts/common';
import { Card } from '../../../ui/controls/Card';
import { DataTable } from '../../../ui/controls/DataTable';
import { Notice } from '../../../ui/controls/Notice';
import { numberIn } from '../entries';
import type { PricedEstimate } from '../estimate';
import { lacksPrices } from '../network';
import { ParamNumber } from '../ParamNumber';
import { checkCaveat } from './caveat';

/** A month that the period cuts has no peak of its own here: the profile's may lie in the other days. */
function peakIn(load: MonthlyLoad | undefined, { from, to }: MonthCharge): string | undefined {
  return load?.find((month) => month.from === from && month.to === to)?.peakKw;
}

const invoiceParam = ({ from }: MonthCharge): string => `invoice-${from.slice(0, 7)}`;

/** The net charges of each month, to hold against the operator's monthly invoices. */
export function MonthTable({ estimate }: { estimate: PricedEstimate }): ReactElement | null {
  const locale = useLocale();
  const texts = billTexts(locale);
  const term = terms(locale);
  const { input, parts, consumption, bill } = estimate;
  const months = chargesByMonth(parts, consumption);
  if (months.length < 2) return null;

  const { load, params } = input;
  const hasGaps = lacksPrices(parts);
  const canJudge = !hasGaps && !parts.some(({ isStandIn }) => isStandIn);
  const shown = BILL_PARTS.filter((part) => months.some(({ amounts }) => !amounts[part].isZero()));
  const invoiced = months.map((month) => numberIn(params, invoiceParam(month), 'amount') ?? undefined);
  const differences = months.map(({ net }, place) =>
    canJudge && invoiced[place] ? net.neg().plus(invoiced[place]) : undefined,
  );
  const peak = (kw: Decimal | string | undefined): ReactNode[] =>
    load ? [kw === undefined ? '–' : locale.number(kw, 1)] : [];

  const rows = months.map((month, place): ReactNode[] => {
    const name = `${locale.month(month.from)} ${month.from.slice(0, 4)}`;
    const difference = differences[place];
    return [
      name,
      locale.number(month.kwh, 0),
      ...peak(peakIn(load, month)),
      ...shown.map((part) => locale.euro(month.amounts[part])),
      <strong key="net">{locale.euro(month.net)}</strong>,
      <ParamNumber
        key="invoiced"
        hideLabel
        className={`ml-auto w-21 sm:w-32 ${invoiced[place] ? '' : 'print:invisible'}`}
        name={invoiceParam(month)}
        kind="amount"
        unit="€"
        plausible={PLAUSIBLE.euros}
        label={`${texts.invoice}: ${name}`}
      />,
      difference ? locale.signedEuro(difference) : '–',
    ];
  });
  const peaks = months.flatMap((month) => peakIn(load, month) ?? []);
  const [entered, judged] = [
    invoiced.flatMap((amount) => (amount ? new Decimal(amount) : [])),
    differences.flatMap((one) => one ?? []),
  ];
  const caveat = hasGaps ? texts.monthsIncomplete : checkCaveat(estimate, locale);
  return (
    <Card title={texts.byMonth} className="break-inside-avoid">
      {caveat && <Notice>{caveat}</Notice>}
      <DataTable
        label={texts.byMonth}
        className="with-fields"
        details={Array.from({ length: shown.length + (load ? 2 : 1) }, (_, place) => place + 1)}
        headings={[
          texts.month,
          'kWh',
          ...(load ? [texts.monthPeak] : []),
          ...shown.map((part) => term.part[part]),
          hasGaps ? `${term.total.net}, ${commonTexts(locale).withoutGaps}` : term.total.net,
          texts.invoice,
          texts.difference,
        ]}
        rows={rows}
        total={[
          commonTexts(locale).sum,
          locale.number(consumption.kwh, 0),
          ...peak(peaks.length === months.length ? Decimal.max(...peaks) : undefined),
          ...shown.map((part) => locale.euro(sum(months.map(({ amounts }) => amounts[part])))),
          locale.euro(bill.net),
          entered.length > 0 ? locale.euro(sum(entered)) : '–',
          judged.length > 0 ? locale.signedEuro(sum(judged)) : '–',
        ]}
      />
      <p className="text-muted text-xs">
        {!load && `${texts.monthsSpread(texts.methods[consumption.method])} `}
        {input.usage.metering === 'rlm' && texts.monthsProvisional}
      </p>
    </Card>
  );
}
