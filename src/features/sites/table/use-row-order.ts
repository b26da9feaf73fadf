import { useDeferredValue, useMemo, useState } from 'react';
import type { Pricing } from '../../../engine';
import { oneOf } from '../../../formats/link/param-values';
import type { SiteTable } from '../../../formats/site-lists/types';
import { useParam } from '../../../ui/state/location';
import { type Arrangement, arrangeRows, needsPricing, SHOWN_ROWS } from './arrange';

interface Arranged {
  key: string;
  lines: number[];
  /** All lines at the time, so that a later one shows whatever the filter. */
  known: Set<number>;
}

/**
 * The places of the rows to show. As in a spreadsheet, they are sorted and filtered when the user asks or the plan
 * changes: a row does not jump or vanish while it is being mended.
 */
export function useRowOrder(
  table: SiteTable,
  pricing: Pricing | undefined,
  planKey: string,
): Arrangement & { order: number[] } {
  const arrangement: Arrangement = {
    sort: useParam('sort') ?? '',
    query: useDeferredValue(useParam('q') ?? ''),
    show: oneOf(useParam('show'), SHOWN_ROWS) ?? 'all',
  };
  const { rows } = table;
  const [arranged, setArranged] = useState<Arranged>();
  const key = JSON.stringify([arrangement, planKey]);
  const isPlain = !arrangement.sort && !arrangement.query && arrangement.show === 'all';
  if (isPlain && arranged) setArranged(undefined);
  if (!isPlain && arranged?.key !== key && (pricing || !needsPricing(arrangement))) {
    const lines = arrangeRows(table, pricing, arrangement).map((index) => rows[index]?.line ?? 0);
    setArranged({ key, lines, known: new Set(rows.map(({ line }) => line)) });
  }
  const order = useMemo(() => {
    if (!arranged) return [...rows.keys()];
    const places = new Map(rows.map(({ line }, index) => [line, index]));
    const added = rows.flatMap(({ line }, index) => (arranged.known.has(line) ? [] : index));
    return [...arranged.lines.flatMap((line) => places.get(line) ?? []), ...added];
  }, [rows, arranged]);
  return { ...arrangement, order };
}
