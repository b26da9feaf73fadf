import { linkedShare } from '../../tables/flat/chains';
import type { Token } from '../../tables/lines';
import { preferring } from '../../text/lists';
import { TIMES_A_YEAR } from '../../values/price-units';
import { editionKey } from '../labels/editions';
import { type Facets, mentionsOf } from '../labels/facets';
import { BASE_WORDS, type Named } from '../labels/vocabulary';
import {
  asBases,
  asPrices,
  type Column,
  columnAt,
  couldBePrices,
  isGross,
  moneyColumns,
  regularColumns,
  shareOfPairs,
  usualPlaces,
} from './columns';
import { type Findings, JOINS_WELL, scoreOf, TOO_CLOSE } from './evidence';
import type { BandGrid } from './found';
import { isZoneTotal, joinQuality, joinsOf } from './joins';
import { type BandLimits, bandLimits } from './limits';
import { toEuros, type UnitReading, type Units, unitReadings } from './units';

/** What a table's section says of it. */
export interface Surroundings {
  facets: Facets;
  /** The text above it and over its labels, as `toPlain` gives it. */
  notes: string;
  namedModel: Named['model'] | undefined;
}

/** What all readings of a grid have in common. */
export interface Bands extends Surroundings {
  grid: BandGrid;
  limits: BandLimits;
  upTo: readonly number[];
  limitLabel: string;
  /** The columns of net amounts that count. */
  columns: Column[];
  /** The columns of money that are understood and not needed: gross, rebated, old, or parts of a total. */
  setAside: Column[];
}

/** One way to read a grid, with the evidence for and against it. */
export interface Reading {
  bands: Bands;
  units: Units;
  areUnitsAssumed: boolean;
  model: 'steps' | 'sockel' | 'zones';
  price: Column;
  base?: Column;
  basesPerYear: number;
  /** How well the charges join, from 0 to 1. */
  quality: number;
  evidence: Findings[];
  score: number;
}

type Shape = Pick<Reading, 'model' | 'base' | 'basesPerYear' | 'quality'> & { findings: Findings };

/** A unit price in its units, for which a model is sought. */
interface Priced {
  bands: Bands;
  price: Column;
  toEuros: number;
}

/** Units against which this much speaks are not tried. */
const UNBELIEVABLE = -9;
/** One edge that joins may be chance, so it counts for less than two or more. */
const LONE_EDGE = 0.7;
/** A base amount is at most about what the quantity below its band costs at the first price, plus a standing charge. */
const BASE_SCALE = { standingEuros: 400, ofChargeBelow: 1.5 };
/** So many figures without a column count in full against a guess. */
const LEFT_OVER_IN_FULL = 5;
/** Each is compared with each pair of the others. */
const MAX_MONEY_COLUMNS = 24;
const ADVERBS: Partial<Record<Named['interval'], number>> = { yearly: 1, 'half-yearly': 2, quarterly: 4, monthly: 12 };

/** Undefined where the limits do not rise, or no column holds money. */
export function bandsIn(
  grid: BandGrid,
  around: Surroundings,
  limitsBeside: ReadonlySet<number> = new Set(),
): Bands | undefined {
  const limits = bandLimits(grid);
  const upTo = limits?.upTo.map((limit) => Number(limit ?? Infinity)) ?? [];
  const money = limits ? moneyColumns(grid, upTo, limitsBeside) : [];
  if (money.length > MAX_MONEY_COLUMNS) return undefined;
  const columns = regularColumns(money.filter((column) => !isGross(column, money)));
  if (!limits || columns.length === 0) return undefined;
  const limitLabel = [grid.to, grid.from ?? grid.to].map((index) => columnAt(grid, index).label).join('\n');
  return {
    ...around,
    grid,
    limits,
    upTo,
    limitLabel,
    columns,
    setAside: money.filter((column) => !columns.includes(column)),
  };
}

export function roundShare(upTo: readonly number[]): number {
  const closed = upTo.filter(Number.isFinite);
  const isRound = (limit: number): boolean => limit % 50 === 0 || (limit + 1) % 500 === 0;
  return closed.filter(isRound).length / (closed.length || 1);
}

function rowEvidence({ grid, upTo }: Bands): Findings {
  const { rows, from, to, guess } = grid;
  // In a stream of cells, a row number 1 in front of upper limits makes them look like lower ones.
  const [first, second] = rows.map((row) => row[to]?.digits);
  return {
    'limits-link': linkedShare(grid),
    'many-bands': Math.log2(rows.length),
    'round-limits': from === undefined && roundShare(upTo),
    ...(guess && {
      'limits-apart': from !== undefined && Math.abs(to - from - 1),
      'one-limit-only': from === undefined,
      'starts-with-row-number': from === undefined && first === '1' && !second?.endsWith('1'),
      'rows-regrouped': guess.isRegrouped,
      'figures-left-over': Math.min(1, guess.leftOver / LEFT_OVER_IN_FULL),
      'limit-missing': rows.filter((row) => !row[to]).length,
    }),
  };
}

/** With two guessed tables side by side, a column belongs to the limits that are nearest on its left. */
function placeEvidence({ index }: Column, { from, to, guess }: BandGrid): Findings {
  const [left, right] = [Math.min(from ?? to, to), Math.max(from ?? to, to)];
  if (!guess) return {};
  return index > right
    ? { 'far-from-limits': index - right - 1 }
    : { 'left-of-limits': true, 'far-from-limits': left - index };
}

function priceEvidence(price: Column, { grid }: Bands): Findings {
  return {
    'prices-fall': price.values.length > 1 && shareOfPairs(price.values, (earlier, later) => later <= earlier),
    'whole-prices': price.values.every(Number.isInteger),
    'fine-decimals': usualPlaces(price.cells) > 2,
    'prices-missing': price.cells.filter((token) => !token?.value).length / Math.sqrt(price.cells.length),
    'headed-as-price': price.facets.role === 'price',
    'headed-as-other': (price.facets.role ?? 'price') !== 'price',
    ...placeEvidence(price, grid),
  };
}

/** How many times a year a base amount is due, as its own label says or else the text above the table. */
export function statedPeriods({ facets: { period, interval } }: Pick<Column, 'facets'>, notes: string): number[] {
  const own = period && period !== 'event' ? TIMES_A_YEAR[period] : interval && ADVERBS[interval];
  return own
    ? [own]
    : mentionsOf('period', notes.replace(/kwh?\)?\s?\/\s?(?:a|jahr)\b/g, '')).flatMap(({ value }) =>
        value === 'event' ? [] : TIMES_A_YEAR[value],
      );
}

function shapeWithoutBase({ bands, price, toEuros }: Priced, others: readonly Column[]): Shape {
  const { grid, upTo, namedModel } = bands;
  const isConfirmed =
    !grid.guess?.isRegrouped && upTo.length > 1 && others.some((column) => isZoneTotal(column, price, upTo, toEuros));
  const model = (namedModel === 'steps' && !isConfirmed) || upTo.length === 1 ? 'steps' : 'zones';
  const isUnused = ({ facets, index, values }: Column): boolean =>
    facets.role === 'base' && values.some(Boolean) && (!grid.guess || index > grid.to);
  const findings: Findings = {
    'needs-no-base': true,
    'zone-totals-agree': isConfirmed,
    'model-named': namedModel === model,
    'base-column-unused': !isConfirmed && others.some(isUnused) && (grid.guess ? 1 : 4),
  };
  return { model, basesPerYear: 1, quality: Number(isConfirmed), findings };
}

function risesLikeBases({ bands, price, toEuros }: Priced, base: Column): boolean {
  const { upTo, notes, columns } = bands;
  const chargeBelow = (row: number): number => (upTo[row - 1] ?? upTo[0] ?? 0) * (price.values[0] ?? 0) * toEuros;
  return (
    shareOfPairs(base.values, (earlier, later) => later >= earlier) >= 0.6 &&
    (base.facets.role === 'base' || BASE_WORDS.test(notes) || columns.length === 2 || usualPlaces(base.cells) === 2) &&
    base.values.every((value, row) => value <= BASE_SCALE.standingEuros + BASE_SCALE.ofChargeBelow * chargeBelow(row))
  );
}

function shapesWithBase(priced: Priced, base: Column): Shape[] {
  const { bands, price, toEuros } = priced;
  const periods = statedPeriods(base, bands.notes);
  // The year and the month are always tried, since their labels are mixed up at times.
  const tried =
    periods.every((times) => times === 365) && periods.length > 0 ? [365] : [...new Set([...periods, 1, 12])];
  const isOnePrice =
    bands.upTo.length > 1 &&
    base.values.slice(1).every((value) => value === 0 || value === base.values[0]) &&
    Boolean(base.values[0]);
  const namedModel = bands.namedModel === 'zones' && !isOnePrice ? 'sockel' : bands.namedModel;
  const common: Findings = {
    'bases-rise': risesLikeBases(priced, base) || isOnePrice,
    'headed-as-base': base.facets.role === 'base',
    'base-headed-as-other': (base.facets.role ?? 'base') !== 'base',
    ...placeEvidence(base, bands.grid),
  };
  return (['steps', isOnePrice ? 'zones' : 'sockel'] as const).flatMap((model) =>
    tried.map((basesPerYear): Shape => {
      const joins = model === 'zones' ? [] : joinsOf({ model, upTo: bands.upTo, price, base, toEuros, basesPerYear });
      const quality = joinQuality(joins);
      const isPeriodStated = periods.includes(basesPerYear) && !periods.includes(1);
      const findings: Findings = {
        ...common,
        'charges-join': quality * (joins.length > 1 ? 1 : LONE_EDGE),
        'model-named': namedModel === model,
        'other-model-named': namedModel !== undefined && namedModel !== model,
        'standing-charge': /grundpreis/.test(base.label) && Boolean(base.values[0]) && model === 'steps',
        'rarer-model': model !== 'steps',
        'period-stated': basesPerYear > 1 && isPeriodStated,
        'period-not-stated': basesPerYear > 1 ? !isPeriodStated : periods.length > 0 && !periods.includes(1),
      };
      return { model, base, basesPerYear, quality, findings };
    }),
  );
}

/** In a printed grid the headings decide what a column is. In a guessed one they may have slipped, and only weigh. */
function columnsAs(role: 'price' | 'base', columns: readonly Column[], { guess }: BandGrid): readonly Column[] {
  const possible = columns.filter(({ facets }) => guess || role === 'base' || facets.role !== 'base');
  return guess ? possible : preferring(possible, ({ facets }) => facets.role === role);
}

function basesFor(price: Column, { columns, grid }: Bands): readonly Column[] {
  const others = columns.filter(
    ({ index, facets }) => index !== price.index && [editionKey(price.facets), ''].includes(editionKey(facets)),
  );
  const own = preferring(
    columnsAs('base', others, grid),
    ({ facets }) => editionKey(facets) === editionKey(price.facets),
  );
  const isMonthlyBesideYearly = (column: Column): boolean =>
    statedPeriods(column, '')[0] === 12 &&
    own.some((other) => statedPeriods(other, '')[0] === 1 && other.facets.role === 'base');
  return own.filter((column) => !isMonthlyBesideYearly(column)).map(asBases);
}

/** Every reading of a grid, best first. */
export function readingsOf(bands: Bands): Reading[] {
  const { grid, columns, limitLabel, notes, upTo, facets } = bands;
  const ofRows = rowEvidence(bands);
  const readings: Reading[] = [];
  for (const price of columnsAs('price', columns, grid).map(asPrices).filter(couldBePrices)) {
    const bases = basesFor(price, bands);
    const ofPrice = priceEvidence(price, bands);
    const isTried = ({ findings }: UnitReading): boolean => scoreOf(findings) > UNBELIEVABLE;
    for (const { units, findings, isAssumed } of unitReadings(price, limitLabel, notes, upTo).filter(isTried)) {
      const priced = { bands, price, toEuros: toEuros(units) };
      const shared = [
        ofRows,
        ofPrice,
        findings,
        { 'capacity-under-slp': units.dimension === 'capacity' && facets.metering === 'slp' },
      ];
      const sharedScore = shared.reduce((score, one) => score + scoreOf(one), 0);
      const shapes = [shapeWithoutBase(priced, bases), ...bases.flatMap((base) => shapesWithBase(priced, base))];
      for (const { model, base, basesPerYear, quality, findings: own } of shapes) {
        const [evidence, score] = [[...shared, own], sharedScore + scoreOf(own)];
        // Spelled out, since spreading the shape here took most of the reader's time.
        readings.push({
          bands,
          units,
          areUnitsAssumed: isAssumed,
          model,
          price,
          base,
          basesPerYear,
          quality,
          evidence,
          score,
        });
      }
    }
  }
  return readings.sort((a, b) => b.score - a.score);
}

/** The cells that a reading uses. No two tables may share one. */
export function tokensOf({ bands: { grid }, price, base }: Pick<Reading, 'bands' | 'price' | 'base'>): Token[] {
  const columns = [grid.to, price.index, base?.index].flatMap((index) => index ?? []);
  // The first lower limit is 0 or 1, and any such cell would do for it.
  const lowerLimits = grid.rows.slice(1).flatMap((row) => row[grid.from ?? grid.to] ?? []);
  return [...grid.rows.flatMap((row) => columns.flatMap((index) => row[index] ?? [])), ...lowerLimits];
}

/** The best reading for each year or area that heads a column of prices, and whether another column might do as well. */
export function bestOfEachEdition(readings: readonly Reading[]): { reading: Reading; hasRival: boolean }[] {
  const best = new Map<string, Reading>();
  const [first] = readings;
  const alike = readings.filter(
    ({ price, units, bands, areUnitsAssumed }) =>
      (price.facets.role ?? 'price') === 'price' &&
      (units.dimension === first?.units.dimension || !(bands.grid.guess || areUnitsAssumed)) &&
      price.index !== first?.base?.index,
  );
  const keyOf = ({ price, units }: Reading): string =>
    `${editionKey(price.facets)} ${price.facets.priceUnit ? units.dimension : ''} ${price.facets.metering}`;
  for (const reading of [...readings.slice(0, 1), ...alike]) {
    const isNew =
      !best.has(keyOf(reading)) && ![...best.values()].some(({ price }) => price.index === reading.price.index);
    if (isNew && (reading === first || reading.price.facets.role || editionKey(reading.price.facets)))
      best.set(keyOf(reading), reading);
  }
  const taken = [...best.values()].flatMap(({ price, base }) => [price.index, base?.index]);
  return [...best.values()].map((reading) => ({
    reading,
    hasRival: alike.some(
      (other) =>
        !taken.includes(other.price.index) &&
        other.units.dimension === reading.units.dimension &&
        ((other.price.facets.role === 'price' && !other.areUnitsAssumed) ||
          other.quality > JOINS_WELL ||
          reading.score - other.score < TOO_CLOSE),
    ),
  }));
}
