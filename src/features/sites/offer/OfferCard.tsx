import { lazy, type ReactElement, Suspense, useState } from 'react';
import {
  allowsOffer,
  calendarYear,
  DECIMAL_PATTERN,
  Decimal,
  leviesOf,
  marginAt,
  OFFER_PARTS,
  type Plan,
  type Pricing,
} from '../../../engine';
import type { PRICE_ENTRIES } from '../../../formats/site-lists/offer-terms';
import { between } from '../../../formats/values/plausible';
import { useLocale } from '../../../i18n/context';
import { marked } from '../../../i18n/reports/portfolio-words';
import { describeRate } from '../../../i18n/reports/tender-columns';
import { offerTexts } from '../../../i18n/texts/offer';
import { rateTexts } from '../../../i18n/texts/rates';
import type { Portfolio } from '../../../storage/portfolios';
import { Button } from '../../../ui/controls/Button';
import { Card } from '../../../ui/controls/Card';
import { Fold } from '../../../ui/controls/Fold';
import { goToField } from '../../../ui/controls/go-to-field';
import { Loading, Notice } from '../../../ui/controls/Notice';
import { NumberField } from '../../../ui/controls/NumberField';
import { Stats } from '../../../ui/controls/Stats';
import { RateFields } from '../../../ui/domain/RateFields';
import { setParams } from '../../../ui/state/location';
import { useSavePortfolio, withOfferEntry } from '../saving';
import { ShareList } from '../summary/ShareList';
import type { PricingJob } from '../use-pricing';

const AmountBars = lazy(() => import('../../../ui/charts/AmountBars'));

/** In ct/kWh. Above it, the figure is most likely one in €/MWh. */
const HIGHEST_USUAL_PRICE = 20;
const PLAUSIBLE_MARGIN = between(2, 100_000);

type Lot = NonNullable<Pricing['offer']>;

function TargetField({ lot }: { lot: Lot | undefined }): ReactElement {
  const locale = useLocale();
  const texts = offerTexts(locale);
  const [target, setTarget] = useState('');
  const left = lot && DECIMAL_PATTERN.test(target) && marginAt(target, lot);
  const hint = lot && left && (
    <span role="status" className={`font-medium ${left.isNegative() ? 'text-danger' : 'text-ink'}`}>
      {texts.leaves(`${locale.euro(left)} (${describeRate(left, lot.kwh, locale)})`)}
    </span>
  );
  return <NumberField kind="rate" unit="ct/kWh" label={texts.target} hint={hint} value={target} onChange={setTarget} />;
}

function LotFigures({ lot }: { lot: Lot }): ReactElement {
  const locale = useLocale();
  const texts = offerTexts(locale);
  const isEstimated = lot.shares.estimated.sites > 0;
  const rateOf = (amount: string): string => describeRate(amount, lot.kwh, locale);
  const items = [
    { label: texts.allIn, value: marked(rateOf(lot.net), isEstimated) },
    { label: texts.margin, value: locale.euro(lot.parts.margin), detail: rateOf(lot.parts.margin) },
    { label: texts.net, value: marked(locale.euro(lot.net), isEstimated), detail: <ShareList shares={lot.shares} /> },
  ];
  return (
    <div role="status">
      <Stats items={items} />
    </div>
  );
}

function OfferForm({ portfolio, plan, lot }: { portfolio: Portfolio; plan: Plan; lot: Lot | undefined }): ReactElement {
  const locale = useLocale();
  const texts = offerTexts(locale);
  const save = useSavePortfolio();
  const { offer = {}, headings, mapping } = portfolio;
  const enter = (key: string, value: string | null): void => void save(withOfferEntry(portfolio, key, value));
  const entry = (
    key: (typeof PRICE_ENTRIES)[number],
  ): { name: string; label: string; value: string; onChange: (value: string) => void } => ({
    name: key,
    label: texts[key],
    value: offer[key] ?? '',
    onChange: (value) => enter(key, value),
  });
  const hintOf = (role: 'gasPrice' | 'margin'): string | undefined => {
    const heading = headings[mapping.columns[role] ?? -1];
    return Number(offer[role]) > HIGHEST_USUAL_PRICE ? texts.perMwh : heading && texts.fromColumn(heading);
  };
  return (
    <div className="grid gap-2 print:hidden">
      <div className="grid grid-cols-2 gap-3 xl:grid-cols-4">
        <NumberField kind="rate" unit="ct/kWh" hint={hintOf('gasPrice')} {...entry('gasPrice')} />
        <NumberField kind="rate" unit="ct/kWh" placeholder="0" hint={hintOf('margin')} {...entry('margin')} />
        <NumberField
          kind="amount"
          unit={texts.perYear}
          placeholder="0"
          plausible={PLAUSIBLE_MARGIN}
          {...entry('siteMargin')}
        />
        <TargetField lot={lot} />
      </div>
      <Fold summary={rateTexts(locale).assumedRates}>
        <RateFields
          names={[...leviesOf(offer.conversion === '1'), 'vat']}
          period={plan.year ? calendarYear(plan.year) : undefined}
          metering="slp"
          entryOf={(key) => offer[key]}
          onChange={enter}
        />
      </Fold>
    </div>
  );
}

/** The supplier's own view of an offer, with the margin. */
export function OfferCard({
  portfolio,
  plan,
  job,
}: {
  portfolio: Portfolio;
  plan: Plan;
  job: PricingJob;
}): ReactElement {
  const texts = offerTexts(useLocale());
  const save = useSavePortfolio();
  const hide = (isHidden: boolean): Promise<void> => save(withOfferEntry(portfolio, 'hidden', isHidden ? '1' : null));
  if (!portfolio.offer || portfolio.offer.hidden) {
    return (
      <Button className="justify-self-start print:hidden" onClick={() => hide(false).then(() => goToField('gasPrice'))}>
        {texts.start}
      </Button>
    );
  }
  const found = plan.offer && job.last?.pricing.offer;
  const lot = found && found.shares.known.sites + found.shares.estimated.sites > 0 ? found : undefined;
  const close = (
    <Button look="chip" className="ml-auto print:hidden" onClick={() => hide(true)}>
      {texts.close}
    </Button>
  );
  const stale = job.pricing ? '' : 'opacity-50';
  return (
    <Card title={texts.title} aside={close} className="low-chart">
      {allowsOffer(plan) ? (
        <div className="grid items-start gap-x-8 gap-y-3 lg:grid-cols-[minmax(0,3fr)_minmax(0,2fr)]">
          <div className="grid gap-3">
            <OfferForm portfolio={portfolio} plan={plan} lot={job.pricing && lot} />
            {lot ? (
              <div aria-busy={!job.pricing} className={`grid gap-3 ${stale}`}>
                <LotFigures lot={lot} />
                <div className="flex flex-wrap items-center gap-x-3 gap-y-1 print:hidden">
                  <Button look="primary" onClick={() => setParams({ page: 'offer' })}>
                    {texts.forCustomer}
                  </Button>
                  <p className="text-muted text-xs">{texts.isInternal}</p>
                </div>
              </div>
            ) : (
              <p className="text-muted text-sm">{plan.offer?.gasPrice ? texts.noSites : texts.needsPrice}</p>
            )}
          </div>
          {lot && (
            <div className={stale}>
              <Suspense fallback={<Loading />}>
                <AmountBars
                  title={texts.whereItGoes}
                  items={OFFER_PARTS.map((part) => ({ label: texts.part[part], amount: new Decimal(lot.parts[part]) }))}
                />
              </Suspense>
            </div>
          )}
        </div>
      ) : (
        <Notice tone="info">{texts.oneSheet}</Notice>
      )}
    </Card>
  );
}
