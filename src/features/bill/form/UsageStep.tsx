import type { ReactElement } from 'react';
import { USUAL_SPLIT } from '../../../engine';
import { PLAUSIBLE } from '../../../formats/values/plausible';
import { useLocale } from '../../../i18n/context';
import { terms } from '../../../i18n/terms';
import { billTexts } from '../../../i18n/texts/bill';
import { describeWarning } from '../../../i18n/warnings';
import { Card } from '../../../ui/controls/Card';
import { choicesOf, Segmented, SelectField } from '../../../ui/controls/fields';
import { AssumptionsForm } from '../../../ui/domain/AssumptionsForm';
import { MeteringSwitch } from '../../../ui/domain/MeteringSwitch';
import { TermHelp } from '../../../ui/domain/TermHelp';
import { setParams } from '../../../ui/state/location';
import type { BillInput } from '../estimate';
import { CHANGE_SUFFIXES } from '../offer';
import { ParamNumber } from '../ParamNumber';
import { Period } from './Period';
import { Quantity } from './Quantity';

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
  const { params, scope, kind, usage, assumptions, site } = input;
  const isBusiness =
    scope === 'network' ||
    usage.metering === 'rlm' ||
    params.has('kw') ||
    Number(usage.annualKwh) > ASKS_PEAK_ABOVE_KWH;
  const unusual = scope === 'network' ? 'typical' : 'profile';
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
        {isBusiness && kind !== 'profile' && (
          <ParamNumber
            className="col-span-2"
            name="kw"
            kind="power"
            unit="kW"
            label={term.peakKw}
            help={<TermHelp term="metering" />}
            hint={texts.peakHint}
            plausible={PLAUSIBLE.peakKw}
            error={
              usage.peakFault === 'impossible'
                ? describeWarning({ code: 'impossible-full-load-hours' }, locale)
                : undefined
            }
          />
        )}
      </div>
      <AssumptionsForm
        isHousehold={!isBusiness}
        rates={scope === 'network' ? ['rebate'] : []}
        assumptions={assumptions}
        site={site}
        firstSummary={term.metering[usage.metering]}
      >
        <MeteringSwitch suggested={usage.suggested} />
        {kind !== 'profile' && (
          <SelectField
            className="col-span-2"
            label={texts.split}
            value={usage.consumption?.method ?? USUAL_SPLIT[usage.metering]}
            choices={choicesOf(texts.methods)}
            onChange={(split) => setParams({ split })}
          />
        )}
      </AssumptionsForm>
    </Card>
  );
}
