import type { ReactElement } from 'react';
import { useTexts } from '../../../i18n/context';
import { billTexts } from '../../../i18n/texts/bill';
import { Card } from '../../../ui/controls/Card';
import { RateFields } from '../../../ui/domain/RateFields';
import { typeParam } from '../../../ui/state/location';
import type { BillInput } from '../estimate';

export function AssumedRates({ input: { params, rateNames, usage } }: { input: BillInput }): ReactElement {
  const texts = useTexts(billTexts);
  return (
    <Card title={texts.assumedTitle}>
      <p className="text-muted text-sm">{texts.assumedHint}</p>
      <RateFields
        names={rateNames}
        period={usage.consumption?.period}
        metering={usage.metering}
        entryOf={(key) => params.get(key)}
        onChange={typeParam}
      />
    </Card>
  );
}
