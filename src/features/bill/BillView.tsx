import { type ReactElement, useMemo, useState } from 'react';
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
import { useSteadyField } from '../../ui/state/use-steady-field';
import { InvoiceCheck } from './check/InvoiceCheck';
import { MonthTable } from './check/MonthTable';
import { TotalCheck } from './check/TotalCheck';
import { estimateOf, hasMonthTable } from './estimate';
import { OfferStep } from './form/OfferStep';
import { OperatorStep } from './form/OperatorStep';
import { DroppedLoad } from './form/ProfileInput';
import { UsageStep } from './form/UsageStep';
import { sheetsOfOperator } from './network';
import { Answer } from './result/Answer';
import { MakeUp } from './result/MakeUp';
import { Outlook } from './result/Outlook';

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
  // On a phone, a link with a result shows it before the form. For one who types, nothing moves in above the field.
  const [resultLeads] = useState(priced !== undefined);
  useSteadyField();
  const form = (
    <div key="form" className="grid gap-4 lg:col-start-1 lg:row-start-1 print:hidden">
      <OperatorStep
        sheets={sheets}
        contests={contestsIn(input.coverage)}
        isOptional={scope === 'whole'}
        keeps={priced?.input.period}
      />
      <UsageStep input={input} />
      {scope === 'whole' && <OfferStep input={input} />}
    </div>
  );
  const result = (
    <div key="result" className="bill-result">
      <Answer estimate={estimate} />
      {priced && scope === 'whole' && <TotalCheck estimate={priced} />}
      {priced && scope === 'whole' && <Outlook estimate={priced} />}
      {priced && scope === 'network' && <InvoiceCheck estimate={priced} />}
      {priced && <MakeUp estimate={priced} />}
      {priced && scope === 'whole' && !priced.gap && <InvoiceCheck estimate={priced} />}
    </div>
  );
  const months = priced && hasMonthTable(priced) && <MonthTable key="months" estimate={priced} />;
  return (
    <div className="page one-page py-4 print:py-0">
      <div className={`grid gap-3 ${scope === 'whole' ? 'max-w-6xl' : ''}`}>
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
        <div className="bill-cards">{resultLeads ? [result, months, form] : [form, result, months]}</div>
      </div>
    </div>
  );
}
