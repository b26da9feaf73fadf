// Record numbers are from [MS-XLS] 2.3 and [MS-XLSB] 2.3.
import { budget, Extent, type Spend } from './budget';

type Bytes = Uint8Array | number[];

const XLS = {
  starts: new Set([0x9, 0x209, 0x409, 0x809]),
  cells: new Set([0x2, 0x3, 0x4, 0x5, 0x6, 0xd6, 0xfd, 0x203, 0x204, 0x205, 0x206, 0x27e, 0x406]),
  /** Links, their tips, comments and array formulas. */
  unused: new Set([0x1b8, 0x800, 0x1c, 0x21, 0x221]),
  numbers: 0xbd,
  columns: 0x7d,
  selection: 0x1d,
  lastColumn: 255,
};
const XLSB = {
  row: 0,
  blank: 1,
  lastPlacedCell: 11,
  richText: 62,
  columns: 60,
  /** Links, comments and array formulas. */
  unused: new Set([494, 635, 426]),
  lastColumn: 16_383,
};

function numberAt(bytes: Bytes, at: number, size: number): number {
  return size === 0 ? 0 : (bytes[at] ?? 0) + 256 * numberAt(bytes, at + 1, size - 1);
}

function setNumber(bytes: Bytes, at: number, size: number, value: number): void {
  for (let place = 0; place < size; place++) bytes[at + place] = (value >>> (8 * place)) & 255;
}

/** Ends a record's range of columns at the last that the format has, and gives its length. */
function clipColumns(bytes: Bytes, at: number, size: number, lastColumn: number): number {
  const last = Math.min(numberAt(bytes, at + size, size), lastColumn);
  const first = Math.min(numberAt(bytes, at, size), last + 1);
  setNumber(bytes, at, size, first);
  setNumber(bytes, at + size, size, last);
  return last - first + 1;
}

/** Changes an XLS file's stream in place. Records keep their size, since worksheets are found by their offset. */
export function boundXls(stream: Bytes): void {
  const [spend, spendColumns] = [budget(), budget()];
  let extent = new Extent(spend);
  for (let at = 0; at + 4 <= stream.length; at += 4 + numberAt(stream, at + 2, 2)) {
    const [type, size] = [numberAt(stream, at, 2), numberAt(stream, at + 2, 2)];
    const [row, column] = [numberAt(stream, at + 4, 2), numberAt(stream, at + 6, 2)];
    if (XLS.starts.has(type)) extent = new Extent(spend);
    else if (XLS.cells.has(type)) extent.reach(row, column);
    else if (type === XLS.numbers) extent.reach(row, column + Math.floor(size / 6) - 2);
    else if (type === XLS.columns) spendColumns(clipColumns(stream, at + 4, 2, XLS.lastColumn));
    else if (XLS.unused.has(type)) setNumber(stream, at, 2, XLS.selection);
  }
}

/** Changes each binary part of an XLSB file in place, and gives what is left of it. */
export function xlsbBounder(spend: Spend): (part: Uint8Array) => Uint8Array {
  const spendColumns = budget();
  return (part) => {
    const extent = new Extent(spend);
    let [at, kept, row] = [0, 0, 0];
    const next = (bytesLeft: number): number => {
      const byte = part[at++] ?? 0;
      return byte < 128 || bytesLeft === 1 ? byte & 127 : (byte & 127) + 128 * next(bytesLeft - 1);
    };
    while (at < part.length) {
      const [start, type, size] = [at, next(2), next(4)];
      if (type === XLSB.row) row = numberAt(part, at, 4);
      else if (type === XLSB.columns) spendColumns(clipColumns(part, at, 4, XLSB.lastColumn));
      else if ((type > XLSB.blank && type <= XLSB.lastPlacedCell) || type === XLSB.richText)
        extent.reach(row, numberAt(part, at, 4));
      at += size;
      if (XLSB.unused.has(type)) continue;
      part.copyWithin(kept, start, at);
      kept += at - start;
    }
    return part.subarray(0, kept);
  };
}
