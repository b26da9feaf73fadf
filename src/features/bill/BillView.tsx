import { type ReactElement, useMemo } from 'react';
import { contestsIn } from '../../engine';
import { listOf } from '../../formats/link/param-values';
import { useLocale } from '../../i18n/context';
import { operatorName } from '../../i18n/terms';
import { billTexts } from '../../i18n/texts/bill';
import { exportTexts } from '../../i18n/texts/exports';
import { useRemembered } from '../../storage/answers';
import { useCatalogue } from '../../storage/catalogue';
import { choicesOf, Segmented } from '../../ui/controls/fields';
import { MissingSheets } from '../../ui/domain/MissingSheets';
import { setParams, useParams } from '../../ui/state/location';
import { InvoiceCheck } from './check/InvoiceCheck';
import { MonthTable } from './check/MonthTable';
import { TotalCheck } from './check/TotalCheck';
import { estimateOf } from './estimate';
import { AssumedRates } from './form/AssumedRates';
import { OfferStep } from './form/OfferStep';
import { OperatorStep } from './form/OperatorStep';
import { DroppedLoad } from './form/ProfileInput';
import { UsageStep } from './form/UsageStep';
import { sheetsOfOperator } from './network';
import { Result } from './result/Result';

export default function BillView(): ReactElement {
  const locale = useLocale();
  const texts = billTexts(locale);
  const params = useParams();
  const { tariffs } = useCatalogue();
  const [operator, sheetId] = [params.get('operator'), params.get('sheet')];
  const sheets = useMemo(() => sheetsOfOperator(operator, sheetId, tariffs), [operator, sheetId, tariffs]);
  const estimate = estimateOf(params, sheets, new Date().getFullYear(), useRemembered().chosen);
  const { input } = estimate;
  const { scope } = input;
  const priced = estimate.state === 'priced' ? estimate : undefined;
  return (
    <div className="page one-page py-4 print:py-0">
      <div className="grid max-w-6xl gap-3">
        <div className="flex flex-wrap items-center justify-between gap-x-6 gap-y-2 print:hidden">
          <h1>{texts.title[scope]}</h1>
          <Segmented
            hideLabel
            className="max-sm:w-full"
            label={texts.scope}
            value={scope}
            choices={choicesOf(texts.scopes)}
            onChange={(next) => setParams({ scope: next === 'network' ? next : null })}
          />
        </div>
        <div className="hidden items-baseline justify-between gap-6 print:flex">
          <p className="font-semibold text-2xl">
            {texts.reportTitle[scope]}
            {sheets[0] && `: ${operatorName(sheets[0], locale)}`}
          </p>
          <p className="whitespace-nowrap text-muted text-xs">
            {exportTexts(locale).madeOn} {locale.dateTime(Date.now())}
          </p>
        </div>
        <MissingSheets ids={sheets.length === 0 && operator ? [operator] : listOf(sheetId)} />
        {input.kind === 'profile' && <DroppedLoad />}
        <div className="grid items-start gap-4 lg:grid-cols-[minmax(0,2fr)_minmax(0,3fr)] print:block">
          <div className="grid gap-4 print:hidden">
            <OperatorStep sheets={sheets} contests={contestsIn(input.coverage)} isOptional={scope === 'whole'} />
            <UsageStep input={input} />
            {scope === 'whole' && <OfferStep input={input} />}
            <AssumedRates input={input} />
          </div>
          <div className="grid gap-4">
            <Result estimate={estimate} />
            {priced && scope === 'whole' && <TotalCheck estimate={priced} />}
            {priced && scope === 'whole' && !priced.gap && <InvoiceCheck estimate={priced} />}
          </div>
        </div>
        {priced && scope === 'network' && (
          <>
            <MonthTable estimate={priced} />
            <InvoiceCheck estimate={priced} />
          </>
        )}
      </div>
    </div>
  );
}
