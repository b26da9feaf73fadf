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
import { methodParams, readMethod } from '../year-so-far';

export function SoFarFields({ input }: { input: BillInput }): ReactElement | null {
  const locale = useLocale();
  const fields = input.year?.fields ?? [];
  if (fields.length === 0) return null;
  return (
    <div className="col-span-full grid grid-cols-[repeat(auto-fill,minmax(9rem,1fr))] items-end gap-x-3 gap-y-1 print:hidden">
      {fields.map(({ name, usual }) => (
        <ParamNumber
          key={name}
          name={name}
          label={fieldLabel(name, input, locale)}
          placeholder={locale.number(usual)}
          {...(name === 'kwhBefore'
            ? { kind: 'energy', unit: 'kWh', plausible: PLAUSIBLE.annualKwh }
            : { kind: 'power', unit: 'kW', plausible: PLAUSIBLE.peakKw })}
        />
      ))}
      <p className="col-span-full text-muted text-xs">{billTexts(locale).soFarHint}</p>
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
