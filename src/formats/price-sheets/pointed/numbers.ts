// The ways in which the numbers of an excerpt may stand in rows and columns.
import { align, unlikeness } from '../../tables/flat/align';
import { findChains, isSurelyPaired } from '../../tables/flat/chains';
import { Effort } from '../../tables/flat/effort';
import { layoutsOf } from '../../tables/flat/layouts';
import { isLine, type Line, type Token } from '../../tables/lines';
import { least } from '../../text/lists';
import { isPriceYear } from '../../values/numerals';
import { type Numbers, numbersOf } from '../bands/grids';
import { withHeadingsByOrder } from '../bands/guessed';
import type { Excerpt } from './excerpt';

const MAX_CHAINS = 12;
const MAX_COLUMNS = 24;

export function countOf({ rows }: Pick<Numbers, 'rows'>): number {
  return rows.flat().filter((token) => token?.kind === 'number').length;
}

/** Each line is a row, and a shorter one is set under the fullest. */
function lineByLine(body: readonly Line[]): Numbers {
  const fullest = least(body, ({ numbers }) => -numbers.length)?.numbers.slice(0, MAX_COLUMNS) ?? [];
  const cost = (token: Token, column: number): number => unlikeness(token, fullest[column] as Token);
  return {
    rows: body.map(({ numbers }) => align(numbers.slice(0, MAX_COLUMNS), fullest.length, cost).cells),
    headings: fullest.map(() => []),
    guess: { isRegrouped: false, leftOver: 0 },
  };
}

function chained({ body, lines }: Excerpt): Numbers[] {
  const efforts = { paired: new Effort(), single: new Effort() };
  return [...layoutsOf(body)]
    .flatMap((layout) => [...findChains(layout, efforts)])
    .sort((a, b) => Number(isSurelyPaired(b)) - Number(isSurelyPaired(a)) || countOf(b) - countOf(a))
    .slice(0, MAX_CHAINS)
    .map(({ isRegrouped, leftOver, ...chain }) =>
      withHeadingsByOrder({ ...chain, headings: [], facets: {}, guess: { isRegrouped, leftOver } }, lines),
    );
}

/** The way in which they are printed comes first. */
export function numbersInExcerpt(excerpt: Excerpt): Numbers[] {
  const printed = excerpt.parts.flatMap((part) => (isLine(part) ? [] : numbersOf(part)));
  const isRow = (row: Numbers['rows'][number]): boolean =>
    row.some((token) => token?.kind === 'number' && !isPriceYear(token));
  return [...printed, lineByLine(excerpt.body), ...chained(excerpt)]
    .map(({ rows, headings, guess }) => ({ rows: rows.filter(isRow), headings, guess }))
    .filter(({ rows, headings }) => rows.length > 0 && headings.length <= MAX_COLUMNS);
}
