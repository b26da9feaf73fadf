import { Decimal } from '../../../engine';
import { type Line, meteringIn } from '../lines';
import { type Token, withDigits } from '../tokens';
import { repeatsAsGross } from './gross-lines';
import { type Layout, MAX_COLUMNS, OTHER_TOPIC, type Row, regrouped, runsOf, transposed } from './rows';
import { streamLayouts } from './streams';

const MAX_ROW_WORDS = 7;
const REST = /(?:alle|jede)n? weitere|daruber hinaus|restliche/;

/** "Die ersten 1.500.000, die weiteren 500.000" prints the widths of zones. They add up to limits. */
function widthsToLimits(rows: Row[]): Row[] {
  let reached: Decimal | undefined;
  return rows.map((row) => {
    const tokens = row.tokens.map((token) => {
      if (/\bersten?$/.test(token.before)) reached = new Decimal(token.digits);
      else if (reached && token.places === 0 && /(weiteren?|nächsten|folgenden)$/.test(token.before)) {
        reached = reached.plus(token.digits);
        return Object.assign(token, withDigits(token, reached.toFixed()));
      }
      return token;
    });
    return { ...row, tokens };
  });
}

function printedRows(lines: readonly Line[]): Row[] {
  const rows: Row[] = [];
  const seen = new Set<string>();
  let [followsText, startsSection] = [false, false];
  for (const line of lines) {
    const { tokens, numbers, wordCount, plain } = line;
    if (repeatsAsGross(line, lines[line.index - 1])) continue;
    const isRow =
      numbers.length > (/uber|weitere|rest|mehr/.test(plain) || (wordCount <= 1 && !meteringIn(plain)) ? 0 : 1);
    if (isRow && tokens.length <= MAX_COLUMNS && wordCount <= MAX_ROW_WORDS && !OTHER_TOPIC.test(plain)) {
      rows.push({ tokens, followsText, startsSection, wordCount, isRest: REST.test(plain) });
      [followsText, startsSection] = [false, false];
    } else if (plain) {
      followsText = true;
      // A running header repeats; a new heading about SLP, RLM or an example does not.
      const isHeading = (meteringIn(plain) !== undefined && !/forts/.test(plain)) || /beispiel/.test(plain);
      const key = plain.replace(/\d/g, '');
      startsSection ||= isHeading && !seen.has(key);
      seen.add(key);
    }
  }
  return widthsToLimits(rows);
}

/** Bands that run across the page, with one line for the limits and one for each price. */
function acrossLayouts(rows: readonly Row[]): Layout[] {
  return runsOf(rows, (row, previous) => !row.followsText && Math.abs(row.tokens.length - previous.tokens.length) <= 1)
    .filter((run) => run.length >= 2 && run.length <= 6 && run.every(({ tokens }) => tokens.length >= 3))
    .map((run) => transposed(run.map(({ tokens }) => tokens)));
}

function limitsOf(tokens: readonly Token[] = []): string {
  return tokens
    .slice(0, -1)
    .map(({ digits }) => digits)
    .join();
}

/** Base prices in one table and unit prices in the next, over the same limits, are one table. */
function joinedLayouts(runs: readonly Row[][]): Layout[] {
  return runs.flatMap((first, index) => {
    const second = runs[index + 1] ?? [];
    const sharesLimits =
      first.length > 1 &&
      first.length === second.length &&
      first.every(({ tokens }, row) => limitsOf(tokens) === limitsOf(second[row]?.tokens));
    return sharesLimits
      ? regrouped(first.map(({ tokens }, row) => [...tokens, ...(second[row]?.tokens.slice(-1) ?? [])]))
      : [];
  });
}

/** Stage 3a: the ways in which a document's numbers may form rows. */
export function layoutsOf(lines: readonly Line[]): Layout[] {
  const rows = printedRows(lines);
  const runs = runsOf(rows, (row) => !row.followsText);
  const upsideDown = runs.map((run) => regrouped(run.map(({ tokens }) => tokens).reverse()));
  return [
    { rows, isRegrouped: false },
    ...upsideDown,
    ...joinedLayouts(runs),
    ...acrossLayouts(rows),
    ...streamLayouts(lines),
  ];
}
