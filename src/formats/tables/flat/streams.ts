import { runsOf } from '../../text/lists';
import { isNextTo } from '../limits';
import { type Line, MAX_ROW_TOKENS, type Token } from '../lines';
import { type Layout, regrouped, transposed } from './rows';

const MAX_CELLS_PER_ROW = 9;
const MAX_GAP_LINES = 25;

function chunks(tokens: readonly Token[], size: number, offset: number): Token[][] {
  const rest = Array.from({ length: Math.ceil((tokens.length - offset) / size) }, (_, index) =>
    tokens.slice(offset + index * size, offset + (index + 1) * size),
  );
  return offset > 0 ? [tokens.slice(0, offset), ...rest] : rest;
}

/** The stretches of a stream in which the numbers resemble those `size` places on, as the cells of a column do. */
function repeatingStretches(stream: readonly Token[], size: number): Token[][] {
  const isAlike = (token: Token, below: Token | undefined): boolean =>
    below !== undefined &&
    (token.value <= 1 ||
      below.value === 0 ||
      Math.abs(Math.log10(below.value / token.value)) < (token.places > 2 ? 0.7 : 1.8));
  const alike = stream.flatMap((token, index) => (isAlike(token, stream[index + size]) ? index : []));
  return runsOf(alike, (previous, index) => index - previous > 2)
    .filter((run) => run.length >= size && run.length >= 0.85 * ((run.at(-1) ?? 0) - (run[0] ?? 0)))
    .map((run) => stream.slice(Math.max(0, (run[0] ?? 0) - size), (run.at(-1) ?? 0) + 2 * size + 1));
}

/** A table has limits, which are whole and rise from row to row. */
function hasRisingColumn(stretch: readonly Token[], size: number): boolean {
  const rises = (index: number): boolean => {
    const [token, below] = [stretch[index], stretch[index + size]];
    return (
      token !== undefined &&
      below !== undefined &&
      Number.isInteger(token.value) &&
      token.value >= 20 &&
      below.value >= token.value
    );
  };
  return stretch.some((_, index) => rises(index));
}

/** Starts a row wherever a number follows on from the row before, so that rows may differ in length. */
function splitAtLinks(stream: readonly Token[]): Token[][] {
  const linkAfter = (index: number): number => {
    const limit = stream[index];
    const offset =
      limit && limit.value >= 20
        ? stream
            .slice(index + 2, index + 2 * MAX_CELLS_PER_ROW)
            .findIndex((token) => isNextTo(limit.value, token.value) && token.places <= limit.places + 1)
        : -1;
    return offset < 0 ? -1 : index + 2 + offset;
  };
  const rows: Token[][] = [];
  for (let index = 0; index < stream.length; index++) {
    if (linkAfter(index) < 0) continue;
    const lead = stream[index - 1]?.kind === 'dash' ? 2 : 1;
    let start =
      stream[index - lead]?.kind === 'number' &&
      (stream[index - lead]?.value ?? 2) <= 1 &&
      !/bis$/.test(stream[index - lead]?.before ?? '') &&
      stream[index - lead]?.places === 0
        ? index - lead
        : index;
    for (let next = linkAfter(index); next > 0; ) {
      rows.push(stream.slice(start, next));
      start = next;
      const upper = stream[start + 1]?.kind === 'dash' ? start + 2 : start + 1;
      next = (stream[upper]?.value ?? 0) > (stream[start]?.value ?? 0) ? linkAfter(upper) : -1;
    }
    const length = Math.min(...rows.slice(-2).map((row) => row.length));
    rows.push(stream.slice(start, start + Math.max(length, rows.at(-1)?.length ?? 0)));
    index = start + Math.max(1, length - 3);
  }
  return rows;
}

function* layoutsOfStream(stream: readonly Token[]): Generator<Layout> {
  yield regrouped(splitAtLinks(stream));
  for (let size = 2; size <= MAX_CELLS_PER_ROW; size++) {
    for (const stretch of repeatingStretches(stream, size).filter((tokens) => hasRisingColumn(tokens, size))) {
      for (let offset = 0; offset < size; offset++) yield regrouped(chunks(stretch, size, offset));
    }
    if (size <= 6 && stream.length % size === 0) yield transposed(chunks(stream, stream.length / size, 0));
  }
}

/** One cell per line, or a whole table on one line: each likely row length is tried, by rows and by columns. */
export function* streamLayouts(lines: readonly Line[]): Generator<Layout> {
  const isCell = ({ numbers, tokens, wordCount }: Line): boolean =>
    tokens.length > MAX_ROW_TOKENS || (tokens.length > 0 && numbers.length <= 2 && wordCount <= 2);
  const isBreak = (from: Line, to: Line): boolean =>
    to.index - from.index > MAX_GAP_LINES ||
    lines.slice(from.index + 1, to.index).some(({ numbers }) => numbers.length > 2);
  const runs = runsOf(lines.filter(isCell), isBreak);
  // Column titles may start the next table, or stand in the middle of one, so both are tried.
  const hasTitles = (from: Line, to: Line): boolean =>
    lines.slice(from.index + 1, to.index).some(({ plain }) => /preis/.test(plain));
  const parts = runs.map((run) => runsOf(run, hasTitles)).filter((split) => split.length > 1);
  for (const run of [...runs, ...parts.flat()]) {
    const stream = run.flatMap(({ tokens }) => tokens);
    if (stream.length >= 5) yield* layoutsOfStream(stream);
  }
}
