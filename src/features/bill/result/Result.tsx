import { lazy, type ReactElement, Suspense } from 'react';
import { isOneYear } from '../../../engine';
import { useLocale } from '../../../i18n/context';
import type { Locale } from '../../../i18n/locale';
import { daysLabel, terms, yearLabel } from '../../../i18n/terms';
import { billTexts } from '../../../i18n/texts/bill';
import { commonTexts } from '../../../i18n/texts/common';
import { exportTexts } from '../../../i18n/texts/exports';
import { Button } from '../../../ui/controls/Button';
import { Card } from '../../../ui/controls/Card';
import { Loading, Notice, NoticeList } from '../../../ui/controls/Notice';
import { type Stat, Stats } from '../../../ui/controls/Stats';
import { Caveats } from '../../../ui/domain/Caveats';
import { type Estimate, isAllIn, type PricedEstimate } from '../estimate';
import { lacksPrices } from '../network';
import { recipients } from './items';
import { Missing } from './Missing';
import { Working } from './Working';

const AmountBars = lazy(() => import('../../../ui/charts/AmountBars'));

function headlines({ input: { scope, offer }, bill, parts, consumption }: PricedEstimate, locale: Locale): Stat[] {
  const texts = billTexts(locale);
  const { total } = terms(locale);
  // An all-in price is the total whatever the sheet lacks.
  const hasGaps = !isAllIn(offer) && lacksPrices(parts);
  const lacks = hasGaps ? `, ${commonTexts(locale).withoutGaps}` : '';
  const detail = `${locale.withUnit(consumption.kwh, 'kWh')}, ${daysLabel(consumption.period, locale)}${lacks}`;
  const value = locale.euro(bill.gross);
  if (scope === 'network')
    return [
      { label: total.net, value: locale.euro(bill.net), detail },
      { label: total.gross, value },
    ];
  if (!offer) return [{ label: texts.totalWithoutGas, value, detail }];
  const monthly = isOneYear(consumption.period) ? texts.instalment : texts.perMonth;
  return [
    { label: texts.total, value, detail },
    { label: monthly, value: locale.euro(bill.perMonth) },
  ];
}

function cautions({ input, bill, parts }: PricedEstimate, locale: Locale): string[] {
  const texts = billTexts(locale);
  const { usage, load, params, queries } = input;
  const isScaled = parts.length > 0 && usage.metering === 'rlm' && usage.scaledBy;
  return [
    queries.length > 0 && texts.restsOnQuery,
    ...parts.map((part) => part.isStandIn && texts.standIn(daysLabel(part, locale), yearLabel(part.tariff, locale))),
    isScaled && texts.scaledByDays(locale.withUnit(usage.annualKwh ?? 0, 'kWh'), Boolean(load)),
    load && params.get('basis') === 'gaps' && exportTexts(locale).basisOfQuantity.gaps,
    queries.length === 0 && bill.supply?.isNegative() && texts.supplyNegative,
  ].filter((text) => typeof text === 'string');
}

export function Result({ estimate }: { estimate: Estimate }): ReactElement {
  const locale = useLocale();
  const texts = billTexts(locale);
  const { scope, offer } = estimate.input;
  if (estimate.state === 'waiting') {
    return (
      <Card title={texts.result[scope]}>
        <Missing estimate={estimate} />
      </Card>
    );
  }
  const { parts, gap } = estimate;
  const aside = (
    <>
      <span className="empty:hidden max-sm:order-last max-sm:w-full">
        <Caveats tariff={parts.at(-1)?.tariff} warnings={parts.flatMap(({ bill }) => bill.warnings)} />
      </span>
      <Button look="chip" className="ml-auto print:hidden" onClick={() => window.print()}>
        {exportTexts(locale).print}
      </Button>
    </>
  );
  return (
    <Card title={texts.result[scope]} aside={aside} className="print:gap-1.5">
      <div className={`grid gap-3 print:items-start ${scope === 'whole' ? 'print:grid-cols-2' : ''}`}>
        <div className="grid gap-3">
          <div role="status">
            <Stats items={headlines(estimate, locale)} />
          </div>
          {scope === 'whole' && !offer && <Notice tone="info">{texts.withoutGas}</Notice>}
          <NoticeList items={cautions(estimate, locale)} />
          {gap && <Missing estimate={estimate} />}
        </div>
        {scope === 'whole' && (
          <Suspense fallback={<Loading />}>
            <AmountBars title={texts.whereItGoes} items={recipients(estimate, locale)} />
          </Suspense>
        )}
      </div>
      <Working estimate={estimate} />
    </Card>
  );
}
