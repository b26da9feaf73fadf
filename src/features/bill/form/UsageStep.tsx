import type { ReactElement } from 'react';
import { isOneYear, SPLIT_METHODS, splitFor } from '../../../engine';
import { oneOf } from '../../../formats/link/param-values';
import { useLocale } from '../../../i18n/context';
import { terms } from '../../../i18n/terms';
import { billTexts } from '../../../i18n/texts/bill';
import { Card } from '../../../ui/controls/Card';
import { choicesOf, Segmented, SelectField } from '../../../ui/controls/fields';
import { AssumptionsForm } from '../../../ui/domain/AssumptionsForm';
import { MeteringSwitch } from '../../../ui/domain/MeteringSwitch';
import { setParams } from '../../../ui/state/location';
import type { BillInput } from '../estimate';
import { CHANGE_SUFFIXES } from '../offer';
import { AssumedRates } from './AssumedRates';
import { MonthlyInvoices } from './MonthlyInvoices';
import { Period } from './Period';
import { Quantity } from './Quantity';
import { YearFigures } from './YearFigures';

/** Above the largest reference case without load metering, a peak of over 500 kW is conceivable. */
const ASKS_PEAK_ABOVE_KWH = 200_000;

/** They are in the unit of the quantity, so they go when that changes. */
const NO_WAYPOINTS = Object.fromEntries(
  ['between', ...CHANGE_SUFFIXES.map((suffix) => `until${suffix}`)].map((field) => [field, null]),
);

export function UsageStep({ input }: { input: BillInput }): ReactElement {
  const locale = useLocale();
  const texts = billTexts(locale);
  const term = terms(locale);
  const { params, scope, kind, period, usage, assumptions, site } = input;
  const isBusiness =
    scope === 'network' ||
    usage.metering === 'rlm' ||
    params.has('kw') ||
    Number(usage.annualKwh) > ASKS_PEAK_ABOVE_KWH;
  const unusual = scope === 'network' ? 'typical' : 'profile';
  const isYear = !period || isOneYear(period);
  // Part of a year is scaled up by the answer, which changes it several times over.
  const isSplitInSight = !isYear && usage.metering === 'slp';
  const split = kind !== 'profile' && (
    <SelectField
      className="col-span-2"
      name="split"
      label={texts.split}
      value={
        usage.consumption?.method ??
        oneOf(params.get('split'), SPLIT_METHODS) ??
        splitFor(usage.metering, assumptions.levy)
      }
      choices={choicesOf(texts.uses)}
      onChange={(split) => setParams({ split })}
    />
  );
  return (
    <Card title={texts.usageStep}>
      <Segmented
        hideLabel
        label={texts.usageGiven}
        value={kind}
        choices={choicesOf(texts.usageKinds).filter(([choice]) => choice === kind || choice !== unusual)}
        onChange={(given) =>
          setParams({
            given,
            ...NO_WAYPOINTS,
            ...(given === 'profile' && params.has('loadDays') && { from: null, to: null }),
          })
        }
      />
      <div className="grid grid-cols-2 gap-3">
        <Quantity input={input} />
        <Period input={input} />
        <YearFigures input={input} asksPeak={isBusiness} />
        {isSplitInSight && split}
        {usage.metering === 'rlm' && (scope === 'network' || !isYear) && <MonthlyInvoices input={input} />}
      </div>
      <AssumptionsForm
        isHousehold={!isBusiness}
        rates={scope === 'network' ? ['rebate'] : []}
        assumptions={assumptions}
        site={site}
        firstSummary={term.metering[usage.metering]}
      >
        <MeteringSwitch suggested={usage.suggested} />
        {!isSplitInSight && split}
      </AssumptionsForm>
      {scope === 'network' && <AssumedRates input={input} />}
    </Card>
  );
}
