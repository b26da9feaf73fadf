// Text that has lost its columns still has its rows, and its headings in their order.
import type { Line, Token } from '../../tables/lines';
import { least } from '../../text/lists';
import type { Section } from '../sections/outline';
import { hasVerb, isMoney, type Passage, type Text } from '../sections/passages';
import { headingsByOrder } from './by-order';
import { facetsOf, merged } from './facets';
import { type Labelled, labelled, tellingFacets, withGrossMarked } from './labelled';
import { clausesOf } from './sentences';

/** The headings of flat rows are among so many lines above them. */
const MAX_HEADING_LINES = 5;

/** A row's amounts, and for each its headings from the top. */
interface Headed {
  amounts: Token[];
  own: string[][];
}

/** The prices of a row, with the dashes that stand for none. The dash of a range is none of them. */
function amountsIn(tokens: readonly Token[]): Token[] {
  const first = tokens.findIndex(isMoney);
  const lead = tokens[first - 1];
  const startsEmpty = lead?.kind === 'dash' && !/^g ?\d/.test(lead.after) && tokens[first - 2]?.kind !== 'number';
  return first < 0 ? [] : tokens.slice(first - Number(startsEmpty));
}

/** In a row that has lost a cell, each amount belongs to the column whose amount above is most like it. */
function headedLike(above: Headed, amounts: Token[]): Headed {
  const columnOf = ({ value }: Token): number | undefined =>
    least([...above.amounts.keys()], (at) => Math.abs(Math.log(value / (above.amounts[at]?.value ?? 0))));
  return { amounts, own: amounts.map((amount) => above.own[columnOf(amount) ?? -1] ?? []) };
}

const mayHead = ({ wordCount, plain, numbers }: Line): boolean =>
  wordCount <= 5 && !hasVerb(plain) && !numbers.some(isMoney);

/** Reads the rows of flat text in their order, since headings hold until others come. */
export class FlatRows {
  above: Line[] = [];
  private table: Passage | undefined;
  private previous: Headed | undefined;

  passText({ lines, kind }: Text): void {
    if (this.table || kind === 'prose') this.above = [];
    if (kind === 'title' || lines.every(mayHead)) this.above = [...this.above, ...lines].slice(-MAX_HEADING_LINES);
    this.table = undefined;
  }

  startAnew(): void {
    this.above = [];
    this.previous = undefined;
  }

  private headed(amounts: Token[]): Headed {
    const ways = [amounts, amounts.filter(({ kind }) => kind === 'number')];
    const fitting = ways
      .map((way) => ({ amounts: way, own: headingsByOrder(this.above, way.length).own }))
      .find(({ own }) => own.some(({ length }) => length > 0));
    const last = this.previous;
    const goesOn =
      last && (this.table ? amounts.length <= last.amounts.length : amounts.length === last.amounts.length);
    if (fitting || !goesOn) {
      this.previous = fitting;
      return fitting ?? { amounts, own: [] };
    }
    return amounts.length === last.amounts.length ? { amounts, own: last.own } : headedLike(last, amounts);
  }

  read(row: Text, tokens: readonly Token[], label: string, section: Section): Labelled[] {
    const { amounts, own } = this.headed(amountsIn(tokens));
    const { common } = headingsByOrder(this.above, amounts.length);
    const telling = tellingFacets(own.map((stack) => merged(stack.map(facetsOf).reverse())));
    const table = this.table ?? row;
    this.table = table;
    const clauses = clausesOf(row.lines);
    const figures = tokens
      .filter(({ kind }) => kind === 'number')
      .map((token) => {
        const column = amounts.indexOf(token);
        const words = clauses.get(token.id)?.[0] ?? '';
        const labels = [words, label, ...(own[column]?.toReversed() ?? []), ...common.toReversed()];
        return labelled(token, labels.filter(Boolean), section, table, telling[column]);
      });
    return withGrossMarked(figures);
  }
}
