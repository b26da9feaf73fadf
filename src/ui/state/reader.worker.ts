import { expose } from 'comlink';
import type { drawPages } from '../../formats/document/draw-pages';
import type { previewProfiles } from '../../formats/load-profiles/preview';
import type { readPack } from '../../formats/packs/read';
import type { readPriceSheets } from '../../formats/price-sheets/read';
import type { previewSiteList } from '../../formats/site-lists/preview';

export interface ReaderApi {
  readPriceSheets: typeof readPriceSheets;
  previewProfiles: typeof previewProfiles;
  previewSiteList: typeof previewSiteList;
  drawPages: typeof drawPages;
  readPack: typeof readPack;
}

// One worker for all readers, so that the single file holds the workbook library once.
const api: ReaderApi = {
  readPack: async (...input) => (await import('../../formats/packs/read')).readPack(...input),
  readPriceSheets: async (...input) => (await import('../../formats/price-sheets/read')).readPriceSheets(...input),
  previewProfiles: async (...input) => (await import('../../formats/load-profiles/preview')).previewProfiles(...input),
  previewSiteList: async (...input) => (await import('../../formats/site-lists/preview')).previewSiteList(...input),
  drawPages: async (...input) => (await import('../../formats/document/draw-pages')).drawPages(...input),
};

expose(api);
