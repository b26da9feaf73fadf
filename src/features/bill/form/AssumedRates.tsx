import type { ReactElement } from 'react';
import { ratesOver } from '../../../engine';
import { useLocale } from '../../../i18n/context';
import { billTexts } from '../../../i18n/texts/bill';
import { rateTexts, rateUnit } from '../../../i18n/texts/rates';
import { Fold } from '../../../ui/controls/Fold';
import { RateFields } from '../../../ui/domain/RateFields';
import { typeParam } from '../../../ui/state/location';
import { type BillInput, rateParam, ratesInTotal } from '../estimate';

/** Folded away, and only the rates that can change the total, or that the link already holds. */
export function AssumedRates({ input }: { input: BillInput }): ReactElement | null {
  const locale = useLocale();
  const texts = rateTexts(locale);
  const { params, rateNames, period, usage, assumed } = input;
  const names = rateNames.filter((name) => ratesInTotal(input).includes(name) || params.has(rateParam(name)));
  const inForce = names.flatMap((name) => {
    const spans = period ? ratesOver(name, period, usage.metering, assumed[name]) : [];
    const values = new Set(spans.flatMap(({ value, isAssumed }) => (isAssumed ? locale.number(value) : [])));
    return values.size > 0 ? `${texts.name[name]} ${[...values].join(' / ')}\u00a0${rateUnit(name)}` : [];
  });
  if (inForce.length === 0 && !names.some((name) => name !== 'vat' || params.has(rateParam(name)))) return null;
  const summary =
    inForce.length > 0 ? (
      <>
        <span className="font-medium">{texts.assumedRates}: </span>
        <span className="text-muted">{inForce.join(' · ')}</span>
      </>
    ) : (
      <span className="font-medium">{texts.levies}</span>
    );
  return (
    <Fold summary={summary}>
      <div className="grid gap-2">
        {inForce.length > 0 && <p className="text-muted text-xs">{billTexts(locale).assumedHint}</p>}
        <RateFields
          names={names}
          period={period}
          metering={usage.metering}
          entryOf={(key) => params.get(key)}
          onChange={typeParam}
        />
      </div>
    </Fold>
  );
}
