import type { ReactElement } from 'react';
import {
  caveatsOf,
  caveatsOn,
  centsPerKwh,
  type Decimal,
  type RankingEntry,
  type SheetGroup,
  type Tariff,
} from '../../../engine';
import { toggled } from '../../../formats/link/param-values';
import { useLocale } from '../../../i18n/context';
import { describeProblems } from '../../../i18n/problems';
import { operatorName, sheetName, yearLabel } from '../../../i18n/terms';
import { commonTexts } from '../../../i18n/texts/common';
import { compareTexts } from '../../../i18n/texts/compare';
import { describeWarning, describeWarnings } from '../../../i18n/warnings';
import { IconButton } from '../../../ui/controls/IconButton';
import { NoticeList } from '../../../ui/controls/Notice';
import { BillTable } from '../../../ui/domain/BillTable';
import { Caveats } from '../../../ui/domain/Caveats';
import { highlighted, highlights } from '../../../ui/domain/highlight';
import { pairParam } from '../../../ui/domain/pairs';
import { Source } from '../../../ui/domain/Source';
import { LineSwatch } from '../../../ui/domain/Swatch';
import { hrefTo, setParams } from '../../../ui/state/location';
import { OtherYears } from '../OtherYears';
import { amountOf, type Comparison } from '../use-comparison';
import { WideRow } from './GroupHead';
import { PartsBar } from './PartsBar';

/** What all rows of a ranking share. */
export interface RowContext {
  comparison: Comparison;
  drawn: readonly Tariff[];
  largest: Decimal;
  /** The first rows, which any other is set against. */
  leaders: readonly Tariff[];
}

export interface RankingRowProps {
  entry: RankingEntry;
  context: RowContext;
  /** The caveats that the group's head has said. */
  shared?: SheetGroup['shared'];
}

function idsToggled(tariffs: readonly Tariff[], tariff: Tariff): string {
  return toggled(tariffs, tariff)
    .map(({ id }) => id)
    .join(',');
}

function Figures({ entry, context }: RankingRowProps): ReactElement {
  const locale = useLocale();
  const texts = compareTexts(locale);
  const { input, reference } = context.comparison;
  if (entry.state !== 'ranked') {
    return (
      <td colSpan={3} className="figure text-muted [grid-area:amount]">
        {entry.state === 'incomplete' && (
          <>
            {locale.euro(entry.bill.networkCharge)}
            <div className="text-xs">{texts.networkOnly}</div>
          </>
        )}
      </td>
    );
  }
  const perKwh = centsPerKwh(entry.amount, input.annualKwh ?? '0');
  // Across years a difference says little, so it takes a reference that the user chose.
  const from = entry.rank > 0 || reference?.isChosen ? reference?.amount : undefined;
  return (
    <>
      <td className="figure font-semibold [grid-area:amount]">
        {input.estimate && <span className="font-normal text-muted">≈ </span>}
        {locale.euro(entry.amount)}
      </td>
      <td className="figure text-muted [grid-area:rate] max-sm:text-xs">
        {perKwh ? locale.number(perKwh, 3) : '–'}
        <span className="sm:hidden"> ct/kWh</span>
      </td>
      <td className="figure text-muted [grid-area:difference] max-sm:text-xs">
        {reference?.tariff === entry.tariff ? texts.reference : from && locale.signedEuro(entry.amount.minus(from))}
      </td>
    </>
  );
}

/** A row shows what sets it apart: its own caveats, and the group's where they do not hold for it. */
function Badges({ entry, context, shared = [] }: RankingRowProps): ReactElement {
  const texts = compareTexts(useLocale());
  const { tariff } = entry;
  // Gaps get no badge: they do not touch the network charge, and the row or the open bill names them.
  const warnings = entry.state === 'unpriced' ? [] : caveatsOn(entry.bill, context.comparison.total);
  const exceptions = shared.filter(({ code }) => !warnings.some((warning) => warning.code === code));
  return (
    <>
      <Caveats
        tariff={tariff}
        warnings={warnings.filter((warning) => !shared.some(({ code }) => code === warning.code))}
      />
      {exceptions.map(({ code }) => (
        <span key={code} className="badge">
          <span>{texts.exception(tariff.upstreamIncluded)[code]}</span>
        </span>
      ))}
    </>
  );
}

export function RankingRow({ entry, context, shared }: RankingRowProps): ReactElement {
  const locale = useLocale();
  const texts = compareTexts(locale);
  const { tariff } = entry;
  const { comparison, drawn, largest } = context;
  const { open, total, site } = comparison;
  const isOpen = open.includes(tariff);
  const isDrawn = drawn.includes(tariff);
  const isHighlighted = highlighted.useIs(tariff);
  const range = (entry.state === 'ranked' ? comparison.input.rangeSites : []).map((end) => {
    const amount = amountOf(tariff, end, total);
    return amount ? locale.euro(amount, 0) : commonTexts(locale).noPrice;
  });
  const against = [comparison.reference?.tariff, ...context.leaders].find((other) => other && other !== tariff);
  const tableEnds = entry.state === 'unpriced' && entry.problems.filter(({ code }) => code !== 'no-table');
  return (
    <>
      <tr
        className="ranking-row"
        data-open={isOpen || undefined}
        data-highlighted={isHighlighted || undefined}
        {...highlights(tariff)}
      >
        <td className="figure text-muted [grid-area:rank]">{(entry.state === 'ranked' && entry.rank) || '–'}</td>
        <th scope="row" className="[grid-area:name]">
          <div className="flex flex-wrap items-center gap-x-1.5 pl-4">
            <button
              type="button"
              className="disclosure -ml-4"
              aria-expanded={isOpen}
              onClick={() => setParams({ open: idsToggled(open, tariff) || null })}
            >
              {operatorName(tariff, locale)}{' '}
              <span className="whitespace-nowrap font-normal text-muted">{yearLabel(tariff, locale)}</span>
            </button>
            <Badges entry={entry} context={context} shared={shared} />
          </div>
          <div className="pl-4 font-normal text-muted text-xs">
            {entry.state === 'ranked' && <PartsBar bill={entry.bill} total={total} largest={largest} />}
            {entry.state === 'ranked' && range.length > 0 && (
              <div className="pt-0.5 tabular-nums">{texts.span(range.toReversed())}</div>
            )}
            {entry.state === 'incomplete' && describeWarnings(entry.bill.gaps, locale)}
            {tableEnds && describeProblems(tableEnds, locale)}
          </div>
        </th>
        <Figures entry={entry} context={context} />
        <td className="[grid-area:draw] print:hidden">
          <div className="flex items-start justify-center gap-1 max-sm:flex-col-reverse">
            <IconButton
              icon="pair"
              label={texts.setAgainst(sheetName(tariff, locale))}
              onClick={() => setParams({ pair: pairParam(tariff, ...(against ? [against] : [])) })}
            />
            <label className="grid min-h-6 w-6 cursor-pointer place-items-center">
              <input
                type="checkbox"
                aria-label={texts.draw(sheetName(tariff, locale))}
                checked={isDrawn}
                onChange={() => setParams({ draw: idsToggled(drawn, tariff) })}
              />
              {isDrawn && <LineSwatch id={tariff.id} />}
            </label>
          </div>
        </td>
      </tr>
      {isOpen && (
        <WideRow className="ranking-detail">
          <div className="grid gap-3">
            {entry.state !== 'unpriced' && (
              <BillTable bill={entry.bill} vatPercent={site?.vatPercent} label={sheetName(tariff, locale)} />
            )}
            {entry.state !== 'unpriced' && (
              <NoticeList tone="info" items={caveatsOf(entry.bill).map((caveat) => describeWarning(caveat, locale))} />
            )}
            <Source tariff={tariff} />
            <div className="flex flex-wrap gap-x-4 print:hidden">
              <a href={hrefTo('sheets', { sheet: tariff.id })} className="link py-1">
                {texts.openSheet}
              </a>
              <OtherYears tariff={tariff} />
            </div>
          </div>
        </WideRow>
      )}
    </>
  );
}
