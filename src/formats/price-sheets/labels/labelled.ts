import { isFigure } from '../../tables/cell-kinds';
import { isGrossOf } from '../../tables/gross';
import type { Token } from '../../tables/lines';
import { isPriceYear } from '../../values/numerals';
import type { Section } from '../sections/outline';
import { isMoney, type Passage } from '../sections/passages';
import { type Facets, facetsOf, merged } from './facets';

export interface Labelled {
  token: Token;
  /** Its own words, row label and column headings, from the nearest on. */
  labels: string[];
  /** What those say. */
  own: Facets;
  /** The same, with what the titles of its section add. */
  facets: Facets;
  isMoney: boolean;
  section: Section;
  /** The figures of one table share it. */
  table: Passage;
  /** The user has said what it is. */
  isTold?: boolean;
}

export function labelled(
  token: Token,
  labels: string[],
  section: Section,
  table: Passage,
  overriding: Facets = {},
): Labelled {
  const own = merged([overriding, ...labels.map(facetsOf)]);
  const isHeadedAsMoney =
    table.kind === 'grid' &&
    isFigure(token.source.text) &&
    table.headings[token.cell]?.some((heading) => facetsOf(heading).currency) === true;
  return {
    token,
    labels,
    own,
    facets: merged([own, section.facets]),
    isMoney: token.kind === 'number' && (isMoney(token) || (isHeadedAsMoney && !isPriceYear(token))),
    section,
    table,
  };
}

/** Where the columns differ in a facet, a column's heading says more of it than the row's label does. */
export function tellingFacets(columns: readonly Facets[]): Facets[] {
  const differs = (facet: string): boolean =>
    new Set(columns.map((column) => JSON.stringify(column[facet as keyof Facets]))).size > 1;
  return columns.map((column) => Object.fromEntries(Object.entries(column).filter(([facet]) => differs(facet))));
}

/** A price that is its neighbour with VAT needs no heading to say so. */
export function withGrossMarked(row: readonly Labelled[]): Labelled[] {
  return row.map((figure, at) => {
    const net = row[at - 1];
    const isUnheaded = net && (net.own.tax === 'net' || net.labels.slice(1).join() === figure.labels.slice(1).join());
    if (
      !isUnheaded ||
      figure.own.tax ||
      figure.own.year !== net.own.year ||
      !isGrossOf(figure.token, net.token, [1.19])
    )
      return figure;
    return { ...figure, own: { ...figure.own, tax: 'gross' }, facets: { ...figure.facets, tax: 'gross' } };
  });
}
