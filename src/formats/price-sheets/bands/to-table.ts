import { type BandTable, Decimal } from '../../../engine';
import type { Token } from '../../tables/lines';
import { scaled } from '../../values/numbers';
import { CELL_ERROR, withDigits } from '../../values/numerals';
import type { Doubt, DoubtReason, Use } from '../draft';
import { merged } from '../labels/facets';
import type { Section } from '../sections/outline';
import { type Column, usualPlaces, withCells, withMarkRestored } from './columns';
import { JOINS_WELL, namesOf } from './evidence';
import type { FoundTable } from './found';
import { type Join, joinQuality, joinsOf } from './joins';
import type { CellDoubt } from './limits';
import { type Reading, statedPeriods } from './readings';
import { toEuros, unitsName } from './units';

/** A misread cell upsets at most the two edges of its band. */
const EDGES_OF_A_BAND = 2;
/** How far the edges may miss in a table whose operator rounds freely. */
const FREE_ROUNDING = 0.05;
/** A Sockel is what the zones below cost. A base amount of less than this share of that is none. */
const LEAST_SOCKEL = 0.5;

export function joinsWith({ model, bands, price, units, basesPerYear }: Reading, base: Column | undefined): Join[] {
  if (model === 'zones' || !base) return [];
  return joinsOf({ model, upTo: bands.upTo, price, base, toEuros: toEuros(units), basesPerYear });
}

/** Tries a lost or swapped decimal mark in each base amount, and keeps it where the charges then join. */
function repairBase(reading: Reading, column: Column): Column {
  let best = column;
  const places = usualPlaces(column.cells);
  for (const [row, token] of column.cells.entries()) {
    if (!token?.value || token.places === places) continue;
    const guesses = [
      withMarkRestored(token, places),
      ...(token.otherDigits ? [{ ...withDigits(token, token.otherDigits), isRepaired: true }] : []),
    ];
    for (const guess of guesses) {
      const tried = withCells(column, best.cells.with(row, guess));
      if (joinQuality(joinsWith(reading, tried)) > joinQuality(joinsWith(reading, best)) + 0.5 / column.cells.length)
        best = tried;
    }
  }
  return best;
}

/** In flat text, a base amount in whole euros passes for the limit of an open last band. The join tells. */
function reopenLastBand(reading: Reading): Reading {
  const { bands, base } = reading;
  const { grid, limits } = bands;
  const stray = grid.rows.at(-1)?.[grid.to];
  if (!base || base.cells.at(-1) || !stray) return reading;
  const moved = withCells(base, base.cells.with(-1, stray));
  if (!joinsWith(reading, moved).at(-1)?.isExact) return reading;
  return { ...reading, base: moved, bands: { ...bands, limits: { ...limits, upTo: limits.upTo.with(-1, null) } } };
}

/** The format has base prices by the month and the year, so any other is turned into a year's. */
export function basePrice(token: Token | undefined, timesAYear: number): { base: string; basePer?: 'month' } {
  const base = token?.digits ?? '0';
  if (timesAYear === 12) return { base, basePer: 'month' };
  return { base: timesAYear === 1 ? base : new Decimal(base).times(timesAYear).toFixed(2) };
}

function cellDoubts(column: Column | undefined, field: 'base' | 'price'): CellDoubt[] {
  return (column?.cells ?? []).flatMap((token, band): CellDoubt[] => {
    if (token?.isRepaired) return [{ code: 'repaired-cell', printed: token.printed, read: token.digits, band, field }];
    const isMissing = field === 'price' ? !token?.value : !token;
    return isMissing ? [{ code: 'empty-cell', band, field }] : [];
  });
}

/** A jump that the printed digits do not explain points to a misread cell, unless the table misses as narrowly throughout. */
function jumps(joins: readonly Join[]): number[] {
  const narrow = joins.filter(({ isExplained, mismatch }) => !isExplained && mismatch < FREE_ROUNDING).length;
  const roundsFreely = narrow > Math.max(EDGES_OF_A_BAND, joins.length / 2);
  return joins.flatMap(({ isExplained, mismatch }, edge) =>
    isExplained || (roundsFreely && mismatch < FREE_ROUNDING) ? [] : edge + 1,
  );
}

/** The headings are those of its columns, and its digits are the document's own and not recognised in a picture. */
function isPlainlyPrinted({ bands: { grid }, price, base }: Reading): boolean {
  const isRecognised = price.cells.some((token) => token?.source.place?.words[0]?.confidence !== undefined);
  return !grid.guess && !isRecognised && price.facets.role === 'price' && (!base || base.facets.role === 'base');
}

/** Steps need not join. They are still plainly steps where their base prices are far too small to be Sockel amounts. */
function areFreeSteps(reading: Reading): boolean {
  const { model, bands, price, base, units, basesPerYear } = reading;
  const zonesBelow = (bands.upTo.at(-2) ?? 0) * Math.min(...price.values) * toEuros(units);
  const isSmall = (base?.values.at(-1) ?? 0) * basesPerYear < LEAST_SOCKEL * zonesBelow;
  return (
    model === 'steps' &&
    bands.namedModel !== 'zones' &&
    isSmall &&
    new Set(base?.values).size > 1 &&
    isPlainlyPrinted(reading)
  );
}

function isModelKnown(reading: Reading): boolean {
  const { base, quality, model, bands, price } = reading;
  if (bands.upTo.length === 1 || quality > JOINS_WELL) return true;
  if (base && model !== 'zones')
    return areFreeSteps(reading) || (bands.namedModel === model && isPlainlyPrinted(reading));
  const isInWidths = bands.grid.rows
    .flat()
    .some((token) => /(?:weiteren?|nachsten|folgenden)$/.test(token?.before ?? ''));
  return (
    bands.namedModel === model ||
    (model === 'zones' && isInWidths) ||
    (model === 'zones' && /zonen\S*(?:preis|entgelt)/.test(`${price.label} ${bands.notes}`))
  );
}

function tableDoubts(reading: Reading, hasRival: boolean): DoubtReason[] {
  const { bands, units, basesPerYear, price, base, model } = reading;
  const doubts: DoubtReason[] = [];
  if (!isModelKnown(reading)) doubts.push({ code: 'model-assumed', model });
  if (reading.areUnitsAssumed) doubts.push({ code: 'unit-by-arithmetic', unit: unitsName(units) });
  const periods = base?.values.some(Boolean) ? statedPeriods(base, bands.notes) : [basesPerYear];
  if (basesPerYear === 365) doubts.push({ code: 'daily-base' });
  else if (!periods.includes(basesPerYear) && (basesPerYear > 1 || periods.length > 0))
    doubts.push({ code: 'unit-by-arithmetic', unit: basesPerYear === 12 ? '€ × 12' : '€/a' });
  if (hasRival) doubts.push({ code: 'columns-assumed' });
  const tax =
    price.facets.tax ??
    (bands.setAside.length > 0 || /netto|klammer/.test(bands.notes) ? 'net' : /brutto/.test(bands.notes) && 'gross');
  if (tax === 'gross') doubts.push({ code: 'gross-prices' });
  return doubts;
}

function rowDoubts(reading: Reading, base: Column | undefined): Doubt[] {
  const { bands, price, model, quality } = reading;
  const joins = joinsWith(reading, base);
  // A band may print no base amount, and its neighbour then shows that it has none.
  const isProvenZero = ({ code, band }: CellDoubt): boolean =>
    code === 'empty-cell' &&
    (model === 'zones' || joins.length === 0 || joins[Math.max(0, band - 1)]?.isExact === true);
  const jumping = quality > JOINS_WELL ? jumps(joins) : [];
  const isOperatorsWay = areFreeSteps(reading) && jumping.length > Math.min(EDGES_OF_A_BAND, joins.length / 2);
  const [band = 0] = jumping;
  const inCells: CellDoubt[] = [
    ...bands.limits.doubts,
    ...cellDoubts(price, 'price'),
    ...cellDoubts(base, 'base').filter((doubt) => !isProvenZero(doubt)),
  ];
  const lineOf = (row: number): number | undefined => price.cells[row]?.line;
  const jump: Doubt = {
    code: 'charges-jump',
    path: jumping.length > 1 ? '' : `bands.${band}.price`,
    line: lineOf(band),
  };
  return [
    ...inCells.map(({ band, field, ...doubt }) => ({ ...doubt, path: `bands.${band}.${field}`, line: lineOf(band) })),
    ...(jumping.length > 0 && !isOperatorsWay ? [jump] : []),
  ];
}

/** The reading itself, and then the others that a printed example may prove right. */
function tablesOf(
  { bands: { limits, grid }, units, price, model, basesPerYear }: Reading,
  base: Column | undefined,
): BandTable[] {
  // A formula that failed stands for some amount. It stays blank, and the draft cannot be saved without it.
  const hasFailed = (column: Column | undefined, row: number): boolean =>
    column !== undefined &&
    !column.cells[row] &&
    (grid.rows[row] ?? []).some((token) => CELL_ERROR.test(`${token?.before} ${token?.after}`.toUpperCase()));
  const prices = limits.upTo.map((limit, row) => ({
    upTo: limit && scaled(limit, units.limitFactor),
    price: hasFailed(price, row) ? '' : scaled(price.cells[row]?.digits ?? '0', units.priceFactor),
  }));
  const { base: first, ...period } = basePrice(base?.cells[0], basesPerYear);
  const bands = prices.map(({ upTo, price }, row) => ({
    upTo,
    base: hasFailed(base, row) ? '' : model === 'zones' ? first : basePrice(base?.cells[row], basesPerYear).base,
    price,
  }));
  const [steps, sockel] = [
    { model: 'steps', ...period, bands } as const,
    { model: 'sockel', ...period, bands } as const,
  ];
  const zones = { model: 'zones', ...(base && { base: first, ...period }), bands: prices } as const;
  if (model === 'zones') return [zones, steps];
  if (model === 'sockel') return [sockel, { ...sockel, unitPrice: 'implied' }, steps];
  const isOnePrice = new Set(base?.values).size <= 1;
  return [
    steps,
    ...(base ? [{ ...steps, basePer: basesPerYear === 12 ? 'year' : 'month' } as const] : []),
    isOnePrice ? zones : sockel,
  ];
}

function usesOf({ bands: { limits }, price, model }: Reading, base: Column | undefined): Use[] {
  return limits.upTo.flatMap((upTo, row) => {
    const cells = {
      [`bands.${row}.upTo`]: upTo === null ? undefined : limits.tokens[row],
      [model === 'zones' ? 'base' : `bands.${row}.base`]: base?.cells[row],
      [`bands.${row}.price`]: price.cells[row],
    };
    return Object.entries(cells).flatMap(([path, token]) => (token?.kind === 'number' ? { path, token } : []));
  });
}

/** `hasRival` says that another column might as well hold the prices. */
export function toTable(best: Reading, hasRival: boolean, section: Section): FoundTable {
  const reading = reopenLastBand(best);
  const { bands, units, price } = reading;
  const base = reading.base && repairBase(reading, reading.base);
  const [table, ...alternatives] = tablesOf(reading, base) as [BandTable, ...BandTable[]];
  const cells = bands.grid.rows.flat().filter((token) => token !== undefined);
  const line = cells.reduce((first, token) => Math.min(first, token.line), Infinity);
  const ofTable = tableDoubts(reading, hasRival).map((doubt) => ({
    ...doubt,
    path: doubt.code === 'model-assumed' ? 'model' : '',
    line,
  }));
  return {
    table,
    alternatives,
    dimension: units.dimension,
    facets: merged([price.facets, bands.facets]),
    section,
    line,
    uses: usesOf(reading, base),
    cells,
    doubts: [...ofTable, ...rowDoubts(reading, base)],
    evidence: namesOf(reading.evidence),
    hasBase: base !== undefined,
    isGuessed: bands.grid.guess !== undefined,
  };
}
