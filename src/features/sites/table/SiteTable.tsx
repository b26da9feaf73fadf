import { useVirtualizer } from '@tanstack/react-virtual';
import { type ReactElement, useEffect, useEffectEvent, useMemo, useRef, useState } from 'react';
import { marksOf, rowReader } from '../../../formats/site-lists/sites';
import type { SiteTable as Table } from '../../../formats/site-lists/types';
import { useLocale } from '../../../i18n/context';
import { siteTexts } from '../../../i18n/texts/sites';
import { Scroller } from '../../../ui/controls/Scroller';
import { tableColumns } from './columns';
import { ROW_HEIGHT, type RowActions, type RowContext, SiteTableRow } from './SiteTableRow';
import { SortHeading } from './SortHeading';
import { useGridKeys } from './use-grid-keys';

const LINE_WIDTH = 72;
const SCROLLBAR_WIDTH = 18;

interface SiteTableProps extends Pick<RowContext, 'plan' | 'pricing'> {
  table: Table;
  /** The places of the rows to show. */
  order: readonly number[];
  sort: string;
  actions: RowActions;
  /** A new object puts the cursor into that row: into the cell of a role, or else its first. */
  reveal?: { index: number; role?: string };
}

/** Only the rows and columns in sight exist in the page, so the table scrolls alike at any size. */
export function SiteTable({ table, order, sort, reveal, plan, pricing, actions }: SiteTableProps): ReactElement {
  const locale = useLocale();
  const texts = siteTexts(locale);
  const { mode, total } = plan;
  const [hasOffer, estimates] = [Boolean(plan.offer), Boolean(plan.estimate)];
  const [room, setRoom] = useState(0);
  const labels = JSON.stringify(plan.columns.map(({ label }) => label));
  const columns = useMemo(
    () => tableColumns(table, { mode, total, hasOffer }, JSON.parse(labels), room - LINE_WIDTH, locale),
    [table, mode, total, hasOffer, labels, room, locale],
  );
  const reading = useMemo(() => {
    const marks = marksOf(table);
    return { marks, readRow: rowReader(table, { estimate: estimates, offer: hasOffer }, marks) };
  }, [table, estimates, hasOffer]);
  const context = useMemo(() => ({ ...reading, ...actions, plan, pricing }), [reading, actions, plan, pricing]);
  const scroller = useRef<HTMLDivElement>(null);
  const getScrollElement = (): HTMLElement | null => scroller.current;
  const down = useVirtualizer({
    count: order.length,
    getScrollElement,
    estimateSize: () => ROW_HEIGHT,
    overscan: 6,
    scrollPaddingEnd: 2 * ROW_HEIGHT,
  });
  const across = useVirtualizer({
    horizontal: true,
    count: columns.length,
    getScrollElement,
    estimateSize: (index) => columns[index]?.width ?? 0,
    getItemKey: useMemo(() => (index: number) => columns[index]?.key ?? index, [columns]),
    overscan: 3,
    scrollPaddingEnd: LINE_WIDTH,
  });
  const inSight = Math.floor((across.scrollRect?.width ?? 0) - SCROLLBAR_WIDTH);
  if (inSight !== room) setRoom(inSight);
  const stops = columns.flatMap(({ kind }, place) => (kind === 'cell' || kind === 'amount' ? place : []));
  const { onKeyDown, goTo } = useGridKeys(scroller, { rowCount: order.length, stops }, ({ row, column }) => {
    down.scrollToIndex(row);
    across.scrollToIndex(Math.max(0, column));
  });
  const show = useEffectEvent(({ index, role }: NonNullable<typeof reveal>): void => {
    const column = columns.findIndex((one) => one.kind === 'cell' && one.role === role);
    goTo({ row: order.indexOf(index), column: role ? Math.max(0, column) : 0 });
  });
  useEffect(() => reveal && show(reveal), [reveal]);
  const keyHelp = useRef<HTMLParagraphElement>(null);

  const [rowsInSight, columnsInSight] = [down.getVirtualItems(), across.getVirtualItems()];
  const [first, last] = [columnsInSight[0]?.index ?? 0, columnsInSight.at(-1)?.index ?? -1];
  const shown = useMemo(() => columns.slice(first, last + 1), [columns, first, last]);
  const left = columnsInSight[0]?.start ?? 0;
  const width = LINE_WIDTH + (columnsInSight.at(-1)?.end ?? 0) - left;
  return (
    <div className="grid gap-1">
      <Scroller
        ref={scroller}
        label={texts.table}
        className="max-h-[70vh] min-h-32 scroll-pt-14 scroll-pl-18 rounded-lg border border-line"
        onKeyDown={(event) => (event.key === 'Escape' ? keyHelp.current?.focus() : onKeyDown(event))}
      >
        <div style={{ height: down.getTotalSize() + 56, width: across.getTotalSize() + LINE_WIDTH, paddingLeft: left }}>
          <table className="site-table" aria-label={texts.table} aria-rowcount={order.length + 1} style={{ width }}>
            <thead>
              <tr aria-rowindex={1}>
                <th scope="col" style={{ width: LINE_WIDTH }}>
                  {texts.line}
                </th>
                {shown.map((column) => (
                  <SortHeading key={column.key} column={column} sort={sort} />
                ))}
              </tr>
            </thead>
            <tbody style={{ translate: `0 ${rowsInSight[0]?.start ?? 0}px` }}>
              {rowsInSight.map(({ index: position }) => {
                const index = order[position] ?? 0;
                const row = table.rows[index];
                return (
                  row && (
                    <SiteTableRow
                      key={row.line}
                      {...{ row, index, position, context }}
                      measure={down.measureElement}
                      columns={shown}
                      firstColumn={first}
                    />
                  )
                );
              })}
            </tbody>
          </table>
        </div>
      </Scroller>
      <p ref={keyHelp} tabIndex={-1} className="text-muted text-xs max-sm:sr-only">
        {texts.keyHelp}
      </p>
    </div>
  );
}
