// Base prices that stand beside a table of unit prices: one for all bands, or a table with limits of its own.
import { type Band, type BandTable, bandsOf, Decimal, type Dimension, type PriceTable } from '../../../engine';
import { isSurelyPaired } from '../../tables/flat/chains';
import { least } from '../../text/lists';
import { scaled } from '../../values/numbers';
import { quantityUnitsIn } from '../../values/price-units';
import type { Doubt, Use } from '../draft';
import { editionKey } from '../labels/editions';
import type { Labelled } from '../labels/labelled';
import { BASE_WORDS, PRICE_WORDS } from '../labels/vocabulary';
import type { Section } from '../sections/outline';
import type { Column } from './columns';
import type { FoundTable } from './found';
import { type Bands, roundShare, statedPeriods } from './readings';
import { basePrice } from './to-table';

export interface BaseTable {
  bands: Bands;
  column: Column;
  section: Section;
}

export interface Found {
  tables: FoundTable[];
  baseTables: BaseTable[];
}

/** Base prices belong to unit prices that stand within this many lines of them. */
const REACH_LINES = 12;

export function asBaseTable(bands: Bands, section: Section): BaseTable | undefined {
  const { grid, columns, notes, upTo } = bands;
  const [column] = columns;
  const hasLimits =
    !grid.guess || isSurelyPaired({ ...grid, ...grid.guess }) || (grid.from === undefined && roundShare(upTo) === 1);
  if (!column || !hasLimits || upTo.length < 2) return undefined;
  const nearest = notes.split('\n').findLast((line) => BASE_WORDS.test(line) || PRICE_WORDS.test(line)) ?? '';
  const isBase = column.facets.role
    ? columns.every(({ facets }) => facets.role === 'base') && (!grid.guess || columns.length === 1)
    : columns.length === 1 && BASE_WORDS.test(nearest) && !PRICE_WORDS.test(nearest);
  return isBase
    ? { bands, column: columns.find((one) => statedPeriods(one, '')[0] === 1) ?? column, section }
    : undefined;
}

function linesApart({ cells }: FoundTable, lines: readonly number[]): number {
  const own = cells.map(({ line }) => line);
  return Math.max(Math.min(...lines) - Math.max(...own), Math.min(...own) - Math.max(...lines));
}

function isOfSamePart(found: FoundTable, { facets }: Section): boolean {
  return facets.metering === found.section.facets.metering && editionKey(facets) === editionKey(found.section.facets);
}

const sizeOf = (limit: string | null | undefined): number => Number(limit ?? Infinity);

/** One table with a band between each two limits of either. Zones become a Sockel table with the same charges. */
function joinedTable(
  table: BandTable,
  { bands: own, column }: BaseTable,
  dimension: Dimension,
): { table: BandTable; rows: number[][] } {
  const periods = statedPeriods(column, own.notes);
  const perYear = periods.includes(1) ? 1 : (periods[0] ?? 1);
  const factor = 10 ** (quantityUnitsIn(own.limitLabel)[0]?.exponent ?? 0);
  const baseLimits = own.limits.upTo.map((limit) => limit && scaled(limit, factor));
  const end = Math.min(sizeOf(baseLimits.at(-1)), sizeOf(table.bands.at(-1)?.upTo));
  const limits = [...new Set([...baseLimits, ...table.bands.map(({ upTo }) => upTo)])]
    .filter((limit) => sizeOf(limit) <= end)
    .sort((a, b) => sizeOf(a) - sizeOf(b));
  const rows = limits.map((upTo) =>
    [table.bands.map((band) => band.upTo), baseLimits].map((all) =>
      all.findIndex((limit) => sizeOf(limit) >= sizeOf(upTo)),
    ),
  );
  const priced = limits.map((upTo, band) => ({ upTo, price: table.bands[rows[band]?.[0] ?? 0]?.price ?? '0' }));
  const zones =
    table.model === 'zones' && priced.every(({ price }) => price)
      ? bandsOf({ model: 'zones', bands: priced }, dimension)
      : [];
  const bands = priced.map(({ upTo, price }, band) => {
    const base = new Decimal(column.cells[rows[band]?.[1] ?? 0]?.digits ?? '0')
      .times(perYear)
      .plus(zones[band]?.base ?? 0);
    return { upTo, base: base.toFixed(Math.max(2, base.decimalPlaces())), price };
  });
  return { table: { model: table.model === 'zones' ? 'sockel' : 'steps', bands }, rows };
}

export function withBaseTable(found: FoundTable, bases: BaseTable): FoundTable {
  const { bands, column } = bases;
  const readings = [found.table, ...found.alternatives].flatMap((table) =>
    table.model === 'sigmoid' ? [] : joinedTable(table, bases, found.dimension),
  );
  // A base price for each band is the mark of steps, unless the sheet says otherwise.
  const isNamed = found.evidence.includes('model-named');
  const [table, ...alternatives] = (isNamed ? readings : readings.toReversed()).map((one) => one.table) as [BandTable];
  const uses = (readings[0]?.rows ?? []).flatMap(([priceRow, baseRow = 0], band): Use[] => {
    const own = found.uses
      .filter(({ path }) => path === `bands.${priceRow}.price`)
      .map(({ token }) => ({ path: `bands.${band}.price`, token }));
    const limit = [...found.uses.map(({ token }) => token), ...bands.limits.tokens].find(
      (token) => token?.digits === table.bands[band]?.upTo,
    );
    const others = { base: column.cells[baseRow], upTo: limit };
    return [
      ...own,
      ...Object.entries(others).flatMap(([field, token]) => (token ? { path: `bands.${band}.${field}`, token } : [])),
    ];
  });
  const cells = bands.grid.rows.flat().filter((token) => token !== undefined);
  const line = cells[0]?.line;
  const isPlain = !found.isGuessed && !bands.grid.guess && /grundpreis/.test(column.label) && table.model === 'steps';
  // The bands are numbered anew, so a doubt about a cell now points to its line and the whole table.
  const doubts: Doubt[] = [
    ...found.doubts.flatMap((doubt): Doubt[] =>
      doubt.code !== 'model-assumed' ? [{ ...doubt, path: '' }] : isPlain ? [] : [{ ...doubt, model: table.model }],
    ),
    ...bands.limits.doubts.map(({ band: _, field: __, ...doubt }) => ({ ...doubt, path: '', line })),
    ...column.cells.flatMap((token): Doubt[] => {
      if (!token) return [{ code: 'empty-cell', path: '', line }];
      return token.isRepaired
        ? [{ code: 'repaired-cell', printed: token.printed, read: token.digits, path: '', line: token.line }]
        : [];
    }),
  ];
  const evidence = [...found.evidence.filter((name) => name !== 'needs-no-base'), 'base-table-joined' as const];
  return { ...found, table, alternatives, uses, cells: [...found.cells, ...cells], doubts, evidence };
}

function withOneBase(found: FoundTable, { token, facets }: Labelled): FoundTable {
  const [timesAYear = 1] = statedPeriods({ facets }, '');
  const { base, ...period } = basePrice(token, timesAYear);
  const withBase = (table: PriceTable): PriceTable => {
    if (table.model === 'zones') return { ...table, base, ...period };
    return table.model === 'steps'
      ? { ...table, ...period, bands: table.bands.map((band): Band => ({ ...band, base })) }
      : table;
  };
  const { table } = found;
  const paths = table.model === 'steps' ? table.bands.map((_, band) => `bands.${band}.base`) : ['base'];
  return {
    ...found,
    table: withBase(table),
    alternatives: found.alternatives.map(withBase),
    uses: [...found.uses, ...paths.map((path) => ({ path, token }))],
    cells: [...found.cells, token],
    doubts: timesAYear === 365 ? [...found.doubts, { code: 'daily-base', path: '', line: token.line }] : found.doubts,
  };
}

/** A table of unit prices with the base prices that stand next to it. `free` are the figures that no table uses. */
export function withBases(found: FoundTable, tables: readonly BaseTable[], free: readonly Labelled[]): FoundTable {
  if (found.hasBase) return found;
  const gapTo = ({ column }: BaseTable): number =>
    linesApart(
      found,
      column.cells.flatMap((token) => token?.line ?? []),
    );
  const fits = (bases: BaseTable): boolean =>
    isOfSamePart(found, bases.section) &&
    gapTo(bases) <= REACH_LINES &&
    (quantityUnitsIn(bases.bands.limitLabel)[0]?.base === 'kW') === (found.dimension === 'capacity');
  const table = least(tables.filter(fits), (bases) => gapTo(bases) - bases.bands.upTo.length / 1000);
  if (table) return withBaseTable(found, table);
  const [one, other] = free
    .filter(
      ({ token, facets, labels, section }) =>
        found.dimension === 'energy' &&
        facets.tax !== 'gross' &&
        labels.some((label) => /grund(?:preis|entgelt)/i.test(label)) &&
        isOfSamePart(found, section) &&
        linesApart(found, [token.line]) <= REACH_LINES,
    )
    .toSorted((a, b) => Number(b.facets.period === 'year') - Number(a.facets.period === 'year'));
  if (!one) return found;
  const isOnlyOne = !other || other.facets.period !== one.facets.period;
  const unread: Doubt = {
    code: 'line-not-read',
    text: one.token.source.text.slice(0, 80),
    path: '',
    line: one.token.line,
  };
  return isOnlyOne ? withOneBase(found, one) : { ...found, doubts: [...found.doubts, unread] };
}
