import { type DecimalMark, readDigits } from '../values/numbers';
import { type Numeral, withDigits } from '../values/numerals';

type Token = Numeral & { cell: number; after: string };

/** A longer line is a stream of cells, whose neighbours tell nothing. */
const MAX_TOKENS = 16;

interface Line {
  cells: string[];
  hasColumns: boolean;
  tokens: Token[];
  numbers: Token[];
}

/** The number that two tokens make if the space between them is a stray one, as in "2,4 57" or "2, 457". */
function joined(first: Token, second: Token | undefined, mark: DecimalMark): Token | undefined {
  if (first.kind !== 'number' || second?.kind !== 'number' || first.cell !== second.cell) return undefined;
  if (!/^[.,]?$/.test(first.after) || first.isRepaired || second.isRepaired) return undefined;
  const digits = readDigits(first.printed + first.after + second.printed, mark);
  if (digits === undefined) return undefined;
  const printed = `${first.printed}${first.after} ${second.printed}`;
  return { ...withDigits(first, digits), printed, after: second.after };
}

/** With as many decimals as the number in its place in a row nearby, and of a like size. */
function fitsColumn(token: Token, place: number, line: Line, neighbour: Line): boolean {
  const other = line.hasColumns
    ? neighbour.tokens.filter(({ cell }) => cell === token.cell)
    : neighbour.tokens.length === line.tokens.length - 1
      ? neighbour.tokens.slice(place, place + 1)
      : [];
  const [only] = other;
  if (!only || other.length > 1 || token.places === 0 || only.places !== token.places) return false;
  return only.value === 0 || Math.abs(Math.log10(token.value / only.value)) < (token.places > 2 ? 0.5 : 1.5);
}

function figureIn({ cells }: Line, cell: number): string {
  return cells.length > 2 ? (cells[cell] ?? '').replace(/\s*(?:€|eur|c(?:en)?t)\S*$/i, '') : '';
}

/** A cell of its own with a space at or after the decimal mark. One last digit may be a footnote, unless others have one too. */
function fillsCell({ cell }: Token, line: Line, neighbours: readonly Line[]): boolean {
  const figure = figureIn(line, cell);
  if (/^[\d.]+(?: ,|, )\d{2,4}$|^\d,(?:\d \d{2,3}|\d\d \d\d)$/.test(figure)) return true;
  const endsInDigit = (text: string): boolean => /^\d\d?,\d{1,3} \d$/.test(text);
  return endsInDigit(figure) && neighbours.some((near) => endsInDigit(figureIn(near, cell)));
}

function mend(line: Line, neighbours: readonly Line[], mark: DecimalMark): void {
  const tokens: Token[] = [];
  for (let place = 0; place < line.tokens.length; place++) {
    const first = line.tokens[place] as Token;
    const whole = joined(first, line.tokens[place + 1], mark);
    const isOne =
      whole && (fillsCell(whole, line, neighbours) || neighbours.some((near) => fitsColumn(whole, place, line, near)));
    tokens.push(isOne ? whole : first);
    if (isOne) place++;
  }
  Object.assign(line, { tokens, numbers: tokens.filter(({ kind }) => kind === 'number') });
}

/** Letter spacing in a PDF can put a space into a price. The cell or the rows around it show where that happened. */
export function joinSplitNumbers(lines: readonly Line[], mark: DecimalMark): void {
  for (const [index, line] of lines.entries()) {
    if (line.numbers.length < 3 || line.tokens.length > MAX_TOKENS) continue;
    const neighbours = [-1, 1, -2, 2].flatMap((step) => lines[index + step] ?? []);
    const isShortOfOne = neighbours.some(({ tokens }) => tokens.length === line.tokens.length - 1);
    if (isShortOfOne || line.cells.length > 2) mend(line, neighbours, mark);
  }
}
