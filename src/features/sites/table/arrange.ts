import { centsAt, changeAt, type Pricing, stateAt } from '../../../engine';
import { cellText } from '../../../formats/document/model';
import { quantityRoleAt } from '../../../formats/site-lists/mapping';
import { rowReader } from '../../../formats/site-lists/sites';
import type { SiteRow, SiteTable } from '../../../formats/site-lists/types';
import { fold } from '../../../formats/text/fold';

export const SHOWN_ROWS = ['all', 'priced', 'left-out', 'faulty'] as const;

export interface Arrangement {
  /** A column's key, with `-` in front for the largest first; or empty for the order of the file. */
  sort: string;
  query: string;
  show: (typeof SHOWN_ROWS)[number];
}

type SortValue = number | string | undefined;

const { compare } = new Intl.Collator('de', { numeric: true });
const searchTexts = new WeakMap<SiteRow, string>();

function searchText(row: SiteRow): string {
  const text = searchTexts.get(row) ?? fold(row.cells.map(cellText).join(' '));
  searchTexts.set(row, text);
  return text;
}

/** A site's offer in cents, or in cents for each kWh. NaN where it has none. */
export function offerValueAt({ offer, deliveredKwh }: Pricing, row: number, kind: 'offer' | 'rate'): number {
  return (offer?.cents[row] ?? Number.NaN) / (kind === 'rate' ? deliveredKwh[row] || Number.NaN : 1);
}

function sortValues(table: SiteTable, pricing: Pricing | undefined, key: string): SortValue[] {
  const place = Number(key.slice(1)) - 1;
  const known = (cents: number): SortValue => (Number.isNaN(cents) ? undefined : cents);
  if (key === 'change') return table.rows.map((_, row) => pricing && known(changeAt(pricing, row)));
  if (key === 'offer' || key === 'rate')
    return table.rows.map((_, row) => pricing && known(offerValueAt(pricing, row, key)));
  if (key.startsWith('a'))
    return table.rows.map((_, row) =>
      pricing && place < pricing.width ? known(centsAt(pricing, row, place)) : undefined,
    );
  // A quantity counts as it was read, whatever its mark and unit.
  const role = quantityRoleAt(table.mapping, place);
  if (role)
    return table.rows
      .map(rowReader(table, { estimate: true }))
      .map((listed) => (listed.ok ? known(Number(listed.value.site[role])) : undefined));
  return table.rows.map(({ cells }) => (cells[place] === '' ? undefined : cells[place]));
}

export function needsPricing({ sort, show }: Arrangement): boolean {
  return show !== 'all' || /^-?(a|change|offer|rate)/.test(sort);
}

/** The places of the rows to show, in order. Rows without a value come last either way. */
export function arrangeRows(
  table: SiteTable,
  pricing: Pricing | undefined,
  { sort, query, show }: Arrangement,
): number[] {
  const words = fold(query).split(' ').filter(Boolean);
  const isShown = (row: number): boolean => {
    if (show === 'all' || !pricing) return true;
    if (show === 'faulty') return stateAt(pricing, row, 0) === 'bad-row';
    return pricing.totals.every((_, column) => stateAt(pricing, row, column) === 'priced') === (show === 'priced');
  };
  const rows = table.rows.flatMap((row, index) =>
    isShown(index) && words.every((word) => searchText(row).includes(word)) ? index : [],
  );
  if (!sort) return rows;
  const direction = sort.startsWith('-') ? -1 : 1;
  const values = sortValues(table, pricing, sort.replace('-', ''));
  return rows.sort((first, second) => {
    const [a, b] = [values[first], values[second]];
    if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
    return direction * (typeof a === 'number' && typeof b === 'number' ? a - b : compare(String(a), String(b)));
  });
}
