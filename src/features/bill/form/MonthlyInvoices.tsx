import type { ReactElement } from 'react';
import { INVOICE_METHODS } from '../../../engine';
import { PLAUSIBLE } from '../../../formats/values/plausible';
import { useLocale } from '../../../i18n/context';
import { describeMethods } from '../../../i18n/invoice-methods';
import { billTexts } from '../../../i18n/texts/bill';
import { SelectField } from '../../../ui/controls/fields';
import { setParams } from '../../../ui/state/location';
import type { BillInput } from '../estimate';
import { fieldLabel } from '../FieldLinks';
import { ParamNumber } from '../ParamNumber';
import { FORECAST_FIELDS, methodParams, readMethod } from '../year-so-far';

const FIGURES = {
  energy: { kind: 'energy', unit: 'kWh', plausible: PLAUSIBLE.annualKwh },
  capacity: { kind: 'power', unit: 'kW', plausible: PLAUSIBLE.peakKw },
} as const;
const ROW =
  'col-span-full grid grid-cols-[repeat(auto-fill,minmax(9rem,1fr))] items-start gap-x-3 gap-y-1 print:hidden';

export function SoFarFields({ input }: { input: BillInput }): ReactElement | null {
  const locale = useLocale();
  const texts = billTexts(locale);
  const fields = input.year?.fields ?? [];
  if (fields.length === 0) return null;
  return (
    <div className={ROW}>
      {fields.map(({ name, usual, conflict }) => (
        <ParamNumber
          key={name}
          name={name}
          label={fieldLabel(name, input, locale)}
          placeholder={locale.number(usual)}
          error={conflict && texts.soFarConflict[conflict]}
          {...FIGURES[name === 'kwhBefore' ? 'energy' : 'capacity']}
        />
      ))}
      <p className="col-span-full text-muted text-xs">{texts.soFarHint}</p>
    </div>
  );
}

/** Each shows once it is asked for, and stays while it is filled. */
export function ForecastFields({ input, asked }: { input: BillInput; asked: readonly string[] }): ReactElement {
  const locale = useLocale();
  const isShown = (name: string): boolean => asked.includes(name) || input.params.has(name);
  return (
    <div className={`${ROW} empty:hidden`}>
      {(['energy', 'capacity'] as const).map((dimension) => {
        const name = FORECAST_FIELDS[dimension];
        return (
          isShown(name) && (
            <ParamNumber key={name} name={name} label={fieldLabel(name, input, locale)} {...FIGURES[dimension]} />
          )
        );
      })}
    </div>
  );
}

/** How the operator makes its provisional invoices, and what the sliding method needs of the year so far. */
export function MonthlyInvoices({ input }: { input: BillInput }): ReactElement {
  const locale = useLocale();
  const texts = billTexts(locale);
  const method = readMethod(input.params);
  return (
    <>
      <SelectField
        className="col-span-2"
        label={texts.invoiceMethod}
        hint={method === INVOICE_METHODS[0] && texts.invoiceMethodHint}
        value={String(INVOICE_METHODS.indexOf(method))}
        choices={INVOICE_METHODS.map((one, place) => [String(place), describeMethods([one], locale)])}
        onChange={(place) => setParams(methodParams(INVOICE_METHODS[Number(place)] ?? method))}
      />
      {method.months === 'sliding' && <SoFarFields input={input} />}
    </>
  );
}
