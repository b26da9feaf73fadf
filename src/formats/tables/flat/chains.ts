import { MAX_BANDS } from '../../../engine';
import { follows, isNextTo } from '../limits';
import type { Token } from '../lines';
import { align, type Cells, unlikeness } from './align';
import type { Effort, Efforts } from './effort';
import type { Layout, Row } from './rows';

/** Rows whose limits follow on from each other. Nothing is known yet about the other columns. */
export interface Chain {
  rows: Cells[];
  /** The column of lower limits, in a table that prints both. */
  from?: number;
  /** The column of upper limits, or the only column of limits. */
  to: number;
  isRegrouped: boolean;
  /** Numbers of its rows that found no column. The fewer, the likelier the columns are right. */
  leftOver: number;
}

type Limits = Pick<Chain, 'from' | 'to'>;
type Direction = 1 | -1;

/** A row and the columns that may be its limits, from which a chain grows both ways. */
interface Seed {
  index: number;
  limits: Limits;
}

interface Link {
  cells: Cells;
  leftOver: number;
}

/** What it costs to set up a row, and to score a chain, beside the work on their cells; in comparisons of two cells. */
const ROW_EFFORT = 20;
const CHAIN_EFFORT = 500;
const MISREAD_LIMIT = 4;
const MAX_SKIPPED_ROWS = 3;

function rises(lower: Token | undefined, upper: Token | undefined): boolean {
  return upper?.kind === 'number' && Math.max(upper.value, Number(upper.otherDigits ?? 0)) > (lower?.value ?? 0);
}

function limitCost(token: Token, column: number, edge: Cells, { from, to }: Limits, direction: Direction): number {
  // A limit in millions may have a decimal where its neighbour has none: 1,5 and 5.
  const places = Math.max(edge[to]?.places ?? 0, edge[from ?? to]?.places ?? 0, (edge[to]?.value ?? 20) < 20 ? 1 : 0);
  const isLikeLimit = token.places <= places;
  if (from === undefined) {
    if (token.kind !== 'number') return direction === 1 ? 0.5 : Infinity;
    const reached = edge[to]?.value ?? 0;
    return (direction === 1 ? token.value >= reached : token.value < reached) && (isLikeLimit || token.value > 100)
      ? 0
      : Infinity;
  }
  if (direction === -1) {
    if (column === to) return follows(token, edge[from]) ? -1 : MISREAD_LIMIT - 1;
    return token.kind === 'number' && isLikeLimit && token.value < (edge[from]?.value ?? 0) - 1
      ? token.value <= 1
        ? 0.2
        : 1
      : MISREAD_LIMIT;
  }
  if (column === from) return follows(edge[to], token) ? -1 : MISREAD_LIMIT - 1;
  if (token.kind !== 'number') return 0.5;
  if (follows(edge[to], token) || !rises(edge[to], token)) return MISREAD_LIMIT;
  return isLikeLimit && token.value > (edge[to]?.value ?? 0) ? 0 : MISREAD_LIMIT - 1;
}

/** The row as the table's next (or previous) one, if it can be that. */
function asNeighbour(
  row: Row,
  edge: Cells,
  pattern: Token[],
  limits: Limits,
  direction: Direction,
  crossesText: boolean,
): Cells | undefined {
  const { from, to } = limits;
  const isLimit = (column: number): boolean => column === from || column === to;
  const { cells, dropped } = align(row.tokens, pattern.length, (token, column) => {
    const neighbour = pattern[column] as Token;
    const isRangeDash = neighbour.kind === 'dash' && column - 1 === from && column + 1 === to;
    if (isRangeDash && token.kind === 'number') return Infinity;
    return isLimit(column) ? limitCost(token, column, edge, limits, direction) : unlikeness(token, neighbour);
  });
  if (!cells.some((token, column) => token?.kind === 'number' && !isLimit(column))) return undefined;
  const [earlier, later] = direction === 1 ? [edge, cells] : [cells, edge];
  // Past a heading, a link by the other decimal mark ("50.000" and 50) is chance.
  const isLinked = (upTo?: Token, next?: Token): boolean =>
    follows(upTo, next) && (!crossesText || isNextTo(upTo?.value ?? 0, next?.value ?? 0));
  if (from !== undefined && isLinked(earlier[to], later[from])) return cells;

  // Without a link between the limits, the row must look like its neighbour.
  const hasLikePrice = cells.some((token, column) => {
    const { value, places } = pattern[column] as Token;
    return (
      token &&
      !isLimit(column) &&
      token.places + places > 0 &&
      Math.abs(Math.log(token.value / value)) < (crossesText ? 0.7 : 1.5)
    );
  });
  const empty = cells.filter((token) => !token).length;
  if (!hasLikePrice || dropped > (from === undefined ? 1 : 0)) return undefined;
  if (from === undefined)
    return cells[to] || (direction === 1 && dropped === 0 && empty <= 1 && (row.wordCount <= 1 || row.isRest))
      ? cells
      : undefined;
  const restarts = later[from] !== undefined && later[from].value <= 1;
  const climbs = [from, to].some(
    (column) => earlier[column]?.kind === 'number' && (later[column]?.value ?? 0) > earlier[column].value,
  );
  return !restarts && climbs && empty <= (crossesText ? 0 : 1) ? cells : undefined;
}

function isEnd(edge: Cells, before: Cells | undefined, { from, to }: Limits, direction: Direction): boolean {
  if (direction === -1) return (edge[from ?? to]?.value ?? 0) <= 1 && (edge[from ?? to] !== undefined || !edge[to]);
  if (/^9{7}/.test(edge[to]?.digits ?? '')) return true;
  if (from === undefined && edge[to] && edge[to].value === before?.[to]?.value) return true;
  return edge[to]?.kind !== 'number' && (from === undefined || edge[to] !== undefined);
}

/** The first band of another table. The SLP table often ends at a limit that the RLM table has too. */
function startsAnew({ tokens }: Row, edge: Cells, { from, to }: Limits): boolean {
  if (from === undefined || tokens.length !== edge.length || follows(edge[to], tokens[from])) return false;
  return tokens[from]?.kind === 'number' && tokens[from].value <= 1 && (tokens[to]?.value ?? 0) >= 20;
}

/** Goes one row past the most bands that a table may have, so that a longer one shows. */
function extend(rows: readonly Row[], { index: seed, limits }: Seed, direction: Direction, effort: Effort): Link[] {
  const start = rows[seed]?.tokens ?? [];
  const found: Link[] = [{ cells: start, leftOver: 0 }];
  let pattern = start;
  let [skipped, crossesText] = [0, false];
  for (let index = seed + direction; skipped <= MAX_SKIPPED_ROWS && found.length <= MAX_BANDS; index += direction) {
    const [row, edge] = [rows[index], found.at(-1)?.cells ?? start];
    const border = direction === 1 ? row : rows[index + 1];
    if (!row || !border || isEnd(edge, found.at(-2)?.cells, limits, direction)) break;
    if (direction === 1 && startsAnew(row, edge, limits)) break;
    effort.spend(ROW_EFFORT + row.tokens.length * pattern.length);
    crossesText ||= border.followsText;
    const cells = asNeighbour(row, edge, pattern, limits, direction, crossesText || skipped > 0);
    if (cells) {
      found.push({ cells, leftOver: row.tokens.length - cells.filter(Boolean).length });
      pattern = pattern.map((token, column) => (cells[column]?.value ? cells[column] : token));
      [skipped, crossesText] = [0, false];
      continue;
    }
    // An address or a page number may interrupt a table. Past other figures, only a link shows that it goes on.
    const isPageFurniture = row.wordCount >= 2 || row.tokens.every(({ places }) => places === 0);
    if (!isPageFurniture && limits.from === undefined) break;
    [skipped, crossesText] = [skipped + 1, crossesText || isPageFurniture];
  }
  return found.slice(1);
}

/** The pairs of columns of one row that could be its limits, judged by the row after or before it. */
function pairedCandidates(rows: readonly Row[], seed: number): Limits[] {
  const tokens = rows[seed]?.tokens ?? [];
  const [before, after] = [rows[seed - 1]?.tokens ?? [], rows[seed + 1]?.tokens ?? []];
  const continues = tokens.map((lower) => before.some((token) => follows(token, lower)));
  const pairs: Limits[] = [];
  for (const [to, upper] of tokens.entries()) {
    if (upper.kind !== 'number' || upper.value === 0) continue;
    const isContinued = after.some((token) => follows(upper, token));
    for (let from = Math.max(0, to - 4); from <= to + 4; from++) {
      const lower = tokens[from];
      if (lower?.kind !== 'number' || lower.value >= upper.value) continue;
      const isLinked = lower.value <= 1 ? isContinued : continues[from] || (isContinued && from < to && to - from <= 2);
      if (isLinked) pairs.push({ from, to });
    }
  }
  return pairs;
}

function singleCandidates(rows: readonly Row[], seed: number): Limits[] {
  const least = rows[seed]?.hasSmallLimits ? 1 : 20;
  return (rows[seed]?.tokens ?? []).flatMap(({ kind, places, value }, to) =>
    kind === 'number' && places <= 1 && value >= least ? { from: undefined, to } : [],
  );
}

/** The seeds of one kind in the order of their rows, for as long as the effort lasts. */
function* seedsOf(rows: readonly Row[], candidates: typeof singleCandidates, effort: Effort): Generator<Seed> {
  for (const [index, { tokens }] of rows.entries()) {
    const line = tokens[0]?.line ?? 0;
    if (!effort.reaches(line)) return;
    effort.spend(ROW_EFFORT + tokens.length ** 2);
    for (const limits of candidates(rows, index)) if (effort.reaches(line)) yield { index, limits };
  }
}

export function linkedShare({ rows, from, to }: Pick<Chain, 'rows' | 'from' | 'to'>): number {
  if (from === undefined || rows.length < 2) return 0;
  return rows.slice(1).filter((row, index) => follows(rows[index]?.[to], row[from])).length / (rows.length - 1);
}

/** Linked from zero upward, with limits of a believable size. */
export function isSurelyPaired(chain: Omit<Chain, 'isRegrouped'>): boolean {
  const { rows, from, to, leftOver } = chain;
  const startsAtZero = from !== undefined && (rows[0]?.[from]?.value ?? 0) <= 1;
  return startsAtZero && (rows[0]?.[to]?.value ?? 0) >= 20 && linkedShare(chain) >= 0.75 && leftOver < rows.length / 2;
}

/** Chains of paired limits come first. Their cells are then known to be limits, and start no chain of their own. */
export function* findChains({ rows, isRegrouped }: Layout, efforts: Efforts): Generator<Chain> {
  const pairedLimits = new Set<Token | undefined>();
  // Each row of a table would find the same chain again, unless it has more cells than the row that found it.
  const tried = new Map<string, Set<Token | undefined>>();
  for (const [candidates, effort] of [
    [pairedCandidates, efforts.paired],
    [singleCandidates, efforts.single],
  ] as const) {
    for (const seed of seedsOf(rows, candidates, effort)) {
      const { tokens } = rows[seed.index] as Row;
      const { from, to } = seed.limits;
      const key = `${tokens.length} ${from} ${to}`;
      const triedLimits = tried.get(key) ?? new Set();
      if (triedLimits.has(tokens[to]) || (from === undefined && pairedLimits.has(tokens[to]))) continue;
      const links = [
        ...extend(rows, seed, -1, effort).reverse(),
        { cells: tokens, leftOver: 0 },
        ...extend(rows, seed, 1, effort),
      ];
      const chained = links.map(({ cells }) => cells);
      const leftOver = links.reduce((count, link) => count + link.leftOver, 0);
      const chain = { from, to, rows: chained, isRegrouped, leftOver };
      for (const row of chained) triedLimits.add(row[to]);
      tried.set(key, triedLimits);
      if (isSurelyPaired(chain)) for (const row of chained) pairedLimits.add(row[from ?? to]).add(row[to]);
      if (from === undefined ? chained.length < 2 : linkedShare(chain) < 0.5) continue;
      // Scoring tries each column as the price with each other one as the base amount.
      effort.spend(CHAIN_EFFORT + 4 * (chained.length + 4) * tokens.length ** 2);
      yield chain;
    }
  }
}
