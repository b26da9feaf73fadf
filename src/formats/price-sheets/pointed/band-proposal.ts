import { dimensionOf, type PriceTable, type TableSlot } from '../../../engine';
import { asBaseTable, withBases, withBaseTable } from '../bands/bases';
import type { BandGrid, FoundTable } from '../bands/found';
import type { Numbers } from '../bands/grids';
import type { Reading, Surroundings } from '../bands/readings';
import { toTable } from '../bands/to-table';
import { isMoney } from '../sections/passages';
import { asChosen, bandsFor, bestReading, gridAt, NO_SECTION, surroundingsOf } from './band-reading';
import type { Excerpt } from './excerpt';
import { inSlot } from './in-slot';
import { figuresAbout } from './labelled';
import type { Choice, Proposal, Settings } from './proposal';

/** The columns in their roles, and the table that they give. */
interface Reads {
  grid: BandGrid;
  columns: Choice['columns'];
  settings: Settings;
  found: FoundTable;
}

function asPriceTable(excerpt: Excerpt, reading: Reading): Reads {
  const { bands, base, price, model, units, basesPerYear } = reading;
  const beside = figuresAbout(excerpt, 'network').around.flatMap((one) =>
    one.isMoney ? { ...one, section: NO_SECTION } : [],
  );
  return {
    grid: bands.grid,
    columns: { limit: bands.grid.to, base: base?.index, price: price.index },
    settings: {
      model,
      limitFactor: units.limitFactor,
      priceFactor: units.priceFactor,
      basesPerYear: base ? basesPerYear : 0,
    },
    found: withBases(toTable(reading, false, NO_SECTION), [], beside),
  };
}

/** A table of base prices alone joins the unit prices that the draft has. */
function asBasePrices(
  numbers: Numbers,
  slot: TableSlot,
  around: Surroundings,
  choice: Choice,
  table?: PriceTable,
): Reads | undefined {
  const { limit, base, price } = choice.columns ?? {};
  if (!table || table.model === 'sigmoid' || price !== undefined) return undefined;
  const [bases] = (limit === undefined ? [...numbers.headings.keys()] : [limit]).flatMap((column) => {
    const bands = bandsFor(gridAt(numbers, column, undefined), around, { base });
    return (bands && asBaseTable(bands, NO_SECTION)) ?? [];
  });
  if (!bases) return undefined;
  const { grid } = bases.bands;
  const model = choice.model === 'zones' || choice.model === 'sockel' ? 'zones' : 'steps';
  const prices: FoundTable = {
    table: { model, bands: table.bands.map(({ upTo, price }) => ({ upTo, price })) },
    dimension: dimensionOf(slot),
    section: NO_SECTION,
    ...{ alternatives: [], facets: {}, line: 0, uses: [], cells: [], doubts: [], evidence: [] },
  };
  const found = withBaseTable(prices, bases);
  return { grid, columns: { limit: grid.to, base: bases.column.index }, settings: { model: found.table.model }, found };
}

/** `table` is what the draft has in that slot now. */
export function proposeBands(
  excerpt: Excerpt,
  numbers: Numbers,
  slot: TableSlot,
  choice: Choice,
  table?: PriceTable,
): Proposal {
  const around = surroundingsOf(excerpt, slot);
  const best = bestReading(numbers, slot, around, choice);
  const reads =
    asBasePrices(numbers, slot, around, choice, table) ?? (best && asPriceTable(excerpt, asChosen(best, choice)));
  const { columns = {}, model = 'steps' } = { ...choice, ...reads };
  const rows = reads?.grid.rows ?? numbers.rows;
  const placed = new Set(rows.flat().map((token) => token?.id));
  const offered = ['limit', 'base', 'price'] as const;
  return {
    headings: numbers.headings.map((stack) => stack.join(' ')),
    rows,
    leftOut: excerpt.body.flatMap((line) => line.numbers).filter((one) => isMoney(one) && !placed.has(one.id)).length,
    offered,
    roles: numbers.headings.map((_, column) => offered.find((role) => columns[role] === column)),
    settings: reads?.settings ?? { model },
    read: reads && inSlot(reads.found, slot),
  };
}
