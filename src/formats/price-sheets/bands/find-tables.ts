import { MAX_BANDS, ok, type Result, refuse, TABLE_SLOTS } from '../../../engine';
import type { FileProblem } from '../../document/problems';
import { repeatsAsGross } from '../../tables/gross';
import type { Line } from '../../tables/lines';
import { type Doubt, lineNotRead } from '../draft';
import { isLevy } from '../fees/levy';
import { editionKey } from '../labels/editions';
import type { Labelled } from '../labels/labelled';
import type { Section } from '../sections/outline';
import { findSigmoids } from '../sigmoid/formulas';
import { withBases } from './bases';
import { type FoundTable, idsOf } from './found';
import { type Guesses, guessedTables } from './guessed';
import { printedTables } from './printed';
import { singlePrices } from './single-price';
import { placeTables } from './slots';
import { mayHoldPrices, namedModels } from './surroundings';

/** Each table without base prices looks through these, so their number is bounded. */
const MAX_BASE_TABLES = 50;
const MAX_TABLES = 100;
const REACH_LINES = 30;

/** A row that nothing uses may be a band that was missed: in or right beside a table, or going on from its last limit. */
function missedRow({ cells, table }: FoundTable, lines: readonly Line[], freeLines: ReadonlySet<number>): Doubt[] {
  if (table.model === 'sigmoid') return [];
  const own = cells.map(({ line }) => line);
  const [first, last] = [Math.min(...own), Math.max(...own)];
  const isRow = (line: Line): boolean =>
    freeLines.has(line.index) &&
    (line.wordCount <= 2 || line.hasColumns) &&
    line.numbers.length > 1 &&
    line.numbers.some(({ places }) => places === 0) &&
    !repeatsAsGross(line, lines[line.index - 1]);
  const nextLimit = Number(table.bands.at(-1)?.upTo ?? Infinity) + 1;
  const goesOn = ({ index, numbers, hasColumns }: Line): boolean =>
    hasColumns &&
    numbers.some(({ value }) => value === nextLimit) &&
    [index, index + 1].some((at) => freeLines.has(at));
  const missed =
    lines.slice(Math.max(0, first - 1), last + 2).find(isRow) ?? lines.slice(last + 1, last + REACH_LINES).find(goesOn);
  return missed ? [lineNotRead(missed)] : [];
}

/** A grid of unit prices that gave no table was not understood. */
function unreadGrids(figures: readonly Labelled[], tables: readonly FoundTable[]): number[] {
  const taken = idsOf(tables);
  const read = new Set(figures.flatMap(({ token, table }) => (taken.has(token.id) ? table : [])));
  const isUnitPrice = ({ isMoney, own, facets }: Labelled): boolean =>
    isMoney && own.priceUnit !== undefined && facets.topic !== 'levy' && facets.tax !== 'gross' && !facets.isRebated;
  const unread = figures.filter((one) => one.table.kind === 'grid' && !read.has(one.table) && isUnitPrice(one));
  return unread.filter((one, at) => one.table !== unread[at - 1]?.table && !isLevy(one)).map(({ token }) => token.line);
}

/** A guess counts only for a part that no printed table gives, or where it is all of a table that was cut short. */
function withGuesses(printed: readonly FoundTable[], guessed: readonly FoundTable[]): FoundTable[] {
  const placed = placeTables([...printed, ...guessed].sort((a, b) => a.line - b.line));
  const keyOf = ({ slot, found }: (typeof placed)[number]): string => `${slot} ${editionKey(found.facets)}`;
  const given = new Set(placed.filter(({ found }) => printed.includes(found)).map(keyOf));
  return placed.filter((one) => printed.includes(one.found) || !given.has(keyOf(one))).map(({ found }) => found);
}

/** The price tables of a document: those in its grids, its formulas, and for what is still missing, guesses. */
export function findTables(
  sections: readonly Section[],
  figures: readonly Labelled[],
  lines: readonly Line[],
): Result<{ tables: FoundTable[]; unreadLines: number[] }, FileProblem> {
  const models = namedModels(sections);
  const inGrids = sections.filter(mayHoldPrices).map((section) => printedTables(section, models.get(section)));
  const candidates = figures.filter(({ section, own }) => mayHoldPrices(section) && own.topic !== 'other');
  const freeOf = (tables: readonly FoundTable[]): Labelled[] => {
    const taken = idsOf(tables);
    return candidates.filter(({ token }) => !taken.has(token.id));
  };
  const banded = inGrids.flatMap(({ tables }) => tables);
  const printed = [...banded, ...findSigmoids(freeOf(banded), lines)];
  const baseTables = inGrids.flatMap((found) => found.baseTables);
  const taken = new Set([
    ...idsOf(printed),
    ...baseTables.flatMap(({ column }) => column.cells.flatMap((token) => token?.id ?? [])),
  ]);
  const isComplete = new Set(placeTables(printed).map(({ slot }) => slot)).size === TABLE_SLOTS.length;
  const guesses: Guesses = isComplete ? { tables: [], baseTables: [] } : guessedTables(sections, taken, models);
  const ranged = withGuesses(printed, guesses.tables).slice(0, MAX_TABLES);
  if (
    guesses.hasTooManyBands ||
    ranged.some(({ table }) => table.model !== 'sigmoid' && table.bands.length > MAX_BANDS)
  )
    return refuse({ code: 'too-many-bands', limit: MAX_BANDS });

  const spare = [...baseTables, ...guesses.baseTables].slice(0, MAX_BASE_TABLES);
  const amounts = freeOf(ranged).filter(({ isMoney, token }) => isMoney && !taken.has(token.id));
  const whole = ranged.map((found) => (found.table.model === 'sigmoid' ? found : withBases(found, spare, amounts)));
  const tables = withGuesses(whole, singlePrices(freeOf(whole)));
  const usedLines = new Set(tables.flatMap(({ cells }) => cells.map(({ line }) => line)));
  const freeLines = new Set(
    freeOf(tables).flatMap(({ isMoney, token, own, table }) =>
      isMoney &&
      !usedLines.has(token.line) &&
      !own.sizes &&
      !own.interval &&
      own.tax !== 'gross' &&
      table.kind !== 'prose'
        ? token.line
        : [],
    ),
  );
  return ok({
    tables: tables.map((found) => ({ ...found, doubts: [...found.doubts, ...missedRow(found, lines, freeLines)] })),
    unreadLines: [guesses.stoppedAt ?? [], unreadGrids(candidates, tables)].flat(),
  });
}
