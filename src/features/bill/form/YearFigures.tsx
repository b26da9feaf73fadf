import type { ReactElement } from 'react';
import { exceedsFullLoad } from '../../../engine';
import { PLAUSIBLE } from '../../../formats/values/plausible';
import { useLocale } from '../../../i18n/context';
import { terms } from '../../../i18n/terms';
import { billTexts } from '../../../i18n/texts/bill';
import { describeWarning } from '../../../i18n/warnings';
import { TermHelp } from '../../../ui/domain/TermHelp';
import type { BillInput } from '../estimate';
import { fieldLabel } from '../FieldLinks';
import { ParamNumber } from '../ParamNumber';

/** The annual quantity and each calendar year's peak, where the period's own figures do not give them. */
export function YearFigures({ input, asksPeak }: { input: BillInput; asksPeak: boolean }): ReactElement {
  const locale = useLocale();
  const texts = billTexts(locale);
  const { annualKwh, takesAnnual, metering, peaks = [{ field: 'kw', year: 0 }] } = input.usage;
  const asked = asksPeak ? peaks.filter((_, place) => place === 0 || metering === 'rlm') : [];
  const impossible = describeWarning({ code: 'impossible-full-load-hours' }, locale);
  return (
    <>
      {takesAnnual && (
        <ParamNumber
          className="col-span-2"
          name="annual"
          kind="energy"
          unit="kWh"
          label={terms(locale).annualKwh}
          hint={texts.annualHint}
          plausible={PLAUSIBLE.annualKwh}
          placeholder={annualKwh && locale.number(annualKwh)}
        />
      )}
      {asked.map(
        ({ field, usual, peakKw }) =>
          field && (
            <ParamNumber
              key={field}
              className="col-span-2"
              name={field}
              kind="power"
              unit="kW"
              label={fieldLabel(field, input, locale)}
              help={field === 'kw' && <TermHelp term="metering" />}
              hint={field === 'kw' && texts.peakHint}
              placeholder={usual && locale.number(usual)}
              plausible={PLAUSIBLE.peakKw}
              error={
                input.params.get(field) && peakKw && exceedsFullLoad(annualKwh ?? '0', peakKw) ? impossible : undefined
              }
            />
          ),
      )}
    </>
  );
}
