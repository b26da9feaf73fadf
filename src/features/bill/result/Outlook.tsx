import type { ReactElement, ReactNode } from 'react';
import type { KnownChange, YearCost } from '../../../engine';
import { useLocale } from '../../../i18n/context';
import { daysLabel, terms } from '../../../i18n/terms';
import { outlookTexts } from '../../../i18n/texts/bill-outlook';
import { rateTexts } from '../../../i18n/texts/rates';
import { Card } from '../../../ui/controls/Card';
import { DataTable } from '../../../ui/controls/DataTable';
import type { PricedEstimate } from '../estimate';
import { FieldLink } from '../FieldLinks';
import { outlookOf } from '../outlook';

export function Outlook({ estimate }: { estimate: PricedEstimate }): ReactElement | null {
  const locale = useLocale();
  const texts = outlookTexts(locale);
  const rates = rateTexts(locale);
  const outlook = outlookOf(estimate);
  if (!outlook) return null;
  const { period, kwh, present, changes, passedOn, networkUnknownFrom } = outlook;
  const { offer, usage } = estimate.input;
  const costRow = (label: string, { gross, perMonth }: YearCost): ReactNode[] => [
    label,
    locale.euro(gross),
    ...(offer ? [locale.euro(perMonth)] : []),
  ];
  const changeRow = ({ of, amount, isUnsettled }: KnownChange): ReactNode[] => {
    const [name, doubt] =
      of === 'network' ? [terms(locale).total.networkCharge, texts.provisional] : [rates.name[of], rates.assumed];
    return [isUnsettled ? `${name} (${doubt})` : name, locale.signedEuro(amount), ...(offer ? [''] : [])];
  };
  const mark = (
    <span className="badge badge-warn">
      <span>{texts.forecast}</span>
    </span>
  );
  return (
    <Card title={texts.title} aside={mark} className="half-page gap-2 print:gap-0.5">
      <p className="text-muted text-xs">
        {texts.basis(daysLabel(period, locale), locale.withUnit(kwh, 'kWh'), usage.scaledBy)}{' '}
        {usage.scaledBy === 'heating' && (
          <span className="print:hidden">
            <FieldLink field="split" input={estimate.input} />
          </span>
        )}
      </p>
      <DataTable
        label={texts.title}
        className="wide-figures"
        headings={[texts.withVat, texts.year, ...(offer ? [texts.instalment] : [])]}
        rows={[costRow(offer ? texts.present : texts.presentWithoutGas, present), ...changes.map(changeRow)]}
        total={changes.length > 0 ? costRow(texts.passedOn, passedOn) : undefined}
      />
      <p className="text-muted text-xs">
        {changes.length > 0 ? texts.upToSupplier : texts.noChanges}{' '}
        {networkUnknownFrom &&
          texts.networkUnknown(networkUnknownFrom === period.from ? undefined : locale.date(networkUnknownFrom))}
      </p>
    </Card>
  );
}
