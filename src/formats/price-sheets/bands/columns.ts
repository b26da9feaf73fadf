import { Decimal } from '../../../engine';
import type { Cells } from '../../tables/flat/align';
import { isTimes, VAT_FACTORS } from '../../tables/gross';
import type { Token } from '../../tables/lines';
import { toPlain } from '../../text/fold';
import { median, preferring } from '../../text/lists';
import { withDigits } from '../../values/numerals';
import { leadingUnit } from '../../values/price-units';
import { editionKey } from '../labels/editions';
import { type Facets, facetsOf, merged } from '../labels/facets';
import type { BandGrid } from './found';

export interface Column {
  index: number;
  cells: Cells;
  values: number[];
  /** Its headings and the unit in its cells, as `toPlain` gives them. */
  label: string;
  facets: Facets;
}

/** § 3 KAV allows a municipality 10 % off for its own sites. */
export const MUNICIPAL_REBATE = 0.9;
/** So many rows must agree for one column to be another times a factor. */
const MOST_ROWS = 0.7;

export function withCells(column: Column, cells: Cells): Column {
  return { ...column, cells, values: cells.map((token) => token?.value ?? 0) };
}

export function columnAt({ rows, headings, facets, to, from }: BandGrid, index: number): Column {
  const cells = rows.map((row) => row[index]);
  const stack = headings[index] ?? [];
  const unit = leadingUnit(cells.findLast((token) => token?.value)?.after ?? '');
  const label = toPlain(`${stack.join(' ')} ${unit}`).trim();
  const { role, priceUnit } = facetsOf(label);
  const ofRows = index === to || index === from ? {} : facets;
  const own = merged([
    { ...(role && { role }), ...(priceUnit && { priceUnit }) },
    facetsOf(unit),
    ...stack.map(facetsOf).reverse(),
  ]);
  return withCells({ index, cells, values: [], label, facets: merged([ofRows, role ? own : { ...own, role }]) }, cells);
}

/** The share of neighbouring pairs that pass a test. */
export function shareOfPairs(values: readonly number[], test: (earlier: number, later: number) => boolean): number {
  return values.length < 2
    ? 1
    : values.slice(1).filter((value, index) => test(values[index] ?? 0, value)).length / (values.length - 1);
}

function isMultiple(column: Column, of: Column, factor: number): boolean {
  const rows = column.cells.flatMap((token, row) =>
    token?.value || of.values[row] ? [isTimes(token, of.cells[row], factor)] : [],
  );
  return rows.length > 0 && rows.filter(Boolean).length >= rows.length * MOST_ROWS;
}

export function isCounter(cells: Cells): boolean {
  const values = cells.flatMap((token) => token?.value ?? []);
  const step = shareOfPairs(values, (earlier, later) => later === earlier + 1);
  return (
    cells.every((token) => !token?.places) &&
    step >= (values.length > 3 ? 0.55 : 1) &&
    (values.length > 1 || values[0] === 1)
  );
}

/** In extracted text, the heading of "örtlich, vorgelagert, gesamt" or "2026, 2027" may stand over only one of them. */
function withRoleOfGroup(column: Column, at: number, all: readonly Column[]): Column {
  const kind = (['share', 'tax', 'year', 'age'] as const).find((facet) => column.facets[facet]);
  const named = [at - 1, at + 1, at - 2]
    .map((place) => all[place]?.facets)
    .find((facets) => kind && facets?.[kind] && facets[kind] !== column.facets[kind] && facets.role);
  if (column.facets.role || !named || (named.role !== 'price' && named.role !== 'base')) return column;
  const { role, priceUnit, period } = named;
  return { ...column, facets: { priceUnit, period, ...column.facets, role } };
}

/** The columns that could hold money: not row numbers, or limits printed again. */
export function moneyColumns(grid: BandGrid, upTo: readonly number[], limitsBeside: ReadonlySet<number>): Column[] {
  const repeatsLimits = ({ values }: Column): boolean => {
    const known = values.filter((value) => limitsBeside.has(value) || limitsBeside.has(value - 1));
    if (known.length >= Math.max(2, values.filter(Boolean).length * 0.75)) return true;
    const near = (value: number, limit: number): boolean => value >= limit && value <= limit + 1;
    const lower = (row: number): number => upTo[row - 1] ?? 0;
    const width = (row: number): number => (upTo[row] ?? 0) - lower(row);
    return [lower, width].some(
      (expected) => values.filter((value, row) => near(value, expected(row))).length >= Math.max(2, values.length - 1),
    );
  };
  const isMoney = (column: Column): boolean => {
    const { cells, values, facets } = column;
    if (!grid.guess && facets.role)
      return facets.role === 'base' || facets.role === 'price'
        ? facets.currency !== undefined || !repeatsLimits(column)
        : false;
    // Left of its limits, a printed table numbers and names its rows.
    if (!grid.guess && column.index < grid.to && column.label !== '' && !facets.currency) return false;
    const isFilled = cells.slice(1).filter(Boolean).length >= (cells.length - 1) * 0.6;
    return values.some(Boolean) && isFilled && !isCounter(cells) && !repeatsLimits(column);
  };
  const all = (grid.rows[0] ?? []).flatMap((_, index) =>
    index === grid.from || index === grid.to ? [] : columnAt(grid, index),
  );
  return all.map(withRoleOfGroup).filter(isMoney);
}

/** A rise of 7 % from one year to the next is no VAT. */
function areAlike({ facets: one }: Column, { facets: other }: Column): boolean {
  return editionKey(one) === editionKey(other) && one.age === other.age && one.share === other.share;
}

export function isGross(column: Column, all: readonly Column[]): boolean {
  const { tax, role } = column.facets;
  if (tax === 'gross' && all.some(({ facets }) => facets.role === role && facets.tax !== 'gross')) return true;
  const isNetOf = (net: Column): boolean =>
    net !== column &&
    areAlike(column, net) &&
    (!role || (net.facets.role ?? role) === role) &&
    VAT_FACTORS.some((factor) => isMultiple(column, net, factor));
  return all.some(isNetOf);
}

/** Of a net price and its parts, or a full price and one with municipal rebate, the whole is meant. */
function isPartOfAnother(column: Column, all: readonly Column[]): boolean {
  const others = all.filter((other) => other !== column && editionKey(other.facets) === editionKey(column.facets));
  const isSum = (total: Column, other: Column): boolean =>
    total.values.some(Boolean) &&
    other.values.some(Boolean) &&
    total.values.every((value, row) => Math.abs(value - (column.values[row] ?? 0) - (other.values[row] ?? 0)) < 0.0051);
  return others.some(
    (total) =>
      isMultiple(column, total, MUNICIPAL_REBATE) || others.some((other) => other !== total && isSum(total, other)),
  );
}

const SHARE_RANK = { total: 2, unnamed: 1, part: 0 };

/** Leaves out the columns whose headings or arithmetic say that another holds the price that counts. */
export function regularColumns(all: readonly Column[]): Column[] {
  return all.filter((column) => {
    const peers = all.filter(({ facets }) => facets.role === column.facets.role);
    const hasNew = peers.some(({ facets }) => facets.age === 'new');
    const isOld = ({ facets }: Column): boolean =>
      !facets.year && (facets.age === 'old' || (hasNew && !facets.age && !facets.area));
    const regular = preferring(
      peers,
      ({ facets }) => !facets.isRebated,
      (one) => !isOld(one),
    );
    const rank = ({ facets }: Column): number => SHARE_RANK[facets.share ?? 'unnamed'];
    const isPart = regular.some(
      (other) => editionKey(other.facets) === editionKey(column.facets) && rank(other) > rank(column),
    );
    const isSpecial = column.facets.topic === 'other' && !column.facets.isRebated;
    return (
      regular.includes(column) &&
      !isPart &&
      !isSpecial &&
      (column.facets.share === 'total' || !isPartOfAnother(column, peers))
    );
  });
}

export function usualPlaces(cells: Cells): number {
  return median(cells.flatMap((token) => (token?.value ? token.places : []))) ?? 0;
}

/** Puts back a decimal mark that a scan lost. */
export function withMarkRestored(token: Token, places: number): Token {
  const digits = new Decimal(token.digits.replace('.', '')).div(10 ** places).toFixed(places);
  return { ...withDigits(token, digits), isRepaired: true };
}

/** A column read as prices: none is in the thousands, and none is far from the others. */
export function asPrices(column: Column): Column {
  const small = column.cells.map((token) =>
    token?.otherDigits && token.value >= 1000 ? withDigits(token, token.otherDigits) : token,
  );
  const [places, typical = 0] = [usualPlaces(small), median(small.flatMap((token) => token?.value ?? []))];
  const restored = small.map((token) =>
    token && places >= 2 && token.places === 0 && token.value > typical * 20 ? withMarkRestored(token, places) : token,
  );
  return withCells(column, restored);
}

/** A column read as base amounts: one without decimals that dwarfs the next has lost its mark. */
export function asBases(column: Column): Column {
  const places = usualPlaces(column.cells);
  const hasLostMark = (token: Token, row: number): boolean =>
    places === 2 && token.places === 0 && token.value > 5 * (column.values[row + 1] || Infinity);
  return withCells(
    column,
    column.cells.map((token, row) => (token && hasLostMark(token, row) ? withMarkRestored(token, places) : token)),
  );
}

/** Unit prices lie close together and mostly fall. */
export function couldBePrices({ values: all, cells, facets }: Column): boolean {
  const values = facets.role === 'price' ? all.filter((_, row) => cells[row]) : all;
  const typical = median(values) ?? 0;
  const near = values.filter((value) => value > typical / 8 && value < typical * 8);
  const fallShare = shareOfPairs(values, (earlier, later) => later <= earlier * 1.25);
  return near.length >= values.length * 0.65 && fallShare >= 0.66;
}
