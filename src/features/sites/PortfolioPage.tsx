import type { ReactElement } from 'react';
import { invalidRates, MAX_PORTFOLIO_CELLS } from '../../engine';
import { useLocale } from '../../i18n/context';
import { describeSiteListProblem } from '../../i18n/site-problems';
import { assumptionTexts } from '../../i18n/texts/assumptions';
import { commonTexts } from '../../i18n/texts/common';
import { exportTexts } from '../../i18n/texts/exports';
import { siteTexts } from '../../i18n/texts/sites';
import { keyOf } from '../../storage/database';
import { PORTFOLIOS, type Portfolio } from '../../storage/portfolios';
import { Button } from '../../ui/controls/Button';
import { Card } from '../../ui/controls/Card';
import { ExportButtons } from '../../ui/controls/ExportButtons';
import { Notice } from '../../ui/controls/Notice';
import { JobFailed, Progress } from '../../ui/controls/Progress';
import { DeleteButton } from '../../ui/domain/Deletions';
import { MissingSheets } from '../../ui/domain/MissingSheets';
import { type ParamChanges, setParams } from '../../ui/state/location';
import { useIsPrinting } from '../../ui/state/printing';
import { EstimateSwitch } from './EstimateSwitch';
import { inSitesWorker } from './in-worker';
import { mappingProblem } from './MappingForm';
import { OfferCard } from './offer/OfferCard';
import { SaveFailure } from './SaveFailure';
import { SetUp } from './SetUp';
import { setUnsaved, useSavePortfolio } from './saving';
import { LargestChanges, WantedSheets } from './summary/Findings';
import { PortfolioAppendix, PortfolioHead } from './summary/PrintedReport';
import { Subtotals } from './summary/Subtotals';
import { Totals } from './summary/Totals';
import { SiteList } from './table/SiteList';
import { settingsAfter, usePlan } from './use-plan';
import { type PricingJob, usePricing } from './use-pricing';

function NameBar({ portfolio, onRename }: { portfolio: Portfolio; onRename: (name: string) => void }): ReactElement {
  const locale = useLocale();
  const { id, name } = portfolio;
  return (
    <div className="flex items-center gap-3">
      <input
        key={name}
        aria-label={siteTexts(locale).name}
        className="input max-w-xl border-line font-semibold text-xl sm:text-xl"
        defaultValue={name}
        onBlur={({ target: { value } }) => value.trim() && value !== name && onRename(value.trim())}
      />
      <DeleteButton
        label={commonTexts(locale).delete}
        record={{ key: keyOf(PORTFOLIOS, id), value: portfolio, name }}
        onDeleted={() => {
          setUnsaved(id, undefined);
          setParams({ portfolio: null });
        }}
      />
    </div>
  );
}

function JobResult({ job }: { job: PricingJob }): ReactElement {
  const texts = siteTexts(useLocale());
  return (
    <div className="grid min-h-20 items-center *:col-start-1 *:row-start-1">
      {job.last && (
        <div className={job.pricing ? undefined : 'invisible'}>
          <Totals priced={job.last} />
        </div>
      )}
      {job.isRunning && <Progress label={texts.computing} share={job.share} onCancel={job.cancel} />}
      {!job.isRunning && !job.pricing && (
        <Notice tone="info">
          {texts.cancelled}{' '}
          <Button look="link" onClick={job.restart}>
            {texts.computeAgain}
          </Button>
        </Notice>
      )}
    </div>
  );
}

export function PortfolioPage({ portfolio }: { portfolio: Portfolio }): ReactElement {
  const locale = useLocale();
  const texts = siteTexts(locale);
  const save = useSavePortfolio();
  const change = (changes: Partial<Portfolio>): Promise<void> => save({ ...portfolio, ...changes });
  const { name, headings, rows, mapping } = portfolio;
  const planning = usePlan(portfolio);
  const { plan, settings } = planning;
  const saveSettings = (changes: ParamChanges): void => void change({ settings: settingsAfter(planning, changes) });

  const unmapped = mappingProblem(mapping);
  const obstacle =
    (unmapped && describeSiteListProblem(unmapped, locale)) ||
    (invalidRates(plan.assumptions).length > 0 && assumptionTexts(locale).invalid) ||
    (rows.length * plan.columns.length > MAX_PORTFOLIO_CELLS && texts.tooManyCells(locale.number(MAX_PORTFOLIO_CELLS)));
  const job = usePricing(portfolio, planning, !obstacle);
  const printed = useIsPrinting() && job.pricing && job.last;
  const exports = (
    <div className="ml-auto flex flex-wrap items-center gap-1.5 print:hidden">
      <ExportButtons
        fileName={name}
        disabled={!job.pricing}
        write={(format, signal) =>
          inSitesWorker((api) => api.write({ headings, rows, mapping }, plan, format, locale.language), signal)
        }
      />
      <Button look="chip" disabled={!job.pricing} onClick={() => window.print()}>
        {exportTexts(locale).print}
      </Button>
    </div>
  );

  return (
    <>
      <h1 className="sr-only print:hidden">{name}</h1>
      {printed && <PortfolioHead name={name} priced={printed} />}
      <div className="grid gap-3 print:hidden">
        <NameBar portfolio={portfolio} onRename={(name) => change({ name })} />
        <SaveFailure portfolio={portfolio} />
        {plan.mode === 'matrix' && <MissingSheets ids={settings.sheetIds} />}
      </div>
      <Card title={texts.totals} aside={exports}>
        <JobFailed error={job.error} />
        {obstacle ? <Notice>{obstacle}</Notice> : <JobResult job={job} />}
        {(plan.estimate || job.last?.pricing.totals.some(({ shares }) => shares.unpriced.kwh > 0)) && (
          <EstimateSwitch portfolio={portfolio} planning={planning} onSave={saveSettings} />
        )}
      </Card>
      <SetUp portfolio={portfolio} planning={planning} startsOpen={Boolean(obstacle)} onSave={saveSettings} />
      {!obstacle && <OfferCard portfolio={portfolio} plan={plan} job={job} />}
      {!unmapped && (
        <SiteList
          portfolio={portfolio}
          plan={plan}
          planKey={planning.key}
          job={job}
          onChange={(rows) => change({ rows })}
        />
      )}
      {job.last && !obstacle && (job.pricing || job.isRunning) && (
        <div aria-busy={!job.pricing} className={`grid gap-3 ${job.pricing ? '' : 'opacity-50 print:hidden'}`}>
          <Subtotals
            priced={job.last}
            group={planning.params.get('group')}
            onGroup={(group) => {
              setParams({ group });
              saveSettings({ group });
            }}
          />
          <div className="grid items-start gap-3 empty:hidden lg:auto-cols-fr lg:grid-flow-col">
            <LargestChanges priced={job.last} />
            <WantedSheets portfolio={portfolio} priced={job.last} />
          </div>
        </div>
      )}
      {printed && <PortfolioAppendix priced={printed} />}
    </>
  );
}
