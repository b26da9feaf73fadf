import { parseTariff, type Tariff } from '../../../engine';
import { TRIAL_HEADER } from '../../../formats/price-sheets/draft';
import type { EditState } from './edits';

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
