import type { ReactElement } from 'react';
import {
  Decimal,
  entryOf,
  type RankingEntry,
  type Site,
  type Standings,
  type Tariff,
  UNPRICED_REASONS,
} from '../../../engine';
import { useLocale } from '../../../i18n/context';
import { terms } from '../../../i18n/terms';
import { commonTexts } from '../../../i18n/texts/common';
import { compareTexts } from '../../../i18n/texts/compare';
import { Button } from '../../../ui/controls/Button';
import { useIsPrinting } from '../../../ui/state/printing';
import { useIsWide } from '../../../ui/state/screen';
import { createStore } from '../../../ui/state/store';
import type { Comparison } from '../use-comparison';
import { GroupHead, WideRow } from './GroupHead';
import { type RankingGroup, rankingGroups } from './groups';
import { PartsLegend } from './PartsBar';
import { RankingRow, type RankingRowProps, type RowContext } from './RankingRow';

/** The rows that a group starts with. On a narrow screen the curves follow below, and must not be far. */
const FIRST_ROWS = {
  wide: { lead: 10, others: 5, incomplete: 3, unpriced: 20 },
  narrow: { lead: 3, others: 1, incomplete: 1, unpriced: 20 },
} as const;
const LEAST_MORE_ROWS = 40;

// The table goes away while a field is empty. What the user unfolded must outlive that.
const askedRows = createStore<Record<string, number>>({});
const unpricedFold = createStore<boolean | undefined>(undefined);

interface RankingTableProps {
  comparison: Comparison;
  site: Site;
  standings: Standings;
  drawn: readonly Tariff[];
}

/** The rows of one list that are in sight. Only they get a bill. */
interface Rows {
  entries: RankingEntry[];
  hidden: number;
  showMore: () => void;
}

function RowList({ rows, ...row }: { rows: Rows } & Omit<RankingRowProps, 'entry'>): ReactElement {
  const locale = useLocale();
  return (
    <>
      {/* Keyed by place: a new order then changes text, which is much cheaper than making rows anew. */}
      {[...rows.entries.entries()].map(([place, entry]) => (
        <RankingRow key={place} entry={entry} {...row} />
      ))}
      {rows.hidden > 0 && (
        <WideRow className="ranking-more">
          <Button look="link" onClick={rows.showMore}>
            {commonTexts(locale).showMore(locale.number(rows.hidden))}
          </Button>
        </WideRow>
      )}
    </>
  );
}

export function RankingTable({ comparison, site, standings, drawn }: RankingTableProps): ReactElement {
  const locale = useLocale();
  const texts = compareTexts(locale);
  const term = terms(locale);
  const { total, reference, years } = comparison;
  const first = FIRST_ROWS[useIsWide() ? 'wide' : 'narrow'];
  const isPrinting = useIsPrinting();
  const asked = askedRows.use();
  const showsUnpriced = unpricedFold.use();

  const pinned = new Set([...drawn, reference?.tariff, ...comparison.open]);
  function rowsOf(key: string, firstRows: number, { tariffs, ranks }: Pick<RankingGroup, 'tariffs' | 'ranks'>): Rows {
    const shown = isPrinting ? tariffs.length : (asked[key] ?? firstRows);
    const beyond = [...pinned].map((tariff) => tariffs.indexOf(tariff as Tariff, shown)).filter((place) => place >= 0);
    const places = [...tariffs.slice(0, shown).keys(), ...beyond.sort((a, b) => a - b)];
    return {
      entries: places.map((place) => entryOf(tariffs[place] as Tariff, site, total, ranks?.[place])),
      hidden: tariffs.length - places.length,
      showMore: () => askedRows.update(() => ({ ...asked, [key]: Math.max(shown * 4, LEAST_MORE_ROWS) })),
    };
  }

  const groups = rankingGroups(standings, years, locale).map((group) => ({
    group,
    rows: rowsOf(group.key, first[group.key], group),
  }));
  const priced = groups.flatMap(({ rows }) => rows.entries).filter((entry) => entry.state === 'ranked');
  const context: RowContext = {
    comparison,
    drawn,
    leaders: priced.slice(0, 2).map(({ tariff }) => tariff),
    largest: Decimal.max(0, ...priced.map(({ amount }) => amount)),
  };
  const reasons = UNPRICED_REASONS.filter((reason) => standings.unpriced[reason].length > 0);
  const unpricedCount = reasons.reduce((count, reason) => count + standings.unpriced[reason].length, 0);
  const isUnpricedOpen =
    showsUnpriced ??
    (groups.length === 0 ||
      comparison.open.some((tariff) => reasons.some((reason) => standings.unpriced[reason].includes(tariff))));

  return (
    <table className="ranking" aria-label={texts.ranking}>
      <thead className="max-sm:sr-only">
        <tr>
          <th scope="col" className="w-9">
            <span className="sr-only">{texts.rank}</span>
          </th>
          <th scope="col">
            <span className="sr-only">{term.sheet}</span>
            <PartsLegend total={total} bills={priced.map(({ bill }) => bill)} />
          </th>
          <th scope="col" className="w-30 text-right">
            {term.perYear}
          </th>
          <th scope="col" className="w-15 text-right">
            ct/kWh
          </th>
          <th scope="col" className="w-27 text-right">
            {texts.difference}
          </th>
          <th scope="col" className="w-17 text-right print:hidden">
            {texts.curve}
          </th>
        </tr>
      </thead>
      {groups.map(({ group, rows }) => (
        <tbody key={group.key} data-group={group.key}>
          <GroupHead group={group} />
          <RowList rows={rows} context={context} shared={group.shared} />
        </tbody>
      ))}
      {unpricedCount > 0 && (
        <tbody data-group="unpriced">
          <WideRow className="ranking-group">
            <button
              type="button"
              className="disclosure"
              aria-expanded={isUnpricedOpen}
              onClick={() => unpricedFold.update(() => !isUnpricedOpen)}
            >
              {texts.unpriced(unpricedCount)}
            </button>
          </WideRow>
        </tbody>
      )}
      {isUnpricedOpen &&
        reasons.map((reason) => (
          <tbody key={reason} data-group={reason}>
            <WideRow className="ranking-reason">
              {texts.unpricedReason[reason](term.metering[site.metering])} (
              {locale.number(standings.unpriced[reason].length)})
            </WideRow>
            <RowList rows={rowsOf(reason, first.unpriced, { tariffs: standings.unpriced[reason] })} context={context} />
          </tbody>
        ))}
    </table>
  );
}
