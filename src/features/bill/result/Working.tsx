import type { ReactElement } from 'react';
import { caveatsOf, coveredDays, energySlides, isProvisional, RATES, RATES_CHECKED, sum } from '../../../engine';
import { summariseAssumptions } from '../../../i18n/assumptions';
import { useLocale } from '../../../i18n/context';
import type { Locale } from '../../../i18n/locale';
import { sheetName, siteLabel, terms } from '../../../i18n/terms';
import { billTexts } from '../../../i18n/texts/bill';
import { exportTexts } from '../../../i18n/texts/exports';
import { rateTexts } from '../../../i18n/texts/rates';
import { describeWarnings } from '../../../i18n/warnings';
import { AmountRow, AmountTable, GapRows } from '../../../ui/domain/BillTable';
import { SourceLinks } from '../../../ui/domain/Source';
import type { PricedEstimate } from '../estimate';
import type { Item } from './item';
import { networkItems } from './network-items';
import { supplierItems, vatItem } from './supplier-items';

function describeMethod({ input, parts, consumption, bill }: PricedEstimate, locale: Locale): string {
  const texts = billTexts(locale);
  const { method } = texts;
  const sites = parts.map(({ site }) => `${terms(locale).metering[site.metering]}, ${siteLabel(site, locale)}`);
  const spread = input.load
    ? method.byProfile(input.params.get('loadBy') === 'calendar')
    : method.spread(texts.methods[consumption.method], Boolean(consumption.readings?.length));
  const monthly = parts.filter(isProvisional);
  const { months, by } = (monthly.length > 0 && input.year?.method) || { months: 'average', by: 'days' as const };
  const { energy, capacity } = input.year?.forecast ?? {};
  const forecast = [energy && locale.withUnit(energy, 'kWh'), capacity && locale.withUnit(capacity, 'kW')].filter(
    Boolean,
  );
  const sliding = months === 'sliding' ? monthly : [];
  return [
    `${method.title}:`,
    sites.length > 0 && (sliding.length > 0 ? method.year : method.bands)([...new Set(sites)].join('; ')),
    forecast.length > 0 && method.forecast(forecast.join(', ')),
    method.fixed(texts.invoiceBy[by]),
    sliding.length > 0 && method.sliding,
    sliding.some(({ tariff }) => !energySlides(tariff)) && method.byForecast,
    sliding.some(({ tariff, from }) => (coveredDays(tariff)?.from ?? '') > `${from.slice(0, 4)}-01-01`) &&
      method.newSheet,
    spread,
    input.vatMethod === 'end' ? method.vat.end : bill.vat.length > 1 && method.vat.split,
  ]
    .filter(Boolean)
    .join(' ');
}

/** Every item of the bill with its formula. */
function Lines({ estimate }: { estimate: PricedEstimate }): ReactElement {
  const locale = useLocale();
  const texts = billTexts(locale);
  const { total } = terms(locale);
  const { input, parts, bill } = estimate;
  const { prices, fees } = networkItems(estimate, locale);
  const row = ({ label, amount, working, isPartOfLast }: Item): ReactElement => (
    <AmountRow key={label} label={label} amount={amount} isPartOfLast={isPartOfLast}>
      {[...new Set(working)].map((text) => (
        <div key={text}>{text}</div>
      ))}
    </AmountRow>
  );
  return (
    <AmountTable label={texts.lines}>
      {prices.map(row)}
      {parts.length > 0 && (
        <AmountRow isTotal label={total.networkCharge} amount={sum(parts.map((part) => part.bill.networkCharge))} />
      )}
      {fees.map(row)}
      <GapRows gaps={parts.flatMap((part) => part.bill.gaps)} />
      {input.scope === 'whole' && supplierItems(estimate, locale).map(row)}
      <AmountRow isTotal label={total.net} amount={bill.net} />
      {row(vatItem(estimate, locale))}
      <AmountRow isTotal label={total.gross} amount={bill.gross} />
    </AmountTable>
  );
}

function Sources({ estimate }: { estimate: PricedEstimate }): ReactElement {
  const locale = useLocale();
  const { input, parts } = estimate;
  const { on, statutesAsOf } = RATES_CHECKED;
  return (
    <div className="grid gap-1 text-muted text-xs">
      <p>{describeMethod(estimate, locale)}</p>
      {parts.length > 0 && (
        <p className="hidden print:block">
          {exportTexts(locale).assumptions}:{' '}
          {summariseAssumptions(input.assumptions, input.site, locale, ['rebate']).join(' · ')}
        </p>
      )}
      <p>
        {input.rateNames.map((name) => `${rateTexts(locale).name[name]}: ${RATES[name].source}. `)}
        {billTexts(locale).ratesChecked(locale.date(on), `${locale.month(statutesAsOf)} ${statutesAsOf.slice(0, 4)}`)}
      </p>
      {[...new Map(parts.map((part) => [part.tariff, part.bill]))].map(([tariff, bill]) => (
        <p key={tariff.id}>
          {sheetName(tariff, locale)}. <SourceLinks tariff={tariff} />{' '}
          <span className="hidden print:inline">{describeWarnings(caveatsOf(bill), locale)}</span>
        </p>
      ))}
    </div>
  );
}

export function Working({ estimate }: { estimate: PricedEstimate }): ReactElement {
  return (
    <div className="grid gap-3 print:gap-1.5">
      <Lines estimate={estimate} />
      <Sources estimate={estimate} />
    </div>
  );
}
