import type { ReactElement } from 'react';
import { type ColumnTotal, Decimal } from '../../../engine';
import { useLocale } from '../../../i18n/context';
import { describeLeftOut, describeTotal } from '../../../i18n/reports/portfolio-words';
import { terms } from '../../../i18n/terms';
import { siteTexts } from '../../../i18n/texts/sites';
import { DataTable } from '../../../ui/controls/DataTable';
import { Caveats } from '../../../ui/domain/Caveats';
import type { Priced } from '../use-pricing';
import { YearTotals } from './YearTotals';

export function Totals({ priced }: { priced: Priced }): ReactElement {
  const { pricing, plan } = priced;
  const locale = useLocale();
  const texts = siteTexts(locale);
  const term = terms(locale);
  const columns = plan.columns.map((column, place) => ({ ...column, total: pricing.totals[place] as ColumnTotal }));

  if (plan.mode === 'own') return <YearTotals priced={priced} />;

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
      locale.number(total.priced) +
        (total.shares.estimated.sites > 0 ? ` (${texts.ofThemEstimated(total.shares.estimated.sites)})` : ''),
      describeTotal(total, locale),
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
