// The band tables in a printed grid: which way they run, where each starts, and which columns hold its limits.
import { isFigure, isLabel } from '../../tables/cell-kinds';
import type { Cells } from '../../tables/flat/align';
import { linkedShare } from '../../tables/flat/chains';
import { repeatsAsGross } from '../../tables/gross';
import { withPlainLimits } from '../../tables/limits';
import type { Grid, Line, Token } from '../../tables/lines';
import { groupBy } from '../../text/group-by';
import { runsOf } from '../../text/lists';
import { isPriceYear } from '../../values/numerals';
import { editionKey } from '../labels/editions';
import { type Facets, facetsOf, merged } from '../labels/facets';
import { isCounter } from './columns';
import type { BandGrid } from './found';
import { ABOVE } from './limits';

interface Row {
  /** The tokens of each cell. */
  cells: Token[][];
  facets: Facets;
}

interface Matrix {
  headings: string[][];
  rows: Row[];
}

/** The columns that hold numbers, with one to a cell. */
export type Numbers = Pick<BandGrid, 'rows' | 'headings' | 'guess'>;

const MAX_TRANSPOSED_ROWS = 16;
const AT_MOST = /(?:\bbis(?: zu| einschl\S*)?|<=?|≤)$/;

function byCell(tokens: readonly Token[], width: number): Token[][] {
  const cells = Array.from({ length: width }, (): Token[] => []);
  for (const token of tokens) cells[token.cell]?.push(token);
  // Narrow columns may have run together into one cell, and left the next ones empty.
  for (const [at, own] of cells.entries()) {
    const covered = cells.slice(at + 1, at + own.length);
    if (own.length > 2 && covered.length === own.length - 1 && covered.flat().length === 0)
      cells.splice(at, own.length, ...own.map((token) => [token]));
  }
  return cells;
}

function asPrinted({ headings, rows }: Grid): Matrix {
  const lines = rows.filter((row, at) => !repeatsAsGross(row, rows[at - 1]) && !/^(?:summe|gesamt)/.test(row.plain));
  const isYearColumn = (token: Token): boolean =>
    isPriceYear(token) && /jahr$|gultig/i.test(headings[token.cell]?.at(-1) ?? '');
  const tokens = withPlainLimits(lines.map((line) => line.tokens.filter((token) => !isYearColumn(token))));
  // An export names the year or the area of each row in a column of its own.
  const labelsOf = ({ cells }: Line): Facets[] =>
    cells.flatMap((text, column) => {
      if (!text || (isFigure(text) && !/^\d\d?$/.test(text))) return [];
      const { area, year } = facetsOf(`${headings[column]?.at(-1) ?? ''} ${text}`);
      return [isLabel(text) ? facetsOf(text) : {}, { ...(area && { area }), ...(year && !isFigure(text) && { year }) }];
    });
  return {
    headings,
    rows: lines.map((line, at) => ({
      cells: byCell(tokens[at] ?? [], headings.length),
      facets: merged(labelsOf(line)),
    })),
  };
}

/** Bands may run across the page, with a row for the limits and one for each price. */
function onItsSide({ headings, rows }: Grid): Matrix {
  const labelsOf = ({ cells }: Line): string[] => cells.filter((text) => /[\p{L}€]/u.test(text) && !isFigure(text));
  const printed = rows.map(({ tokens }) =>
    byCell(
      tokens.filter(({ source }) => isFigure(source.text) || !isLabel(source.text)),
      headings.length,
    ),
  );
  return {
    headings: rows.map((row) => [labelsOf(row).join(' ')]),
    rows: headings.map((_, column) => ({ cells: printed.map((cells) => cells[column] ?? []), facets: {} })),
  };
}

/** A cell may hold a range, or a price with its gross one. Such a column becomes two. */
function splitColumn(cells: readonly Token[][]): Cells[] {
  const numbers = cells.map((tokens) => tokens.filter(({ kind }) => kind === 'number'));
  if (numbers.every(({ length }) => length < 2)) return [cells.map((tokens, row) => numbers[row]?.[0] ?? tokens[0])];
  const pairs = numbers.map((own, row): Cells => {
    const [only] = own;
    if (!only || own.length > 1) return own.slice(-2);
    return AT_MOST.test(only.before) || (row === 0 && only.places === 0 && !ABOVE.test(only.before))
      ? [undefined, only]
      : [only];
  });
  return [0, 1].map((side) => pairs.map((pair) => pair[side]));
}

function numbersIn({ headings, rows }: Matrix): Numbers {
  const columns = headings.flatMap((stack, column) =>
    splitColumn(rows.map(({ cells }) => cells[column] ?? [])).flatMap((cells) =>
      cells.some((token) => token?.kind === 'number') ? { stack, cells } : [],
    ),
  );
  return {
    rows: rows.map((_, row) => columns.map(({ cells }) => cells[row])),
    headings: columns.map(({ stack }) => stack),
  };
}

/** A limit of the first or the last band may stand across both columns, and then only its word tells which it is. */
export function withEndsInPlace(rows: readonly Cells[], from: number, to: number): Cells[] {
  return rows.map((row) => {
    const [lower, upper] = [row[from], row[to]];
    if (lower && !upper && AT_MOST.test(lower.before)) return row.with(from, undefined).with(to, lower);
    return upper && lower?.kind !== 'number' && ABOVE.test(upper.before)
      ? row.with(from, upper).with(to, undefined)
      : row;
  });
}

export function isPair(rows: readonly Cells[], from: number): boolean {
  const own = withEndsInPlace(rows, from, from + 1).filter((row) => row[from] || row[from + 1]);
  const [lower, upper] = [own[0]?.[from], own[0]?.[from + 1]];
  if (upper?.kind !== 'number' || (lower?.value ?? 0) >= upper.value) return false;
  if (own.length === 1) return (lower?.value ?? 2) <= 1 && upper.value >= 20 && upper.places === 0;
  return (
    ![from, from + 1].some((column) => isCounter(own.map((row) => row[column]))) &&
    linkedShare({ rows: own, from, to: from + 1 }) >= 0.5
  );
}

function isSingleLimit(cells: Cells, { role }: Facets): boolean {
  const numbers = cells.flatMap((token) => (token?.kind === 'number' ? token : []));
  const isNamed = role === 'quantity' || numbers.every(({ before }) => AT_MOST.test(before) || ABOVE.test(before));
  if (numbers.length < Math.max(1, cells.length - 1) || (role && !isNamed) || (cells.length > 1 && isCounter(cells)))
    return false;
  const rises = numbers.every(({ value }, row) => value >= (numbers[row - 1]?.value ?? 0));
  return rises && (isNamed || numbers.every(({ places }) => places === 0)) && numbers.some(({ value }) => value > 1);
}

function limitColumns(rows: readonly Cells[], headings: readonly string[][]): Pick<BandGrid, 'from' | 'to'>[] {
  const facets = headings.map((stack) => facetsOf(stack.join(' ')));
  const isMoney = (column: number): boolean =>
    facets[column]?.currency !== undefined && rows.some((row) => row[column]?.places);
  const pairs = headings.flatMap((_, from) =>
    from + 1 < headings.length && isPair(rows, from) && !isMoney(from + 1) && facets[from]?.role !== 'covered'
      ? { from, to: from + 1 }
      : [],
  );
  if (pairs.length > 0) return pairs.filter(({ from }, at) => from !== pairs[at - 1]?.to);
  const singles = facets.flatMap((own, to) =>
    isSingleLimit(
      rows.map((row) => row[to]),
      own,
    )
      ? { to }
      : [],
  );
  // Of several, a further one starts a second table only if it is in another unit.
  const unitOf = ({ to }: { to: number }): string =>
    /\bkw\b|kwh\/h/i.test(headings[to]?.join(' ') ?? '') ? 'kW' : 'kWh';
  return groupBy(singles, unitOf).map((group) => group.find(({ to }) => facets[to]?.role === 'quantity') ?? group[0]);
}

/** Tables side by side share the columns out at their limits. */
function besideEachOther({ rows, headings }: Numbers, facets: Facets): BandGrid[] {
  const limits = limitColumns(rows, headings);
  const pricesComeFirst = limits.at(-1)?.to === headings.length - 1;
  const edges = limits.map(({ from, to }, at) =>
    at === 0 ? 0 : pricesComeFirst ? (limits[at - 1]?.to ?? 0) + 1 : (from ?? to),
  );
  return limits.flatMap(({ from, to }, at) => {
    const [start = 0, end] = [edges[at], edges[at + 1]];
    const placed = from === undefined ? rows : withEndsInPlace(rows, from, to);
    const own = placed
      .map((row) => row.slice(start, end))
      .filter((row) => row.some((token) => token?.kind === 'number'));
    const grid = {
      from: from === undefined ? undefined : from - start,
      to: to - start,
      headings: headings.slice(start, end),
      facets,
    };
    const startsAnew = (above: Cells, row: Cells): boolean =>
      (row[grid.from ?? grid.to]?.value ?? Infinity) < (above[grid.to]?.value || Infinity) / 2 &&
      (grid.from === undefined
        ? Boolean(above[grid.to]?.value) && row[grid.to]?.kind === 'number'
        : (row[grid.from]?.value ?? 2) <= 1);
    return runsOf(own, startsAnew).map((part) => ({ ...grid, rows: part }));
  });
}

/** Rows may take turns, as base price and unit price do, or belong to different years. */
function gridsIn({ headings, rows }: Matrix): BandGrid[] {
  const filled = rows.filter(({ cells }) => cells.flat().some(({ kind }) => kind === 'number'));
  const kindOf = ({ facets }: Row): Facets => {
    const { role, tax, period, priceUnit, year, area } = facets;
    const own = {
      role: role === 'base' || role === 'price' ? role : undefined,
      tax,
      year,
      area,
      ...(role && { period, priceUnit }),
    };
    return Object.fromEntries(Object.entries(own).filter(([, value]) => value));
  };
  const groups = groupBy(filled, (row) => `${kindOf(row).role} ${kindOf(row).tax} ${editionKey(kindOf(row))}`);
  return (groups.every(({ length }) => length > 1) ? groups : [filled]).flatMap((group) => {
    const facets = group.length < filled.length ? kindOf(group[0] as Row) : {};
    return besideEachOther(numbersIn({ headings, rows: group }), facets);
  });
}

/** All the numbers of a grid: as printed, and on its side. */
export function numbersOf(grid: Grid): Numbers[] {
  return [asPrinted(grid), ...(grid.rows.length <= MAX_TRANSPOSED_ROWS ? [onItsSide(grid)] : [])].map(numbersIn);
}

/** The ways in which a grid may hold band tables, the likelier first. */
export function bandGridsIn(grid: Grid): BandGrid[][] {
  const upright = gridsIn(asPrinted(grid));
  const mayRunAcross = grid.rows.length > 1 && grid.rows.length <= MAX_TRANSPOSED_ROWS;
  const across = mayRunAcross ? gridsIn(onItsSide(grid)).filter(({ rows }) => rows.length > 1) : [];
  return upright.some(({ rows }) => rows.length > 1) ? [upright, across] : [across, upright];
}
