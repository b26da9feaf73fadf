// A band table from the columns that the user has fixed. The reader's own evidence chooses the others.
import { dimensionOf, MAX_BANDS, meteringOf, type TableSlot } from '../../../engine';
import type { Cells } from '../../tables/flat/align';
import { plainOf } from '../../tables/lines';
import { least, preferring } from '../../text/lists';
import { isBelievable } from '../bands/belief';
import { asBases, asPrices, type Column, columnAt, isCounter } from '../bands/columns';
import type { BandGrid } from '../bands/found';
import { isPair, type Numbers, withEndsInPlace } from '../bands/grids';
import { joinQuality } from '../bands/joins';
import { bandLimits } from '../bands/limits';
import { type Bands, bandsIn, type Reading, readingsOf, type Surroundings } from '../bands/readings';
import { joinsWith } from '../bands/to-table';
import { facetsOf } from '../labels/facets';
import type { Section } from '../sections/outline';
import { isMoney } from '../sections/passages';
import type { Excerpt } from './excerpt';
import { countOf, numbersInExcerpt } from './numbers';
import type { Choice } from './proposal';

/** A table of one row may have no limit. */
const NO_COLUMN = -1;
/** What it weighs, beside a reading's evidence, that all the numbers in the frame have a cell, and that they are printed so. */
const WEIGHTS = { whole: 20, printed: 4, readable: 100 };
export const NO_SECTION: Section = { titles: [], facets: {}, topic: 'network', passages: [] };

export function gridAt({ rows, ...numbers }: Numbers, limit: number, price: number | undefined): BandGrid {
  const isFree = (column: number): boolean => column in numbers.headings && column !== price;
  const from = [limit - 1, limit].find((column) => isFree(column) && isFree(column + 1) && isPair(rows, column));
  const placed = from === undefined ? rows : withEndsInPlace(rows, from, from + 1);
  const to = from === undefined ? limit : from + 1;
  // A note or a heading between the rows may hold a number too.
  const isBand = (row: Cells): boolean =>
    price === undefined ? row.filter(Boolean).length > 1 : row[price] !== undefined;
  const own = placed
    .slice(placed.findIndex(isBand), placed.findLastIndex(isBand) + 1)
    .filter((row) => isBand(row) || (price !== undefined && row[to]));
  return { ...numbers, rows: own.length > 0 ? own : placed, from, to, facets: {} };
}

function withRole(grid: BandGrid, index: number, role: 'price' | 'base'): Column {
  const column = columnAt(grid, index);
  return { ...column, facets: { ...column.facets, role } };
}

export function bandsFor(
  grid: BandGrid,
  around: Surroundings,
  { price, base }: Choice['columns'] = {},
): Bands | undefined {
  const [limits, found] = [bandLimits(grid), bandsIn(grid, around)];
  if (!limits || grid.rows.length > MAX_BANDS) return undefined;
  const free = (found?.columns ?? []).filter(
    ({ index, cells }) => index !== price && index !== base && (cells.length < 2 || !isCounter(cells)),
  );
  const fixed = [
    ...(price === undefined ? [] : [withRole(grid, price, 'price')]),
    ...(base === undefined ? [] : [withRole(grid, base, 'base')]),
  ];
  return {
    ...around,
    grid,
    limits,
    upTo: limits.upTo.map((limit) => Number(limit ?? Infinity)),
    limitLabel: found?.limitLabel ?? '',
    columns: [...fixed, ...(price === undefined || base === undefined ? free : [])],
    setAside: found?.setAside ?? [],
  };
}

/** Prices that the reader would not believe are still those that the user means. */
function plainReading(bands: Bands, slot: TableSlot, price: number): Reading {
  return {
    bands,
    units: { dimension: dimensionOf(slot), limitFactor: 1, priceFactor: 1 },
    areUnitsAssumed: false,
    model: 'steps',
    price: asPrices(withRole(bands.grid, price, 'price')),
    basesPerYear: 1,
    quality: 0,
    evidence: [],
    score: -WEIGHTS.readable,
  };
}

export function bestReading(
  numbers: Numbers,
  slot: TableSlot,
  around: Surroundings,
  choice: Choice,
): Reading | undefined {
  const { limit, price, base } = choice.columns ?? {};
  const free = [...numbers.headings.keys()].filter((column) => column !== price && column !== base);
  const limits = limit === undefined ? [...free, ...(numbers.rows.length === 1 ? [NO_COLUMN] : [])] : [limit];
  const readings = limits.flatMap((column) => {
    const bands = bandsFor(gridAt(numbers, column, price), around, choice.columns);
    if (!bands) return [];
    const own = readingsOf(bands).filter(
      (reading) =>
        reading.units.dimension === dimensionOf(slot) && reading.price.index === (price ?? reading.price.index),
    );
    return price === undefined ? own : [...own, plainReading(bands, slot, price)];
  });
  const fitting = preferring(
    readings,
    (reading) => (choice.basesPerYear === 0 ? !reading.base : base === undefined || reading.base?.index === base),
    (reading) => reading.model === choice.model,
    (reading) => reading.price.facets.metering === meteringOf(slot),
  );
  return least(fitting, ({ score }) => -score);
}

export function asChosen(
  reading: Reading,
  { columns, model, limitFactor, priceFactor, basesPerYear }: Choice,
): Reading {
  const { bands, units } = reading;
  const fixed = columns?.base === undefined ? reading.base : asBases(withRole(bands.grid, columns.base, 'base'));
  const chosen: Reading = {
    ...reading,
    model: model && model !== 'sigmoid' ? model : reading.model,
    units: { ...units, limitFactor: limitFactor ?? units.limitFactor, priceFactor: priceFactor ?? units.priceFactor },
    base: basesPerYear === 0 ? undefined : fixed,
    basesPerYear: basesPerYear || reading.basesPerYear,
  };
  return chosen.base ? { ...chosen, quality: joinQuality(joinsWith(chosen, chosen.base)) } : chosen;
}

export function surroundingsOf({ lines, body }: Excerpt, slot: TableSlot): Surroundings {
  const notes = plainOf(lines.slice(0, body[0]?.index).filter(({ numbers }) => !numbers.some(isMoney)));
  const below = plainOf(lines.slice((body.at(-1)?.index ?? 0) + 1));
  return { facets: { metering: meteringOf(slot) }, notes, namedModel: facetsOf(notes).model ?? facetsOf(below).model };
}

/** Numbers are set otherwise than printed only where that gives a believable table. They stay so whatever the user fixes. */
export function bandNumbers(excerpt: Excerpt, slot: TableSlot): Numbers {
  const all = numbersInExcerpt(excerpt);
  const most = Math.max(1, ...all.map(countOf));
  const merit = (numbers: Numbers): number => {
    const reading = bestReading(numbers, slot, surroundingsOf(excerpt, slot), {});
    const isMeant = reading && (numbers === all[0] || isBelievable(reading, 2));
    const own = (isMeant ? reading.score : -WEIGHTS.readable) + (numbers.guess ? 0 : WEIGHTS.printed);
    return own + (WEIGHTS.whole * countOf(numbers)) / most;
  };
  return least(all, (numbers) => -merit(numbers)) ?? { rows: [], headings: [] };
}
