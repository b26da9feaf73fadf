// What the workbook library does not tell of an OpenDocument spreadsheet, and what it must not be told.
import { budget, countIn, Extent } from './claims/budget';
import type { Worksheet } from './model';

export type Hidden = Pick<Worksheet, 'isHidden' | 'hiddenRows' | 'hiddenColumns'>;

type Run = [from: number, to: number];

const TAG = /<(?:[^\s<>/:]*:)?(covered-)?table(?:-(row|column|cell))?(?=[\s>/])(?:"[^"<]*"|[^<>"])*>(<\/)?/g;
/** Counts of spaces and digits, which the library writes out. */
const LONG_COUNT = /((?:text:c|decimal-places|-digits)\s*=\s*)(["'])(?![12]?\d\2)[^"'<]*\2/g;
/** A run of equal rows, columns or cells is written once, with its count. */
const repeatsIn = countIn('number-(?:rows|columns)-repeated');

/** Without array formulas, and without long runs of spaces or digits. */
export function boundedOpenDocument(xml: string): string {
  return xml.replace(LONG_COUNT, '$1"30"').replaceAll('number-matrix-', 'unused-');
}

function indexesOf(runs: readonly Run[], end: number): Set<number> {
  const indexes = new Set<number>();
  for (const [from, to] of runs) for (let index = from; index < Math.min(to, end); index++) indexes.add(index);
  return indexes;
}

/** For each worksheet in order. Refuses those whose repeats unfold past the limit. */
export function findHidden(content: string): Hidden[] {
  const styles = content.matchAll(
    /<style:style [^>]*?style:name="([^"]+)"[^>]*>\s*<style:table-properties [^>]*display="false"/g,
  );
  const hiddenStyles = new Set([...styles].map(([, name]) => name));
  const spend = budget();
  const sheets: { isHidden: boolean; extent: Extent; row: Run[]; column: Run[] }[] = [];
  let [next, top] = [{ row: 0, column: 0, cell: 0 }, 0];
  for (const [tag, isCovered, kind, closes] of content.matchAll(TAG)) {
    const sheet = sheets.at(-1);
    if (kind !== 'row' && kind !== 'column' && kind !== 'cell') {
      const isHidden = hiddenStyles.has(/table:style-name="([^"]+)"/.exec(tag)?.[1] ?? '');
      sheets.push({ isHidden, extent: new Extent(spend), row: [], column: [] });
      next = { row: 0, column: 0, cell: 0 };
      continue;
    }
    const [from, to] = [next[kind], next[kind] + (repeatsIn(tag) || 1)];
    next[kind] = to;
    // The library never finishes naming an endless place, even an empty one.
    if (!sheet || to >= Number.MAX_SAFE_INTEGER) spend(Infinity);
    if (kind === 'row') [top, next.cell] = [from, 0];
    if (kind !== 'cell') {
      if (/visibility="(collapse|filter)"/.test(tag)) sheet?.[kind].push([from, to]);
    } else if (!isCovered && (tag.includes('value-type') || !(closes || tag.endsWith('/>')))) {
      for (let row = top; row < Math.max(next.row, top + 1); row++) sheet?.extent.reach(row, to - 1);
    }
  }
  return sheets.map(({ isHidden, extent, row, column }) => ({
    isHidden,
    hiddenRows: indexesOf(row, extent.height),
    hiddenColumns: indexesOf(column, extent.width),
  }));
}
