import { runsOf } from '../../text/lists';
import { isPriceYear } from '../../values/numerals';
import type { Line, Token } from '../lines';
import { type Layout, transposed } from './rows';

const MAX_LINES = 10;
const MAX_LABEL_WORDS = 7;
/** A label that wraps takes up to this many lines between two lines of figures. */
const MAX_LABEL_LINES = 3;

/** A line's figures without a year in its label, and with each range as two lines: its starts and its ends. */
function seriesOf({ tokens: all }: Line): Token[][] {
  const tokens = all[0] && isPriceYear(all[0]) && /\p{L}/u.test(all[0].before) ? all.slice(1) : all;
  const isRangeDash = (token: Token, at: number): boolean =>
    token.kind === 'dash' && tokens[at - 1]?.cell === token.cell && tokens[at + 1]?.cell === token.cell;
  const cells = runsOf(
    tokens.filter((token, at) => !isRangeDash(token, at)),
    (token, previous) => token.cell !== previous.cell,
  );
  const isRanges =
    cells.length > 1 && cells.every(({ length }) => length <= 2) && cells.some(({ length }) => length === 2);
  if (!isRanges) return [tokens];
  // "Bis 1.000" and "über 50.000" at the ends lack one limit each, so the upper limits alone say all.
  if (cells[0]?.length === 1) return [cells.map((cell) => cell.at(-1) as Token)];
  return [cells.map((cell) => cell[0] as Token), cells.flatMap((cell) => cell[1] ?? [])];
}

/** Bands that run across the page, with one line for the limits and one for each price. */
export function acrossLayouts(lines: readonly Line[]): Layout[] {
  const printed = lines
    .filter(({ tokens, wordCount }) => tokens.length >= 2 && wordCount <= MAX_LABEL_WORDS)
    .flatMap((line) => seriesOf(line).map((tokens) => ({ line, tokens })));
  const runs = runsOf(
    printed,
    (previous, { line, tokens }) =>
      Math.abs(tokens.length - previous.tokens.length) > 1 ||
      line.index - previous.line.index > MAX_LABEL_LINES + 1 ||
      lines.slice(previous.line.index + 1, line.index).some(({ wordCount }) => wordCount > 2),
  );
  // A gap may be a wrapped label or the start of the next table, so both are tried.
  const parts = runs
    .map((run) => runsOf(run, (previous, { line }) => line.index - previous.line.index > 1))
    .filter((split) => split.length > 1);
  return [...runs, ...parts.flat()]
    .filter((run) => run.length >= 2 && run.length <= MAX_LINES)
    .filter(
      (run) =>
        run.some(({ tokens }) => tokens.length >= 3) ||
        run.every(({ line }) => line.wordCount > 0 || /^(?:von|bis)/.test(line.plain)),
    )
    .map((run) => transposed(run.map(({ tokens }) => tokens)));
}
