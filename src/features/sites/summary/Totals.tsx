import type { ReactElement } from 'react';
import { type ColumnTotal, Decimal } from '../../../engine';
import { useLocale } from '../../../i18n/context';
import { describeLeftOut } from '../../../i18n/reports/portfolio-words';
import { terms } from '../../../i18n/terms';
import { commonTexts } from '../../../i18n/texts/common';
import { siteTexts } from '../../../i18n/texts/sites';
import { DataTable } from '../../../ui/controls/DataTable';
import { Stats } from '../../../ui/controls/Stats';
import { Caveats } from '../../../ui/domain/Caveats';
import type { Priced } from '../use-pricing';
import { YearChange } from './YearChange';

export function Totals({ priced }: { priced: Priced }): ReactElement {
  const { pricing, plan } = priced;
  const locale = useLocale();
  const texts = siteTexts(locale);
  const term = terms(locale);
  const amount = (total: ColumnTotal): string =>
    total.priced > 0 ? locale.euro(total.amount) : commonTexts(locale).noPrice;
  const columns = plan.columns.map((column, place) => ({ ...column, total: pricing.totals[place] as ColumnTotal }));

  if (pricing.change) return <YearChange priced={priced} change={pricing.change} />;
  if (plan.mode === 'own') {
    const items = columns.map(({ label, total }) => ({
      label: `${term.total[plan.total]} ${label}`,
      value: amount(total),
      detail: (
        <>
          {texts.priced}: {texts.sites(total.priced)}. {texts.leftOut}: {describeLeftOut(total, locale)}.{' '}
          <Caveats warnings={total.warnings} />
        </>
      ),
    }));
    return (
      <div role="status">
        <Stats items={items} />
      </div>
    );
  }

  // A total over fewer sites is smaller for that reason alone, so the fullest come first.
  const rows = columns
    .sort((a, b) => b.total.priced - a.total.priced || new Decimal(a.total.amount).comparedTo(b.total.amount))
    .map(({ label, sheets, total }) => [
      <>
        {label}{' '}
        <Caveats
          tariff={sheets instanceof Map ? undefined : sheets}
          warnings={total.warnings.filter(({ code }) => code !== 'provisional')}
        />
      </>,
      describeLeftOut(total, locale),
      locale.number(total.priced),
      amount(total),
    ]);
  return (
    <DataTable
      stacks
      label={texts.totals}
      className="max-h-76 print:max-h-none"
      textColumns={2}
      headings={[term.sheet, texts.leftOut, texts.priced, term.total[plan.total]]}
      rows={rows}
    />
  );
}
