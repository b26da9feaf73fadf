import type { ReactElement, ReactNode } from 'react';
import {
  BILL_PARTS,
  chargesByMonth,
  checkMonth,
  Decimal,
  isProvisional,
  type MonthCharge,
  type MonthlyLoad,
  sum,
} from '../../../engine';
import { PLAUSIBLE } from '../../../formats/values/plausible';
import { useLocale } from '../../../i18n/context';
import { terms } from '../../../i18n/terms';
import { billTexts } from '../../../i18n/texts/bill';
import { checkTexts } from '../../../i18n/texts/bill-check';
import { commonTexts } from '../../../i18n/texts/common';
import { Button } from '../../../ui/controls/Button';
import { Card } from '../../../ui/controls/Card';
import { DataTable } from '../../../ui/controls/DataTable';
import { setParams } from '../../../ui/state/location';
import { numberIn } from '../entries';
import type { PricedEstimate } from '../estimate';
import { lacksPrices } from '../network';
import { ParamNumber } from '../ParamNumber';
import { checkCaveat } from './caveat';
import { invoiceParam, monthName, NO_INVOICED_ITEMS } from './invoiced';
import { MonthsVerdict } from './MonthsVerdict';

/** A month that the period cuts has no peak of its own here: the profile's may lie in the other days. */
function peakIn(load: MonthlyLoad | undefined, { from, to }: MonthCharge): string | undefined {
  return load?.find((month) => month.from === from && month.to === to)?.peakKw;
}

interface Column {
  heading: string;
  of: (month: MonthCharge) => Decimal;
}

/** The net charges of each month, to hold against the operator's monthly invoices. */
export function MonthTable({ estimate }: { estimate: PricedEstimate }): ReactElement {
  const locale = useLocale();
  const texts = checkTexts(locale);
  const term = terms(locale);
  const { input, parts, consumption, bill } = estimate;
  const months = chargesByMonth(parts, consumption, input.year);
  const { load, params, year } = input;
  const hasGaps = lacksPrices(parts);
  const canJudge = !hasGaps && !parts.some(({ isStandIn }) => isStandIn);
  const columns = BILL_PARTS.flatMap((part): Column[] => [
    { heading: term.part[part], of: ({ amounts }) => amounts[part] },
    ...(part === 'capacity'
      ? [{ heading: billTexts(locale).backBilled, of: ({ backBilled }: MonthCharge) => backBilled }]
      : []),
  ]).filter(({ of }) => months.some((month) => !of(month).isZero()));
  const invoiced = months.map((month) => numberIn(params, invoiceParam(month), 'amount') ?? undefined);
  const differences = months.map(({ net }, place) =>
    canJudge && invoiced[place] ? net.neg().plus(invoiced[place]) : undefined,
  );
  // Only a profile gives each month's quantity, so only then can a month be judged.
  const checks = months.map((month, place) =>
    canJudge && load && invoiced[place]
      ? { ...month, ...checkMonth(month, parts, consumption, invoiced[place], year) }
      : undefined,
  );
  const peak = (kw: Decimal | string | undefined): ReactNode[] =>
    load ? [kw === undefined ? '–' : locale.number(kw, 1)] : [];

  const rows = months.map((month, place): ReactNode[] => {
    const name = monthName(month, locale);
    const difference = differences[place];
    const opens = { from: month.from, to: month.to, ...NO_INVOICED_ITEMS };
    return [
      load ? (
        <Button key="name" look="link" className="min-h-6" onClick={() => setParams(opens)}>
          {name}
        </Button>
      ) : (
        name
      ),
      locale.number(month.kwh, 0),
      ...peak(peakIn(load, month)),
      ...columns.map(({ of }) => (of(month).isZero() ? '–' : locale.euro(of(month)))),
      <strong key="net">{locale.euro(month.net)}</strong>,
      <ParamNumber
        key="invoiced"
        hideLabel
        className={`ml-auto w-22 sm:w-30 ${invoiced[place] ? '' : 'print:invisible'}`}
        name={invoiceParam(month)}
        kind="amount"
        unit="€"
        plausible={PLAUSIBLE.euros}
        label={`${texts.invoice}: ${name}`}
      />,
      checks[place]?.fits.length ? (
        <span key="fits" className="text-good">
          ✓ {texts.monthFits}
        </span>
      ) : difference ? (
        locale.signedEuro(difference)
      ) : (
        '–'
      ),
    ];
  });
  const peaks = months.flatMap((month) => peakIn(load, month) ?? []);
  const [entered, judged] = [
    invoiced.flatMap((amount) => (amount ? new Decimal(amount) : [])),
    differences.flatMap((one) => one ?? []),
  ];
  const differs = differences.some((one, place) => one && !one.isZero() && !checks[place]?.fits.length);
  const caveat = hasGaps ? texts.monthsIncomplete : checkCaveat(estimate, differs, locale);
  const isForecast = year?.forecast?.energy ?? year?.forecast?.capacity;
  return (
    <Card title={texts.byMonth} className="break-inside-avoid not-print:lg:col-span-2 not-print:lg:row-start-2">
      <DataTable
        label={texts.byMonth}
        className="with-fields"
        details={Array.from({ length: columns.length + (load ? 2 : 1) }, (_, place) => place + 1)}
        headings={[
          texts.month,
          'kWh',
          ...(load ? [texts.monthPeak] : []),
          ...columns.map(({ heading }) => heading),
          hasGaps ? `${term.total.net}, ${commonTexts(locale).withoutGaps}` : term.total.net,
          texts.invoice,
          texts.difference,
        ]}
        rows={rows}
        total={[
          commonTexts(locale).sum,
          locale.number(consumption.kwh, 0),
          ...peak(peaks.length === months.length ? Decimal.max(...peaks) : undefined),
          ...columns.map(({ of }) => locale.euro(sum(months.map(of)))),
          locale.euro(bill.net),
          entered.length > 0 ? locale.euro(sum(entered)) : '–',
          judged.length > 0 ? locale.signedEuro(sum(judged)) : '–',
        ]}
      />
      {caveat && <p className="text-sm text-warn">{caveat}</p>}
      {canJudge && load && (
        <MonthsVerdict
          estimate={estimate}
          checked={checks.flatMap((one) => one ?? [])}
          excess={judged.length === months.length ? sum(judged) : undefined}
        />
      )}
      <p className="text-muted text-xs">
        {!load && `${texts.monthsSpread(billTexts(locale).methods[consumption.method])} `}
        {!load && year?.method.months === 'sliding' && `${texts.peakFromStart} `}
        {year && `${texts.monthsBy[year.method.months]} ${texts.monthsProvisional}`}
        {isForecast && !parts.some(isProvisional) && ` ${texts.decemberSettles}`}
      </p>
    </Card>
  );
}
