import type { ReactElement } from 'react';
import { type CheckedMonth, type DateRange, type Decimal, isProvisional } from '../../../engine';
import { useLocale } from '../../../i18n/context';
import { checkTexts } from '../../../i18n/texts/bill-check';
import { Notice } from '../../../ui/controls/Notice';
import type { PricedEstimate } from '../estimate';
import { monthName } from './invoiced';
import { MethodVerdict, openFields, openForecast } from './MethodVerdict';

/** Twelve invoices may round this far from their year. */
const ROUNDING_EUROS = 1;

interface MonthsVerdictProps {
  estimate: PricedEstimate;
  checked: readonly (CheckedMonth & DateRange)[];
  /** What the invoices ask beyond the period's total, once all are entered. */
  excess?: Decimal;
}

export function MonthsVerdict({ estimate: { input, parts }, checked, excess }: MonthsVerdictProps): ReactElement {
  const locale = useLocale();
  const texts = checkTexts(locale);
  const unexplained = checked.filter(({ fits }) => fits.length === 0);
  // A month that fits shows that the operator bills by these annual figures.
  const isByForecast = unexplained.length === checked.length && unexplained.some(({ needsForecast }) => needsForecast);
  const asked = (unexplained.length > 0 ? (['energy', 'capacity'] as const) : []).flatMap((item) => [
    ...openFields(input, item),
    ...(isByForecast ? openForecast(input, item) : []),
  ]);
  const names = unexplained.map((month) => monthName(month, locale)).join(', ');
  const isYearOff = input.year && !parts.some(isProvisional) && excess?.abs().gt(ROUNDING_EUROS);
  return (
    <>
      {names && (
        <Notice>
          {(asked.length > 0 ? texts.monthsOpen : texts.monthsUnexplained)(names)}{' '}
          {isByForecast ? texts.needs.forecast : <span className="print:hidden">{texts.monthsNext}</span>}
        </Notice>
      )}
      {excess && isYearOff && <Notice>{texts.yearOff(locale.euro(excess.abs()), excess.isPositive())}</Notice>}
      <MethodVerdict
        input={input}
        fits={checked.flatMap(({ fits }) => (fits.length > 0 ? [fits] : []))}
        asked={asked}
        isPartial={unexplained.length > 0}
      />
    </>
  );
}
