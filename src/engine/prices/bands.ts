import { Decimal, HUNDREDTH, ONE, roughly, ZERO } from '../money';
import type { Band, BandTable } from '../sheet/schema';
import type { Dimension } from '../vocabulary';

/** A band with its figures parsed and derived once. Within it, the charge is a straight line. */
export interface CompiledBand {
  index: number;
  lower: Decimal;
  upTo: Decimal | null;
  /** Euros a year: the base price, the Sockel amount, or the sum of the zones below. */
  base: Decimal;
  /** In the unit of the sheet: ct/kWh or €/kW. */
  price: Decimal;
  eurosPerUnit: Decimal;
  /** The quantity that `base` already pays for. */
  covered: Decimal;
  printedPrice: string;
  printedBase: string;
  isImplied: boolean;
  /** Floats to search and sort by. No amount is computed from them. */
  rough: { upTo: number; price: number; slope: number; offset: number };
}

export function eurosPerPriceUnit(dimension: Dimension): Decimal {
  return dimension === 'energy' ? HUNDREDTH : ONE;
}

function perYear(base: string | undefined, { basePer }: BandTable): Decimal {
  return base === undefined ? ZERO : new Decimal(base).times(basePer === 'month' ? 12 : 1);
}

/** Euros a year that are due beside a table's zones, whatever the quantity. No band's amount holds them. */
export function baseBesideZones(table: BandTable): Decimal {
  return table.model === 'zones' ? perYear(table.base, table) : ZERO;
}

export function compileBands(table: BandTable, dimension: Dimension): CompiledBand[] {
  const bands: Band[] = table.bands;
  const toEuros = eurosPerPriceUnit(dimension);
  const yearlyBase = (band: Band): Decimal => perYear(band.base, table);
  const beside = roughly(baseBesideZones(table));
  const compiled: CompiledBand[] = [];

  for (const [index, band] of bands.entries()) {
    const previous = compiled[index - 1];
    const next = bands[index + 1];
    const lower = previous?.upTo ?? ZERO;
    const upTo = band.upTo === null ? null : new Decimal(band.upTo);
    const base = table.model === 'zones' && previous ? bandAmount(previous, lower) : yearlyBase(band);
    const implied =
      table.model === 'sockel' && table.unitPrice === 'implied' && next && upTo
        ? yearlyBase(next).minus(base).div(upTo.minus(lower)).div(toEuros)
        : undefined;
    const price = implied ?? new Decimal(band.price);
    const eurosPerUnit = price.times(toEuros);
    const covered = table.model === 'steps' ? ZERO : lower;
    const slope = roughly(eurosPerUnit);
    compiled.push({
      index,
      lower,
      upTo,
      base,
      price,
      eurosPerUnit,
      covered,
      printedPrice: band.price,
      printedBase: band.base ?? '0',
      isImplied: implied !== undefined,
      rough: {
        upTo: Number(band.upTo ?? Infinity),
        price: roughly(price),
        slope,
        offset: beside + roughly(base) - slope * roughly(covered),
      },
    });
  }
  return compiled;
}

/** A limit belongs to the band it ends; anything above it belongs to the next. */
export function findBand(bands: readonly CompiledBand[], quantity: Decimal): CompiledBand | undefined {
  // Floats settle all but a quantity right at a limit.
  const value = roughly(quantity);
  return bands.find(
    ({ upTo, rough }) =>
      upTo === null || value < rough.upTo * (1 - 1e-12) || (value < rough.upTo * (1 + 1e-12) && quantity.lte(upTo)),
  );
}

export function quantityPart(band: CompiledBand, quantity: Decimal): Decimal {
  return (band.covered.isZero() ? quantity : quantity.minus(band.covered)).times(band.eurosPerUnit);
}

/** Unrounded euros a year, whether or not the quantity lies in the band. */
export function bandAmount(band: CompiledBand, quantity: Decimal): Decimal {
  return band.base.plus(quantityPart(band, quantity));
}
