import { lazy, type ReactElement, Suspense, useMemo } from 'react';
import { useLocale } from '../../../i18n/context';
import { terms } from '../../../i18n/terms';
import { siteTexts } from '../../../i18n/texts/sites';
import type { Portfolio } from '../../../storage/portfolios';
import { Card } from '../../../ui/controls/Card';
import { DataTable } from '../../../ui/controls/DataTable';
import { Loading } from '../../../ui/controls/Notice';
import { useShowMore } from '../../../ui/controls/ShowMore';
import { ImportSheetLink } from '../../../ui/domain/ImportSheetLink';
import { StandInField } from '../StandInField';
import type { Priced } from '../use-pricing';
import { largestChanges, missingSheets } from './analysis';

const AmountBars = lazy(() => import('../../../ui/charts/AmountBars'));

const CHARTED_SITES = 10;
const FIRST_MISSING = 8;

export function LargestChanges({ priced }: { priced: Priced }): ReactElement | null {
  const texts = siteTexts(useLocale());
  const changes = useMemo(() => largestChanges(priced, CHARTED_SITES), [priced]);
  const [from, to] = priced.plan.columns;
  if (changes.length === 0 || !from || !to) return null;
  return (
    <Card title={texts.largestChanges} className="low-chart break-inside-avoid">
      <Suspense fallback={<Loading />}>
        <AmountBars
          isSigned
          title={texts.fromTo(from.label, to.label)}
          items={changes.map(({ name, line, amount }) => ({ label: name || `${texts.line} ${line}`, amount }))}
        />
      </Suspense>
    </Card>
  );
}

export function WantedSheets({ portfolio, priced }: { portfolio: Portfolio; priced: Priced }): ReactElement | null {
  const locale = useLocale();
  const texts = siteTexts(locale);
  const term = terms(locale);
  const missing = useMemo(() => missingSheets(priced), [priced]);
  const allKwh = useMemo(() => priced.pricing.deliveredKwh.reduce((total, kwh) => total + kwh, 0), [priced]);
  const { shown, button } = useShowMore(missing.length, FIRST_MISSING);
  if (missing.length === 0) return null;
  return (
    <Card title={texts.missingSheets} aside={<ImportSheetLink className="link ml-auto py-0.5 text-sm" />}>
      <DataTable
        stacks
        label={texts.missingSheets}
        headings={[term.sheet, texts.title, 'kWh', texts.shareOfKwh]}
        rows={missing.slice(0, shown).map(({ operator, years, cause, sites, kwh }) => [
          <>
            {operator || texts.noOperator} <span className="text-muted">{years.join(', ')}</span>
            {cause !== 'no-sheet' && <span className="block text-muted text-xs">{texts.missingCause[cause]}</span>}
            {priced.plan.estimate && operator && cause !== 'other-year' && years.includes(String(priced.plan.year)) && (
              <StandInField portfolio={portfolio} name={operator} />
            )}
          </>,
          locale.number(sites),
          locale.number(kwh, 0),
          locale.withUnit((100 * kwh) / (allKwh || 1), '%', 1),
        ])}
      />
      {button}
    </Card>
  );
}
