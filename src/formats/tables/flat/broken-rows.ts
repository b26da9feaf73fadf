import { runsOf } from '../../text/lists';
import { MAX_ROW_TOKENS } from '../lines';
import type { Layout, Row } from './rows';

/** Rows were broken if this share of all cells then stands in whole rows. */
const WHOLE_SHARE = 0.8;
const MIN_WIDTH = 3;

/** Undefined where the pieces do not add up to rows of this width. */
function mend(rows: readonly Row[], width: number): Row[] | undefined {
  const mended: Row[] = [];
  let [cells, inWholeRows] = [0, 0];
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index] as Row;
    const tokens = [...row.tokens];
    let end = index;
    while (tokens.length + (rows[end + 1]?.tokens.length ?? Infinity) <= width)
      tokens.push(...(rows[++end]?.tokens ?? []));
    // An open last band has no upper limit, and so is one cell short.
    const isWhole = tokens.length === width || (tokens.length === width - 1 && end === rows.length - 1);
    mended.push(isWhole ? { ...row, tokens } : row);
    cells += isWhole ? tokens.length : row.tokens.length;
    if (isWhole) [index, inWholeRows] = [end, inWholeRows + tokens.length];
  }
  return mended.length > 1 && mended.length < rows.length && inWholeRows >= cells * WHOLE_SHARE ? mended : undefined;
}

/**
 * Copying from a web page breaks rows over several lines. Their pieces add up to the width of a row that stayed whole,
 * or to that of the first few lines.
 */
export function mendedLayouts(rows: readonly Row[]): Layout[] {
  return runsOf(rows, (_, row) => row.followsText).flatMap((run) => {
    const printed = new Set(run.map(({ tokens }) => tokens.length));
    if (printed.size < 2) return [];
    const ofFirstLines = [2, 3].map((count) => run.slice(0, count).flatMap(({ tokens }) => tokens).length);
    const widest = Math.max(...printed);
    const widths = [...new Set([widest, widest - 1, ...ofFirstLines])].filter(
      (width) => width >= MIN_WIDTH && width <= MAX_ROW_TOKENS,
    );
    return widths.flatMap((width) => {
      const mended = mend(run, width);
      return mended ? [{ rows: mended, isRegrouped: !printed.has(width) }] : [];
    });
  });
}
