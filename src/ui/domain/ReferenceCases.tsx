import type { ReactElement } from 'react';
import { calculate, type Decimal, type ReferenceCase, relativeChange, type Tariff } from '../../engine';
import { useLocale } from '../../i18n/context';
import type { Locale } from '../../i18n/locale';
import { siteLabel } from '../../i18n/terms';
import { commonTexts } from '../../i18n/texts/common';
import { sheetTexts } from '../../i18n/texts/sheets';
import { DataTable } from '../controls/DataTable';

export function percent(before: Decimal, after: Decimal, locale: Locale): string {
  const change = relativeChange(before, after);
  return change ? locale.signedPercent(change) : '';
}

interface ReferenceCasesProps {
  cases: readonly ReferenceCase[];
  pair: readonly [Tariff, Tariff];
  names: readonly [string, string];
}

/** The network charge under two sheets, and its change. */
export function ReferenceCases({ cases, pair, names }: ReferenceCasesProps): ReactElement {
  const locale = useLocale();
  const texts = sheetTexts(locale);
  const rows = cases.map((site) => {
    const [before, after] = pair
      .map((tariff) => calculate(tariff, site))
      .map((bill) => (bill.ok ? bill.value.networkCharge : undefined));
    const change =
      before && after ? `${locale.signedEuro(after.minus(before))} (${percent(before, after, locale) || '–'})` : '–';
    return [
      siteLabel(site, locale),
      ...[before, after].map((amount) => (amount ? locale.euro(amount) : commonTexts(locale).noPrice)),
      change,
    ];
  });
  return <DataTable stacks label={texts.effect} headings={[texts.referenceCase, ...names, texts.change]} rows={rows} />;
}
