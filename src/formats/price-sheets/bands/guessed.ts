// The fallback for text that has lost its columns: band tables guessed from runs of numbers.
import { MAX_BANDS } from '../../../engine';
import { type Chain, findChains, isSurelyPaired } from '../../tables/flat/chains';
import { Effort } from '../../tables/flat/effort';
import { layoutsOf } from '../../tables/flat/layouts';
import { type Line, MAX_ROW_TOKENS, plainOf, type Token } from '../../tables/lines';
import { runsOf } from '../../text/lists';
import { headingsByOrder } from '../labels/by-order';
import { editionKey } from '../labels/editions';
import { facetsOf } from '../labels/facets';
import type { Named } from '../labels/vocabulary';
import type { Section } from '../sections/outline';
import { linesOfPassage } from '../sections/passages';
import { asBaseTable, type Found } from './bases';
import { isBelievable } from './belief';
import { moneyColumns } from './columns';
import type { BandGrid } from './found';
import { bandLimits } from './limits';
import { bandsIn, bestOfEachEdition, type Reading, readingsOf, tokensOf } from './readings';
import { mayHoldPrices } from './surroundings';
import { toTable } from './to-table';

export interface Guesses extends Found {
  /** The first line that was not searched in every way, in a text with too many numbers for that. */
  stoppedAt?: number;
  hasTooManyBands?: boolean;
}

/** Sections in a row that one table may run through, as the headings of its columns look like titles. */
interface Stretch {
  lines: Line[];
  /** By the index of a line in the document. */
  places: Map<number, { at: number; section: Section }>;
}

const MAX_READINGS = 40;
const HEADING_LINES = { printed: 7, regrouped: 14 };
const MAX_NOTE_LENGTH = 300;

function stretchesOf(sections: readonly Section[], taken: ReadonlySet<number>): Stretch[] {
  const partOf = (section: Section): string =>
    `${mayHoldPrices(section)} ${section.topic === 'levy'} ${section.facets.metering} ${editionKey(section.facets)}`;
  const isOpen = ({ tokens, text }: Line): boolean =>
    !tokens.some(({ id }) => taken.has(id)) &&
    !(tokens.length > 0 && (facetsOf(text).sizes || /einw|ablesung/i.test(text.slice(0, MAX_NOTE_LENGTH))));
  return runsOf(sections, (above, section) => partOf(above) !== partOf(section))
    .filter(([first]) => mayHoldPrices(first) && first.topic !== 'levy')
    .map((run) => {
      const placed = run.flatMap((section) =>
        section.passages.flatMap((passage) =>
          passage.kind === 'letterhead'
            ? []
            : linesOfPassage(passage)
                .filter(isOpen)
                .map((line) => ({ line, section })),
        ),
      );
      return {
        lines: placed.map(({ line }) => line),
        places: new Map(placed.map(({ line, section }, at) => [line.index, { at, section }])),
      };
    });
}

/** Where the bands run across the page, a column is a printed line, and its heading the words of that line. */
function headingAcross(cells: readonly (Token | undefined)[], lines: readonly Line[]): string | undefined {
  const [first, ...others] = cells.filter((token) => token !== undefined);
  const line = lines.find(({ index }) => index === first?.line);
  if (!first || !line || others.length === 0 || others.some((token) => token.line !== first.line)) return undefined;
  return line.numbers.length > cells.length + 2
    ? ''
    : `${line.text.slice(0, line.text.indexOf(first.printed))} ${others.at(-1)?.after}`;
}

/** Gives the columns of money the headings of some lines, in their order. */
export function withHeadingsByOrder(grid: BandGrid, lines: readonly Line[]): BandGrid {
  const upTo = bandLimits(grid)?.upTo.map((limit) => Number(limit ?? Infinity)) ?? [];
  const money = moneyColumns(grid, upTo, new Set()).map(({ index }) => index);
  const { own } = headingsByOrder(
    lines.filter(({ numbers }) => numbers.every(({ places }) => places === 0)).slice(-4),
    money.length,
  );
  const headings = (grid.rows[0] ?? []).map((_, index) => {
    const across = headingAcross(
      grid.rows.map((row) => row[index]),
      lines,
    );
    return across === undefined ? (own[money.indexOf(index)] ?? []) : [across];
  });
  return { ...grid, headings };
}

/** The limits of paired chains on the same rows. A column that repeats them holds no money. */
function limitsBesideEach(chains: readonly Chain[]): (chain: Chain) => Set<number> {
  const paired = new Map<Token | undefined, Chain[]>();
  for (const chain of chains.filter(isSurelyPaired))
    for (const token of chain.rows.flatMap((row) => row[chain.to] ?? []))
      paired.set(token, [...(paired.get(token) ?? []), chain].slice(0, MAX_ROW_TOKENS));
  return (chain) => {
    const beside = new Set(chain.rows.flat().flatMap((token) => paired.get(token) ?? []));
    return new Set([...beside].flatMap(({ rows, to }) => rows.flatMap((row) => row[to]?.value || [])));
  };
}

class Search {
  readonly found: Guesses = { tables: [], baseTables: [] };
  private readonly efforts = { paired: new Effort(), single: new Effort() };
  private readonly candidates: { readings: Reading[]; section: Section }[] = [];

  constructor(private readonly models: ReadonlyMap<Section, Named['model'] | undefined>) {}

  private weigh(
    { rows, from, to, isRegrouped, leftOver }: Chain,
    { lines, places }: Stretch,
    limitsBeside: Set<number>,
  ): void {
    const own = rows.flatMap((row) => row.flatMap((token) => (token && places.get(token.line)) ?? []));
    const [first, last] = [Math.min(...own.map(({ at }) => at)), Math.max(...own.map(({ at }) => at))];
    const { section } = own.find(({ at }) => at === first) as { section: Section };
    const isFigures = (line: Line | undefined): boolean => line?.wordCount === 0 && line.numbers.length > 0;
    const near = lines.slice(Math.max(0, first - HEADING_LINES[isRegrouped ? 'regrouped' : 'printed']), first);
    const above = near.slice(
      near.findLastIndex(({ numbers, wordCount }) => wordCount <= 2 && numbers.some(({ places }) => places > 1)) + 1,
    );
    const within = lines
      .slice(first, isRegrouped ? Math.min(last + 1, first + 60) : first + 1)
      .filter(({ text }) => text.length <= MAX_NOTE_LENGTH * (isRegrouped ? 20 : 1));
    const notes = plainOf([...above.filter(({ text }) => text.length <= MAX_NOTE_LENGTH), ...within]);
    const bare = { rows, from, to, headings: [], facets: {}, guess: { isRegrouped, leftOver } };
    if (!bandLimits(bare)) return;
    const grid = withHeadingsByOrder(bare, [...above, ...within.slice(Number(!isRegrouped))]);
    const bands = bandsIn(grid, { facets: section.facets, notes, namedModel: this.models.get(section) }, limitsBeside);
    const bases = bands && asBaseTable(bands, section);
    if (bases) this.found.baseTables.push(bases);
    const freeEnds = [lines[first - 1], lines[last + 1]].filter(
      (line, side) => !isFigures(line) || (side ? line : lines[first])?.followsGap,
    ).length;
    const readings =
      bands && !bases
        ? readingsOf(bands)
            .slice(0, MAX_READINGS)
            .filter((reading) => isBelievable(reading, freeEnds))
        : [];
    if (readings.length > 0) this.candidates.push({ readings, section });
  }

  search(stretch: Stretch): void {
    for (const layout of layoutsOf(stretch.lines)) {
      if (this.found.hasTooManyBands || Object.values(this.efforts).every(({ stoppedAt }) => stoppedAt !== undefined))
        break;
      const chains: Chain[] = [];
      for (const chain of findChains(layout, this.efforts)) {
        chains.push(chain);
        this.found.hasTooManyBands ||= chain.rows.length > MAX_BANDS && !chain.isRegrouped && isSurelyPaired(chain);
        if (this.found.hasTooManyBands) return;
      }
      const limitsBeside = limitsBesideEach(chains);
      for (const chain of chains) this.weigh(chain, stretch, limitsBeside(chain));
    }
  }

  /** Keeps the best readings that share no cell. */
  choose(): Guesses {
    const ranked = this.candidates
      .flatMap((candidate) => candidate.readings.map((reading) => ({ ...candidate, reading })))
      .sort((a, b) => b.reading.score - a.reading.score);
    const used = new Set<number>();
    const isFree = (reading: Reading): boolean => {
      const { rows, to } = reading.bands.grid;
      // Most readings lose to another of the same chain, which their limits show at once.
      return !rows.some((row) => used.has(row[to]?.id ?? -1)) && !tokensOf(reading).some(({ id }) => used.has(id));
    };
    const chosen = ranked.filter(({ reading }) => isFree(reading) && tokensOf(reading).every(({ id }) => used.add(id)));
    const tables = chosen.flatMap(({ reading: best, readings, section }) => {
      const others = readings.filter(({ price }) => !price.cells.some((token) => token && used.has(token.id)));
      return bestOfEachEdition([best, ...others]).map(({ reading, hasRival }) => toTable(reading, hasRival, section));
    });
    const stops = Object.values(this.efforts).flatMap(({ stoppedAt }) => stoppedAt ?? []);
    const baseTables = this.found.baseTables.filter(
      ({ column }) => !column.cells.some((token) => token && used.has(token.id)),
    );
    return { ...this.found, tables, baseTables, stoppedAt: stops.length > 0 ? Math.min(...stops) : undefined };
  }
}

/** `taken` are the ids of the figures that printed tables account for. */
export function guessedTables(
  sections: readonly Section[],
  taken: ReadonlySet<number>,
  models: ReadonlyMap<Section, Named['model'] | undefined>,
): Guesses {
  const search = new Search(models);
  for (const stretch of stretchesOf(sections, taken)) search.search(stretch);
  return search.choose();
}
