import { type ReactElement, useEffect, useEffectEvent, useMemo, useState } from 'react';
import type { Plan } from '../../../engine';
import { isSame } from '../../../engine';
import type { ListPricing } from '../../../formats/site-lists/price';
import { rowReader } from '../../../formats/site-lists/sites';
import { MAX_SITES, type SiteRow } from '../../../formats/site-lists/types';
import { useLocale } from '../../../i18n/context';
import { describeRowProblems } from '../../../i18n/site-problems';
import { siteTexts } from '../../../i18n/texts/sites';
import { storageTexts } from '../../../i18n/texts/storage';
import type { Portfolio } from '../../../storage/portfolios';
import { Button } from '../../../ui/controls/Button';
import { Card } from '../../../ui/controls/Card';
import { Notice } from '../../../ui/controls/Notice';
import { useShowMore } from '../../../ui/controls/ShowMore';
import { setParams } from '../../../ui/state/location';
import type { PricingJob } from '../use-pricing';
import { BillDialog } from './BillDialog';
import { type CellEdit, openEditOf, withEdit } from './edits';
import { RowFilter } from './RowFilter';
import { SiteTable } from './SiteTable';
import { useRowOrder } from './use-row-order';

function BadRows({
  badRows,
  onShow,
}: {
  badRows: ListPricing['badRows'];
  onShow: (index: number, role?: string) => void;
}): ReactElement {
  const locale = useLocale();
  const texts = siteTexts(locale);
  const { shown, button } = useShowMore(badRows.length, 5);
  return (
    <Notice>
      <p className="font-medium">{texts.badRows(badRows.length)}</p>
      <ul>
        {badRows.slice(0, shown).map(({ index, problems }) => (
          <li key={index} className="wrap-anywhere">
            <Button look="link" className="min-h-6" onClick={() => onShow(index, problems[0]?.role)}>
              {texts.line} {problems[0]?.line}
            </Button>
            : {describeRowProblems(problems, locale)}
          </li>
        ))}
      </ul>
      {button}
    </Notice>
  );
}

interface SiteListProps {
  portfolio: Portfolio;
  plan: Plan;
  planKey: string;
  job: PricingJob;
  onChange: (rows: SiteRow[]) => Promise<void>;
}

/** The table of sites, and all the ways to change its rows. */
export function SiteList({ portfolio, plan, planKey, job: { pricing, last }, onChange }: SiteListProps): ReactElement {
  const locale = useLocale();
  const texts = siteTexts(locale);
  const { id, rows } = portfolio;
  const { order, sort, show } = useRowOrder(
    portfolio,
    pricing,
    JSON.stringify([planKey, portfolio.mapping, portfolio.operators]),
  );
  const [reveal, setReveal] = useState<{ index: number; role?: string }>();
  const [removed, setRemoved] = useState<{ index: number; row: SiteRow }[]>([]);
  const [explained, setExplained] = useState<{ index: number; place: number }>();
  const lastRemoved = removed.at(-1);
  // The last known ones stay listed while a new result is computed.
  const badRows = last?.pricing.badRows ?? [];

  const openEdit = useMemo(() => openEditOf(id), [id]);
  async function edit(change: CellEdit): Promise<void> {
    await onChange(withEdit(portfolio, change));
    if (isSame(openEdit.get(), change)) openEdit.set(undefined);
  }
  const resumeEdit = useEffectEvent((): void => {
    const left = openEdit.get();
    if (left) void edit(left);
  });
  useEffect(() => resumeEdit(), []);

  function goToRow(index: number, role?: string): void {
    if (!order.includes(index)) setParams({ q: null, show: null });
    // A cleared search takes effect a moment later.
    requestAnimationFrame(() => setReveal({ index, role }));
  }
  function add(): void {
    const lastLine = [...rows, ...removed.map(({ row }) => row)].reduce((most, { line }) => Math.max(most, line), 0);
    void onChange([...rows, { line: lastLine + 1, cells: [] }]);
    setReveal({ index: rows.length });
  }
  function remove(index: number): void {
    setRemoved([...removed, { index, row: rows[index] as SiteRow }]);
    void onChange(rows.toSpliced(index, 1));
  }
  function restore({ index, row }: { index: number; row: SiteRow }): void {
    setRemoved(removed.slice(0, -1));
    void onChange(rows.toSpliced(index, 0, row));
  }

  const row = explained && rows[explained.index];
  const listed = row && rowReader(portfolio, plan)(row);
  return (
    <Card
      title={texts.sites(rows.length)}
      className="print:hidden"
      aside={
        <Button look="chip" className="ml-auto" disabled={rows.length >= MAX_SITES} onClick={add}>
          + {texts.addSite}
        </Button>
      }
    >
      {rows.length > 1 && <RowFilter show={show} order={order} rowCount={rows.length} priced={pricing && last} />}
      <SiteTable
        table={portfolio}
        {...{ order, sort, plan, pricing, reveal }}
        actions={{
          onType: openEdit.set,
          onEdit: edit,
          onRemove: remove,
          onExplain: (index, place) => setExplained({ index, place }),
        }}
      />
      {lastRemoved && (
        <Notice tone="info">
          {texts.removedRow(lastRemoved.row.line)}{' '}
          <Button look="link" onClick={() => restore(lastRemoved)}>
            {storageTexts(locale).undo}
          </Button>
        </Notice>
      )}
      {badRows.length > 0 && <BadRows badRows={badRows} onShow={goToRow} />}
      {listed?.ok && explained && (
        <BillDialog listed={listed.value} place={explained.place} plan={plan} onClose={() => setExplained(undefined)} />
      )}
    </Card>
  );
}
