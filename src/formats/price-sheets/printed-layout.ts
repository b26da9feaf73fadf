// What a draft keeps of its document's layout, so that the user can point at a table later.
import { type Block, type BlockCell, isGrid, type Span } from '../tables/blocks';
import { isLine, type Line, type Part } from '../tables/lines';
import { boxAround } from '../tables/pages/geometry';
import { groupBy } from '../text/group-by';
import { runsOf } from '../text/lists';
import type { FoundTable } from './bands/found';
import type { Draft, SeenTable } from './draft';
import type { Section } from './sections/outline';
import { linesOfPassage } from './sections/passages';

interface Printed {
  line: Line;
  row: readonly BlockCell[];
  columns?: readonly Span[];
}

const MAX_TABLES = 200;

function printedLines(blocks: readonly Block[], parts: readonly Part[]): Printed[] {
  return blocks.flatMap((block, at): Printed[] => {
    const part = parts[at] as Part;
    if (isLine(part)) return isGrid(block) ? [] : [{ line: part, row: block.cells }];
    const [rows, columns] = isGrid(block) ? [[...block.headings, ...block.rows], block.columns] : [];
    return [...part.headingLines, ...part.rows].map((line, row) => ({ line, row: rows?.[row] ?? [], columns }));
  });
}

function spansOf({ line, row, columns }: Printed): [number, number][] {
  return row.flatMap((cell, at): [number, number][] => {
    const parts = columns?.slice(at, row.lastIndexOf(cell) + 1) ?? cell.place?.words.map(({ box }) => box) ?? [];
    if (!line.cells[at] || parts.length === 0) return [];
    return [[Math.min(...parts.map(({ left }) => left)), Math.max(...parts.map(({ right }) => right))]];
  });
}

/** Grids, then the tables that were guessed, then what is left of runs of priced rows. */
function tableLines(parts: readonly Part[], sections: readonly Section[], found: readonly FoundTable[]): number[][] {
  const matters = new Map(
    sections.flatMap(({ passages, topic, facets }) =>
      passages.flatMap(linesOfPassage).map((line) => [line, topic === 'network' ? facets.metering : topic]),
    ),
  );
  // One grid may go on under a title with another part of the sheet.
  const grids = parts.flatMap((part) =>
    isLine(part)
      ? []
      : runsOf(
          [...part.headingLines, ...part.rows],
          (above, line) => above.hasColumns && matters.get(above) !== matters.get(line),
        ),
  );
  const rows = sections
    .flatMap(({ passages }) => runsOf(passages, (one, next) => one.kind !== next.kind))
    .flatMap((run) => (run.length > 1 && run[0].kind === 'row' ? [run.flatMap(linesOfPassage)] : []));
  const indexes = (lines: readonly Line[]): number[] => lines.map(({ index }) => index);
  const guessed = found.map(({ cells }) => {
    const [first, last] = [Math.min, Math.max].map((end) => end(...cells.map(({ line }) => line))) as [number, number];
    return Array.from({ length: last - first + 1 }, (_, at) => first + at);
  });
  const taken = new Set<number>();
  return [...grids.map(indexes), ...guessed, ...rows.map(indexes)]
    .filter((lines) => !lines.some((line) => taken.has(line)) && lines.every((line) => taken.add(line)))
    .slice(0, MAX_TABLES);
}

export function printedLayout(
  blocks: readonly Block[],
  parts: readonly Part[],
  sections: readonly Section[],
  found: readonly FoundTable[],
): Required<Pick<Draft, 'spans' | 'tables'>> {
  const printed = printedLines(blocks, parts);
  const toTable = (lines: number[]): SeenTable => {
    const places = lines.flatMap((line) => printed[line]?.row ?? []).flatMap(({ place }) => place ?? []);
    return {
      lines,
      places: groupBy(places, ({ page }) => String(page)).map((own) => ({
        page: own[0].page,
        box: boxAround(own.flatMap(({ words }) => words.map(({ box }) => box))),
      })),
    };
  };
  return { spans: printed.map(spansOf), tables: tableLines(parts, sections, found).map(toTable) };
}
