import type { Grid } from '../../tables/lines';
import { toPlain } from '../../text/fold';
import { facetsOf, merged } from '../labels/facets';
import type { Named } from '../labels/vocabulary';
import type { Section } from '../sections/outline';
import { linesOfPassage } from '../sections/passages';
import { headsParameters } from '../sigmoid/names';
import { asBaseTable, type Found } from './bases';
import { isBelievable } from './belief';
import { bandGridsIn } from './grids';
import { withHeadingsByOrder } from './guessed';
import { bandsIn, bestOfEachEdition, readingsOf, type Surroundings } from './readings';
import { notesAbove } from './surroundings';
import { toTable } from './to-table';

/** What a grid's headings say of the whole table, whichever column they stand over. */
function surroundingsOf(
  grid: Grid,
  section: Section,
  at: number,
  namedModel: Named['model'] | undefined,
): Surroundings {
  const headings = grid.headings.flat();
  const [metering, other] = new Set(headings.flatMap((heading) => facetsOf(heading).metering ?? []));
  const corner = grid.headings[0]?.join(' ') ?? '';
  const notes = `${notesAbove(section, at)}\n${toPlain(corner)}`;
  return { facets: merged([metering && !other ? { metering } : {}, section.facets]), notes, namedModel };
}

/** The band tables in the grids of a section. */
export function printedTables(section: Section, namedModel: Named['model'] | undefined): Found {
  const found: Found = { tables: [], baseTables: [] };
  for (const [at, grid] of section.passages.entries()) {
    if (grid.kind !== 'grid' || headsParameters(grid.headings)) continue;
    const around = surroundingsOf(grid, section, at, namedModel);
    const topics = [grid.headings[0]?.join(' ') ?? '', ...grid.rows.map(({ cells }) => cells[0] ?? '')].map((label) =>
      facetsOf(label),
    );
    if (topics[0]?.topic === 'other' || topics[0]?.topic === 'levy' || topics.some(({ sizes }) => sizes)) continue;
    const above = section.passages.slice(Math.max(0, at - 3), at).flatMap(linesOfPassage);
    const count = found.tables.length + found.baseTables.length;
    for (const grids of bandGridsIn(grid)) {
      if (found.tables.length + found.baseTables.length > count) break;
      for (const one of grids) {
        const bands = bandsIn(one.headings.flat().some(Boolean) ? one : withHeadingsByOrder(one, above), around);
        const bases = bands && asBaseTable(bands, section);
        if (bases) found.baseTables.push(bases);
        const isAboutLevy = section.topic === 'levy' && !/preis/.test(one.headings.flat().join().toLowerCase());
        const readings =
          bands && !bases && !isAboutLevy ? readingsOf(bands).filter((reading) => isBelievable(reading, 2)) : [];
        found.tables.push(
          ...bestOfEachEdition(readings).map(({ reading, hasRival }) => toTable(reading, hasRival, section)),
        );
      }
    }
  }
  return found;
}
