import { Fragment, type ReactElement } from 'react';
import type { Metering, RateName } from '../../engine';
import { useLocale } from '../../i18n/context';
import type { Locale } from '../../i18n/locale';
import { terms } from '../../i18n/terms';
import { assumptionTexts } from '../../i18n/texts/assumptions';
import { billTexts } from '../../i18n/texts/bill';
import { commonTexts } from '../../i18n/texts/common';
import { rateTexts } from '../../i18n/texts/rates';
import { Button } from '../../ui/controls/Button';
import { goToField } from '../../ui/controls/go-to-field';
import { setParams } from '../../ui/state/location';
import type { BillInput } from './estimate';

export function fieldLabel(field: string, { kind, waypoints, usage, year }: BillInput, locale: Locale): string {
  const texts = billTexts(locale);
  const term = terms(locale);
  const waypoint = waypoints.find((one) => one.field === field);
  if (waypoint) return texts.between(kind === 'readings', locale.date(waypoint.day));
  const soFar = year?.fields.find(({ name }) => name === field);
  if (soFar) return texts.soFar[field === 'kwhBefore' ? 'energy' : 'capacity'](locale.date(soFar.day));
  const peak = usage.peaks?.find((one) => one.field === field);
  if (peak && usage.metering === 'rlm' && usage.peaks?.[1]) return `${term.peakKw} ${peak.year}`;
  if (field.startsWith('rate-')) return rateTexts(locale).name[field.slice('rate-'.length) as RateName];
  const later: Record<string, string> = { from: texts.changeFrom, price: texts.newPrice, base: texts.newBase };
  const labels: Record<string, string> = {
    ...texts.readings,
    ...commonTexts(locale).factor,
    sheet: term.operator,
    kwh: texts.usage,
    m3: texts.usage,
    loadDays: texts.usageKinds.profile,
    from: texts.from,
    to: texts.to,
    annual: term.annualKwh,
    kw: term.peakKw,
    split: texts.split,
    ...texts.forecastFields,
    price: term.price.energy,
    base: term.part.base,
    levyRate: assumptionTexts(locale).ownRate,
    rebate: term.part.rebate,
  };
  return labels[field] ?? later[field.replace(/\d$/, '')] ?? field;
}

export function FieldLink({ field, input }: { field: string; input: BillInput }): ReactElement {
  return (
    <Button look="link" className="min-h-6" onClick={() => goToField(field)}>
      {fieldLabel(field, input, useLocale())}
    </Button>
  );
}

export function FieldLinks({ fields, input }: { fields: readonly string[]; input: BillInput }): ReactElement[] {
  return fields.map((field, place) => (
    <Fragment key={field}>
      {place > 0 && ' · '}
      <FieldLink field={field} input={input} />
    </Fragment>
  ));
}

export function OtherMetering({ to }: { to: Metering }): ReactElement {
  return (
    <Button look="link" className="min-h-6 print:hidden" onClick={() => setParams({ type: to })}>
      {billTexts(useLocale()).priceAs[to]}
    </Button>
  );
}
