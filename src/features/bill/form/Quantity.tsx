import type { ReactElement } from 'react';
import { countDays } from '../../../engine';
import { between, plausibleUse } from '../../../formats/values/plausible';
import { useLocale } from '../../../i18n/context';
import { billTexts } from '../../../i18n/texts/bill';
import { SelectField } from '../../../ui/controls/fields';
import { VolumeFactors } from '../../../ui/domain/VolumeFactors';
import { setParams, typeParam } from '../../../ui/state/location';
import { numberIn } from '../entries';
import type { BillInput } from '../estimate';
import { ParamNumber } from '../ParamNumber';
import { HOUSEHOLDS, householdOf, type Waypoint } from '../usage';
import { MeterReadings } from './MeterReadings';
import { ProfileInput } from './ProfileInput';

export function Quantity({ input: { params, kind, period, load, usage } }: { input: BillInput }): ReactElement {
  const locale = useLocale();
  const texts = billTexts(locale);
  const days = period ? countDays(period) : 365;
  const used = { className: 'col-span-2', label: texts.usage };
  if (kind === 'profile') return <ProfileInput load={load} />;
  if (kind === 'kwh')
    return (
      <ParamNumber
        {...used}
        name="kwh"
        kind="energy"
        unit="kWh"
        hint={texts.usageHint}
        plausible={plausibleUse(kind, days)}
      />
    );
  if (kind === 'typical') {
    const choices = HOUSEHOLDS.map(
      (kwh) => [kwh, `${texts.households[kwh]}: ${locale.withUnit(kwh, 'kWh')} ${texts.aYear}`] as const,
    );
    return (
      <SelectField
        className="col-span-2"
        label={texts.household}
        value={householdOf(params)}
        choices={choices}
        onChange={(household) => setParams({ household })}
      />
    );
  }
  return (
    <>
      {kind === 'm3' ? (
        <ParamNumber {...used} name="m3" kind="volume" unit="m³" plausible={plausibleUse(kind, days)} />
      ) : (
        <MeterReadings params={params} days={days} />
      )}
      <VolumeFactors
        values={{ stateNumber: params.get('stateNumber') ?? '', kwhPerM3: params.get('kwhPerM3') ?? '' }}
        onChange={(key, value) => typeParam(key, value || null)}
      />
      <p className="col-span-2 text-muted text-xs">
        {texts.readingHint}.{' '}
        {usage.consumption && <strong className="text-ink">= {locale.withUnit(usage.consumption.kwh, 'kWh')}</strong>}
      </p>
    </>
  );
}

export function WaypointField({
  input,
  waypoint: { field, day },
}: {
  input: BillInput;
  waypoint: Waypoint;
}): ReactElement {
  const locale = useLocale();
  const texts = billTexts(locale);
  const { params, kind, lacks } = input;
  const value = (name: string): number => Number(numberIn(params, name, kind === 'kwh' ? 'energy' : 'volume') ?? 0);
  const [start, end] = kind === 'readings' ? [value('start'), value('end')] : [0, value(kind)];
  return (
    <ParamNumber
      className="col-span-2"
      name={field}
      kind={kind === 'kwh' ? 'energy' : 'volume'}
      unit={kind === 'kwh' ? 'kWh' : 'm³'}
      label={texts.between(kind === 'readings', locale.date(day))}
      hint={texts.betweenHint}
      // A thousandth of the whole is what the wrong mark would give.
      plausible={between(start + (end - start) / 999, end)}
      error={lacks.some((lack) => lack.field === field) ? texts.betweenOutside : undefined}
    />
  );
}
