const MAX_FILE_MB = 30;
export const MAX_PDF_PAGES = 100;
/** Each takes some seconds to recognise. */
export const MAX_SCAN_PAGES = 20;
/** An A4 page at 600 dpi has 35. */
export const MAX_SCAN_MEGAPIXELS = 40;
export const MAX_SCAN_SIDE = 12_000;
export const MAX_UNPACKED_MB = 150;
/** What fits into 1 GB of memory, together with what is read from it. */
export const MAX_CELLS = 6_000_000;
export const MAX_WORKBOOK_CELLS = 3_000_000;
/** Room for a year of quarter hours side by side, which only a web page can hold. */
export const MAX_WORKBOOK_COLUMNS = 40_000;
/** As in Excel. */
export const MAX_ROWS = 1_048_576;

export type ForeignKind =
  'image' | 'old-office' | 'word' | 'open-document' | 'archive' | 'binary' | 'pdf' | 'json' | 'edifact' | 'markup';

/** Why a file could not be opened, whatever it was meant to hold. */
export type FileProblem =
  | { code: 'empty-file' }
  | { code: 'file-too-large'; limitMb: number }
  | { code: 'workbook-too-large'; limitMb: number; limitCells: number; limitColumns: number }
  | { code: 'too-many-cells'; limitRows: number; limitCells: number }
  | { code: 'nested-too-deep' | 'too-many-json-values' | 'too-many-json-keys'; limit: number }
  | { code: 'too-many-pages'; pages: number; limit: number }
  | { code: 'too-many-scans'; pages: number; limit: number }
  | { code: 'too-many-pixels'; limitMegapixels: number; limitSide: number }
  | { code: 'ocr-not-loaded' }
  | { code: 'ocr-in-other-file' }
  | { code: 'too-many-bands'; limit: number }
  | { code: 'wrong-file-kind'; kind: ForeignKind }
  /** `detail` is the place, where it is known. */
  | { code: 'damaged-file'; format: string; detail: string }
  | { code: 'unclosed-quote'; line: number }
  | { code: 'protected-pdf' }
  | { code: 'scanned-pdf' };

/** Takes the size alone, so that a file can be refused before it is loaded. */
export function sizeProblem(bytes: number): FileProblem | undefined {
  if (bytes === 0) return { code: 'empty-file' };
  return bytes > MAX_FILE_MB * 2 ** 20 ? { code: 'file-too-large', limitMb: MAX_FILE_MB } : undefined;
}

export function isOversized(width: number, height: number): boolean {
  return width * height > MAX_SCAN_MEGAPIXELS * 1e6 || Math.max(width, height) > MAX_SCAN_SIDE;
}

export const TOO_MANY_CELLS: FileProblem = { code: 'too-many-cells', limitRows: MAX_ROWS, limitCells: MAX_CELLS };
export const TOO_MANY_PIXELS: FileProblem = {
  code: 'too-many-pixels',
  limitMegapixels: MAX_SCAN_MEGAPIXELS,
  limitSide: MAX_SCAN_SIDE,
};
export const WORKBOOK_TOO_LARGE: FileProblem = {
  code: 'workbook-too-large',
  limitMb: MAX_UNPACKED_MB,
  limitCells: MAX_WORKBOOK_CELLS,
  limitColumns: MAX_WORKBOOK_COLUMNS,
};

export function damaged(format: string, detail = ''): FileProblem {
  return { code: 'damaged-file', format, detail };
}
