import { type ReactElement, useState } from 'react';
import { checkInvoiceLine, INVOICE_ITEMS, type InvoiceItem, isProvisional } from '../../../engine';
import { PLAUSIBLE } from '../../../formats/values/plausible';
import { useLocale } from '../../../i18n/context';
import type { Locale } from '../../../i18n/locale';
import { terms } from '../../../i18n/terms';
import { checkTexts } from '../../../i18n/texts/bill-check';
import { commonTexts } from '../../../i18n/texts/common';
import { Button } from '../../../ui/controls/Button';
import { Card } from '../../../ui/controls/Card';
import { Disclosure } from '../../../ui/controls/Fold';
import { Notice } from '../../../ui/controls/Notice';
import { setParams } from '../../../ui/state/location';
import { numberIn } from '../entries';
import { hasMonthTable, type PricedEstimate } from '../estimate';
import { OtherMetering } from '../FieldLinks';
import { ParamNumber } from '../ParamNumber';
import { checkCaveat } from './caveat';
import { NO_INVOICED_ITEMS } from './invoiced';
import { describeLine } from './line-verdict';
import { MethodVerdict, openFields, openForecast } from './MethodVerdict';

function itemLabel(item: InvoiceItem, locale: Locale): string {
  const term = terms(locale);
  const { price, part } = term;
  return {
    base: part.base,
    ...price,
    'meter-operation': term.meterOperation,
    reading: term.reading,
    billing: term.billing,
    concession: part.concession,
  }[item];
}

export function InvoiceCheck({ estimate }: { estimate: PricedEstimate }): ReactElement {
  const { input, parts, consumption } = estimate;
  const { params, sheets, scope } = input;
  const locale = useLocale();
  const texts = checkTexts(locale);
  const year = parts.some(isProvisional) ? input.year : undefined;
  const lines = INVOICE_ITEMS.map((item) => {
    const invoiced = numberIn(params, `invoice-${item}`, 'amount') ?? undefined;
    const checked = checkInvoiceLine(parts, consumption, sheets, item, invoiced, year);
    const isOpen = year && checked.difference && !checked.fits && checked.mistakes.length === 0;
    const asked = [
      ...(isOpen ? openFields(input, item) : []),
      ...(checked.needs === 'forecast' ? openForecast(input, item) : []),
    ];
    return { item, invoiced, asked, ...checked };
  }).filter(
    ({ item, ours, invoiced }) =>
      invoiced || !ours?.isZero() || item !== (input.usage.metering === 'rlm' ? 'base' : 'capacity'),
  );
  const differs = lines.some(({ difference, fits }) => difference && !fits);
  const caveat = checkCaveat(estimate, differs, locale);
  const mayBeRlm =
    differs && scope === 'network' && input.usage.metering === 'slp' && parts.every(({ tariff }) => tariff.rlm);
  const isUsed = lines.some(({ invoiced }) => invoiced);
  // It starts folded where another check comes first: that of the billed total, or of the months.
  const folds = scope === 'whole' || hasMonthTable(estimate);
  const [isUnfolded, setUnfolded] = useState<boolean>();
  if (isUsed && isUnfolded === undefined) setUnfolded(true);
  const heading = <span className="font-semibold text-base text-ink">{texts.check}</span>;
  const title = folds ? (
    <>
      <Disclosure label={heading} isOpen={isUnfolded === true} onToggle={setUnfolded} />
      <span className="hidden print:inline">{texts.check}</span>
    </>
  ) : (
    texts.check
  );
  if (folds && !isUnfolded) return <Card title={title} className="print:hidden" />;
  const isOneOfMonths = !folds && input.load && input.load.length > 1;
  const allMonths = isOneOfMonths && (
    <Button
      look="chip"
      className="ml-auto print:hidden"
      onClick={() => setParams({ from: null, to: null, ...NO_INVOICED_ITEMS })}
    >
      {texts.allMonths}
    </Button>
  );
  const columns =
    'grid grid-cols-[8fr_6fr_6fr] items-baseline gap-x-2 sm:grid-cols-[10fr_8fr_6fr_6fr] print:grid-cols-[10fr_8fr_6fr_6fr]';
  return (
    <Card title={title} aside={allMonths} className={isUsed ? 'print:gap-1' : 'print:hidden'}>
      <p className="text-muted text-sm print:hidden">{texts.checkHint[scope]}</p>
      <div className="max-w-2xl text-sm print:max-w-none">
        <div aria-hidden="true" className={`${columns} text-right font-medium text-muted text-xs`}>
          <span className="sm:col-start-2 print:col-start-2">{texts.invoice}</span>
          <span>{texts.ours}</span>
          <span>{texts.difference}</span>
        </div>
        {lines.map((line) => {
          const { item, invoiced, ours, difference, isEstimate, fits, asked } = line;
          const label = itemLabel(item, locale);
          return (
            <fieldset
              key={item}
              aria-label={label}
              className={`${columns} border-line border-t py-1.5 print:py-0 ${invoiced ? '' : 'print:hidden'}`}
            >
              <span className="font-medium max-sm:col-span-3">{label}</span>
              <ParamNumber
                hideLabel
                name={`invoice-${item}`}
                kind="amount"
                unit="€"
                plausible={PLAUSIBLE.euros}
                label={`${texts.invoice}: ${label}`}
              />
              <span className="figure">
                <span className="sr-only">{texts.ours}: </span>
                {ours ? `${isEstimate ? '≈ ' : ''}${locale.euro(ours)}` : commonTexts(locale).noPrice}
              </span>
              <span className="figure font-medium">
                <span className="sr-only">{texts.difference}: </span>
                {difference ? locale.signedEuro(difference) : '–'}
              </span>
              <span role="status" className={`col-span-full text-xs ${fits ? 'text-good' : 'text-warn'}`}>
                {invoiced && describeLine(line, year?.method, asked.length > 0, locale)}
              </span>
            </fieldset>
          );
        })}
      </div>
      {caveat && <p className="text-sm text-warn">{caveat}</p>}
      {mayBeRlm && (
        <Notice tone="info">
          {texts.hasCapacity} <OtherMetering to="rlm" />
        </Notice>
      )}
      {year && (
        <MethodVerdict
          isPartial={differs}
          input={input}
          fits={lines.flatMap(({ fits }) => (fits ? [fits] : []))}
          asked={lines.flatMap(({ asked }) => asked)}
        />
      )}
    </Card>
  );
}
