import {
  type CellObject,
  CFB,
  type ColInfo,
  type ParsingOptions,
  type RowInfo,
  read,
  SSF,
  type WorkBook,
  type WorkSheet,
} from '@e965/xlsx';
import { ok, type Result, refuse } from '../../engine';
import { remembered } from '../text/remember';
import { boundXls } from './claims/binary';
import { budget, type Spend } from './claims/budget';
import { mergeBounder } from './claims/merges';
import { boundedSpreadsheetMl } from './claims/spreadsheet-ml';
import { decodeText } from './decode';
import { asOneTable } from './html';
import type { Cell, WorkbookOptions, Worksheet } from './model';
import { type NumberFormat, readNumberFormat } from './number-format';
import { boundedOpenDocument, findHidden, type Hidden } from './open-document';
import { damaged, type FileProblem, MAX_UNPACKED_MB } from './problems';
import { orRefusal, Refusal, stop } from './refusal';
import { shownTextsOf } from './shown-cells';
import { checkedPackage } from './workbook-package';

// `raw` keeps the text of a web page from being read as English numbers. Hidden rows come only with the styles.
const OPTIONS: ParsingOptions = {
  dense: true,
  raw: true,
  cellNF: true,
  cellStyles: true,
  cellText: false,
  cellHTML: false,
};
const ERRORS: Record<number, string> = {
  0: '#NULL!',
  7: '#DIV/0!',
  15: '#VALUE!',
  23: '#REF!',
  29: '#NAME?',
  36: '#NUM!',
  42: '#N/A',
};
const COLUMN_SUM = /^(?:SUM\(|SUBTOTAL\(\d+[,;] ?)\$?([A-Z]+)\$?\d+:\$?\1\$?\d+\)$/i;
const NO_CELLS: Cell[] = [];
// Nothing can be read in less.
const LEAST_ROW_POINTS = 2;
const LEAST_COLUMN_CHARACTERS = 0.5;

type FormatOf = (code: string | number | undefined) => NumberFormat;

function readBook(data: unknown, options?: ParsingOptions): WorkBook {
  // With the styles, the library turns on a stub for each empty cell that is formatted, merged or covered.
  const noStubs = { get: (): boolean => false, set: (): void => undefined, enumerable: true };
  return read(data, Object.defineProperty({ ...OPTIONS, ...options }, 'sheetStubs', noStubs));
}

function formatsOf(book: WorkBook): FormatOf {
  const is1904 = Boolean(book.Workbook?.WBProps?.date1904);
  return remembered((code = '') => readNumberFormat(String(code), SSF.is_date(String(code)), is1904));
}

function hiddenOf(lines: (RowInfo & ColInfo)[] | undefined, asShown: boolean): Set<number> {
  const hidden = new Set<number>();
  // Only the entries: the list is as long as the highest number that the file names.
  for (const [index, line] of Object.entries(lines ?? [])) {
    const isSqueezed =
      (line?.hpt ?? Infinity) < LEAST_ROW_POINTS || (line?.width ?? Infinity) < LEAST_COLUMN_CHARACTERS;
    if (line?.hidden || (asShown && isSqueezed)) hidden.add(Number(index));
  }
  return hidden;
}

function hasContent(cell: CellObject | undefined): boolean {
  return cell !== undefined && cell.t !== 'z' && (cell.t === 'e' || (cell.v ?? '') !== '');
}

function readCells(
  sheet: WorkSheet,
  formatOf: FormatOf,
  spend: Spend,
  spendText: Spend,
): Pick<Worksheet, 'rows' | 'formatTexts' | 'sumRows'> {
  const data: (CellObject[] | undefined)[] = sheet['!data'] ?? [];
  const formatTexts: Worksheet['formatTexts'] = [];
  const sumRows = new Set<number>();
  function toCell(cell: CellObject | undefined, row: number, column: number): Cell {
    if (!cell || !hasContent(cell)) return '';
    if (cell.t === 'e') return ERRORS[Number(cell.v)] ?? '#VALUE!';
    if (cell.f && COLUMN_SUM.test(cell.f)) sumRows.add(row);
    if (typeof cell.v === 'string') spendText(cell.v.length);
    if (typeof cell.v !== 'number') return String(cell.v).trim().normalize('NFC');
    if (!Number.isFinite(cell.v)) return '#NUM!';
    const { text, toCell } = formatOf(cell.z);
    if (text) {
      formatTexts[column] ??= [];
      formatTexts[column][row] = text;
    }
    return toCell(cell.v);
  }
  const rows = Array.from({ length: data.findLastIndex((cells) => cells?.some(hasContent)) + 1 }, (_, row) => {
    const cells = data[row] ?? [];
    // Let go of the library's row at once, so that the workbook is not held twice.
    data[row] = undefined;
    const length = cells.findLastIndex(hasContent) + 1;
    spend(Math.max(length, 1));
    const values = length === 0 ? NO_CELLS : new Array<Cell>(length);
    for (let column = 0; column < length; column++) values[column] = toCell(cells[column], row, column);
    return values;
  });
  return { rows, formatTexts, sumRows };
}

interface Parsed {
  book: WorkBook;
  hidden?: Hidden[];
}

function toWorksheets({ book, hidden }: Parsed, asShown: boolean): Worksheet[] {
  const formatOf = formatsOf(book);
  // One text may be shared by any number of cells.
  const [spend, spendText, bounded] = [budget(), budget(MAX_UNPACKED_MB * 2 ** 20), mergeBounder()];
  return book.SheetNames.flatMap((name, place): Worksheet[] => {
    // The library passes over a worksheet that it cannot parse.
    const sheet = book.Sheets[name] ?? stop(damaged('XLSX', name));
    if (sheet['!type'] === 'chart') return [];
    const shown = asShown && { shownTexts: shownTextsOf(sheet) };
    const cells = readCells(sheet, formatOf, spend, spendText);
    return [
      {
        name,
        isHidden: Boolean(book.Workbook?.Sheets?.[place]?.Hidden),
        merges: bounded(sheet['!merges'] ?? [], cells.rows),
        hiddenRows: hiddenOf(sheet['!rows'], asShown),
        hiddenColumns: hiddenOf(sheet['!cols'], asShown),
        ...hidden?.[place],
        ...shown,
        ...cells,
      },
    ];
  });
}

function parseXls(bytes: Uint8Array): WorkBook {
  const container = CFB.read(bytes, { type: 'array' });
  const { content } = CFB.find(container, '/Workbook') ?? CFB.find(container, '/Book');
  // The library would take anything but a start record for one of its many other formats.
  if (content[0] !== 0x09 || content[1] > 0x08) throw new Error('No workbook');
  boundXls(content);
  return readBook(content, { type: 'buffer' });
}

function parseMarkup(text: string): Parsed {
  const head = text.slice(0, 2000);
  if (/<(\w+:)?Workbook[\s>]|<office:document/.test(head) && !/<html/i.test(head)) {
    const hidden = text.includes('table-cell') ? findHidden(text) : undefined;
    // Without the declaration, the library would take the text for a web page.
    const xml = `<?xml version="1.0"?>${boundedOpenDocument(boundedSpreadsheetMl(text))}`;
    return { book: readBook(xml, { type: 'string' }), hidden };
  }
  const { html, merges } = asOneTable(text);
  const book = readBook(html, { type: 'string' });
  for (const sheet of Object.values(book.Sheets)) sheet['!merges'] = merges;
  return { book };
}

function parse(bytes: Uint8Array, asShown: boolean): Result<Parsed, FileProblem> {
  const [isZip, isCompound] = [bytes[0] === 0x50, bytes[0] === 0xd0];
  try {
    if (isCompound) return ok({ book: parseXls(bytes) });
    if (isZip) {
      const unpacked = checkedPackage(bytes, asShown);
      if (!unpacked.ok) return unpacked;
      const { hidden } = unpacked.value;
      const isOpenDocument = hidden !== undefined;
      return ok({ book: readBook(unpacked.value.bytes, { cellText: asShown && isOpenDocument }), hidden });
    }
    return ok(parseMarkup(decodeText(bytes).trim()));
  } catch (error) {
    if (error instanceof Refusal) return refuse(error.problem as FileProblem);
    return refuse(isCompound ? { code: 'wrong-file-kind', kind: 'old-office' } : damaged(isZip ? 'XLSX' : 'HTML'));
  }
}

/** XLSX, XLS, ODS, and web pages or XML saved as a workbook. */
export function readWorkbook(
  bytes: Uint8Array,
  { asShown = false }: WorkbookOptions = {},
): Result<Worksheet[], FileProblem> {
  const book = parse(bytes, asShown);
  return book.ok ? orRefusal(() => toWorksheets(book.value, asShown)) : book;
}
