import { lazy, type ReactElement, Suspense } from 'react';
import { useLocale } from '../../../i18n/context';
import { billTexts } from '../../../i18n/texts/bill';
import { Fold } from '../../../ui/controls/Fold';
import { Loading } from '../../../ui/controls/Notice';
import { useIsPrinting } from '../../../ui/state/printing';
import { hasMonthTable, type PricedEstimate } from '../estimate';
import { Missing } from './Missing';
import { recipients } from './supplier-items';
import { Working } from './Working';

const AmountBars = lazy(() => import('../../../ui/charts/AmountBars'));

/** Where the money goes, and the working. That is folded away, but for a single month's invoice and on paper. */
export function MakeUp({ estimate }: { estimate: PricedEstimate }): ReactElement {
  const locale = useLocale();
  const texts = billTexts(locale);
  const isWhole = estimate.input.scope === 'whole';
  const isOneInvoice = !isWhole && !hasMonthTable(estimate);
  return (
    <section aria-label={texts.working} className="card grid gap-3 print:contents">
      {isWhole && (
        <div className="half-page">
          <Suspense fallback={<Loading />}>
            <AmountBars title={texts.whereItGoes} items={recipients(estimate, locale)} />
          </Suspense>
        </div>
      )}
      {estimate.gap && <Missing estimate={estimate} />}
      <Fold
        key={String(isOneInvoice)}
        className="print:hidden"
        startsOpen={isOneInvoice}
        summary={<span className="font-semibold text-base">{texts.working}</span>}
      >
        <Working estimate={estimate} />
      </Fold>
      {useIsPrinting() && <Working estimate={estimate} />}
    </section>
  );
}
