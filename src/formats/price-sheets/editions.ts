// One document may hold the sheets of several years or network areas.
import { groupBy } from '../text/group-by';
import type { FoundTable } from './bands/found';
import { placeTables } from './bands/slots';
import { type Edition, isVague, keyOf } from './labels/editions';
import type { Labelled } from './labels/labelled';

/** What belongs to one of them. */
export interface Part {
  edition: Edition;
  tables: FoundTable[];
  figures: readonly Labelled[];
}

type Aspect = keyof Edition;

/** More years or areas than this are something else, and their tables are named as not taken over. */
const MAX_PARTS = 12;
/** A year further than this from the document's own is that of a law or a contract. */
const YEARS_APART = 5;

function splitBy(aspect: Aspect, whole: Part, ownYear: number | undefined): Part[] {
  const ownKey = keyOf({ year: ownYear }, aspect);
  const statedKey = (edition: Edition): string =>
    aspect === 'year' && Math.abs((edition.year ?? 0) - (ownYear ?? edition.year ?? 0)) > YEARS_APART
      ? ''
      : keyOf(edition, aspect);
  const tableKey = ({ facets }: FoundTable): string => statedKey(facets) || ownKey;
  // A main network may go without a name beside a named one, but not on the strength of a vague word.
  const differ = (group: readonly FoundTable[]): boolean => {
    const keys = new Set(group.map(tableKey));
    return keys.size > 1 && (!keys.has('') || (aspect === 'area' && !group.some(({ facets }) => isVague(facets.area))));
  };
  const rivals = groupBy(placeTables(whole.tables), ({ slot }) => slot)
    .map((group) => group.map(({ found }) => found))
    .filter(differ)
    .flat();
  const keys = [...new Set(rivals.map(tableKey))];
  if (keys.length < 2 || keys.length > MAX_PARTS) return [whole];

  return keys.map((key): Part => {
    /** Prices that name no year are those of the document's own. Those that name no area are common to all. */
    const isOwn = (edition: Edition): boolean =>
      keys.includes(statedKey(edition) || '?')
        ? statedKey(edition) === key
        : aspect === 'area' || !keys.includes(ownKey) || key === ownKey;
    const tables = whole.tables.flatMap((found): FoundTable[] => {
      if (rivals.includes(found)) return tableKey(found) === key ? [found] : [];
      const { area } = found.facets;
      if (isOwn(found.facets)) return [found];
      return aspect === 'area' && area
        ? [{ ...found, doubts: [...found.doubts, { code: 'area-assumed', area, path: '', line: found.line }] }]
        : [];
    });
    // Fees that only the last area's section prints stand at the document's end, and are common to all.
    const hasOwnFees = whole.figures.some(({ facets }) => facets.sizes && isOwn(facets));
    const figures = whole.figures.filter(
      ({ facets, own }) => isOwn(facets) || (aspect === 'area' && !hasOwnFees && !own.area),
    );
    return {
      edition: {
        ...whole.edition,
        [aspect]:
          rivals.find((one) => tableKey(one) === key)?.facets[aspect] ?? (aspect === 'year' ? ownYear : undefined),
      },
      tables,
      figures,
    };
  });
}

/** Beside a figure of the document's own year, one of another year is there for comparison. */
function withoutOtherYears(part: Part, ownYear: number | undefined): Part {
  const year = part.edition.year ?? ownYear;
  const dated = new Set(part.figures.flatMap(({ own, table }) => (own.year === year ? table : [])));
  return {
    ...part,
    figures: part.figures.filter(({ own, table }) => !dated.has(table) || (own.year ?? year) === year),
  };
}

/** One part for each year and network area that has prices of its own: the document's own year first, then the newer. */
export function splitEditions(tables: FoundTable[], figures: readonly Labelled[], ownYear: number | undefined): Part[] {
  const rank = ({ edition: { year = 0 } }: Part): number => (year === ownYear ? Number.MAX_SAFE_INTEGER : year);
  return splitBy('year', { edition: {}, tables, figures }, ownYear)
    .sort((a, b) => rank(b) - rank(a))
    .flatMap((part) => splitBy('area', withoutOtherYears(part, ownYear), ownYear));
}
