import { type CSSProperties, memo, type ReactElement } from 'react';
import type { Box } from '../../../formats/document/page';
import type { Figure, PageSize, SeenTable } from '../../../formats/price-sheets/draft';
import { splitLine } from '../../../formats/price-sheets/split-line';
import { useTexts } from '../../../i18n/context';
import { editorTexts } from '../../../i18n/texts/editor';
import { reviewTexts } from '../../../i18n/texts/review';
import { figureId, lineId } from './pointing';

const CHARACTER_PIXELS = 3.8;
const MAX_PAGE_PIXELS = 1800;

interface ViewProps {
  figures: readonly Figure[];
  /** The figures' marks in one string, so that typing elsewhere does not render a long document again. */
  marks: string;
  picked?: number;
  tables: readonly SeenTable[];
  /** What each table is used for, a line each. */
  uses: string;
}

function TableTab({ index, use = '' }: { index: number; use?: string }): ReactElement {
  const texts = useTexts(reviewTexts);
  return (
    <button
      type="button"
      className="table-tab"
      data-used={use !== '' || undefined}
      aria-label={`${texts.table(index + 1)}: ${use || texts.unassigned}`}
    >
      {use || texts.unassigned}
    </button>
  );
}

function grouped(
  figures: readonly Figure[],
  by: (figure: Figure) => number | undefined,
): Map<unknown, [number, Figure][]> {
  const groups = new Map<unknown, [number, Figure][]>();
  for (const entry of figures.entries()) {
    const group = groups.get(by(entry[1])) ?? [];
    group.push(entry);
    groups.set(by(entry[1]), group);
  }
  return groups;
}

/** The document takes the clicks and keys for all of its figures. */
function figureProps(index: number, marks: readonly string[], picked: number | undefined): object {
  return {
    id: figureId(index),
    'data-figure': index,
    'data-mark': marks[index],
    'data-picked': index === picked || undefined,
  };
}

function onPage({ left, top, right, bottom }: Box, { width, height }: PageSize): CSSProperties {
  const percent = (part: number, whole: number): string => `${(100 * part) / whole}%`;
  return {
    left: percent(left, width),
    top: percent(top, height),
    width: percent(right - left, width),
    height: percent(bottom - top, height),
  };
}

/** A page is wider than its frame, and scrolls, rather than too small for its figures to be read. */
function legibleWidth(pages: readonly PageSize[], figures: readonly Figure[]): number {
  const widths = figures
    .flatMap(({ text, place }) => {
      const pageWidth = place && pages[place.page]?.width;
      return pageWidth ? (pageWidth * CHARACTER_PIXELS * text.length) / (place.box.right - place.box.left) : [];
    })
    .sort((a, b) => a - b);
  return Math.min(widths[widths.length >> 1] ?? 0, MAX_PAGE_PIXELS);
}

export const PagesView = memo(function PagesView({
  pages,
  addresses,
  figures,
  marks,
  picked,
  tables,
  uses,
}: ViewProps & { pages: readonly PageSize[]; addresses: Readonly<Record<number, string>> }): ReactElement {
  const texts = useTexts(editorTexts);
  const byPage = grouped(figures, ({ place }) => place?.page);
  const allMarks = marks.split(',');
  return (
    <div className="source-pages" style={{ minWidth: legibleWidth(pages, figures) }}>
      {[...pages.entries()].map(([number, page]) => (
        <div key={number} className="source-page" style={{ aspectRatio: `${page.width} / ${page.height}` }}>
          {addresses[number] ? (
            <img src={addresses[number]} alt={texts.page(number + 1)} draggable={false} />
          ) : (
            <p>{texts.page(number + 1)} …</p>
          )}
          {[...tables.entries()].map(([index, { places }]) => {
            const box = places.find((place) => place.page === number)?.box;
            return (
              box && (
                <div key={index} data-table={index} style={onPage(box, page)}>
                  <TableTab index={index} use={uses.split('\n')[index]} />
                </div>
              )
            );
          })}
          {byPage.get(number)?.map(([index, { text, place }]) => (
            <span
              key={index}
              role="img"
              aria-label={text}
              style={place && onPage(place.box, page)}
              {...figureProps(index, allMarks, picked)}
            />
          ))}
        </div>
      ))}
    </div>
  );
});

export const TextView = memo(function TextView({
  lines,
  doubtedLines,
  pickedLine,
  figures,
  marks,
  picked,
  tables,
  uses,
}: ViewProps & { lines: readonly string[]; doubtedLines: string; pickedLine?: number }): ReactElement {
  const byLine = grouped(figures, ({ line }) => line);
  const allMarks = marks.split(',');
  const tableOf = new Map(tables.flatMap((table, index) => table.lines.map((line) => [line, index])));
  const doubted = new Set(doubtedLines.split(','));
  return (
    <ol className="source-text">
      {[...lines.entries()].map(([line, text]) => {
        const parts = [...splitLine(text, byLine.get(line) ?? []).entries()].map(([place, part]) =>
          part.figure === undefined ? (
            part.text
          ) : (
            <span key={place} {...figureProps(part.figure, allMarks, picked)}>
              {part.text}
            </span>
          ),
        );
        const table = tableOf.get(line);
        return (
          <li key={line} id={lineId(line)} data-table={table} data-picked={line === pickedLine || undefined}>
            {table !== undefined && tables[table]?.lines[0] === line && (
              <TableTab index={table} use={uses.split('\n')[table]} />
            )}
            {doubted.has(String(line)) ? <mark>{parts}</mark> : parts}
          </li>
        );
      })}
    </ol>
  );
});
