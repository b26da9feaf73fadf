import type { ReactElement } from 'react';
import { isOneYear, networkRange, yearOf } from '../../../engine';
import { useLocale } from '../../../i18n/context';
import { describeProblems } from '../../../i18n/problems';
import { daysLabel, yearLabel } from '../../../i18n/terms';
import { billTexts } from '../../../i18n/texts/bill';
import { useCatalogue } from '../../../storage/catalogue';
import { Button } from '../../../ui/controls/Button';
import { Notice } from '../../../ui/controls/Notice';
import { ImportSheetLink } from '../../../ui/domain/ImportSheetLink';
import { setParams } from '../../../ui/state/location';
import type { Lack } from '../entries';
import { type BillInput, type Estimate, isAllIn } from '../estimate';
import { FieldLink, OtherMetering } from '../FieldLinks';
import type { NetworkGap } from '../network';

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
              . {texts.peakNeeded} <OtherMetering to="slp" />
            </>
          )}
        </li>
      ))}
    </ul>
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
      {gap.cause === 'refused' && input.usage.metering === 'slp' && input.sheets.some(({ rlm }) => rlm) && (
        <p>
          <OtherMetering to="rlm" />
        </p>
      )}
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

/** With no sheet of the user's operator, the others' at least give an order of size. */
function NetworkRange({ estimate }: { estimate: Estimate }): ReactElement | null {
  const locale = useLocale();
  const texts = billTexts(locale);
  const { tariffs } = useCatalogue();
  const { site, period, usage } = estimate.input;
  const range = site && period && !usage.peakFault && networkRange(tariffs, site, yearOf(period.to));
  if (!range) return null;
  const { count, year, low, high } = range;
  const net =
    estimate.state === 'priced' &&
    isOneYear(period) &&
    estimate.bill.net.gte(high) &&
    estimate.bill.net.gt(0) &&
    estimate.bill.net;
  const [lowShare = '', highShare = ''] = net
    ? [low, high].map((one) => locale.withUnit(one.times(100).div(net), '%', 0))
    : [];
  return (
    <p>
      {texts.range(count, year, locale.euro(low, 0), locale.euro(high, 0))}
      {net && texts.rangeShare(lowShare, highShare)}. {texts.rangeOnly}
    </p>
  );
}

/** Names whatever keeps the result, or its network share, from showing, and leads there. */
export function Missing({ estimate }: { estimate: Estimate }): ReactElement {
  const { state, input, gap } = estimate;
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
        {gap?.cause === 'no-operator' && <NetworkRange estimate={estimate} />}
        {gap && <SheetGap gap={gap} input={input} />}
        {state === 'priced' && gap?.cause === 'no-operator' && (
          <p className="print:hidden">
            {texts.forExactShare} <FieldLink field="sheet" input={input} /> · <ImportSheetLink />
          </p>
        )}
      </div>
    </Notice>
  );
}
