import { coveredDays, isSame, pathsTouch, SHEET_PARTS, TABLE_SLOTS, tableAt, tablesOf } from '../../engine';
import { type Doubt, type DraftSheet, withTable } from '../../formats/price-sheets/draft';
import { groupBy } from '../../formats/text/group-by';
import type { Subject } from '../../i18n/texts/parts';
import type { Read } from '../finish-draft';
import { LIST_PATHS, type ListPath, type Part, partKey, partsOf, type Row, rowsAt, scopesOf } from './parts';

const MAX_TITLE_LENGTH = 300;
const BY_STANDING: readonly Part['standing'][] = ['stated', 'provisional', 'implied'];
/** What a file says about its price tables, and the sheet can say only once. */
const STATEMENTS = ['upstreamIncluded', 'rounding'] as const;

function hasTables({ sheet }: Read): boolean {
  return tablesOf(sheet).length > 0;
}

function distinct<T>(items: readonly T[]): T[] {
  return groupBy(items, (item) => JSON.stringify(item)).map(([first]) => first);
}

/** Each part with the file that it is taken from: the first that prints it as the best-founded one does. */
function chooseParts(files: readonly Read[]): { part: Part; file: Read }[] {
  const offers = files.flatMap((file) => partsOf(file.sheet).map((part) => ({ part, file })));
  return groupBy(offers, ({ part }) => partKey(part)).map((rivals) => {
    const [best = rivals[0]] = BY_STANDING.flatMap((standing) =>
      rivals.filter(({ part }) => part.standing === standing),
    );
    return rivals.find(({ part }) => part.content === best.part.content && part.standing !== 'provisional') ?? best;
  });
}

/** The parts that a file has and the others lack. */
export function addedBy(file: Read, others: readonly Read[]): Part[] {
  return chooseParts([...others, file]).flatMap((chosen) => (chosen.file === file ? chosen.part : []));
}

/** What a file prints otherwise than one of the others. Its statements count only if it has something to add. */
export function conflictsOf(file: Read, others: readonly Read[]): Subject[] {
  if (others.length === 0) return [];
  const stated = ({ sheet }: Read): Part[] => partsOf(sheet).filter(({ standing }) => standing === 'stated');
  const theirs = others.flatMap(stated);
  const parts = stated(file).filter((part) =>
    theirs.some((other) => partKey(other) === partKey(part) && other.content !== part.content),
  );
  const statements = STATEMENTS.filter((key) =>
    others.filter(hasTables).some(({ sheet }) => ![undefined, file.sheet[key] ?? sheet[key]].includes(sheet[key])),
  );
  const counts = hasTables(file) && addedBy(file, others).length > 0;
  return [...parts, ...(counts ? statements.map((path) => ({ path })) : [])];
}

/** False for a doubt that only says that a part was not found, where the sheet now has it. */
export function isStillOpen({ code, path }: Doubt, sheet: DraftSheet): boolean {
  if (code !== 'not-found') return true;
  if (path === 'metering') return !sheet.metering?.operation;
  return !tablesOf(sheet).some(({ slot }) => path === slot || slot.startsWith(`${path}.`));
}

/** The sheet holds for as long as all its files do. One that names no end holds for its year. */
function endOf(sheets: readonly DraftSheet[]): DraftSheet['validTo'] {
  const [end = null] = sheets.flatMap(({ validTo }) => validTo ?? []).sort();
  const isOutlasted = ({ validFrom = null, validTo }: DraftSheet): boolean =>
    !validTo && end !== null && end > (coveredDays({ validFrom, validTo: null })?.to ?? end);
  return sheets.some(isOutlasted) ? null : end;
}

function provenanceOf(sheets: readonly DraftSheet[], joined: DraftSheet): DraftSheet['provenance'] {
  const all = sheets.flatMap(({ provenance }) => provenance ?? []);
  const { notTranscribed: _, ...first } = all.find(({ kind }) => kind === 'second-hand') ?? all[0] ?? {};
  const notTranscribed = SHEET_PARTS.filter(
    (part) => !joined[part] && all.some((one) => one.notTranscribed?.includes(part)),
  );
  const provenance = { kind: 'operator' as const, ...first, ...(notTranscribed.length > 0 && { notTranscribed }) };
  return isSame(provenance, { kind: 'operator' }) ? undefined : provenance;
}

function headerOf(files: readonly Read[]): DraftSheet {
  const sheets = files.map(({ sheet }) => sheet);
  const priced = files.filter(hasTables).map(({ sheet }) => sheet);
  const { formatVersion, id, operator, validFrom, status } = sheets[0] ?? {};
  const upstream = priced.flatMap(({ upstreamIncluded }) => upstreamIncluded ?? []);
  const notes = distinct(sheets.flatMap(({ notes }) => notes ?? []));
  const titles = distinct(sheets.flatMap(({ source }) => source?.title?.split(' + ') ?? []));
  const url = sheets.find(({ source }) => source?.url)?.source?.url;
  return {
    formatVersion,
    id,
    operator,
    validFrom,
    validTo: endOf(sheets),
    status,
    source: { title: titles.join(' + ').slice(0, MAX_TITLE_LENGTH), ...(url && { url }) },
    upstreamIncluded: upstream.length > 0 ? upstream.every(Boolean) : undefined,
    rounding: priced.find(({ rounding }) => rounding)?.rounding,
    notes: notes.length > 0 ? notes : undefined,
  };
}

/** The rows of a list, each with where it stood. One that was for all customers may now be for one kind only. */
function joinRows(
  path: ListPath,
  files: readonly Read[],
  fileOf: (key: string) => Read | undefined,
): { row: Row; file: Read; index: number }[] {
  return files.flatMap((file) =>
    (rowsAt(file.sheet, path) ?? []).flatMap((row, index) => {
      const scopes = scopesOf(path, row);
      const kept = scopes.filter((scope) => fileOf(partKey({ path, scope })) === file);
      if (kept.length === 0) return [];
      return { row: kept.length < scopes.length ? { ...row, onlyFor: kept[0] } : row, file, index };
    }),
  );
}

/** One sheet from the parts of several. Where two files differ, the earlier one counts. */
export function joinFiles(all: readonly [Read, ...Read[]]): Read {
  if (all.length === 1) return all[0];
  const chosen = chooseParts(all);
  const files = all.filter((file, place) => place === 0 || chosen.some((one) => one.file === file));
  const fileOf = (key: string): Read | undefined => chosen.find(({ part }) => partKey(part) === key)?.file;
  const lists = LIST_PATHS.filter((path) => chosen.some(({ part }) => part.path === path)).map((path) => ({
    path,
    rows: joinRows(path, files, fileOf),
  }));

  let sheet = headerOf(files);
  for (const path of TABLE_SLOTS) {
    const table = tableAt(fileOf(partKey({ path }))?.sheet ?? {}, path);
    if (table) sheet = withTable(sheet, path, table);
  }
  const peakRounding = files.find((file) => file.sheet.rlm?.peakRounding)?.sheet.rlm?.peakRounding;
  if (peakRounding) sheet.rlm = { ...sheet.rlm, peakRounding };
  for (const { path, rows } of lists) {
    const [part = '', list] = path.split('.');
    const values = rows.map(({ row }) => row);
    Object.assign(sheet, { [part]: list ? { ...sheet.metering, [list]: values } : values });
  }

  /** A doubt follows its value to its new row, and goes with a value that is not taken. */
  function placesOf(path: string, file: Read): string[] {
    const slot = TABLE_SLOTS.find((one) => `${path}.`.startsWith(`${one}.`));
    if (slot && tableAt(file.sheet, slot)) return fileOf(partKey({ path: slot })) === file ? [path] : [];
    const list = lists.find((one) => `${path}.`.startsWith(`${one.path}.`) && rowsAt(file.sheet, one.path));
    if (!list || (path === list.path && list.rows.every((row) => row.file === file))) return [path];
    return list.rows.flatMap((row, place) => {
      const before = `${list.path}.${row.index}`;
      return row.file === file && pathsTouch(before, path) ? `${list.path}.${place}${path.slice(before.length)}` : [];
    });
  }
  const moved = <T extends { path: string }>(doubtsOf: (file: Read) => readonly T[] | undefined): T[] =>
    distinct(
      files.flatMap((file) =>
        (doubtsOf(file) ?? []).flatMap((doubt) => placesOf(doubt.path, file).map((path) => ({ ...doubt, path }))),
      ),
    );
  const stored = moved((file) => file.sheet.doubts);
  sheet.doubts = stored.length > 0 ? stored : undefined;
  sheet.provenance = provenanceOf(
    files.map((file) => file.sheet),
    sheet,
  );
  return {
    sheet: Object.fromEntries(Object.entries(sheet).filter(([, value]) => value !== undefined)),
    doubts: moved((file) => file.doubts).filter((doubt) => isStillOpen(doubt, sheet)),
  };
}
