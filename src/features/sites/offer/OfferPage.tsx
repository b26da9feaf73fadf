import { useQuery } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import { useLocale } from '../../../i18n/context';
import type { CustomerOffer } from '../../../i18n/reports/customer-offer';
import { partiesOf } from '../../../i18n/reports/customer-workbook';
import { exportTexts } from '../../../i18n/texts/exports';
import { offerTexts } from '../../../i18n/texts/offer';
import { siteTexts } from '../../../i18n/texts/sites';
import type { Portfolio } from '../../../storage/portfolios';
import { Button } from '../../../ui/controls/Button';
import { ExportButtons } from '../../../ui/controls/ExportButtons';
import { TextField } from '../../../ui/controls/fields';
import { Notice } from '../../../ui/controls/Notice';
import { JobFailed, Progress } from '../../../ui/controls/Progress';
import { setParams } from '../../../ui/state/location';
import { inSitesWorker } from '../in-worker';
import { SaveFailure } from '../SaveFailure';
import { useSavePortfolio, withOfferEntry } from '../saving';
import { usePlan } from '../use-plan';
import { OfferSheet } from './OfferSheet';

const PARTIES = ['supplier', 'customer'] as const;

/** A page of its own, so that no way of printing or saving it can bring the calculation along. */
export function OfferPage({ portfolio }: { portfolio: Portfolio }): ReactElement {
  const locale = useLocale();
  const texts = offerTexts(locale);
  const save = useSavePortfolio();
  const { plan, key } = usePlan(portfolio);
  const { headings, rows, mapping, offer: entries = {} } = portfolio;
  // Only the names change here, and they need no new calculation.
  const [{ revision }] = useState(portfolio);
  const { data: offer, error } = useQuery({
    queryKey: ['offer', revision, key],
    queryFn: ({ signal }) =>
      inSitesWorker((api) => api.offer({ headings, rows, mapping }, plan, locale.language), signal),
    enabled: Boolean(plan.offer),
    gcTime: 0,
  });
  const parties = partiesOf(entries, locale);
  const back = (): void => setParams({ page: null });
  return (
    <>
      <div className="grid gap-3 print:hidden">
        <Button look="link" className="justify-self-start text-sm" onClick={back}>
          ‹ {texts.back}
        </Button>
        <h1>{texts.forCustomer}</h1>
        <SaveFailure portfolio={portfolio} />
        <div className="flex max-w-4xl flex-wrap items-end gap-x-3 gap-y-2">
          {PARTIES.map((party) => (
            <TextField
              key={party}
              className="min-w-40 flex-1"
              label={texts[party]}
              value={entries[party] ?? ''}
              onChange={(name) => save(withOfferEntry(portfolio, party, name))}
            />
          ))}
          <div className="flex flex-wrap items-center gap-1.5">
            <ExportButtons
              fileName={`${texts.title} ${entries.customer ?? ''}`.trim()}
              disabled={!offer}
              write={(format, signal) =>
                inSitesWorker((api) => api.writeOffer(offer as CustomerOffer, parties, format, locale.language), signal)
              }
            />
            <Button look="primary" disabled={!offer} onClick={() => window.print()}>
              {exportTexts(locale).print}
            </Button>
          </div>
        </div>
        <JobFailed error={error} />
        {!plan.offer && <Notice>{texts.needsPrice}</Notice>}
        {plan.offer && !offer && !error && <Progress label={siteTexts(locale).computing} onCancel={back} />}
      </div>
      {offer && <OfferSheet offer={offer} parties={parties} />}
    </>
  );
}
