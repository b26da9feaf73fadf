import type { ReactElement } from 'react';
import { isOneYear } from '../../../engine';
import { useLocale } from '../../../i18n/context';
import type { Locale } from '../../../i18n/locale';
import { daysLabel, terms, yearLabel } from '../../../i18n/terms';
import { billTexts } from '../../../i18n/texts/bill';
import { commonTexts } from '../../../i18n/texts/common';
import { exportTexts } from '../../../i18n/texts/exports';
import { Button } from '../../../ui/controls/Button';
import { Card } from '../../../ui/controls/Card';
import { Notice, NoticeList } from '../../../ui/controls/Notice';
import { type Stat, Stats } from '../../../ui/controls/Stats';
import { Caveats } from '../../../ui/domain/Caveats';
import { type Estimate, isAllIn, type PricedEstimate } from '../estimate';
import { FieldLinks } from '../FieldLinks';
import { lacksPrices } from '../network';
import { Missing } from './Missing';

function headlines({ input: { scope, offer }, bill, consumption }: PricedEstimate, locale: Locale): Stat[] {
  const texts = billTexts(locale);
  const { total } = terms(locale);
  const value = locale.euro(bill.gross);
  if (scope === 'network')
    return [
      { label: total.net, value: locale.euro(bill.net) },
      { label: total.gross, value },
    ];
  if (!offer) return [{ label: texts.totalWithoutGas, value, detail: texts.withoutGas }];
  const monthly = isOneYear(consumption.period) ? texts.instalment : texts.perMonth;
  return [
    { label: texts.total, value },
    { label: monthly, value: locale.euro(bill.perMonth) },
  ];
}

function describeBasis({ input, parts, consumption }: PricedEstimate, locale: Locale): string {
  // An all-in price is the total whatever the sheet lacks.
  const lacks = !isAllIn(input.offer) && lacksPrices(parts) ? `, ${commonTexts(locale).withoutGaps}` : '';
  return `${locale.withUnit(consumption.kwh, 'kWh')}, ${daysLabel(consumption.period, locale)}${lacks}`;
}

function cautions({ input, bill, parts }: PricedEstimate, locale: Locale): string[] {
  const texts = billTexts(locale);
  const { usage, load, params, queries, year } = input;
  const isScaled = parts.length > 0 && usage.metering === 'rlm' && usage.scaledBy;
  const paysYearPeak = parts.length > 0 && load && year?.method.months === 'average';
  const openPeaks = paysYearPeak ? (usage.peaks ?? []).filter(({ field }) => field && !params.get(field)) : [];
  return [
    queries.length > 0 && texts.restsOnQuery,
    ...parts.map((part) => part.isStandIn && texts.standIn(daysLabel(part, locale), yearLabel(part.tariff, locale))),
    isScaled && texts.scaledByDays(locale.withUnit(usage.annualKwh ?? 0, 'kWh'), input.scope === 'network'),
    ...openPeaks.map((peak) => texts.peakOfProfile(peak.year)),
    load && params.get('basis') === 'gaps' && exportTexts(locale).basisOfQuantity.gaps,
    queries.length === 0 && bill.supply?.isNegative() && texts.supplyNegative,
  ].filter((text) => typeof text === 'string');
}

function Cautions({ estimate }: { estimate: PricedEstimate }): ReactElement {
  const locale = useLocale();
  const texts = billTexts(locale);
  const { input, parts } = estimate;
  const { year } = input;
  const slides = parts.length > 0 && year?.method.months === 'sliding';
  const open = slides ? year.fields.filter(({ name, typed }) => name !== 'kwNow' && typed === undefined) : [];
  const conflicts = slides ? year.fields.flatMap(({ name, conflict }) => (conflict ? name : [])) : [];
  return (
    <div className="order-first grid gap-2 empty:hidden">
      <NoticeList items={cautions(estimate, locale)} />
      {conflicts.length > 0 && (
        <Notice>
          {texts.lack.invalid}: <FieldLinks fields={conflicts} input={input} />
        </Notice>
      )}
      {open.length > 0 && (
        <Notice>
          {texts.soFarEstimated(open.some(({ name }) => name === 'kwBefore'))} {texts.toBeExact}{' '}
          <FieldLinks fields={open.map(({ name }) => name)} input={input} />
        </Notice>
      )}
    </div>
  );
}

/** The total, which stays in sight while the form is filled in, or else what it still needs. */
export function Answer({ estimate }: { estimate: Estimate }): ReactElement {
  const locale = useLocale();
  const title = billTexts(locale).result[estimate.input.scope];
  if (estimate.state === 'waiting') {
    return (
      <Card title={title} className="order-first">
        <Missing estimate={estimate} />
      </Card>
    );
  }
  const { parts } = estimate;
  return (
    <>
      <section aria-label={title} className="card answer order-first">
        <h2 className="sr-only">{title}</h2>
        <div role="status" className="grid gap-0.5">
          <Stats isCompact items={headlines(estimate, locale)} />
          <div className="min-h-7 content-center pr-20 text-muted text-xs print:min-h-0">
            {describeBasis(estimate, locale)}{' '}
            <Caveats tariff={parts.at(-1)?.tariff} warnings={parts.flatMap(({ bill }) => bill.warnings)} />
          </div>
        </div>
        <Button look="chip" className="place-self-end print:hidden" onClick={() => window.print()}>
          {exportTexts(locale).print}
        </Button>
      </section>
      <Cautions estimate={estimate} />
    </>
  );
}
