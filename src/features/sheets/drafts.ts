import type { PriceTable } from '../../engine';
import {
  addDays,
  type IsoDate,
  isIsoDate,
  isSame,
  SHEET_FORMAT_VERSION,
  type Tariff,
  tablesOf,
  yearOf,
} from '../../engine';
import type { Doubt, DraftSheet } from '../../formats/price-sheets/draft';
import { hrefTo } from '../../ui/state/location';
import { addDrafts, drafts } from './draft-store';

export function showDraft(key: string): void {
  window.location.hash = hrefTo('sheets', { draft: key });
}

/** A sheet that is being edited already opens its draft again. */
export function editSheet(sheet: DraftSheet, original?: Tariff, doubts: Doubt[] = []): void {
  const begun = original && drafts.get().find((draft) => isSame(draft.original, original));
  const key = begun?.key ?? addDrafts([{ sheet, doubts, sourceLines: [], ...(original && { original }) }])[0];
  if (key) showDraft(key);
}

const BLANK_TABLE: PriceTable = { model: 'steps', bands: [{ upTo: null, base: '', price: '' }] };

export const BLANK_SHEET: DraftSheet = {
  formatVersion: SHEET_FORMAT_VERSION,
  validFrom: null,
  validTo: null,
  status: 'final',
  slp: { energy: BLANK_TABLE },
};

function yearLater(date: IsoDate | null): IsoDate | null {
  if (!date) return null;
  const later = `${yearOf(date) + 1}${date.slice(4)}`;
  return isIsoDate(later) ? later : addDays(date, 365);
}

/** Last year's prices are a starting point, not this year's: each part is a doubt until the user confirms it. */
export function copyToNextYear(tariff: Tariff, title: string): void {
  const { id: _id, examples: _examples, provenance, ...kept } = tariff;
  const sheet: DraftSheet = {
    ...kept,
    validFrom: yearLater(tariff.validFrom),
    validTo: yearLater(tariff.validTo),
    status: 'provisional',
    source: { title },
    ...(provenance?.notTranscribed && { provenance: { kind: 'operator', notTranscribed: provenance.notTranscribed } }),
  };
  const paths = [
    ...tablesOf(tariff).map(({ slot }) => slot),
    ...(['metering', 'concession'] as const).filter((part) => tariff[part]),
  ];
  editSheet(
    sheet,
    undefined,
    paths.map((path) => ({ code: 'copied-prices', path })),
  );
}
