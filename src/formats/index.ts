export { toBo4e } from './bo4e/export';
export type { Doubt, Draft, DraftSheet, SheetFileProblem } from './price-sheets/draft';
export { readPriceSheets } from './price-sheets/read';
