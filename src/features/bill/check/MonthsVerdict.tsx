import type { ReactElement } from 'react';
import { checkMonth, energySlides, type MonthCharge } from '../../../engine';
import { useLocale } from '../../../i18n/context';
import { checkTexts } from '../../../i18n/texts/bill-check';
import { Notice } from '../../../ui/controls/Notice';
import { numberIn } from '../entries';
import type { PricedEstimate } from '../estimate';
import { invoiceParam, monthName } from './invoiced';
import { MethodVerdict, openFields } from './MethodVerdict';

/** Only a profile gives each month's quantity, so only then can a month be judged. */
export function MonthsVerdict({
  estimate,
  months,
}: {
  estimate: PricedEstimate;
  months: readonly MonthCharge[];
}): ReactElement {
  const locale = useLocale();
  const texts = checkTexts(locale);
  const { input, parts, consumption } = estimate;
  const checked = months.flatMap((month) => {
    const invoiced = numberIn(input.params, invoiceParam(month), 'amount');
    return invoiced ? { month, fits: checkMonth(month, parts, consumption, invoiced, input.year?.soFar) } : [];
  });
  const unexplained = checked
    .flatMap(({ month, fits }) => (fits.length === 0 ? monthName(month, locale) : []))
    .join(', ');
  const asked = unexplained ? [...openFields(input, 'energy'), ...openFields(input, 'capacity')] : [];
  const isByForecast = input.year && parts.some(({ tariff }) => !energySlides(tariff));
  return (
    <>
      {unexplained && (
        <Notice>
          {(asked.length > 0 || isByForecast ? texts.monthsOpen : texts.monthsUnexplained)(unexplained)}{' '}
          {isByForecast && `${texts.needs.forecast} `}
          {asked.length === 0 && texts.monthsNext}
        </Notice>
      )}
      <MethodVerdict
        input={input}
        fits={checked.flatMap(({ fits }) => (fits.length > 0 ? [fits] : []))}
        asked={asked}
      />
    </>
  );
}
