import { parseTariff, type Result, type Tariff } from '../../../engine';
import { type Doubt, suggestId, TRIAL_HEADER } from '../../../formats/price-sheets/draft';
import { LOCALES } from '../../../i18n/locale';
import { describeDoubt } from '../../../i18n/sheet-problems';
import type { EditState } from './edits';

const MAX_DOUBTS = 200;

/** Where two rows do not join, either may be the misread one. */
function rowBefore(path: string): string {
  return path.replace(/\d+/, (row) => String(Math.max(0, Number(row) - 1)));
}

/** The sheet as it would be saved. The doubts that are still open go into it, so that results keep showing them. */
export function finishDraft({ sheet, doubts }: EditState): Result<Tariff> {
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
    id: sheet.id || suggestId(sheet),
    source: sheet.source ?? {},
    ...(provenance && {
      provenance: { ...provenance, kind: provenance.kind ?? 'operator', ...(notTranscribed && { notTranscribed }) },
    }),
    ...(all.length > 0 && { doubts: all }),
  });
}

/** As much of a draft as can be computed, for the live curve and checks while other fields are still wrong. */
export function previewOf({ sheet }: EditState): Tariff | undefined {
  const header = { ...TRIAL_HEADER, operator: sheet.operator?.trim().slice(0, 200) || TRIAL_HEADER.operator };
  let preview: Tariff | undefined;
  for (const part of ['slp', 'rlm', 'validFrom', 'id', 'status', 'rounding', 'examples'] as const) {
    const tried = parseTariff({ ...(preview ?? header), [part]: sheet[part] });
    if (tried.ok) preview = tried.value;
  }
  return preview;
}
