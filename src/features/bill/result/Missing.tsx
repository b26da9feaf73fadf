import type { ReactElement } from 'react';
import type { RateName } from '../../../engine';
import { useLocale } from '../../../i18n/context';
import type { Locale } from '../../../i18n/locale';
import { describeProblems } from '../../../i18n/problems';
import { daysLabel, terms, yearLabel } from '../../../i18n/terms';
import { assumptionTexts } from '../../../i18n/texts/assumptions';
import { billTexts } from '../../../i18n/texts/bill';
import { commonTexts } from '../../../i18n/texts/common';
import { rateTexts } from '../../../i18n/texts/rates';
import { Button } from '../../../ui/controls/Button';
import { goToField } from '../../../ui/controls/go-to-field';
import { Notice } from '../../../ui/controls/Notice';
import { ImportSheetLink } from '../../../ui/domain/ImportSheetLink';
import { setParams } from '../../../ui/state/location';
import type { Lack } from '../entries';
import { type BillInput, type Estimate, isAllIn } from '../estimate';
import type { NetworkGap } from '../network';

function fieldLabel(field: string, { kind, waypoints }: BillInput, locale: Locale): string {
  const texts = billTexts(locale);
  const term = terms(locale);
  const waypoint = waypoints.find((one) => one.field === field);
  if (waypoint) return texts.between(kind === 'readings', locale.date(waypoint.day));
  if (field.startsWith('rate-')) return rateTexts(locale).name[field.slice('rate-'.length) as RateName];
  const later: Record<string, string> = { from: texts.changeFrom, price: texts.newPrice, base: texts.newBase };
  const labels: Record<string, string> = {
    ...texts.readings,
    ...commonTexts(locale).factor,
    sheet: term.operator,
    kwh: texts.usage,
    m3: texts.usage,
    loadDays: texts.usageKinds.profile,
    from: texts.from,
    to: texts.to,
    annual: term.annualKwh,
    kw: term.peakKw,
    price: term.price.energy,
    base: term.part.base,
    levyRate: assumptionTexts(locale).ownRate,
    rebate: term.part.rebate,
  };
  return labels[field] ?? later[field.replace(/\d$/, '')] ?? field;
}

function FieldLink({ field, input }: { field: string; input: BillInput }): ReactElement {
  return (
    <Button look="link" className="min-h-6" onClick={() => goToField(field)}>
      {fieldLabel(field, input, useLocale())}
    </Button>
  );
}

function Lacks({ lacks, input }: { lacks: readonly Lack[]; input: BillInput }): ReactElement {
  const texts = billTexts(useLocale());
  return (
    <ul>
      {lacks.map(({ field, fault }) => (
        <li key={field}>
          {texts.lack[fault]}: <FieldLink field={field} input={input} />
          {field === 'sheet' && input.scope === 'whole' && !input.offer && (
            <>
              {texts.orTariff} <FieldLink field="price" input={input} />
            </>
          )}
          {field === 'kw' && fault === 'missing' && (
            <>
              . {texts.peakNeeded} <AsSlp />
            </>
          )}
        </li>
      ))}
    </ul>
  );
}

function AsSlp(): ReactElement {
  return (
    <Button look="link" className="min-h-6 print:hidden" onClick={() => setParams({ type: 'slp' })}>
      {billTexts(useLocale()).asSlp}
    </Button>
  );
}

/** What the loaded sheets cannot give, and the ways on. */
function SheetGap({ gap, input }: { gap: NetworkGap; input: BillInput }): ReactElement | null {
  const locale = useLocale();
  const texts = billTexts(locale);
  if (gap.cause !== 'uncovered' && gap.cause !== 'refused') return null;
  const open = gap.cause === 'uncovered' ? gap.coverage.filter(({ isStandIn }) => isStandIn) : [];
  return (
    <>
      <p>
        {gap.cause === 'refused'
          ? describeProblems(gap.problems, locale)
          : texts.uncovered(open.map((days) => daysLabel(days, locale)).join(', '))}
      </p>
      <div className="flex flex-wrap gap-2 print:hidden">
        {!input.coverage.some(({ contest }) => contest?.reason === 'tie') && (
          <ImportSheetLink className="button button-primary" />
        )}
        {open.length > 0 && (
          <Button onClick={() => setParams({ estimate: '1' })}>
            {texts.withStandIn([...new Set(open.map(({ tariff }) => yearLabel(tariff, locale)))].join(', '))}
          </Button>
        )}
      </div>
      {input.scope === 'whole' && !input.offer && (
        <p>
          {texts.tariffSuffices} <FieldLink field="price" input={input} />
        </p>
      )}
    </>
  );
}

/** Names whatever keeps the result, or its network share, from showing, and leads there. */
export function Missing({ estimate: { state, input, gap } }: { estimate: Estimate }): ReactElement {
  const texts = billTexts(useLocale());
  const needsNetwork = state === 'priced' || !isAllIn(input.offer);
  const ofNetwork: Lack[] = gap?.cause === 'entries' ? gap.lacks : [];
  const operator: Lack[] =
    gap?.cause === 'no-operator' && state === 'waiting' ? [{ field: 'sheet', fault: 'missing' }] : [];
  const lacks = needsNetwork ? [...operator, ...input.lacks, ...ofNetwork] : input.lacks;
  return (
    <Notice tone="info">
      <div className="grid gap-2">
        {state === 'priced' && <p>{texts.networkUnknown}</p>}
        {lacks.length > 0 && <Lacks lacks={lacks} input={input} />}
        {gap && <SheetGap gap={gap} input={input} />}
        {state === 'priced' && gap?.cause === 'no-operator' && (
          <p className="print:hidden">
            {texts.toKnowNetwork} <FieldLink field="sheet" input={input} /> · <ImportSheetLink />
          </p>
        )}
      </div>
    </Notice>
  );
}
