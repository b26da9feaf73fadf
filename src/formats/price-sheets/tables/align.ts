import type { Token } from '../tokens';

/** A row's tokens set into a table's columns. A column without a token is an empty cell. */
export type Cells = (Token | undefined)[];

export interface Alignment {
  cells: Cells;
  dropped: number;
}

const SKIP_COLUMN = 1.6;
const DROP_TOKEN = 2.2;

/** How unlike two cells of one column are, from 0 to 1.75, by size and by the number of decimals. */
export function unlikeness(token: Token, neighbour: Token): number {
  if (token.kind !== 'number' && token.kind === neighbour.kind) return 0;
  const shape = token.places === neighbour.places ? 0 : 0.5;
  if (token.value === 0 || neighbour.value === 0) return 0.5 + shape / 2;
  return Math.min(2.5, Math.abs(Math.log(token.value / neighbour.value))) / 2 + shape;
}

/** Sets tokens into columns in their order at the least cost, as an edit distance does. */
export function align(
  tokens: readonly Token[],
  width: number,
  cost: (token: Token, column: number) => number,
): Alignment {
  type Step = { cost: number; cells: Cells; dropped: number };
  let previous: Step[] = Array.from({ length: tokens.length + 1 }, (_, used) => ({
    cost: used * DROP_TOKEN,
    cells: [],
    dropped: used,
  }));
  for (let column = 0; column < width; column++) {
    const current: Step[] = [];
    for (const [used, above] of previous.entries()) {
      const [token, diagonal, left] = [tokens[used - 1], previous[used - 1], current[used - 1]];
      const placed = token && diagonal ? diagonal.cost + cost(token, column) : Infinity;
      const dropped = left ? left.cost + DROP_TOKEN : Infinity;
      const skipped = above.cost + SKIP_COLUMN;
      if (diagonal && placed <= dropped && placed <= skipped)
        current.push({ ...diagonal, cost: placed, cells: [...diagonal.cells, token] });
      else if (left && dropped <= skipped) current.push({ ...left, cost: dropped, dropped: left.dropped + 1 });
      else current.push({ ...above, cost: skipped, cells: [...above.cells, undefined] });
    }
    previous = current;
  }
  return previous.at(-1) ?? { cells: [], dropped: 0 };
}
