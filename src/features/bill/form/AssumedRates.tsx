import type { ReactElement } from 'react';
import { ratesOver } from '../../../engine';
import { useLocale } from '../../../i18n/context';
import { daysLabel } from '../../../i18n/terms';
import { billTexts } from '../../../i18n/texts/bill';
import { Card } from '../../../ui/controls/Card';
import { numberIn } from '../entries';
import { type BillInput, RATE_NAMES, rateParam } from '../estimate';
import { ParamNumber } from '../ParamNumber';

/** A field for each rate that is not known for some of the period's days. */
export function AssumedRates({ input: { params, scope, usage } }: { input: BillInput }): ReactElement | null {
  const locale = useLocale();
  const texts = billTexts(locale);
  const period = usage.consumption?.period;
  const fields = RATE_NAMES[scope].flatMap((name) => {
    const spans = period ? ratesOver(name, period, usage.metering).filter(({ isAssumed }) => isAssumed) : [];
    const [first, last] = [spans[0], spans.at(-1)];
    // A field that holds no number stays, so that it can be put right.
    if (!first && numberIn(params, rateParam(name), 'rate') !== null) return [];
    const days = first && last && daysLabel({ from: first.from, to: last.to }, locale);
    return (
      <ParamNumber
        key={name}
        name={rateParam(name)}
        kind="rate"
        unit={name === 'vat' ? '%' : 'ct/kWh'}
        label={texts.rate[name]}
        hint={days}
        placeholder={first && locale.number(first.value)}
      />
    );
  });
  if (fields.length === 0) return null;
  return (
    <Card title={texts.assumedTitle}>
      <p className="text-muted text-sm">{texts.assumedHint}</p>
      <div className="grid grid-cols-2 gap-3">{fields}</div>
    </Card>
  );
}
