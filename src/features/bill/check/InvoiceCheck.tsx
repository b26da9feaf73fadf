import type { ReactElement } from 'react';
import { type CheckedLine, checkInvoiceLine, INVOICE_ITEMS, type InvoiceItem, type Mistake } from '../../../engine';
import { PLAUSIBLE } from '../../../formats/values/plausible';
import { useLocale } from '../../../i18n/context';
import type { Locale } from '../../../i18n/locale';
import { meterLabel, sheetChoiceName, terms } from '../../../i18n/terms';
import { billTexts } from '../../../i18n/texts/bill';
import { commonTexts } from '../../../i18n/texts/common';
import { Card } from '../../../ui/controls/Card';
import { Notice } from '../../../ui/controls/Notice';
import { numberIn } from '../entries';
import type { PricedEstimate } from '../estimate';
import { ParamNumber } from '../ParamNumber';
import { checkCaveat } from './caveat';

function describeMistake(mistake: Mistake, locale: Locale): string {
  const texts = billTexts(locale).mistake;
  switch (mistake.code) {
    case 'neighbouring-band':
      return texts.band(mistake.direction);
    case 'other-sheet':
      return texts.sheet(sheetChoiceName(mistake.tariff, locale));
    case 'other-levy':
      return texts.levy(terms(locale).concessionGroup[mistake.group], locale.withUnit(mistake.ctPerKwh, 'ct/kWh'));
    case 'other-meter':
      return texts.meter(meterLabel(mistake.size, mistake.type, locale));
    case 'other-interval':
      return texts.interval(terms(locale).interval[mistake.interval]);
    case 'gross-for-net':
      return texts.gross(locale.withUnit(mistake.percent, '%'));
  }
}

function verdict({ difference, mistakes }: CheckedLine, partCount: number, locale: Locale): string | undefined {
  const texts = billTexts(locale);
  if (!difference || difference.isZero()) return difference && texts.agrees;
  if (mistakes.length > 0) return mistakes.map((mistake) => describeMistake(mistake, locale)).join(' ');
  return difference.abs().times(100).lte(partCount) ? texts.rounding : texts.unexplained;
}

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
  const texts = billTexts(locale);
  const caveat = checkCaveat(estimate, locale);
  const lines = INVOICE_ITEMS.map((item) => {
    const invoiced = numberIn(params, `invoice-${item}`, 'amount') ?? undefined;
    return { item, invoiced, ...checkInvoiceLine(parts, consumption, sheets, item, invoiced) };
  }).filter(({ item, ours, invoiced }) => invoiced || !ours?.isZero() || item !== 'capacity');
  const columns =
    'grid grid-cols-[8fr_6fr_6fr] items-baseline gap-x-2 sm:grid-cols-[10fr_8fr_6fr_6fr] print:grid-cols-[10fr_8fr_6fr_6fr]';
  return (
    <Card title={texts.check} className={lines.some(({ invoiced }) => invoiced) ? 'print:gap-0' : 'print:hidden'}>
      <p className="text-muted text-sm print:hidden">{texts.checkHint[scope]}</p>
      {caveat && <Notice>{caveat}</Notice>}
      <div className="max-w-2xl text-sm print:max-w-none">
        <div aria-hidden="true" className={`${columns} text-right font-medium text-muted text-xs`}>
          <span className="sm:col-start-2 print:col-start-2">{texts.invoice}</span>
          <span>{texts.ours}</span>
          <span>{texts.difference}</span>
        </div>
        {lines.map((line) => {
          const { item, invoiced, ours, difference, isEstimate } = line;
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
              <span
                role="status"
                className={`col-span-full text-xs ${difference?.isZero() ? 'text-good' : 'text-warn'}`}
              >
                {isEstimate && invoiced ? texts.notJudged : verdict(line, parts.length, locale)}
              </span>
            </fieldset>
          );
        })}
      </div>
    </Card>
  );
}
