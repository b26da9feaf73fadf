import { groupBy } from '../../text/group-by';
import { runsOf } from '../../text/lists';
import { isPriceYear } from '../../values/numerals';
import { isPrice } from '../cell-kinds';
import { repeatsAsGross } from '../gross';
import { withPlainLimits } from '../limits';
import { type Line, MAX_ROW_TOKENS, type Token } from '../lines';
import { acrossLayouts } from './across';
import { mendedLayouts } from './broken-rows';
import { blockLayouts } from './column-blocks';
import { type Layout, type Row, regrouped } from './rows';
import { streamLayouts } from './streams';

const MAX_ROW_WORDS = 7;
const LARGE_UNIT = /(?<!\d\s?)(?:mio\.?\s*kwh|\bgwh|\bmw\b|\bmwh)/;
const REST = /(?:alle|jede)n? weitere|daruber hinaus|restliche/;

/** An export from a database repeats the price year in each row, where it looks like a limit. */
function withoutYearColumn(rows: readonly Row[]): Token[][] {
  const isRepeatedYear = (token: Token, column: number, row: number): boolean =>
    isPriceYear(token) && [row - 1, row + 1].some((near) => rows[near]?.tokens[column]?.printed === token.printed);
  return rows.map(({ tokens }, index) => tokens.filter((token, column) => !isRepeatedYear(token, column, index)));
}

function isRow({ tokens, numbers, wordCount, plain, cells }: Line): boolean {
  return (
    numbers.length > (/uber|weitere|rest|mehr/.test(plain) || wordCount <= 1 ? 0 : 1) &&
    !numbers.every(isPriceYear) &&
    tokens.length <= MAX_ROW_TOKENS &&
    (wordCount <= MAX_ROW_WORDS || (cells.length > 2 && cells.some(isPrice)))
  );
}

function printedRows(lines: readonly Line[]): Row[] {
  const rows: Row[] = [];
  let [followsText, hasSmallLimits] = [false, false];
  for (const line of lines) {
    const { tokens, wordCount, plain } = line;
    if (repeatsAsGross(line, lines[line.index - 1])) continue;
    if (isRow(line)) rows.push({ tokens, followsText, wordCount, isRest: REST.test(plain), hasSmallLimits });
    else hasSmallLimits = LARGE_UNIT.test(plain) || (followsText && hasSmallLimits);
    followsText = !isRow(line);
  }
  return runsOf(rows, (_, row) => row.followsText).flatMap((run) =>
    withPlainLimits(withoutYearColumn(run)).map((tokens, index) => ({ ...(run[index] as Row), tokens })),
  );
}

function limitsOf(tokens: readonly Token[]): string {
  return tokens
    .slice(0, -1)
    .map(({ digits }) => digits)
    .join();
}

/** A band's base price and its unit price may stand in two rows, or two tables, with the same limits. */
function joinedLayout(rows: readonly Row[]): Layout {
  const pairs = groupBy(rows, ({ tokens }) => limitsOf(tokens)).filter((group) => group.length === 2);
  return regrouped(pairs.map(([first, second]) => [...first.tokens, ...(second?.tokens.slice(-1) ?? [])]));
}

/** The ways in which the numbers of some lines that have lost their columns may form rows. */
export function* layoutsOf(stretch: readonly Line[]): Generator<Layout> {
  const lines = stretch.map((line, index) => ({ ...line, index }));
  const rows = printedRows(lines);
  yield { rows, isRegrouped: false };
  yield* mendedLayouts(rows);
  yield* runsOf(rows, (_, row) => row.followsText).map((run) => regrouped(run.map(({ tokens }) => tokens).reverse()));
  yield joinedLayout(rows);
  yield* acrossLayouts(lines);
  yield* blockLayouts(lines);
  yield* streamLayouts(lines);
}
