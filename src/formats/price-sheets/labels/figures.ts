// Gives each figure all that labels it, so that no later stage needs to know which way round its table was printed.
import { isFigure, isUnit, standsForPrice } from '../../tables/cell-kinds';
import { type Grid, type Line, MAX_ROW_TOKENS } from '../../tables/lines';
import { toPlain } from '../../text/fold';
import { leadingUnit } from '../../values/price-units';
import type { Section } from '../sections/outline';
import { isMoney, type Passage, type Text } from '../sections/passages';
import { headingsByOrder } from './by-order';
import { facetsOf, merged } from './facets';
import { FlatRows } from './flat-rows';
import { type Labelled, labelled, tellingFacets, withGrossMarked } from './labelled';
import { clausesOf } from './sentences';

/** A short cell may mean something only with its heading: a size under "bis", or "ohne" under "Leistungsmessung". */
function withHeading(cell: string, heading: string): string {
  if (/^(?:mit|ja)$/i.test(cell)) return `mit ${heading}`;
  if (/^(?:ohne|nein)$/i.test(cell)) return `ohne ${heading}`;
  const bound = /^G ?\d/.test(cell) && /^(?:von|ab|bis)\b(?!.*kw)/i.exec(heading);
  return bound ? `${bound[0]} ${cell}` : cell;
}

function isRowLabel(cell: string): boolean {
  if (cell === '' || standsForPrice(cell) || isUnit(cell)) return false;
  return !isFigure(cell) || /bis|über|[<>≤≥]|\d ?[-–] ?\d|^[\d.]+$/.test(cell);
}

function rowLabels({ cells }: Line, { headings }: Grid): { text: string; column: number }[] {
  return cells.flatMap((cell, column) =>
    isRowLabel(cell) ? { text: withHeading(cell, headings[column]?.at(-1) ?? ''), column } : [],
  );
}

function ofGrid(grid: Passage & Grid, section: Section, above: readonly Line[]): Labelled[] {
  const { rows, subheading = '' } = grid;
  const firstPriced = Math.max(
    0,
    rows.findIndex(({ numbers }) => numbers.some(isMoney)),
  );
  const priced = [...new Set(rows.flatMap(({ numbers }) => numbers.filter(isMoney).map(({ cell }) => cell)))].sort(
    (a, b) => a - b,
  );
  const ordered = grid.headings.every(({ length }) => length === 0) ? headingsByOrder(above, priced.length) : undefined;
  // Figures above the first prices head their columns, as the sizes of towns do.
  const headings = grid.headings.map((stack, column) =>
    [
      ...stack,
      ...(ordered?.own[priced.indexOf(column)] ?? []),
      ...(priced.includes(column)
        ? rows
            .slice(0, firstPriced)
            .flatMap(({ cells }) => (/\d,\d/.test(cells[column] ?? '') ? [] : cells[column] || []))
        : []),
    ].reverse(),
  );
  const telling = tellingFacets(priced.map((column) => merged((headings[column] ?? []).map(facetsOf))));
  const corner = [...headings.slice(0, priced[0]).flat(), ...(ordered?.common.toReversed() ?? [])];
  // An example may give its quantities in its headings.
  const given = grid.headingLines
    .flatMap(({ numbers }) => numbers.filter(({ after }) => section.topic === 'example' && /^[km]w/.test(after)))
    .map((token) => labelled(token, [], section, grid));
  const inRows = rows.flatMap((row) => {
    const labels = rowLabels(row, grid);
    const units = row.cells.filter(isUnit);
    const figures = row.numbers.slice(0, 4 * MAX_ROW_TOKENS).map((token) => {
      const [left, right] = [row.cells[token.cell - 1] ?? '', row.cells[token.cell + 1] ?? ''];
      const inCell = isFigure(token.source.text) ? leadingUnit(token.after.split('\t')[0] ?? '') : token.source.text;
      const unit = [right, left, ...(units.length === 1 ? units : [])].find(isUnit) ?? '';
      const label = labels
        .filter(({ column }) => column !== token.cell)
        .map(({ text }) => text)
        .join(' ');
      const all = [`${inCell} ${toPlain(unit)}`, label, subheading, ...(headings[token.cell] ?? []), ...corner];
      return labelled(
        token,
        all.filter((text) => text.trim()),
        section,
        grid,
        merged([facetsOf(inCell), telling[priced.indexOf(token.cell)] ?? {}]),
      );
    });
    return withGrossMarked(figures);
  });
  return [...given, ...inRows];
}

function ofProse(passage: Text, section: Section): Labelled[] {
  const clauses = clausesOf(passage.lines);
  const numbers = passage.lines.flatMap((line) => (line.numbers.length > 4 * MAX_ROW_TOKENS ? [] : line.numbers));
  return withGrossMarked(numbers.map((token) => labelled(token, clauses.get(token.id) ?? [], section, passage)));
}

const isBare = (passage: Passage | undefined): boolean =>
  passage?.kind === 'row' &&
  passage.lines[0].tokens.length === 1 &&
  !/[a-z]/.test(passage.lines[0].tokens[0]?.before ?? '');

/** The words of a flat row before its first price. */
function labelOfRow({ lines: [line] }: Text): string {
  const first = line.numbers.find(isMoney);
  return first ? line.text.slice(0, line.text.indexOf(first.printed, first.start)) : '';
}

/** With a cell to each line, a row is its label and the bare figures below it. */
function cellsBelow({ kind, lines, text }: Text, following: readonly Passage[]): Text[] {
  if (kind === 'row' || lines.length > 1 || !facetsOf(text).sizes) return [];
  const end = following.findIndex((passage) => !isBare(passage));
  return following.slice(0, end < 0 ? undefined : end) as Text[];
}

/** Every number of the sections but those of letterheads, in reading order. */
export function figuresOf(sections: readonly Section[]): Labelled[] {
  const flat = new FlatRows();
  const taken = new Set<Passage>();
  return sections.flatMap((section) => {
    if (section.titles.at(-1)?.numbering) flat.startAnew();
    return section.passages.flatMap((passage, at) => {
      if (passage.kind === 'letterhead' || taken.has(passage)) return [];
      if (passage.kind === 'grid') {
        const figures = ofGrid(passage, section, flat.above);
        flat.startAnew();
        return figures;
      }
      const below = cellsBelow(passage, section.passages.slice(at + 1, at + MAX_ROW_TOKENS));
      for (const cell of below) taken.add(cell);
      if (passage.kind !== 'row' && below.length === 0) {
        flat.passText(passage);
        return ofProse(passage, section);
      }
      const tokens = (below.length > 0 ? below : [passage]).flatMap(({ lines }) => lines[0].tokens);
      const label = below.length > 0 ? passage.text : labelOfRow(passage);
      return tokens.length > MAX_ROW_TOKENS ? [] : flat.read(passage, tokens, label, section);
    });
  });
}
