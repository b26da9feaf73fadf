import type { ReactElement } from 'react';
import { commonMethods, type Fit, type InvoiceItem } from '../../../engine';
import { useLocale } from '../../../i18n/context';
import { describeMethods } from '../../../i18n/invoice-methods';
import { checkTexts } from '../../../i18n/texts/bill-check';
import { Button } from '../../../ui/controls/Button';
import { Notice } from '../../../ui/controls/Notice';
import { setParams } from '../../../ui/state/location';
import type { BillInput } from '../estimate';
import { FieldLinks } from '../FieldLinks';
import { ForecastFields, SoFarFields } from '../form/MonthlyInvoices';
import { FORECAST_FIELDS, methodParams } from '../year-so-far';

/** The empty fields on which a monthly invoice's amount for the item may rest. */
export function openFields({ year, usage, params, load }: BillInput, item: InvoiceItem): string[] {
  // The levy ends above an annual quantity.
  if (year && item === 'concession' && usage.scaledBy) return ['annual'];
  if (!year || (item !== 'energy' && item !== 'capacity')) return [];
  const soFar = year.fields.filter(
    ({ name, typed }) => typed === undefined && (name === 'kwhBefore') === (item === 'energy'),
  );
  const peaks = load && item === 'capacity' ? (usage.peaks ?? []) : [];
  return [
    ...soFar.map(({ name }) => name),
    ...(item === 'energy' && usage.scaledBy ? ['annual'] : []),
    ...peaks.flatMap(({ field }) => (field && !params.get(field) ? field : [])),
  ];
}

export function openForecast({ year }: BillInput, item: InvoiceItem): string[] {
  return (item === 'energy' || item === 'capacity') && year?.forecast?.[item] === undefined
    ? [FORECAST_FIELDS[item]]
    : [];
}

interface MethodVerdictProps {
  input: BillInput;
  /** For each invoiced amount that some method explains. */
  fits: readonly (readonly Fit[])[];
  /** The fields that might explain the other amounts. */
  asked: readonly string[];
  /** No method explains some of the amounts. */
  isPartial: boolean;
}

/** Says which method an invoice follows, and asks for the figures without which that cannot be told. */
export function MethodVerdict({ input, fits, asked, isPartial }: MethodVerdictProps): ReactElement | null {
  const locale = useLocale();
  const texts = checkTexts(locale);
  const { year } = input;
  if (!year) return null;
  const methods = commonMethods(fits);
  // That the fees go by days says little while the main amounts are open.
  const isTelling = !isPartial || new Set(methods.map(({ months }) => months)).size === 1;
  const name = isTelling && describeMethods(methods, locale);
  const next = methods.includes(year.method)
    ? undefined
    : (methods.find(({ by }) => by === year.method.by) ?? methods[0]);
  // The form has these fields under the sliding method. Otherwise they stand where they are asked for.
  const hasFields =
    year.method.months === 'average' &&
    year.fields.some(({ name, typed }) => typed !== undefined || asked.includes(name));
  return (
    <>
      {name && (
        <Notice tone={isPartial ? 'info' : 'good'}>
          {(isPartial ? texts.restFollows : texts.follows)(name)}{' '}
          {next && (
            <Button look="link" className="print:hidden" onClick={() => setParams(methodParams(next))}>
              {texts.take}
            </Button>
          )}
        </Notice>
      )}
      {fits.length > 0 && methods.length === 0 && <Notice tone="info">{texts.mixesMethods}</Notice>}
      {asked.length > 0 && (
        <Notice tone="info">
          {texts.pleaseEnter} <FieldLinks fields={[...new Set(asked)]} input={input} />
        </Notice>
      )}
      {hasFields && <SoFarFields input={input} />}
      <ForecastFields input={input} asked={asked} />
    </>
  );
}
