import { type Doubt, lineNotRead } from '../draft';
import type { Line } from '../lines';
import type { Token } from '../tokens';
import { type Chain, findChains, isSurelyPaired } from './chains';
import { repeatsAsGross } from './gross-lines';
import { layoutsOf } from './layouts';
import { type Reading, readingsOf, tokensOf } from './readings';
import { OTHER_TOPIC } from './rows';
import { withSharedBase } from './shared-base';
import { type FoundTable, linesAround, toTable } from './to-table';

/** Two linked rows with believable prices reach this; a list of fees or phone numbers does not. */
const MIN_SCORE = 8;
const PRICE_WORDS = /arbeitspreis|leistungspreis|zonenpreis|ct\s*\/\s*kwh|\/\s*kw\b/;

function isBelievable({ score, chain, quality, heading }: Reading, isAboutGas: boolean): boolean {
  const isUnproven = !isSurelyPaired(chain) && quality < 0.45;
  if (!isUnproven) return score >= MIN_SCORE;
  if (/konzession|einwohner/.test(heading.split('\n').slice(-3).join(' '))) return false;
  return PRICE_WORDS.test(heading)
    ? score >= MIN_SCORE - 1
    : score >= MIN_SCORE + 1 && chain.rows.length >= (isAboutGas ? 3 : 5);
}

/** A line of bare figures in or right beside a table, which no table uses, may be a band that was missed. */
function missedLines(found: FoundTable, lines: readonly Line[], usedLines: ReadonlySet<number>): Doubt[] {
  return linesAround(found, lines, 1)
    .filter(
      ({ index, numbers, wordCount, plain }) =>
        !OTHER_TOPIC.test(plain) &&
        !repeatsAsGross(lines[index], lines[index - 1]) &&
        !usedLines.has(index) &&
        wordCount <= 2 &&
        numbers.length > 1 &&
        numbers.some(({ places }) => places > 1),
    )
    .map((line) => lineNotRead(line));
}

/** The limits of paired chains on the same rows. A column that repeats them holds no money. */
function limitsBeside(chain: Chain, chains: readonly Chain[]): Set<number> {
  const own = new Set(chain.rows.flat());
  const beside = chains.filter(
    (other) => isSurelyPaired(other) && other.rows.some((row) => row[other.to] && own.has(row[other.to])),
  );
  return new Set(beside.flatMap(({ rows, to }) => rows.flatMap((row) => row[to]?.value || [])));
}

/** Scores every reading of every candidate table, and keeps the best ones that share no cell. */
export function findBandTables(lines: readonly Line[]): FoundTable[] {
  const candidates = layoutsOf(lines).flatMap((layout) => {
    const chains = findChains(layout);
    return chains.map((chain) => readingsOf(chain, lines, limitsBeside(chain, chains)));
  });
  const isAboutGas = lines.some(({ plain }) => /gas|netz|kw/.test(plain));
  const used = new Set<Token>();
  const isFree = (reading: Reading): boolean => tokensOf(reading).every((token) => !used.has(token));
  const chosen: Reading[] = [];
  for (const reading of candidates
    .flatMap((readings) => readings.filter((one) => isBelievable(one, isAboutGas)).slice(0, 40))
    .sort((a, b) => b.score - a.score)) {
    if (!isFree(reading)) continue;
    chosen.push(reading);
    for (const token of tokensOf(reading)) used.add(token);
  }

  const usedLines = new Set([...used].map(({ line }) => line));
  return chosen
    .map((reading) => {
      const siblings = candidates.find((readings) => readings[0]?.chain === reading.chain) ?? [];
      const rival = siblings.find(
        ({ price, chain }) =>
          price.index !== reading.price.index && chain.rows.every((row) => !used.has(row[price.index] as Token)),
      );
      const read = toTable(reading, rival);
      const found = reading.base ? read : withSharedBase(read, lines, usedLines);
      return { ...found, doubts: [...found.doubts, ...missedLines(found, lines, usedLines)] };
    })
    .sort((a, b) => a.firstLine - b.firstLine);
}
