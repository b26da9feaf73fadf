import type { Token } from '../lines';

/** A row's tokens set into a table's columns. A column without a token is an empty cell. */
export type Cells = (Token | undefined)[];

export interface Alignment {
  cells: Cells;
  dropped: number;
}

type Move = 'place' | 'drop' | 'skip';

const SKIP_COLUMN = 1.6;
const DROP_TOKEN = 2.2;

/** How unlike two cells of one column are, from 0 to 1.75, by size and by the number of decimals. */
export function unlikeness(token: Token, neighbour: Token): number {
  if (token.kind !== 'number' && token.kind === neighbour.kind) return 0;
  const shape = token.places === neighbour.places ? 0 : 0.5;
  if (token.value === 0 || neighbour.value === 0) return 0.5 + shape / 2;
  return Math.min(2.5, Math.abs(Math.log(token.value / neighbour.value))) / 2 + shape;
}

function retrace(tokens: readonly Token[], width: number, moves: readonly Move[]): Alignment {
  const cells: Cells = new Array(width).fill(undefined);
  let [column, used, dropped] = [width - 1, tokens.length, tokens.length];
  while (column >= 0 && used > 0) {
    const move = moves[column * (tokens.length + 1) + used];
    if (move === 'place') {
      cells[column] = tokens[used - 1];
      dropped--;
    }
    if (move !== 'drop') column--;
    if (move !== 'skip') used--;
  }
  return { cells, dropped };
}

/** Sets tokens into columns in their order at the least cost, as an edit distance does. */
export function align(
  tokens: readonly Token[],
  width: number,
  cost: (token: Token, column: number) => number,
): Alignment {
  // The least cost of the first `used` tokens in the columns so far, and the last move that led there.
  const costs = [0, ...tokens.map((_, index) => (index + 1) * DROP_TOKEN)];
  const moves: Move[] = [];
  for (let column = 0; column < width; column++) {
    let [diagonal, left] = [Infinity, Infinity];
    for (let used = 0; used <= tokens.length; used++) {
      const above = costs[used] as number;
      const placed = used > 0 ? diagonal + cost(tokens[used - 1] as Token, column) : Infinity;
      const dropped = left + DROP_TOKEN;
      const skipped = above + SKIP_COLUMN;
      left = Math.min(placed, dropped, skipped);
      moves.push(left === placed ? 'place' : left === dropped ? 'drop' : 'skip');
      costs[used] = left;
      diagonal = above;
    }
  }
  return retrace(tokens, width, moves);
}
