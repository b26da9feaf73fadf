import {
  type CellObject,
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
import { decodeText } from './decode';
import { asOneTable } from './html';
import type { Cell, WorkbookOptions, Worksheet } from './model';
import { type NumberFormat, readNumberFormat } from './number-format';
import type { Hidden } from './open-document';
import { damaged, type FileProblem, MAX_ROWS, MAX_WORKBOOK_CELLS, WORKBOOK_TOO_LARGE } from './problems';
import { orRefusal, stop } from './refusal';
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
  sheetRows: MAX_ROWS,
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

function formatsOf(book: WorkBook): FormatOf {
  const is1904 = Boolean(book.Workbook?.WBProps?.date1904);
  return remembered((code = '') => readNumberFormat(String(code), SSF.is_date(String(code)), is1904));
}

function hiddenOf(lines: (RowInfo & ColInfo)[] | undefined, asShown: boolean): Set<number> {
  const hidden = new Set<number>();
  lines?.forEach((line, index) => {
    const isSqueezed =
      (line?.hpt ?? Infinity) < LEAST_ROW_POINTS || (line?.width ?? Infinity) < LEAST_COLUMN_CHARACTERS;
    if (line?.hidden || (asShown && isSqueezed)) hidden.add(index);
  });
  return hidden;
}

function hasContent(cell: CellObject | undefined): boolean {
  return cell !== undefined && cell.t !== 'z' && (cell.t === 'e' || (cell.v ?? '') !== '');
}

function readCells(
  sheet: WorkSheet,
  formatOf: FormatOf,
  count: (cells: number) => void,
): Pick<Worksheet, 'rows' | 'formatTexts' | 'sumRows'> {
  const data: (CellObject[] | undefined)[] = sheet['!data'] ?? [];
  const formatTexts: Worksheet['formatTexts'] = [];
  const sumRows = new Set<number>();
  function toCell(cell: CellObject | undefined, row: number, column: number): Cell {
    if (!cell || !hasContent(cell)) return '';
    if (cell.t === 'e') return ERRORS[Number(cell.v)] ?? '#VALUE!';
    if (cell.f && COLUMN_SUM.test(cell.f)) sumRows.add(row);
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
    count(length);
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
  let cells = 0;
  const count = (more: number): void => {
    cells += more;
    if (cells > MAX_WORKBOOK_CELLS) stop(WORKBOOK_TOO_LARGE);
  };
  return book.SheetNames.flatMap((name, place): Worksheet[] => {
    // The library passes over a worksheet that it cannot parse.
    const sheet = book.Sheets[name] ?? stop(damaged('XLSX', name));
    if (sheet['!type'] === 'chart') return [];
    return [
      {
        name,
        isHidden: Boolean(book.Workbook?.Sheets?.[place]?.Hidden),
        merges: (sheet['!merges'] ?? []).map(({ s, e }) => ({ top: s.r, left: s.c, bottom: e.r, right: e.c })),
        hiddenRows: hiddenOf(sheet['!rows'], asShown),
        hiddenColumns: hiddenOf(sheet['!cols'], asShown),
        ...hidden?.[place],
        ...(asShown && { shownTexts: shownTextsOf(sheet) }),
        ...readCells(sheet, formatOf, count),
      },
    ];
  });
}

function parse(bytes: Uint8Array, asShown: boolean): Result<Parsed, FileProblem> {
  const [isZip, isCompound] = [bytes[0] === 0x50, bytes[0] === 0xd0];
  try {
    if (isCompound) return ok({ book: read(bytes, OPTIONS) });
    if (isZip) {
      const unpacked = checkedPackage(bytes, asShown);
      if (!unpacked.ok) return unpacked;
      const { hidden } = unpacked.value;
      const isOpenDocument = hidden !== undefined;
      return ok({ book: read(unpacked.value.bytes, { ...OPTIONS, cellText: asShown && isOpenDocument }), hidden });
    }
    const text = decodeText(bytes).trim();
    const isXml =
      /<(\w+:)?Workbook[\s>]|<office:document/.test(text.slice(0, 2000)) && !/<html/i.test(text.slice(0, 2000));
    return ok({ book: read(isXml ? text : asOneTable(text), { ...OPTIONS, type: 'string' }) });
  } catch {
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
