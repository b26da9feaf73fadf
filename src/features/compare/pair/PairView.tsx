import { lazy, type ReactElement, Suspense, useEffect, useMemo } from 'react';
import { calculate, caveatsOf, priceYear, type Tariff } from '../../../engine';
import { useLocale } from '../../../i18n/context';
import { describeProblems } from '../../../i18n/problems';
import { sheetName } from '../../../i18n/terms';
import { compareTexts } from '../../../i18n/texts/compare';
import { pairTexts } from '../../../i18n/texts/pair';
import { useCatalogue } from '../../../storage/catalogue';
import { LiveSite } from '../../../ui/charts/live-site';
import { Card } from '../../../ui/controls/Card';
import { Empty, Loading, NoticeList } from '../../../ui/controls/Notice';
import { ReportHead, ReportSources } from '../../../ui/domain/Report';
import { DrawnSheets } from '../../../ui/domain/sheet-style';
import { hrefToResume } from '../../../ui/state/location';
import { createStore } from '../../../ui/state/store';
import type { Drawing } from '../curves/use-drawing';
import { HandOn } from '../HandOn';
import { describeInputs } from '../inputs';
import type { Comparison } from '../use-comparison';
import { Bills } from './Bills';
import { BreakEvens } from './BreakEvens';
import { completePair, inTellingOrder, isOneOperator, type Pair } from './choose-pair';
import { Details } from './Details';
import { Pickers } from './Pickers';

const PairCharts = lazy(() => import('./PairCharts'));

/** Kept out of the link, which may go to others. */
const customerName = createStore('');

interface PairViewProps {
  named: readonly Tariff[];
  comparison: Comparison;
  drawing: Drawing;
}

/** Two sheets at the user's site: why they differ, and when that would change. It prints on one page. */
export default function PairView({ named, comparison, drawing }: PairViewProps): ReactElement {
  const locale = useLocale();
  const texts = pairTexts(locale);
  const { site, input } = comparison;
  const [a, b] = completePair(named, useCatalogue().tariffs, comparison) as Pair;
  const drawn = useMemo(() => [...new Set([a, b])], [a, b]);
  const pair = inTellingOrder([a, b], comparison);
  const results = site ? pair.map((tariff) => ({ tariff, result: calculate(tariff, site) })) : [];
  const [first, second] = results.flatMap(({ result }) => (result.ok ? result.value : []));
  const customer = customerName.use().trim();
  const title = isOneOperator(pair) ? texts.priceChange : texts.title;
  useEffect(() => {
    window.scrollTo(0, 0);
  }, []);

  return (
    <DrawnSheets value={drawn}>
      <div className="pair grid items-start gap-4 lg:not-print:grid-cols-[minmax(0,7fr)_minmax(0,5fr)]">
        <div className="hidden print:block">
          <ReportHead
            title={title}
            inputs={[
              ...(customer ? [[texts.customer, customer] as [string, string]] : []),
              ...describeInputs({ input }, locale),
            ]}
          />
        </div>
        <div className="grid gap-4 print:contents">
          <section aria-label={title} className="card p-0">
            <div className="grid gap-2 p-4 print:p-0">
              <div className="flex items-baseline justify-between gap-3 print:hidden">
                <h2>{title}</h2>
                <a
                  href={hrefToResume('compare', { pair: null, curve: null })}
                  className="link whitespace-nowrap py-1 text-sm"
                >
                  ‹ {texts.back}
                </a>
              </div>
              <Pickers a={a} b={b} />
              {!site && <Empty>{compareTexts(locale).waiting}</Empty>}
              <NoticeList
                items={results.flatMap(({ tariff, result }) =>
                  first && second
                    ? []
                    : `${sheetName(tariff, locale)}: ${result.ok ? locale.euro(result.value.networkCharge) : describeProblems(result.problems, locale)}`,
                )}
              />
              {site && first && second && (
                <Bills pair={pair} bills={[first, second]} site={site} comparison={comparison} />
              )}
              {!isOneOperator(pair) && priceYear(a) !== priceYear(b) && (
                <p className="text-muted text-xs">{texts.otherYears}</p>
              )}
            </div>
            <HandOn sheets={() => drawn}>
              <input
                aria-label={texts.customerHint}
                placeholder={texts.customerHint}
                maxLength={80}
                className="input w-24 grow"
                value={customerName.use()}
                onChange={({ target }) => customerName.update(() => target.value)}
              />
            </HandOn>
          </section>
          <Details pair={pair} />
        </div>
        <div className="grid gap-4 print:contents">
          {drawing.site && <BreakEvens a={a} b={b} site={drawing.site} />}
          <Card title={compareTexts(locale).curves} className="break-inside-avoid print:gap-1">
            <Suspense fallback={<Loading />}>
              <LiveSite value={site}>
                <PairCharts drawn={drawn} drawing={drawing} />
              </LiveSite>
            </Suspense>
          </Card>
        </div>
        <div className="hidden print:block">
          <ReportSources
            sheets={results
              .slice(0, drawn.length)
              .map(({ tariff, result }) => ({ tariff, warnings: result.ok ? caveatsOf(result.value) : [] }))}
          />
        </div>
      </div>
    </DrawnSheets>
  );
}
