import { parseTariff, type Result, SHEET_FORMAT_VERSION, type Tariff } from '../engine';
import { type Doubt, type Draft, FREE_TABLE, suggestId, withTable } from '../formats/price-sheets/draft';
import { LOCALES } from '../i18n/locale';
import { describeDoubt } from '../i18n/sheet-problems';
import { missingTables, partsOf } from './parts/parts';

export const MAX_DOUBTS = 200;

/** What one file gave. */
export type Read = Pick<Draft, 'sheet' | 'doubts'>;

/** Where two rows do not join, either may be the misread one. */
function rowBefore(path: string): string {
  return path.replace(/\d+/, (row) => String(Math.max(0, Number(row) - 1)));
}

/** The sheet as it would be saved. The doubts that are still open go into it, so that results keep showing them. */
export function finishDraft({ sheet, doubts }: Read): Result<Tariff> {
  const open = doubts
    .filter(({ code }) => code !== 'not-found')
    .flatMap((doubt): Doubt[] =>
      doubt.code === 'charges-jump' ? [{ ...doubt, path: rowBefore(doubt.path) }, doubt] : [doubt],
    )
    .map((doubt) => ({
      path: doubt.path,
      note: { de: describeDoubt(doubt, LOCALES.de), en: describeDoubt(doubt, LOCALES.en) },
    }));
  const all = [...(sheet.doubts ?? []), ...open].slice(0, MAX_DOUBTS);
  const { doubts: _, provenance, ...rest } = sheet;
  const notTranscribed = provenance?.notTranscribed?.filter((part) => !sheet[part]);
  return parseTariff({
    ...rest,
    // A draft of an older version may have been given newer fields.
    formatVersion: SHEET_FORMAT_VERSION,
    id: sheet.id || suggestId(sheet),
    source: sheet.source ?? {},
    ...(provenance && {
      provenance: { ...provenance, kind: provenance.kind ?? 'operator', ...(notTranscribed && { notTranscribed }) },
    }),
    ...(all.length > 0 && { doubts: all }),
  });
}

/** Checks a draft that may be only a part of a sheet. The tables that another file can bring have stand-ins: never save it. */
export function finishParts({ sheet, doubts }: Read): Result<Tariff> {
  const missing = missingTables(sheet);
  const isPart = missing.length > 0 && partsOf(sheet).some(({ path }) => path !== 'examples');
  return finishDraft({
    sheet: isPart ? missing.reduce((all, slot) => withTable(all, slot, FREE_TABLE), sheet) : sheet,
    doubts,
  });
}
